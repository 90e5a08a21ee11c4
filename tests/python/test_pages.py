"""The pages in headless Chromium and Firefox, and the tables in pdflatex."""

import os
import re
import subprocess
from pathlib import Path

import pytest
from browsers import Page, chromium, firefox
from conftest import COMMAND, ROOT, command

import toliman

pytestmark = pytest.mark.heavy

MARKUP = "</script><img/src=x/onerror=document.title='broken'><!--&amp;"


@pytest.fixture(scope="module", params=[chromium, firefox])
def browser(request):
    with request.param() as driver:
        yield driver


def succeed(*arguments, **named):
    ran = command(*arguments, **named)
    assert ran.returncode == 0, ran.stderr
    return ran.stdout


def test_a_click_lights_the_copies_that_a_final_rests_on(browser, tmp_path):
    succeed(
        "score", ROOT / "inputs/example.txt", ROOT / "inputs/example.plan", "--bound", "--report", tmp_path / "p.html"
    )
    page = Page(browser, tmp_path / "p.html")
    assert page.lit_pixels() == 0 and "No plan scores more than 3127" in page.find("body").text
    assert sum(map(int, page.texts("#finals td:last-child"))) == 15
    assert "in this run. It is proved optimal." in page.find("body").text
    page.click("#finals tbody tr:nth-child(2)")
    # o5 has o1, o3 and the copy of o2 on its own line, but not the other.
    assert page.find("#chosen").text.startswith("o5 on line 0") and page.find("#chosen").text.endswith("on: 3.")
    assert page.lit_pixels() > 0
    page.photograph("example")


def test_a_chart_of_ten_thousand_steps_zooms_and_moves(browser, tmp_path):
    from selenium.webdriver import ActionChains
    from selenium.webdriver.common.actions.wheel_input import ScrollOrigin

    instance = toliman.generate(10_000, 20, finals=0.05, tightness=0)
    instance.write(tmp_path / "large.txt")
    plan = toliman.Plan((instance.ids[index], position % 20) for position, index in enumerate(instance.order))
    plan.write(tmp_path / "large.plan", instance)
    succeed("score", "large.txt", "large.plan", "--report", "p.html", cwd=tmp_path)
    page = Page(browser, tmp_path / "p.html")
    end = max(step.end for step in toliman.play(instance, plan).steps)
    assert page.span() == (0, end)
    page.photograph("large")
    chart = page.centred("#chart")
    ActionChains(browser).scroll_from_origin(ScrollOrigin.from_element(chart), 0, -1600).perform()
    page.settle()
    first, last = page.span()
    assert first > 0 and last - first < end / 20
    ActionChains(browser).drag_and_drop_by_offset(chart, -200, 0).perform()
    page.settle()
    assert page.span()[0] > first and page.lit_pixels() == 0
    for offset in range(-300, 300, 20):
        ActionChains(browser).move_to_element_with_offset(chart, offset, 15).click().perform()
        if "rests on" in page.find("#chosen").text:
            break
    assert re.search(" on line 1[01], ", page.find("#chosen").text)
    page.click("#finals tbody tr:last-child")
    assert page.lit_pixels() > 0
    page.photograph("large-chosen")
    page.click("#zoom-all")
    assert page.span() == (0, end)


@pytest.fixture(scope="module")
def wide(tmp_path_factory):
    """The page of a plan on 70 lines, which leaves out one final and has others late."""
    folder = tmp_path_factory.mktemp("wide")
    instance = toliman.generate(700, 70, finals=0.1, tightness=0, transport_times=(0, 1))
    instance.write(folder / "wide.txt")
    unmade = instance.ids[instance.finals[-1]]
    ids = [instance.ids[index] for index in instance.order if instance.ids[index] != unmade]
    plan = toliman.Plan((id, position % 70) for position, id in enumerate(ids))
    plan.write(folder / "wide.plan", instance)
    succeed("score", "wide.txt", "wide.plan", "--report", "p.html", cwd=folder)
    return folder / "p.html", toliman.play(instance, plan)


def test_a_search_on_seventy_lines_shows_the_step_by_name_with_its_details(browser, wide):
    path, playback = wide
    page = Page(browser, path)
    assert page.is_in_view("#chosen") and "Click a step" in page.find("#chosen").text
    page.photograph("wide")
    step = max(playback.steps, key=lambda step: (step.line, step.start))
    page.type("#find", f"{step.object}\n")
    assert page.find("#chosen").text.startswith(f"{step.object} on line 69, from {step.start}")
    assert step.object in page.names_drawn() and page.is_in_view("#chosen") and page.is_in_view("#lanes")
    page.photograph("wide-found")
    page.type("#find", f"{playback.finals[-1].object}\n")
    assert "is not made" in page.find("#chosen").text
    page.type("#find", "nothing\n")
    assert page.find("#chosen").text == "The instance has no object nothing."
    page.type("#find", "O69\n\n")
    assert "Match 2 of 11" in page.find("#chosen").text


def test_zooming_alone_shows_names_on_seventy_lines(browser, wide):
    path, playback = wide
    page = Page(browser, path)
    for _ in range(3):
        page.click("#zoom-in")
    assert len(page.names_drawn() & {step.object for step in playback.steps}) > 5
    page.photograph("wide-zoomed")


def test_the_table_marks_missed_finals_and_chooses_by_mouse_and_keyboard(browser, wide):
    from selenium.webdriver import Keys

    path, playback = wide
    page = Page(browser, path)
    missed = [final.object for final in playback.finals if not final.on_time]
    assert page.texts("#finals tr:has(.missed) td:first-child") == missed and len(missed) > 1
    position, final = max(enumerate(playback.finals[:-1]), key=lambda pair: pair[1].deadline - pair[1].delivery)
    row = f"#finals tbody tr:nth-child({position + 1})"
    page.click(row)
    assert page.span()[1] >= final.deadline and f"deadline {final.deadline}" in page.names_drawn()
    assert page.is_in_view("#chosen") and page.texts("tr.chosen td:first-child") == [final.object]
    page.photograph("wide-final")
    page.click(row)
    assert page.texts("tr.chosen") == [] and page.lit_pixels() == 0
    page.centred("#finals")
    page.photograph("wide-table")
    page.click("#finals tbody tr")
    page.press(Keys.ARROW_DOWN, Keys.ENTER)
    assert page.texts("tr.chosen td:first-child") == [playback.finals[1].object]
    page.press(Keys.ESCAPE)
    assert page.texts("tr.chosen") == []


def test_what_is_lost_to_a_named_plan_adds_up_to_the_gap(browser, tmp_path):
    instance = ROOT / "inputs/tight-30x3.txt"
    succeed("solve", instance, "-o", "best.plan", cwd=tmp_path)
    succeed("solve", instance, "--require", "o21", "-o", "mine.plan", cwd=tmp_path)
    succeed("score", instance, "mine.plan", "--bound", "--against", "best.plan", "--report", "p.html", cwd=tmp_path)
    page = Page(browser, tmp_path / "p.html")
    assert sum(map(int, page.texts("#finals td:last-child"))) == 58
    assert "The other plan scores 3436. It is best.plan. It is proved optimal." in page.find("body").text
    page.centred("#finals")
    page.photograph("lost")


def test_an_explanation_has_its_answers_and_a_chart(browser, tmp_path):
    instance = ROOT / "inputs/tight-20x3.txt"
    succeed("solve", instance, "--only", "greedy", "-o", "mine.plan", cwd=tmp_path)
    succeed("explain", instance, "mine.plan", "--report", "p.html", cwd=tmp_path)
    page = Page(browser, tmp_path / "p.html")
    page.photograph("explanation")
    assert page.texts("#changes tbody td:first-child")[:2] == ["4 lines", "2 lines"]
    page.click("#finals tbody tr:not(:has(.missed))")
    assert page.lit_pixels() > 0


def test_a_wide_study_shows_and_prints_every_number_and_marks_the_best(browser, tmp_path):
    (tmp_path / "set").mkdir()
    for seed in range(30):
        toliman.generate(4, 2, seed=seed, times=(10**6, 10**7)).write(tmp_path / "set" / f"case{seed}.txt")
    runs = [f"--run=idle{number}=true" for number in range(5)]
    runs.append(f"--run=last={COMMAND} solve {{instance}} -q")
    succeed("bench", "set", *runs, "--seeds=2", "--jobs=2", "--report=s.html", cwd=tmp_path)
    page = Page(browser, tmp_path / "s.html")
    assert page.texts("#gaps .best") == ["last"] and len(page.texts("#plans .scroll:last-child .best")) >= 30
    script = "return [...document.querySelectorAll('.scroll')].every(table => table.scrollWidth <= table.clientWidth)"
    assert browser.execute_script(script) and len(page.texts("#plans table")) > 1
    page.click("#plans th:first-child button")
    page.click("#plans th:first-child button")
    assert set(page.texts("#plans tbody tr:first-child td:first-child")) == {"case29.txt"}
    page.photograph("study-wide")
    printed = page.printed(tmp_path).split("Scores on each instance")[1]
    for row in page.texts("#plans tbody tr"):
        assert re.sub(r"\s", "", row) in re.sub(r"[\s★]", "", printed)


@pytest.mark.parametrize("plan", ["", f"{MARKUP} 0\n"])
def test_ids_and_names_stay_text(browser, tmp_path, plan):
    name = "<b>&amp;.txt"
    (tmp_path / name).write_text((ROOT / "inputs/example.txt").read_text().replace("o4", MARKUP))
    (tmp_path / "plan").write_text(plan)
    succeed("score", name, "plan", "--report", "p.html", cwd=tmp_path)
    page = Page(browser, tmp_path / "p.html")
    page.click("#finals tbody tr")
    assert page.find("#chosen").text.startswith(MARKUP) and browser.title == f"plan for {name}"

    succeed("explain", name, "plan", "--report", "e.html", cwd=tmp_path)
    page = Page(browser, tmp_path / "e.html")
    assert MARKUP in page.texts("#finals td" if plan else "#differences td") and page.texts("img, b") == []

    def shout(instance, seed):
        raise ValueError(MARKUP)

    toliman.bench(tmp_path / name, {MARKUP: shout}, report=tmp_path / "s.html")
    page = Page(browser, tmp_path / "s.html")
    cells = page.texts("#failures tbody td")
    assert cells[:3] == [name, MARKUP, "crashed"] and cells[3].endswith(MARKUP) and page.texts("img, b") == []


def pages_of(tables, folder):
    """Compiles them with no package, and returns the text. Nothing may run off a page."""
    (folder / "tables.tex").write_text(tables)
    (folder / "paper.tex").write_text("\\documentclass{article}\\begin{document}\\input{tables}\\end{document}\n")
    ran = subprocess.run(["pdflatex", "-interaction=batchmode", "paper"], cwd=folder, capture_output=True, check=False)
    log = (folder / "paper.log").read_text(errors="replace")
    assert ran.returncode == 0 and "Overfull" not in log and "Missing character" not in log, log
    return subprocess.check_output(["pdftotext", "-layout", "paper.pdf", "-"], cwd=folder, text=True)


def test_the_manuals_command_gives_a_page_that_sorts_and_a_table_that_compiles(browser, tmp_path):
    block = re.search(r"```sh\n(.*?)```", (ROOT / "docs/benchmarking.md").read_text(), re.DOTALL)[1]
    (tmp_path / "inputs").symlink_to(ROOT / "inputs")
    path = f"{Path(COMMAND).parent}:{os.environ['PATH']}"
    subprocess.run(["bash", "-ec", block], cwd=tmp_path, env={**os.environ, "PATH": path}, check=True)
    assert "haul-10x3.txt" in pages_of((tmp_path / "tables.tex").read_text(), tmp_path)
    page = Page(browser, tmp_path / "study.html")
    page.photograph("study")
    assert len(page.texts("svg")) == 3 and page.texts("#pairs tbody tr")
    scores = sorted(map(int, page.texts("#instances tbody td:nth-child(3)")))
    for expected in [scores, scores[::-1]]:
        page.click("#instances th:nth-child(3) button")
        assert list(map(int, page.texts("#instances tbody td:nth-child(3)"))) == expected


def test_latex_takes_any_name_and_many_rows(tmp_path):
    (tmp_path / "set").mkdir()
    names = [f"i{number}" for number in range(1, 70)] + ["größe_表 ~^%$#&{}[]\\\"'`<>|", "W" * 60 + "-long" * 10]
    for seed, name in enumerate(names):
        toliman.generate(4, 2, seed=seed, times=(10**8, 10**9) if seed == 0 else (5, 20)).write(tmp_path / "set" / name)
    runs = [f"--run={name}=true" for name in ["α-β", "sa--fast", "Ωμέγα", "a-very-long-name-" * 5]]
    tables = succeed(
        "bench", "set", *runs, "--run=fails=false", "--seeds=2", "--jobs=2", "--format=latex", cwd=tmp_path
    )
    text = pages_of(tables, tmp_path)
    assert "α-β" in text and "sa--fast" in text
    assert re.findall(r"^\s*(i\d+) ", text, re.MULTILINE)[:69] == names[:69]

"""The pages in headless Chromium, and the tables in pdflatex."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from conftest import COMMAND, ROOT, command

import toliman

pytestmark = pytest.mark.heavy

MARKUP = "</script><img/src=x/onerror=document.title='broken'><!--&amp;"
LIT = [255, 183, 51]
OFFLINE = ["--host-resolver-rules=MAP * ~NOTFOUND", "--disable-background-networking", "--disable-component-update"]


@pytest.fixture(scope="module")
def browser():
    from selenium import webdriver

    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in ["--headless", "--window-size=1240,1000", *OFFLINE]:
        options.add_argument(flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    with webdriver.Chrome(options, webdriver.ChromeService(shutil.which("chromedriver"))) as driver:
        yield driver


class Page:
    def __init__(self, browser, path):
        self.browser = browser
        browser.get(path.as_uri())
        self.settle()

    def settle(self):
        """Waits for what is due to be drawn. A script's error, or a fetch that was blocked, would be in the log."""
        self.browser.execute_async_script("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))")
        assert [entry for entry in self.browser.get_log("browser") if entry["level"] == "SEVERE"] == []

    def find(self, selector):
        return self.browser.find_element("css selector", selector)

    def click(self, selector):
        element = self.find(selector)
        self.browser.execute_script("arguments[0].scrollIntoView({block: 'center'})", element)
        element.click()
        self.settle()

    def texts(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].map(element => element.textContent)"
        return self.browser.execute_script(script, selector)

    def span(self):
        first, last = re.findall(r"\d+", self.find("#chart").get_attribute("aria-description"))
        return int(first), int(last)

    def lit_pixels(self):
        script = """
            const chart = document.getElementById("chart");
            const pixels = chart.getContext("2d").getImageData(0, 0, chart.width, chart.height).data;
            return pixels.filter((_, at) => at % 4 == 0 && arguments[0].every((part, k) => pixels[at + k] == part)).length;
        """
        return self.browser.execute_script(script, LIT)

    def photograph(self, name):
        """For a person to look at."""
        (ROOT / "target/screenshots").mkdir(parents=True, exist_ok=True)
        self.browser.save_screenshot(ROOT / f"target/screenshots/{name}.png")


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
    chart = page.find("#chart")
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
    assert " on line 10, " in page.find("#chosen").text
    page.click("#finals tbody tr:last-child")
    assert page.lit_pixels() > 0
    page.photograph("large-chosen")
    page.click("#zoom-all")
    assert page.span() == (0, end)


@pytest.mark.parametrize("plan", ["", f"{MARKUP} 0\n"])
def test_ids_and_names_stay_text(browser, tmp_path, plan):
    name = "<b>&amp;.txt"
    (tmp_path / name).write_text((ROOT / "inputs/example.txt").read_text().replace("o4", MARKUP))
    (tmp_path / "plan").write_text(plan)
    succeed("score", name, "plan", "--report", "p.html", cwd=tmp_path)
    page = Page(browser, tmp_path / "p.html")
    page.click("#finals tbody tr")
    assert page.find("#chosen").text.startswith(MARKUP) and browser.title == f"plan for {name}"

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

import csv
import math
import time
from itertools import pairwise

import pytest
from conftest import ROOT, command

import toliman

CASES = ROOT / "tests/cases"


def test_the_example_is_proved_and_measures_another_plan(example, plan):
    seen = []
    result = toliman.solve(example, warm_start=plan, on_progress=seen.append)
    assert (result.score, result.bound, result.is_optimal, result.stop, result.faults) == (
        3127,
        3127,
        True,
        "proved",
        (),
    )
    assert toliman.score(example, result.plan) == 3127
    assert (result.gap_of(plan), result.relative_gap_of(plan), result.relative_gap) == (15, 15 / 9127, 0)
    assert [(each.score, each.bound) for each in seen] == [(each.score, each.bound) for each in result.history]
    assert all(toliman.score(example, progress.plan) == progress.score for progress in seen)
    assert all(first.score <= second.score for first, second in pairwise(seen))
    assert "warm-start" in [milestone.source for milestone in result.history]
    assert repr(result).startswith("<Result: optimal, score 3127, bound 3127, gap 0 (0.00%)")
    assert "Score 3127 (optimal)" in result._repr_svg_()


def test_the_known_optima_are_reached_under_both_transports():
    for row in csv.DictReader((CASES / "optima.csv").read_text().splitlines()):
        instance = toliman.Instance.read(CASES / f"{row['instance']}.txt")
        for transport, optimum in [("flat", row["flat"]), ("per-hop", row["per_hop"])]:
            result = toliman.bound(instance, transport=transport)
            assert (result.score, result.bound, result.gap_of(result.plan)) == (int(optimum), int(optimum), 0)


def test_the_keywords_reach_the_solver(example, endless):
    result = toliman.solve(example, only=["milp"], threads=1, seed=3, memory_limit=500, time_limit=math.inf)
    assert ([engine.name for engine in result.engines], result.bound) == (["greedy", "milp"], 3127)
    assert toliman.solve(endless, gap=10**9).stop == "gap"
    assert toliman.solve(endless, time_limit=0).stop == "time-limit"
    assert toliman.solve(endless, engine="greedy").stop == "finished"
    assert toliman.solve(endless, only="milp", memory_limit=1).stop == "too-large"


@pytest.mark.parametrize(
    ("keywords", "cause"),
    [
        ({"time_limit": -1}, "time_limit"),
        ({"time_limit": math.nan}, "time_limit"),
        ({"time_limit": "30"}, "time_limit"),
        ({"threads": 0}, "threads"),
        ({"seed": -1}, "seed"),
        ({"memory_limit": 0}, "memory_limit"),
        ({"only": "trees"}, "no engine trees; choose from greedy"),
        ({"engine": "best"}, "no engine best"),
        ({"engine": "tree", "only": ["tree"]}, "not both"),
        ({"rules": "google"}, "choose toliman or hashcode"),
        ({"transport": "per_hop"}, "choose flat or per-hop"),
    ],
)
def test_a_bad_keyword_is_named(example, keywords, cause):
    with pytest.raises(toliman.InputError, match=cause):
        toliman.solve(example, **keywords)


def test_an_invalid_warm_start_is_refused(example):
    with pytest.raises(toliman.InvalidPlan, match="row 1"):
        toliman.solve(example, warm_start=[("o5", 0)])


def test_a_certificate_holds_here_and_for_the_command(example, plan, tmp_path):
    path = tmp_path / "example.certificate"
    certificate = toliman.certify(example, output=path)
    assert toliman.Certificate.read(path) == certificate
    verdict = toliman.verify(example, path)
    assert (verdict.bound, verdict.is_optimal, verdict.gap_of(plan)) == (3127, True, 15)
    assert toliman.score(example, verdict.plan) == 3127
    assert command("verify", ROOT / "inputs/example.txt", path).returncode == 0


def test_a_stored_certificate_holds_and_its_forgeries_do_not(example, tmp_path):
    stored = toliman.Certificate.read(CASES / "stored/example-format-1.certificate")
    assert toliman.verify(example, stored, dimacs=tmp_path / "x.cnf", lrat=tmp_path / "x.lrat").bound == 3127
    assert (tmp_path / "x.cnf").read_text().startswith("p cnf") and (tmp_path / "x.lrat").read_text().endswith(" 0\n")
    forged = toliman.Certificate.parse(str(stored).replace("bound 3127", "bound 3126"))
    for instance, certificate, rules, step in [
        (example, forged, None, "bound"),
        (example, stored, "hashcode", "rules"),
        (toliman.generate(6, 2), stored, None, "instance"),
    ]:
        with pytest.raises(toliman.Refuted) as raised:
            toliman.verify(instance, certificate, rules=rules)
        assert raised.value.step == step


def test_the_model_goes_out_and_a_solution_comes_back(example, tmp_path):
    assert toliman.export(example) == (ROOT / "models/example.lp").read_text()
    assert toliman.export(example, tmp_path / "x.mps") == toliman.export(example, format="mps")
    assert "COLUMNS" in (tmp_path / "x.mps").read_text()
    with pytest.raises(toliman.InputError, match="must end in"):
        toliman.export(example, tmp_path / "x.txt")
    instance = toliman.Instance.read(CASES / "three-finals.txt")
    assert toliman.solve(instance).gap_of(toliman.decode(instance, CASES / "solutions/cbc.sol")) == 0


def test_a_plan_goes_out_as_a_mip_start(example, tmp_path):
    plan = toliman.Plan.read(ROOT / "inputs/example.plan", example)
    assert toliman.mip_start(example, plan, tmp_path / "start.sol") == (tmp_path / "start.sol").read_text()
    assert toliman.score(example, toliman.decode(example, tmp_path / "start.sol")) == 3112


def test_highs_takes_options_and_logs_on_request(example, caplog):
    with caplog.at_level("INFO", logger="toliman"):
        result = toliman.solve(
            example, only="milp", highs_log=True, highs_options={"presolve": "off", "random_seed": 3}
        )
    assert result.is_optimal and "HiGHS: " in caplog.text and "Presolving model" not in caplog.text
    with pytest.raises(toliman.InputError, match="no option of that name"):
        toliman.solve(example, highs_options={"presolv": "off"})


def test_a_slow_callback_skips_changes_and_still_hears_the_last(endless):
    heard = []

    def listen(progress):
        heard.append((progress.score, progress.bound))
        time.sleep(0.4)

    result = toliman.solve(endless, time_limit=1, on_progress=listen)
    assert heard[-1] == (result.score, result.bound) and len(heard) < min(len(result.history), 12)

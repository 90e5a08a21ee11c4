"""`toliman.bench` with functions."""

import csv
import functools
import json
import math
import os
import pickle
import random
import signal
import subprocess
import time
from pathlib import Path

import numpy as np
import pytest
from conftest import COMMAND, ROOT, command, ending, interpreter

import toliman

EXAMPLE = ROOT / "inputs/example.txt"


def scatter(instance, seed, lines=2):
    return [(instance.ids[index], int(np.random.randint(lines))) for index in instance.order]


def is_running(process):
    try:
        return "zombie" not in Path(f"/proc/{process}/status").read_text()
    except OSError:
        return False


def wait_until_gone(process):
    for _ in range(6000):
        if not is_running(process):
            return
        time.sleep(0.01)
    pytest.fail("a process is left")


def test_functions_and_commands_fill_one_table_and_resume(tmp_path, example):
    calls = tmp_path / "calls"

    def shuffled(instance, seed):
        with calls.open("a") as file:
            file.write(f"{seed}\n")
        generator = random.Random(seed)
        return [(instance.ids[index], generator.randrange(2)) for index in instance.order]

    fixed = f"cat '{ROOT}/inputs/example.plan'"
    heuristics = {"shuffled": shuffled, "scatter": scatter, "fixed": fixed}
    table = tmp_path / "results.csv"
    study = toliman.bench(EXAMPLE, heuristics, seeds=4, csv=table, report=tmp_path / "study.html", jobs=2)
    assert toliman.bench([EXAMPLE], heuristics, seeds=4, csv=table).rows == study.rows
    assert sorted(calls.read_text().split()) == ["1", "2", "3", "4"] and study.complete and not study.errors

    scores = [toliman.score(example, shuffled(example, seed)) for seed in range(1, 5)]
    own, scattered, same = study.rows[0]["heuristics"]
    assert (own["best_score"], own["mean_score"]) == (max(scores), np.mean(scores))
    assert own["spread"] == pytest.approx(np.std(scores, ddof=1)) and own["peak_memory"] > 1
    assert scattered["spread"] > 0 and (same["spread"], same["gap"]) == (0, 15)
    [row] = csv.DictReader(table.read_text().splitlines())
    assert [int(row[f"shuffled#{seed}:score"]) for seed in range(1, 5)] == scores
    assert "shuffled" in study.tables("latex") and "Quality against time" in (tmp_path / "study.html").read_text()
    from_the_shell = command("bench", EXAMPLE, "--csv", table, "--run", f"fixed={fixed}", "--seeds=4", "--json")
    assert json.loads(from_the_shell.stdout)["rows"][0]["heuristics"] == [same]


def test_a_changed_function_is_run_again(tmp_path):
    def best(lines):
        study = toliman.bench(EXAMPLE, {"mine": functools.partial(scatter, lines=lines)}, csv=tmp_path / "t.csv")
        return study.rows[0]["plans"][0]["status"]

    assert [best(1), best(1000), best(1)] == ["valid", "invalid", "valid"]


def test_a_function_that_fails_is_recorded_and_leaves_no_process(tmp_path):
    def hang(instance, seed):
        (tmp_path / "child").write_text(str(subprocess.Popen(["sleep", "1000"]).pid))
        print("still thinking")
        time.sleep(1000)

    heuristics = {
        "raises": lambda instance, seed: 1 / 0,
        "dies": lambda instance, seed: os.kill(os.getpid(), signal.SIGKILL),
        "nothing": lambda instance, seed: None,
        "disorder": lambda instance, seed: [("o5", 0)],
        "unknown": lambda instance, seed: [("o99", 0)],
    }
    plans = toliman.bench(EXAMPLE, heuristics).rows[0]["plans"]
    plans += toliman.bench(EXAMPLE, {"hangs": hang}, run_limit=1).rows[0]["plans"]
    assert [plan["status"] for plan in plans] == ["crashed", "crashed", "missing", "invalid", "invalid", "timed-out"]
    words = ["ZeroDivisionError", "SIGKILL", "its result is no plan", "o5 needs o1", "o99", "still thinking"]
    assert all(word in plan["message"] for word, plan in zip(words, plans, strict=True)), plans
    wait_until_gone((tmp_path / "child").read_text())


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGKILL])
@pytest.mark.parametrize("baggage", ["None", "(step for step in [])"], ids=["fresh", "forked"])
def test_a_stopped_study_takes_its_run_along_even_from_native_code(tmp_path, number, baggage):
    os.mkfifo(tmp_path / "pipe")
    process = interpreter(f"""
        import os, pathlib
        def hang(instance, seed, baggage={baggage}):
            pathlib.Path("{tmp_path}/pipe").write_text(str(os.getpid()))
            sum(range(10**15))
        try:
            toliman.bench("inputs/example.txt", {{"hangs": hang}})
        except toliman.Interrupted as interruption:
            print(interruption.result.complete)
    """)
    run = (tmp_path / "pipe").read_text()
    process.send_signal(number)
    assert ending(process)[1] == ("False\n" if number == signal.SIGINT else "")
    wait_until_gone(run)


def test_bad_arguments_are_refused(tmp_path):
    for instances, named in [
        (3, {}),
        ([], {}),
        (EXAMPLE, {"heuristics": {"mine": 3}}),
        (EXAMPLE, {"heuristics": {"mine": f"{COMMAND} 'open"}}),
        (EXAMPLE, {"seeds": 0}),
        (EXAMPLE, {"csv": tmp_path / "t", "report": tmp_path / "t"}),
    ]:
        with pytest.raises(toliman.InputError):
            toliman.bench(instances, **named)


def test_a_function_may_yield_plans_and_learn_its_deadline(plan, example):
    best = toliman.solve(example).plan

    def yielding(instance, seed):
        yield from [[("o5", 0)], plan, best, plan]
        time.sleep(1000)

    def punctual(instance, seed):
        assert 0 < toliman.time_left() <= 1
        while toliman.time_left() > 0:
            time.sleep(0.01)
        time.sleep(0.1)
        return best

    def of_steps(instance, seed):
        yield from plan

    heuristics = {"yielding": yielding, "punctual": punctual, "of steps": of_steps}
    study = toliman.bench(example, heuristics, run_limit=1, grace=30, jobs=3)
    assert [[step["score"] for step in run["history"]] for run in study.runs] == [[3112, 3127], [3127], [3112]]
    assert "yielding" in study.convergence() and toliman.time_left() == math.inf


def test_a_study_takes_instances_and_pickles(tmp_path, example):
    instances = [example, toliman.generate(6, 2)]
    study = toliman.bench(instances, {"scatter": scatter, "none": "true"}, csv=tmp_path / "t.csv")
    assert [row["checksum"] for row in study.rows] == [instance.checksum for instance in instances]
    assert toliman.bench(instances, csv=tmp_path / "t.csv").runs[1::2] == study.runs[::2]
    copy = pickle.loads(pickle.dumps(pickle.loads(pickle.dumps(study))))
    assert (copy.pairs, copy.html(), str(copy)) == (study.pairs, study.html(), str(study)) and study.pairs
    table = command("bench", study.rows[0]["file"], "--csv", tmp_path / "t.csv", "--runs-csv", "-").stdout
    assert set(table.splitlines()[0].split(",")) ^ set(study.runs[0]) == {"format", "history"}

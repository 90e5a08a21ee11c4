#!/usr/bin/env python3
"""Times the installed Python package: `score_many` beside a scorer in Python, and `solve` beside the Rust program.

Use a release build of both, on an otherwise idle machine.
"""

import argparse
import importlib
import json
import os
import statistics
import subprocess
import sys
import tempfile
import timeit
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np

import toliman
from factory import Factory

ROOT = Path(__file__).resolve().parents[2]
TOLIMAN = os.environ.get("TOLIMAN", str(ROOT / "target/release/toliman"))
STEPS = 100
PLANS = 5_000
REPEATS = 5
PROVED = ["tight-15x3", "loose-18x4", "haul-20x3", "long-20x3", "loose-25x5", "tight-30x3"]

Scorer = Callable[[list[tuple[str, int]]], int | None]


def python_scorer(instance: toliman.Instance, judge: Path | None) -> Scorer:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "instance.txt"
        instance.write(path)
        if judge is None:
            return Factory.read(path).score
        sys.path.insert(0, str(judge.parent))
        module = importlib.import_module(judge.stem)
        return partial(module.score, module.read_instance(path), rules=module.Rules())


def microseconds_per_plan(*works: Callable[[], object]) -> list[float]:
    """The best time of each. They take turns, so that a slow spell of the machine meets them all."""
    rounds = [[timeit.timeit(work, number=1) for work in works] for _ in range(REPEATS)]
    return [1e6 * min(times) / PLANS for times in zip(*rounds, strict=True)]


def time_scoring(line_count: int, judge: Path | None) -> None:
    instance = toliman.generate(STEPS, line_count, seed=1)
    objects = np.tile(instance.order, (PLANS, 1))
    lines = np.random.default_rng(0).integers(line_count, size=objects.shape)
    ids = [instance.ids[index] for index in instance.order]
    plans = [list(zip(ids, row, strict=True)) for row in lines.tolist()]
    scorer = python_scorer(instance, judge)
    if toliman.score_many(instance, objects, lines).tolist() != [scorer(plan) for plan in plans]:
        sys.exit("the two scorers disagree")
    in_python, singly, *together = microseconds_per_plan(
        lambda: [scorer(plan) for plan in plans],
        lambda: [toliman.score(instance, plan) for plan in plans],
        lambda: toliman.score_many(instance, objects, lines, threads=1),
        lambda: toliman.score_many(instance, objects, lines, threads=2),
    )
    cells = "".join(f" {time:.2f} | {in_python / time:.0f} |" for time in together)
    print(f"| {line_count} | {in_python:.1f} | {singly:.1f} |{cells}")


def seconds_in_rust(path: Path) -> float:
    answer = subprocess.check_output([TOLIMAN, "solve", path, "--threads=1", "--quiet", "--json"])
    return float(json.loads(answer)["seconds"])


def seconds_in_python(path: Path) -> float:
    return timeit.timeit(lambda: toliman.solve(toliman.Instance.read(path), threads=1), number=1)


def time_solving(name: str) -> float:
    """One thread does the same work each time. Returns the ratio of the times."""
    path = ROOT / "inputs" / f"{name}.txt"
    in_rust = []
    in_python = []
    for _ in range(REPEATS):
        in_rust.append(seconds_in_rust(path))
        in_python.append(seconds_in_python(path))
    print(f"| {name} | {min(in_rust):.3f} | {min(in_python):.3f} |")
    return min(in_python) / min(in_rust)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--judge", type=Path, help="a module with read_instance, Rules and score, for factory.py")
    arguments = parser.parse_args()
    print("| Lines | In Python, µs | `score` | `score_many`, one thread | Factor | Two | Factor |\n|" + "--:|" * 7)
    for line_count in (2, 5, 10):
        time_scoring(line_count, arguments.judge)
    print("\n| Instance | Rust, seconds | Python |\n|---|--:|--:|")
    ratios = [time_solving(name) for name in PROVED]
    print(f"\nPython takes {statistics.geometric_mean(ratios):.2f} times as long, as a geometric mean.")


if __name__ == "__main__":
    main()

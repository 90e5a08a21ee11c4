#!/usr/bin/env python3
"""Runs the portfolio without each engine in turn, and prints what each set of instances loses by that.

Every run has one thread, so that the engines' shares do not depend on the clock. Use an otherwise idle machine.
"""

import argparse
import json
import os
import random
import statistics
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

TOLIMAN = os.environ.get("TOLIMAN", str(Path(__file__).resolve().parents[2] / "target/release/toliman"))
OTHER_SEED = "nothing, other seed"
# Added to each time, so that the start of a process does not decide a ratio.
LEAST_SECONDS = 0.05


@dataclass
class Run:
    is_proved: bool
    relative_gap: float
    seconds: float
    # Those that were chosen, and those that got a turn. The greedy start is in neither.
    chosen: list[str]
    active: list[str]


# An instance's run with all engines, and its runs without each active one.
Trial = tuple[Run, dict[str, Run]]


def solve(instance: Path, time_limit: str, flags: list[str]) -> Run:
    rules = "hashcode" if instance.suffix == ".in" else "toliman"
    command = [TOLIMAN, "solve", str(instance), "--json", "--threads=1", f"--time-limit={time_limit}"]
    ran = subprocess.run([*command, f"--rules={rules}", *flags], capture_output=True, text=True, check=False)
    if ran.returncode != 0:
        sys.exit(ran.stderr)
    answer = json.loads(ran.stdout)
    if answer["faults"]:
        sys.exit(f"{instance}: {answer['faults']}")
    engines = answer["engines"][1:]
    return Run(
        answer["gap"] == 0,
        answer["relative_gap"],
        answer["seconds"],
        [engine["name"] for engine in engines if engine["seconds"] > 0 or not engine["stood_down"]],
        [engine["name"] for engine in engines if engine["seconds"] > 0],
    )


def try_instance(instance: Path, time_limit: str) -> Trial:
    whole = solve(instance, time_limit, [])
    without = {OTHER_SEED: solve(instance, time_limit, ["--seed=1"])}
    for engine in whole.active:
        others = ["greedy", *(name for name in whole.chosen if name != engine)]
        without[engine] = solve(instance, time_limit, ["--only", ",".join(others)])
    for name, run in {"all": whole, **without}.items():
        print(f"{instance.stem}\t{name}\t{run.relative_gap:.5%}\t{run.seconds:.2f}", file=sys.stderr)
    return whole, without


def loss(trials: list[Trial], engine: str) -> str:
    """The change in proofs, the change in the mean gap, and the factor on the time of the proofs."""
    if all(engine not in without for _, without in trials):
        return ""
    pairs = [(whole, without.get(engine, whole)) for whole, without in trials]
    proofs = sum(run.is_proved - whole.is_proved for whole, run in pairs)
    gap = 100 * statistics.mean(run.relative_gap - whole.relative_gap for whole, run in pairs)
    ratios = [
        (run.seconds + LEAST_SECONDS) / (whole.seconds + LEAST_SECONDS) for whole, run in pairs if whole.is_proved
    ]
    time = f", {statistics.geometric_mean(ratios):.1f}×" if ratios else ""
    return f"{proofs:+}, {gap:+.2f}{time}"


def print_table(sets: dict[str, list[Trial]]) -> None:
    print("| Without | " + " | ".join(sets) + " |")
    print("|---|" + "--:|" * len(sets))
    wholes = [[whole for whole, _ in trials] for trials in sets.values()]
    proofs = [f"{sum(run.is_proved for run in runs)} of {len(runs)}" for runs in wholes]
    gaps = [f"{statistics.mean(run.relative_gap for run in runs):.2%}" for runs in wholes]
    print("| nothing | " + " | ".join(f"{proved}, {gap}" for proved, gap in zip(proofs, gaps)) + " |")
    engines = {engine for trials in sets.values() for _, without in trials for engine in without}
    for engine in [OTHER_SEED, *sorted(engines - {OTHER_SEED})]:
        print(f"| {engine} | " + " | ".join(loss(trials, engine) for trials in sets.values()) + " |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sets", type=Path, nargs="+", help="folders of .txt files, or of Hash Code's .in files")
    parser.add_argument("--time-limit", default="6", help="seconds for each run")
    parser.add_argument("--share", type=float, default=1.0, help="the share of each set that is drawn, at least six")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="runs side by side")
    arguments = parser.parse_args()
    pending = {}
    with ThreadPoolExecutor(arguments.jobs) as pool:
        for folder in arguments.sets:
            files = sorted(path for path in folder.iterdir() if path.suffix in (".txt", ".in"))
            count = min(len(files), max(6, round(arguments.share * len(files))))
            drawn = random.Random(0).sample(files, count)
            pending[folder.name] = [pool.submit(try_instance, path, arguments.time_limit) for path in drawn]
    print_table({name: [future.result() for future in futures] for name, futures in pending.items()})


if __name__ == "__main__":
    main()

#!/usr/bin/env python3
"""Runs toliman and its rivals one after the other on each instance, and prints a Markdown table.

Toliman's time is its whole process; a peer's is what it reports for its solver.
Use an otherwise idle machine.
"""

import argparse
import json
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

SCRIPTS = Path(__file__).resolve().parent
TOLIMAN = os.environ.get("TOLIMAN", str(SCRIPTS.parents[1] / "target/release/toliman"))
PEERS = {SCRIPTS / "cpsat.py": "CP-SAT", SCRIPTS / "highs_cells.py": "HiGHS"}


@dataclass
class Result:
    score: int
    bound: int | None
    seconds: float
    relative_gap: float = 0.0
    closed_by: str = ""
    kilobytes: int = 0

    def is_proved(self) -> bool:
        return self.score == self.bound

    def is_refuted_by(self, other: "Result") -> bool:
        return self.bound is not None and other.score > self.bound

    def cells(self) -> str:
        return f"{self.score} | {'-' if self.bound is None else self.bound - self.score} | {self.seconds:.3f}"


def run_toliman(program: str, flags: list[str], instance: Path, parameters: str | None = None) -> Result:
    environment = os.environ if parameters is None else os.environ | {"TOLIMAN_PARAMETERS": parameters}
    began = time.perf_counter()
    with subprocess.Popen(
        [program, "solve", str(instance), "--json", "--quiet", *flags], stdout=subprocess.PIPE, env=environment
    ) as process:
        output = process.stdout.read() if process.stdout else b""
        usage = os.wait4(process.pid, 0)[2]
    seconds, answer = time.perf_counter() - began, json.loads(output)
    if answer.get("faults"):
        sys.exit(f"{instance}: {answer['faults']}")
    return Result(
        answer["score"], answer["bound"], seconds, answer["relative_gap"], answer["relaxation"], usage.ru_maxrss
    )


def run_peer(peer: Path, flags: list[str], instance: Path) -> Result:
    answer = json.loads(subprocess.check_output([sys.executable, str(peer), str(instance), *flags]))
    return Result(answer["score"], answer["bound"], answer["seconds"])


def summary(results: list[Result]) -> str:
    gaps = [result.relative_gap for result in results]
    return (
        f"toliman proves {sum(result.is_proved() for result in results)} of {len(results)}. "
        f"Relative gap: mean {statistics.mean(gaps):.2%}, worst {max(gaps):.2%}. "
        f"Peak memory: {max(result.kilobytes for result in results) // 1024} MB."
    )


def comparison(name: str, pairs: list[tuple[Result, Result]]) -> str:
    ratios = [rival.seconds / ours.seconds for ours, rival in pairs if rival.is_proved()]
    bounds = [(ours.bound, rival.bound) for ours, rival in pairs if ours.bound is not None and rival.bound is not None]
    return (
        f"{name} proves {len(ratios)}, {sum(rival.is_proved() and not ours.is_proved() for ours, rival in pairs)} of them alone. "
        f"Speed-up on those, geometric mean: {statistics.geometric_mean(ratios or [1]):.2f}. "
        f"It has the higher score on {sum(rival.score > ours.score for ours, rival in pairs)} "
        f"and the lower bound on {sum(rival < ours for ours, rival in bounds)}. "
        f"Contradictions: {sum(ours.is_refuted_by(rival) or rival.is_refuted_by(ours) for ours, rival in pairs)}."
    )


def parse_arguments() -> argparse.Namespace:
    inputs = sorted((SCRIPTS.parents[1] / "inputs").glob("*-[0-9][0-9]x*.txt"))
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "instances", type=Path, nargs="*", default=inputs, help="by default, those in inputs/ of up to 60 objects"
    )
    parser.add_argument("--time-limit", default="30", help="seconds for each solver on each instance")
    parser.add_argument(
        "--peer",
        type=Path,
        action="append",
        help="a script with cpsat.py's interface; by default that and highs_cells.py",
    )
    parser.add_argument("--no-peer", action="store_true", help="leave the peers out")
    parser.add_argument("--previous", metavar="PROGRAM", help="another build of toliman to run beside this one")
    parser.add_argument("--parameters", metavar="NAME=NUMBER,...", help="also run this build with these overridden")
    parser.add_argument("--one-thread", action="store_true", help="also run this build with one thread")
    parser.add_argument(
        "--rules", choices=["toliman", "hashcode"], default="toliman", help="hashcode leaves the peers out"
    )
    return parser.parse_args()


def main() -> None:
    arguments = parse_arguments()
    limit = ["--time-limit", arguments.time_limit]
    flags = [*limit, "--rules", arguments.rules]
    rivals: dict[str, Callable[[Path], Result]] = {}
    if not arguments.no_peer and arguments.rules == "toliman":
        for peer in arguments.peer or PEERS:
            rivals[PEERS.get(peer.resolve(), peer.stem)] = partial(run_peer, peer, limit)
    if arguments.previous:
        rivals["Previous"] = partial(run_toliman, arguments.previous, flags)
    if arguments.parameters:
        rivals["Overridden"] = partial(run_toliman, TOLIMAN, flags, parameters=arguments.parameters)
    if arguments.one_thread:
        rivals["One thread"] = partial(run_toliman, TOLIMAN, [*flags, "--threads", "1"])
    print(
        "| Instance | Score | Gap | Seconds | Bound from |" + "".join(f" {name} | Gap | Seconds |" for name in rivals)
    )
    print("|---|--:|--:|--:|---|" + "--:|--:|--:|" * len(rivals))
    rows = []
    for instance in arguments.instances:
        ours, others = run_toliman(TOLIMAN, flags, instance), [run(instance) for run in rivals.values()]
        print(
            f"| {instance.stem} | {ours.cells()} | {ours.closed_by} |"
            + "".join(f" {other.cells()} |" for other in others),
            flush=True,
        )
        rows.append((ours, others))
    print(f"\n{summary([ours for ours, _ in rows])}")
    for index, name in enumerate(rivals):
        print(comparison(name, [(ours, others[index]) for ours, others in rows]))


if __name__ == "__main__":
    main()

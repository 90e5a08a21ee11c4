#!/usr/bin/env python3
"""Runs toliman and a CP-SAT model one after the other on each instance, and prints a Markdown table.

Toliman's time is its whole process; the peer's is what it reports for building and solving its model.
Use an otherwise idle machine.
"""

import argparse
import json
import os
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

SCRIPTS = Path(__file__).parent
TOLIMAN = os.environ.get("TOLIMAN", str(SCRIPTS.parent / "target/release/toliman"))


@dataclass
class Result:
    score: int
    bound: int | None
    seconds: float
    closed_by: str = ""
    kilobytes: int = 0

    def is_proved(self) -> bool:
        return self.score == self.bound

    def cells(self) -> str:
        return f"{self.score} | {'-' if self.bound is None else self.bound - self.score} | {self.seconds:.3f}"


def run_toliman(instance: Path, limit: str) -> Result:
    command = [TOLIMAN, "solve", str(instance), "--time-limit", limit, "--json", "--quiet"]
    began = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        output = process.stdout.read() if process.stdout else b""
        usage = os.wait4(process.pid, 0)[2]
    seconds, answer = time.perf_counter() - began, json.loads(output)
    return Result(answer["score"], answer["bound"], seconds, answer["relaxation"], usage.ru_maxrss)


def run_peer(peer: Path, instance: Path, limit: str) -> Result:
    answer = json.loads(subprocess.check_output([sys.executable, str(peer), str(instance), "--time-limit", limit]))
    return Result(answer["score"], answer["bound"], answer["seconds"])


def summary(pairs: list[tuple[Result, Result]]) -> str:
    ratios = [peer.seconds / ours.seconds for ours, peer in pairs if peer.is_proved()]
    bounded = [(ours, peer.score, peer.bound) for ours, peer in pairs if peer.bound is not None]
    return "\n".join(
        [
            f"Proved, of {len(pairs)}: toliman {sum(ours.is_proved() for ours, _ in pairs)}, CP-SAT {len(ratios)}.",
            f"Proved by CP-SAT alone: {sum(peer.is_proved() and not ours.is_proved() for ours, peer in pairs)}.",
            f"Speed-up where CP-SAT proves, geometric mean: {statistics.geometric_mean(ratios or [1]):.1f}.",
            f"Lower score than CP-SAT: {sum(ours.score < peer.score for ours, peer in pairs)}.",
            f"Higher bound than CP-SAT: {sum((ours.bound or 0) > bound for ours, _, bound in bounded)}.",
            f"Contradictions: {sum(ours.score > bound or (ours.bound or 0) < score for ours, score, bound in bounded)}.",
            f"Toliman's peak memory: {max(ours.kilobytes for ours, _ in pairs) // 1024} MB.",
        ]
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("instances", type=Path, nargs="+")
    parser.add_argument("--time-limit", default="30", help="seconds for each solver on each instance")
    parser.add_argument("--peer", type=Path, default=SCRIPTS / "cpsat.py", help="a script with cpsat.py's interface")
    arguments = parser.parse_args()
    print("| Instance | Score | Gap | Seconds | Bound from | CP-SAT score | Gap | Seconds |")
    print("|---|--:|--:|--:|---|--:|--:|--:|")
    pairs = []
    for instance in arguments.instances:
        ours = run_toliman(instance, arguments.time_limit)
        peer = run_peer(arguments.peer, instance, arguments.time_limit)
        print(f"| {instance.stem} | {ours.cells()} | {ours.closed_by} | {peer.cells()} |", flush=True)
        pairs.append((ours, peer))
    print(f"\n{summary(pairs)}")


if __name__ == "__main__":
    main()

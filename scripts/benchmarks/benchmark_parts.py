#!/usr/bin/env python3
"""Times a proof on one thread and in parts, and prints how much faster the parts would be on many cores.

The speed-up is simulated: the parts are timed one by one, and each is then given to the core that is free first.
A part knows the plans of all parts before it, which on a cluster it would learn later, but none of those after it.
"""

import argparse
import heapq
import json
import os
import subprocess
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

TOLIMAN = os.environ.get("TOLIMAN", str(Path(__file__).resolve().parents[2] / "target/release/toliman"))
PARTS_FOR_A_CORE = 4
NO_LIMIT = "--time-limit=1e6"


def timed(*arguments: object) -> tuple[float, Any]:
    """The seconds of the whole process, and its answer."""
    began = time.perf_counter()
    answer = subprocess.check_output([TOLIMAN, *map(str, arguments), "--quiet", "--json"])
    return time.perf_counter() - began, json.loads(answer)


def makespan(times: list[float], cores: int) -> float:
    clocks = [0.0] * cores
    for seconds in times:
        heapq.heapreplace(clocks, clocks[0] + seconds)
    return max(clocks)


def measure(instance: Path, arguments: argparse.Namespace) -> str:
    alone, answer = timed("solve", instance, "--threads=1", f"--time-limit={arguments.time_limit}")
    if answer["gap"] > 0:
        return f"| {instance.stem} | open after {alone:.0f} |"
    row = f"| {instance.stem} | {alone:.1f} |"
    for cores in arguments.cores:
        with tempfile.TemporaryDirectory() as job:
            limit = f"--time-limit={arguments.split_share * alone}"
            splitting, _ = timed(
                "split", instance, "-o", job, "--threads=1", f"--parts={PARTS_FOR_A_CORE * cores}", limit
            )
            parts = sorted(Path(job).glob("*.part"))
            times = [timed("solve", instance, "--part", part, "--threads=1", NO_LIMIT)[0] for part in parts]
            _, merged = timed("merge", instance, job)
        if (merged["score"], merged["bound"]) != (answer["score"], answer["bound"]):
            raise SystemExit(f"{instance}: the parts give {merged}")
        span = max(makespan(times, cores), 1e-3)
        row += f" {splitting:.1f} | {sum(times):.1f} | {max(times, default=0):.2f} | {alone / span:.1f} | {alone / (splitting + span):.1f} |"
    return row


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("instances", type=Path, nargs="+")
    parser.add_argument("--cores", type=int, nargs="+", default=[16, 256], help="each gets four parts")
    parser.add_argument("--time-limit", default="300", help="seconds for the proof on one thread")
    parser.add_argument(
        "--split-share", type=float, default=0.3, help="the split's limit, as a share of that proof's time"
    )
    parser.add_argument("--jobs", type=int, default=1, help="instances side by side; leave a core for each")
    arguments = parser.parse_args()
    headings = "".join(f" Split | All parts | Longest | {cores} cores | With the split |" for cores in arguments.cores)
    print(f"| Instance | One thread |{headings}\n|---|--:|" + "--:|" * 5 * len(arguments.cores))
    with ThreadPoolExecutor(arguments.jobs) as pool:
        for row in pool.map(lambda instance: measure(instance, arguments), arguments.instances):
            print(row, flush=True)


if __name__ == "__main__":
    main()

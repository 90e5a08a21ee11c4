#!/usr/bin/env python3
"""Plays the plans in inputs/hashcode on the public data of the Hash Code 2019 final, without toliman.

It prints each score and the total, and exits with 1 if a data set or a score is not the one in scores.csv.
"""

import argparse
import csv
import sys
from pathlib import Path

from checker.basics import Refuted, Unreadable, require
from checker.problem import Problem

PLANS = Path(__file__).parent.parent / "inputs/hashcode"


def play(instance: Path, plan: Path, checksum: str) -> int:
    problem = Problem(instance.read_text(), "hashcode", "flat")
    require(problem.checksum() == checksum, "it is not the data set that the plan is for")
    positions = {name: position for position, name in enumerate(problem.ids)}
    count, *rows = plan.read_text().splitlines()
    require(int(count) == len(rows), "the plan's count of steps is wrong")
    return problem.score([(positions[name], int(line)) for name, line in map(str.split, rows)])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder with a_example.in and the other five")
    parser.add_argument("--plans", type=Path, default=PLANS, help="another folder with plans and their scores.csv")
    arguments = parser.parse_args()
    total = 0
    for row in csv.DictReader((arguments.plans / "scores.csv").read_text().splitlines()):
        instance = arguments.data / row["instance"]
        try:
            score = play(instance, arguments.plans / f"{instance.stem}.plan", row["checksum"])
            require(score == int(row["score"]), f"the plan scores {score}, not {row['score']}")
        except (Refuted, Unreadable, OSError) as cause:
            sys.exit(f"{instance}: {cause}")
        print(f"{instance.stem}: {score}")
        total += score
    print(f"total: {total}")


if __name__ == "__main__":
    main()

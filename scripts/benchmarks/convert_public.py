#!/usr/bin/env python3
"""Writes a public benchmark file as an instance for the default rules, on standard output.

  next-release  The next release problem of Xuan, Jiang, Ren and Luo. A requirement is a part and a customer a final.
  set-union     The set-union knapsack benchmark. An element is a part and an item a final.
  pagination    The JSON files of Grange, Kacem and Martin. A symbol is a part that cannot travel in time, a tile is
                a final, and there is a line for each page of the best published packing.

In the first two there is one line, and the budget is the deadline. A final is worth its profit times a unit.
Standard error says how to get the profit from a score.
"""

import argparse
import json
import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from pathlib import Path

from factory import PENALTY, PRIZE

LARGEST_NUMBER = 10**9
TILE_VALUE = 100_000


@dataclass
class Problem:
    """Parts with their costs, and finals of no duration that all have one deadline."""

    deadline: int
    costs: dict[str, int]
    needs: dict[str, set[str]] = field(default_factory=dict)
    values: dict[str, int] = field(default_factory=dict)
    lines: int = 1
    transport: int = 0

    def set_profits(self, profits: dict[str, int]) -> None:
        """The unit exceeds all earliness together, unless the limit on values forbids that."""
        earliness = len(profits) * self.deadline
        unit = min(max(earliness + 1, PRIZE), LARGEST_NUMBER // max(profits.values()))
        if unit * min(profits.values()) < PRIZE:
            raise ValueError("a profit is too small beside the largest")
        self.values = {name: profit * unit - PRIZE for name, profit in profits.items()}
        relation = "is" if unit > earliness else f"is at most {earliness // unit + 1} below"
        print(f"the profit {relation} (score + {PENALTY * len(profits)}) // {unit}", file=sys.stderr)

    def rows(self) -> Iterator[str]:
        yield f"{len(self.costs) + len(self.values)} {len(self.values)} {self.lines}"
        for name in [*self.costs, *self.values]:
            needs = sorted(self.needs.get(name, ()), key=lambda need: int(need[1:]))
            transport = self.transport if name in self.costs else 0
            yield " ".join(map(str, [name, self.costs.get(name, 0), transport, len(needs), *needs]))
        for name, value in self.values.items():
            yield f"{name} {self.deadline} {value}"


class Numbers:
    """Whole numbers that are taken in the order of a text."""

    def __init__(self, words: list[str]) -> None:
        self.left = [int(word) for word in reversed(words)]

    def take(self, count: int) -> list[int]:
        if count > len(self.left):
            raise ValueError("it ends too soon")
        return [self.left.pop() for _ in range(count)]

    def one(self) -> int:
        return self.take(1)[0]

    def finish(self) -> None:
        if self.left:
            raise ValueError(f"{len(self.left)} numbers are left over")


def next_release(text: str, budget: Fraction) -> Problem:
    numbers = Numbers(text.split())
    costs = [cost for _ in range(numbers.one()) for cost in numbers.take(numbers.one())]
    problem = Problem(int(budget * sum(costs)), {f"r{place}": cost for place, cost in enumerate(costs, 1)})
    for _ in range(numbers.one()):
        earlier, later = numbers.take(2)
        problem.needs.setdefault(f"r{later}", set()).add(f"r{earlier}")
    profits = {}
    for customer in range(numbers.one()):
        profits[f"c{customer}"] = numbers.one()
        problem.needs[f"c{customer}"] = {f"r{wanted}" for wanted in numbers.take(numbers.one())}
    numbers.finish()
    problem.set_profits(profits)
    return problem


def set_union(text: str) -> Problem:
    """The first row has the sizes. Every other row with a letter is a heading."""
    header, *rows = text.strip().splitlines()
    items, elements, capacity = Numbers(re.findall(r"\d+", header)).take(3)
    numbers = Numbers([word for row in rows if not re.search("[A-Za-z]", row) for word in row.split()])
    profits = {f"i{item}": profit for item, profit in enumerate(numbers.take(items))}
    problem = Problem(capacity, {f"e{element}": weight for element, weight in enumerate(numbers.take(elements))})
    for item in profits:
        problem.needs[item] = {element for element, flag in zip(problem.costs, numbers.take(elements)) if flag}
    numbers.finish()
    problem.set_profits(profits)
    return problem


def pagination(text: str, index: int) -> Problem:
    entry = json.loads(text)[index]
    capacity = entry["capacity"]
    costs = {f"s{symbol}": 1 for symbol in entry["symbols"]}
    needs = {f"t{place}": {f"s{symbol}" for symbol in tile} for place, tile in enumerate(entry["tiles"])}
    values = dict.fromkeys(needs, TILE_VALUE)
    return Problem(capacity, costs, needs, values, lines=entry["pageCount"], transport=capacity + 1)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("format", choices=["next-release", "set-union", "pagination"])
    parser.add_argument("file", type=Path)
    parser.add_argument("--budget", type=Fraction, default="0.3", help="next-release: the share of all costs [0.3]")
    parser.add_argument("--index", type=int, default=0, help="pagination: which of the file's instances, from 0 [0]")
    arguments = parser.parse_args()
    try:
        text = arguments.file.read_text()
        if arguments.format == "next-release":
            problem = next_release(text, arguments.budget)
        elif arguments.format == "set-union":
            problem = set_union(text)
        else:
            problem = pagination(text, arguments.index)
    except (OSError, ValueError, LookupError, TypeError) as error:
        parser.exit(2, f"{arguments.file}: cannot be read as {arguments.format}: {error}\n")
    print("\n".join(problem.rows()))


if __name__ == "__main__":
    main()

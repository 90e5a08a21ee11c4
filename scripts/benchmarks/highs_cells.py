#!/usr/bin/env python3
"""The plainest time-indexed MILP on a few cells in HiGHS, under the default rules, for comparison.

It pools the lines and ignores transport between them, so it only chooses the finals and a cell for each.
A list schedule makes a plan of that. The bound rests on HiGHS's tolerances.
Prints one JSON object: score, bound, proven, seconds. Reads plain instance files only.
"""

import argparse
import itertools
import json
import math
import time
from pathlib import Path

import highspy

from factory import PENALTY, PRIZE, Copy, Factory

# Where and when an object's only copy ends.
Placed = dict[str, tuple[int, int]]


class Model:
    """`finished[name][cell]` is the share of an object that is made by the end of that cell."""

    def __init__(self, factory: Factory, cells: int) -> None:
        self.factory = factory
        self.solver = highspy.Highs()  # type: ignore[no-untyped-call, unused-ignore]
        self.solver.silent()
        self.ends = self.cell_ends(cells)
        starts = factory.earliest()
        self.soonest_end = {name: starts[name] + part.production for name, part in factory.parts.items()}
        self.finished = {name: [self.variable(name, end) for end in self.ends] for name in factory.parts}
        self.add_precedence()
        self.add_capacity()
        self.add_gains()

    def last_trip(self, name: str) -> int:
        return self.factory.trip(name, self.factory.lines - 1)

    def cell_ends(self, cells: int) -> list[int]:
        """Evenly spread among the times by which finals must end, and with the latest."""
        times = sorted({deadline - self.last_trip(name) for name, (deadline, _) in self.factory.finals.items()})
        kept = min(cells, len(times))
        return [times[place * len(times) // kept - 1] for place in range(1, kept + 1)]

    def variable(self, name: str, end: int) -> highspy.highs_var:
        share: highspy.highs_var = self.solver.addVariable(lb=0, ub=1 if self.soonest_end[name] <= end else 0)
        return share

    def add_precedence(self) -> None:
        for name, shares in self.finished.items():
            for earlier, later in itertools.pairwise(shares):
                self.solver.addConstr(earlier <= later)
            for need in self.factory.parts[name].needs:
                for own, needed in zip(shares, self.finished[need], strict=True):
                    self.solver.addConstr(own <= needed)

    def add_capacity(self) -> None:
        for cell, end in enumerate(self.ends):
            work = [part.production * self.finished[name][cell] for name, part in self.factory.parts.items()]
            self.solver.addConstr(self.solver.qsum(work) <= self.factory.lines * max(end, 0))

    def add_gains(self) -> None:
        """A final gains as if it ended at its cell's first moment. Each cell adds what it gains over the next."""
        terms = []
        beginnings = [0] + [end + 1 for end in self.ends[:-1]]
        for name, (deadline, value) in self.factory.finals.items():
            next_gain = 0
            for beginning, share in reversed(list(zip(beginnings, self.finished[name], strict=True))):
                slack = deadline - self.last_trip(name) - max(beginning, self.soonest_end[name])
                if slack >= 0:
                    gain = PRIZE + value + slack
                    terms.append((gain - next_gain) * share)
                    next_gain = gain
                    self.solver.setInteger(share)
        self.solver.setObjective(
            self.solver.qsum(terms) - PENALTY * len(self.factory.finals), highspy.ObjSense.kMaximize
        )

    def solve(self, seconds: float) -> tuple[list[str], int | None]:
        """The finals from the earliest cell to those that it misses, and the bound if there is one."""
        self.solver.setOptionValue("time_limit", seconds)
        self.solver.setOptionValue("mip_rel_gap", 0.0)
        self.solver.run()
        values = self.solver.getSolution().col_value

        def urgency(name: str) -> tuple[int, int]:
            cells_unfinished = sum(values[share.index] < 0.5 for share in self.finished[name])
            return cells_unfinished, self.factory.finals[name][0]

        bound = self.solver.getInfo().mip_dual_bound
        return sorted(self.factory.finals, key=urgency), math.floor(bound + 0.01) if math.isfinite(bound) else None


def unplaced_ancestors(factory: Factory, final: str, placed: Placed) -> list[str]:
    """With the final itself, each after its dependencies."""
    ordered: dict[str, None] = {}
    stack = [final]
    while stack:
        waiting = [need for need in factory.parts[stack[-1]].needs if need not in placed and need not in ordered]
        if waiting:
            stack += waiting
        else:
            ordered[stack.pop()] = None
    return [name for name in ordered if name not in placed]


def end_on(factory: Factory, name: str, line: int, clocks: list[int], placed: Placed) -> int:
    start = clocks[line]
    for need in factory.parts[name].needs:
        source, end = placed[need]
        start = max(start, end if source == line else end + factory.parts[need].transport)
    return start + factory.parts[name].production


def list_schedule(factory: Factory, finals: list[str]) -> list[Copy]:
    """Each object goes where it ends soonest, or is delivered soonest. A final that would be late is taken back."""
    clocks = [0] * factory.lines
    placed: Placed = {}
    for final in finals:
        clocks_before = clocks.copy()
        added = unplaced_ancestors(factory, final, placed)
        for name in added:
            ends = {line: end_on(factory, name, line, clocks, placed) for line in reversed(range(factory.lines))}
            arrivals = {line: end + factory.trip(name, line) for line, end in ends.items()} if name == final else ends
            line = min(arrivals, key=arrivals.__getitem__)
            clocks[line] = ends[line]
            placed[name] = line, ends[line]
        line, end = placed[final]
        if end + factory.trip(final, line) > factory.finals[final][0]:
            clocks = clocks_before
            for name in added:
                del placed[name]
    return [(name, line) for name, (line, _) in placed.items()]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("instance", type=Path)
    parser.add_argument("--time-limit", type=float, default=60)
    parser.add_argument("--cells", type=int, default=8)
    arguments = parser.parse_args()
    factory = Factory.read(arguments.instance)
    model = Model(factory, arguments.cells)
    began = time.perf_counter()
    finals, bound = model.solve(arguments.time_limit)
    seconds = round(time.perf_counter() - began, 3)
    score = factory.score(list_schedule(factory, finals))
    print(json.dumps({"score": score, "bound": bound, "proven": score == bound, "seconds": seconds}))


if __name__ == "__main__":
    main()

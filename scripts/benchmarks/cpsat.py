#!/usr/bin/env python3
"""The factory problem in OR-Tools CP-SAT, under the default rules, for comparison.

The first model lets a step take a part from any line, within time windows and limits on copies.
If its optimum is not a real plan's score, a second model adds the first-line scan.
Prints one JSON object: score, bound, proven, seconds. Reads plain instance files only.
"""

import argparse
import itertools
import json
import math
import time
from pathlib import Path

from ortools.sat.python import cp_model

from factory import PENALTY, PRIZE, Copy, Factory


class Model:
    """An optional interval for each object on each line, and one for its first copy."""

    def __init__(self, factory: Factory, has_scan: bool) -> None:
        self.factory, self.has_scan, self.model = factory, has_scan, cp_model.CpModel()
        self.windows = factory.windows(keeps_all=has_scan)
        self.users = {name: [user for user in factory.users(name) if user in self.windows] for name in self.windows}
        self.made: dict[Copy, cp_model.IntVar] = {}
        self.start: dict[Copy, cp_model.IntVar] = {}
        self.used: dict[str, cp_model.IntVar] = {}
        self.first: dict[str, cp_model.IntVar] = {}
        self.rank: dict[Copy, cp_model.IntVar] = {}
        self.before: dict[tuple[Copy, Copy], cp_model.IntVar] = {}
        limits = self.copy_limits()
        for name in self.windows:
            self.add_copies(name, limits[name])
        self.add_capacity()
        if has_scan:
            self.add_row_order()
        for copy in self.made:
            for need in factory.parts[copy[0]].needs:
                ways = self.scanned_supplies(copy, need) if has_scan else self.supplies(copy, need)
                self.model.add(sum(ways) == self.made[copy])
        gains = [self.gain(name) for name in factory.reachable()]
        self.score = sum(gains) - PENALTY * len(factory.finals)
        self.model.maximize(self.score)

    def copy_limits(self) -> dict[str, int]:
        """A copy is shipped or supplies one copy of a user, except under the scan."""
        limits: dict[str, int] = {}
        for name in reversed(self.windows):
            purposes = (name in self.factory.finals) + sum(limits[user] for user in self.users[name])
            useful = 1 if self.factory.parts[name].transport == 0 else min(purposes, self.factory.lines)
            limits[name] = self.factory.lines if self.has_scan else useful
        return limits

    def choice(self, *implied: cp_model.LiteralT) -> cp_model.IntVar:
        literal = self.model.new_bool_var("")
        if implied:
            self.model.add_bool_and(implied).only_enforce_if(literal)
        return literal

    def add_copies(self, name: str, limit: int) -> None:
        model, copies = self.model, [(name, line) for line in range(self.factory.lines)]
        used = self.used[name] = self.choice()
        first = self.first[name] = model.new_int_var(*self.windows[name], "")
        leads = []
        for copy in copies:
            made = self.made[copy] = self.choice() if limit == 1 else self.choice(used)
            self.start[copy] = first if limit == 1 else model.new_int_var(*self.windows[name], "")
            leads.append(made if limit == 1 else self.choice(made))
            if limit > 1:
                model.add(self.start[copy] >= first).only_enforce_if(made)
                model.add(self.start[copy] == first).only_enforce_if(leads[-1])
        model.add(sum(leads) == used)
        model.add(sum(self.made[copy] for copy in copies) <= limit)
        for need in self.factory.parts[name].needs:
            model.add_implication(used, self.used[need])
            model.add(first >= self.first[need] + self.factory.parts[need].production).only_enforce_if(used)

    def add_capacity(self) -> None:
        def interval(name: str, start: cp_model.IntVar, is_made: cp_model.IntVar) -> cp_model.IntervalVar:
            return self.model.new_optional_fixed_size_interval_var(
                start, self.factory.parts[name].production, is_made, ""
            )

        for line in range(self.factory.lines):
            self.model.add_no_overlap(
                interval(name, self.start[name, line], self.made[name, line]) for name in self.windows
            )
        firsts = [interval(name, self.first[name], self.used[name]) for name in self.windows]
        self.model.add_cumulative(firsts, [1] * len(firsts), self.factory.lines)

    def supplies(self, user: Copy, need: str) -> list[cp_model.IntVar]:
        part, here = self.factory.parts[need], (need, user[1])
        local, carried = self.choice(self.made[here]), self.choice(self.used[need])
        self.model.add(self.start[user] >= self.start[here] + part.production).only_enforce_if(local)
        self.model.add(self.start[user] >= self.first[need] + part.production + part.transport).only_enforce_if(carried)
        return [local, carried]

    def follows(self, earlier: Copy, later: Copy, journey: int) -> cp_model.IntVar:
        """Both are made, in this order in the file, and the later starts after the earlier's end and journey."""
        literal, lag = (
            self.choice(self.made[earlier], self.made[later]),
            self.factory.parts[earlier[0]].production + journey,
        )
        self.model.add(self.start[later] >= self.start[earlier] + lag).only_enforce_if(literal)
        self.model.add(self.rank[later] > self.rank[earlier]).only_enforce_if(literal)
        return literal

    def add_row_order(self) -> None:
        self.rank = {copy: self.model.new_int_var(0, len(self.made), "") for copy in self.made}
        for line, names in itertools.product(range(self.factory.lines), itertools.combinations(self.windows, 2)):
            one, other = ((name, line) for name in names)
            self.before[one, other], self.before[other, one] = self.follows(one, other, 0), self.follows(other, one, 0)
            self.model.add_bool_or(~self.made[one], ~self.made[other], self.before[one, other], self.before[other, one])

    def scanned_supplies(self, user: Copy, need: str) -> list[cp_model.IntVar]:
        """An earlier step on the line made or fetched the part, or the scan now finds it on the lowest line so far."""
        name, line = user
        ways = [self.choice(self.before[(other, line), user]) for other in [need, *self.users[need]] if other != name]
        for source in set(range(self.factory.lines)) - {line}:
            ways.append(self.follows((need, source), user, self.factory.parts[need].transport))
            for lower in ((need, other) for other in range(source) if other != line):
                self.model.add(self.rank[lower] > self.rank[user]).only_enforce_if([ways[-1], self.made[lower]])
        return ways

    def gain(self, name: str) -> cp_model.LinearExprT:
        model, part, lines = self.model, self.factory.parts[name], range(self.factory.lines)
        deadline, value = self.factory.finals[name]
        slack, on_time = model.new_int_var(0, deadline, ""), self.choice()
        has_other_use = self.has_scan or self.users[name]
        ships = [self.choice(self.made[name, line]) if has_other_use else self.made[name, line] for line in lines]
        model.add(sum(ships) == on_time)
        model.add(slack == 0).only_enforce_if(~on_time)
        trip = sum(self.factory.trip(name, line) * ships[line] for line in lines)
        model.add(slack <= deadline - self.first[name] - part.production - trip).only_enforce_if(on_time)
        for line in lines:
            delivery = self.start[name, line] + part.production + self.factory.trip(name, line)
            model.add(slack == deadline - delivery).only_enforce_if(ships[line])
        return slack + (value + PRIZE) * on_time

    def solve(self, seconds: float, workers: int) -> tuple[int, int | None, bool]:
        """The played score of the best solution, the bound if there is one, and whether the model is closed."""
        solver = cp_model.CpSolver()
        solver.parameters.max_time_in_seconds, solver.parameters.num_workers = max(seconds, 0), workers
        status = solver.solve(self.model)
        if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
            return -PENALTY * len(self.factory.finals), None, False
        steps, order = [copy for copy, made in self.made.items() if solver.value(made)], self.rank or self.start
        steps.sort(key=lambda copy: (solver.value(order[copy]), self.factory.parts[copy[0]].production > 0))
        bound = math.floor(solver.best_objective_bound + 1e-6)
        return self.factory.score_without_spares(steps), bound, status == cp_model.OPTIMAL


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("instance", type=Path)
    parser.add_argument("--time-limit", type=float, default=60)
    parser.add_argument("--workers", type=int, default=2)
    arguments = parser.parse_args()
    factory, began = Factory.read(arguments.instance), time.perf_counter()
    score, bound, is_closed = Model(factory, has_scan=False).solve(arguments.time_limit, arguments.workers)
    if is_closed and bound is not None and score < bound:
        model = Model(factory, has_scan=True)
        model.model.add(model.score <= bound)
        exact_score, exact_bound, _ = model.solve(
            arguments.time_limit - (time.perf_counter() - began), arguments.workers
        )
        score, bound = max(score, exact_score), bound if exact_bound is None else exact_bound
    seconds = round(time.perf_counter() - began, 3)
    print(json.dumps({"score": score, "bound": bound, "proven": score == bound, "seconds": seconds}))


if __name__ == "__main__":
    main()

#!/usr/bin/env python3
"""The factory problem in OR-Tools CP-SAT, under the default rules, for comparison.

A step may take a part from any line, so the model's bound holds for the real rules too.
Its plan is scored by `toliman score`, and counts as proved only if it reaches that bound.
Prints one JSON object: score, bound, proven, seconds. Reads plain instance files only.
"""

import argparse
import json
import math
import os
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

from ortools.sat.python import cp_model

PRIZE = 3000
PENALTY = 2000
TOLIMAN = os.environ.get("TOLIMAN", str(Path(__file__).parent.parent / "target/release/toliman"))


@dataclass
class Part:
    production: int
    transport: int
    needs: set[str]


@dataclass
class Factory:
    lines: int
    parts: dict[str, Part]
    finals: dict[str, tuple[int, int]]

    @classmethod
    def read(cls, path: Path) -> "Factory":
        header, *rows = (row.split() for row in path.read_text().splitlines() if row.strip())
        objects, _, lines = map(int, header)
        parts = {row[0]: Part(int(row[1]), int(row[2]), set(row[4:])) for row in rows[:objects]}
        return cls(lines, parts, {row[0]: (int(row[1]), int(row[2])) for row in rows[objects:]})

    def users(self, name: str) -> list[str]:
        return [user for user, part in self.parts.items() if name in part.needs]


class Model:
    """An optional interval for each object on each line, and one for its first copy."""

    def __init__(self, factory: Factory) -> None:
        self.factory = factory
        self.model = model = cp_model.CpModel()
        horizon = max((deadline for deadline, _ in factory.finals.values()), default=0)
        copies = [(name, line) for name in factory.parts for line in range(factory.lines)]
        self.made = {copy: model.new_bool_var("") for copy in copies}
        self.start = {copy: model.new_int_var(0, horizon, "") for copy in copies}
        self.used = {name: model.new_bool_var("") for name in factory.parts}
        self.first = {name: model.new_int_var(0, horizon, "") for name in factory.parts}
        for name in factory.parts:
            self.add_first_copy(name)
        for name, line in copies:
            self.add_supplies(name, line)
        self.add_capacity()
        model.maximize(sum(self.gain(name) for name in factory.finals) - PENALTY * len(factory.finals))

    def add_first_copy(self, name: str) -> None:
        model, lines = self.model, range(self.factory.lines)
        has_users = bool(self.factory.users(name))
        leads = [model.new_bool_var("") if has_users else self.made[name, line] for line in lines]
        model.add(sum(leads) == self.used[name])
        for line in lines:
            model.add_implication(leads[line], self.made[name, line])
            model.add_implication(self.made[name, line], self.used[name])
            model.add(self.start[name, line] >= self.first[name])
            model.add(self.start[name, line] == self.first[name]).only_enforce_if(leads[line] if has_users else [])
        for need in sorted(self.factory.parts[name].needs):
            model.add_implication(self.used[name], self.used[need])
            ready = self.first[need] + self.factory.parts[need].production
            model.add(self.first[name] >= ready).only_enforce_if(self.used[name])

    def add_supplies(self, name: str, line: int) -> None:
        model, start = self.model, self.start[name, line]
        for need in sorted(self.factory.parts[name].needs):
            part, local, carried = self.factory.parts[need], model.new_bool_var(""), model.new_bool_var("")
            model.add(local + carried == self.made[name, line])
            model.add_implication(local, self.made[need, line])
            model.add(start >= self.start[need, line] + part.production).only_enforce_if(local)
            model.add(start >= self.first[need] + part.production + part.transport).only_enforce_if(carried)

    def add_capacity(self) -> None:
        interval, parts = self.model.new_optional_fixed_size_interval_var, self.factory.parts.items()
        for line in range(self.factory.lines):
            on_line = [
                interval(self.start[name, line], part.production, self.made[name, line], "") for name, part in parts
            ]
            self.model.add_no_overlap(on_line)
        firsts = [interval(self.first[name], part.production, self.used[name], "") for name, part in parts]
        self.model.add_cumulative(firsts, [1] * len(firsts), self.factory.lines)

    def gain(self, name: str) -> cp_model.LinearExprT:
        model, part, lines = self.model, self.factory.parts[name], self.factory.lines
        deadline, value = self.factory.finals[name]
        slack, on_time = model.new_int_var(0, deadline, ""), model.new_bool_var("")
        ships = [model.new_bool_var("") for _ in range(lines)]
        model.add(sum(ships) == on_time)
        model.add(slack == 0).only_enforce_if(~on_time)
        trip = sum(part.transport * (lines - line) * ships[line] for line in range(lines))
        model.add(slack <= deadline - self.first[name] - part.production - trip).only_enforce_if(on_time)
        for line in range(lines):
            model.add_implication(ships[line], self.made[name, line])
            delivery = self.start[name, line] + part.production + part.transport * (lines - line)
            model.add(slack == deadline - delivery).only_enforce_if(ships[line])
        return slack + (value + PRIZE) * on_time

    def steps(self, solver: cp_model.CpSolver) -> list[tuple[str, int]]:
        made = [copy for copy, is_made in self.made.items() if solver.value(is_made)]
        return sorted(made, key=lambda copy: (solver.value(self.start[copy]), self.factory.parts[copy[0]].production))


def played(instance: Path, steps: list[tuple[str, int]]) -> float:
    plan = "".join(f"{name} {line}\n" for name, line in steps)
    command = [TOLIMAN, "score", str(instance), "-", "--json"]
    score = json.loads(subprocess.run(command, input=plan, capture_output=True, text=True, check=False).stdout)["score"]
    return -math.inf if score is None else int(score)


def score_without_spares(instance: Path, steps: list[tuple[str, int]]) -> float:
    """A spare copy on a low line can mislead the first-line scan, so each is dropped if that loses nothing."""
    best = played(instance, steps)
    for step in steps[::-1]:
        fewer = [other for other in steps if other != step]
        if (score := played(instance, fewer)) >= best:
            best, steps = score, fewer
    return max(best, played(instance, []))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("instance", type=Path)
    parser.add_argument("--time-limit", type=float, default=60)
    arguments = parser.parse_args()
    began = time.perf_counter()
    model, solver = Model(Factory.read(arguments.instance)), cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = arguments.time_limit
    solver.parameters.num_workers = 2
    has_solution = solver.solve(model.model) in (cp_model.OPTIMAL, cp_model.FEASIBLE)
    seconds = round(time.perf_counter() - began, 3)
    score = score_without_spares(arguments.instance, model.steps(solver) if has_solution else [])
    bound = math.floor(solver.best_objective_bound + 1e-6) if has_solution else None
    print(json.dumps({"score": score, "bound": bound, "proven": score == bound, "seconds": seconds}))


if __name__ == "__main__":
    main()

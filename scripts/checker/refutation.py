"""The evidence `refutation`."""

from dataclasses import dataclass

from .basics import LARGEST_COUNT, Meter, Refuted, Words, require
from .numbers import FALSE, TRUE, Clauses, Number
from .problem import Final, Problem


@dataclass
class Refutation:
    base: int
    low_digits: int
    # The literals and the hints of each.
    lemmas: list[tuple[list[int], list[int]]]


@dataclass
class Copies:
    made: int
    first: Number
    on: list[int]
    start: list[Number]


def read_refutation(words: Words) -> Refutation:
    def up_to_zero(least: int) -> list[int]:
        return list(iter(lambda: words.number(least), 0))

    words.expect("radix")
    base, low_digits = words.number(2, 256), words.number(0, 6)
    words.expect("lemmas")
    return Refutation(base, low_digits, words.counted(lambda: (up_to_zero(-LARGEST_COUNT), up_to_zero(0))))


def refute(problem: Problem, bound: int, refutation: Refutation, meter: Meter) -> None:
    meter.evidence_size = sum(len(literals) + len(hints) + 2 for literals, hints in refutation.lemmas)
    clauses = Clauses(refutation.base, refutation.low_digits, meter)
    Formula(problem, clauses, problem.first - max(bound, problem.base - 1) - 1).build()
    for literals, hints in refutation.lemmas:
        require(all(abs(literal) <= clauses.variables for literal in literals), "a lemma has an unknown variable")
        propagate(clauses.all, set(literals), hints, meter)
        clauses.all.append(literals)
    require(len(refutation.lemmas) > 0 and not clauses.all[-1], "the last lemma is not empty")


def propagate(clauses: list[list[int]], false: set[int], hints: list[int], meter: Meter) -> None:
    for hint in hints:
        require(hint <= len(clauses), "a hint is no earlier clause")
        meter.spend(len(clauses[hint - 1]))
        remaining = set(clauses[hint - 1]) - false
        if not remaining:
            return
        require(len(remaining) == 1, "a hint is not a unit")
        false.add(-remaining.pop())
    raise Refuted("a lemma's hints end without a conflict")


@dataclass
class Formula:
    problem: Problem
    clauses: Clauses
    slack: int

    def build(self) -> None:
        problem, clauses = self.problem, self.clauses
        if self.slack < 0:
            clauses.add()
            return
        present: dict[int, Copies] = {}
        for position, (latest, purposes) in enumerate(self.windows()):
            if problem.earliest[position] <= latest:
                present[position] = self.copies(problem.earliest[position], latest, purposes <= 1)
        for user, own in present.items():
            for need in problem.needs[user]:
                self.supply(need, present.get(need), own)
            for other, others in present.items():
                for line in range(problem.lines if other < user else 0):
                    before = clauses.gap(others.start[line], own.start[line], problem.production[other])
                    after = clauses.gap(own.start[line], others.start[line], problem.production[user])
                    clauses.add(-others.on[line], -own.on[line], before, after)
        self.sum([self.loss(final, present.get(final.object)) for final in problem.reachable])

    def windows(self) -> list[tuple[int, int]]:
        problem = self.problem
        latest = [-1] * len(problem.ids)
        purposes = [0] * len(problem.ids)
        for final in problem.reachable:
            due = min(final.deadline, problem.soonest(final) + self.slack)
            latest[final.object] = due - problem.lead(final, problem.lines - 1)
            purposes[final.object] = 1
        for user in reversed(problem.order):
            purposes[user] = min(purposes[user], 1 if problem.transport[user] == 0 else problem.lines)
            for need in problem.needs[user]:
                latest[need] = max(latest[need], latest[user] - problem.production[need])
                purposes[need] += purposes[user]
        return list(zip(latest, purposes))

    def copies(self, earliest: int, latest: int, is_single: bool) -> Copies:
        clauses = self.clauses
        copies = Copies(clauses.implying(), clauses.number(earliest, latest), [], [])
        leads = []
        for _ in range(self.problem.lines):
            on = clauses.implying(copies.made)
            if is_single:
                for lower in copies.on:
                    clauses.add(-on, -lower)
                start = copies.first
                leads.append(on)
            else:
                start = clauses.number(earliest, latest)
                clauses.require(TRUE, [(1, copies.first), (-1, start)], 0)
                leads.append(clauses.implying(on, clauses.gap(start, copies.first, 0)))
            copies.on.append(on)
            copies.start.append(start)
        clauses.add(-copies.made, *leads)
        return copies

    def supply(self, need: int, part: Copies | None, user: Copies) -> None:
        problem, clauses = self.problem, self.clauses
        if part is None:
            clauses.add(-user.made)
            return
        production = problem.production[need]
        follows = clauses.gap(part.first, user.first, production)
        clauses.add(-user.made, part.made)
        clauses.add(-user.made, follows)
        for line in range(problem.lines):
            ways = []
            for source in [line] if problem.is_flat else range(problem.lines):
                lag = production + problem.travel(need, source, line)
                ways.append(clauses.implying(part.on[source], clauses.gap(part.start[source], user.start[line], lag)))
            if problem.is_flat:
                ways.append(clauses.gap(part.first, user.start[line], production + problem.transport[need]))
            clauses.add(-user.on[line], *ways)

    def loss(self, final: Final, copies: Copies | None) -> Number:
        problem, clauses = self.problem, self.clauses
        soonest = problem.soonest(final)
        gain = problem.gain(final, soonest)
        loss = clauses.number(0, gain if gain <= self.slack else min(self.slack, final.deadline - soonest))
        missed = clauses.implying() if gain <= self.slack else FALSE
        clauses.require(missed, [(-1, loss)], gain)
        ships = []
        if copies is not None:
            for line, (on, start) in enumerate(zip(copies.on, copies.start)):
                ships.append(clauses.implying(on))
                clauses.require(ships[-1], [(1, start)], problem.lead(final, line) - final.deadline)
                clauses.require(ships[-1], [(1, start), (-1, loss)], problem.lead(final, line) - soonest)
            clauses.require(-missed, [(1, copies.first), (-1, loss)], problem.lead(final, problem.lines - 1) - soonest)
            clauses.add(missed, copies.made)
        clauses.add(missed, *ships)
        return loss

    def sum(self, losses: list[Number]) -> Number:
        if len(losses) <= 1:
            return losses[0] if losses else self.clauses.number(0, 0)
        first = self.sum(losses[: len(losses) // 2])
        second = self.sum(losses[len(losses) // 2 :])
        total = self.clauses.number(0, min(self.slack, first.most + second.most))
        self.clauses.require(TRUE, [(1, first), (1, second), (-1, total)], 0)
        return total

"""An instance under the default rules, and its own scorer, so that the peers' models owe nothing to toliman."""

from dataclasses import dataclass
from graphlib import TopologicalSorter
from pathlib import Path

PRIZE = 3000
PENALTY = 2000

Copy = tuple[str, int]


@dataclass
class Part:
    production: int
    transport: int
    needs: list[str]


@dataclass
class Factory:
    lines: int
    # Each after its dependencies.
    parts: dict[str, Part]
    finals: dict[str, tuple[int, int]]

    @classmethod
    def read(cls, path: Path) -> "Factory":
        words = iter(path.read_text().split())
        objects, finals, lines = (int(next(words)) for _ in range(3))
        parts = {}
        for _ in range(objects):
            name, production, transport, count = next(words), int(next(words)), int(next(words)), int(next(words))
            parts[name] = Part(production, transport, sorted({next(words) for _ in range(count)}))
        order = TopologicalSorter({name: part.needs for name, part in parts.items()}).static_order()
        terms = {next(words): (int(next(words)), int(next(words))) for _ in range(finals)}
        return cls(lines, {name: parts[name] for name in order}, terms)

    def users(self, name: str) -> list[str]:
        return [user for user, part in self.parts.items() if name in part.needs]

    def trip(self, name: str, line: int) -> int:
        return self.parts[name].transport * (self.lines - line)

    def earliest(self) -> dict[str, int]:
        starts: dict[str, int] = {}
        for name, part in self.parts.items():
            starts[name] = max((starts[need] + self.parts[need].production for need in part.needs), default=0)
        return starts

    def reachable(self) -> dict[str, int]:
        """The latest start of each final that can be on time."""
        earliest = self.earliest()
        leads = {name: self.parts[name].production + self.trip(name, self.lines - 1) for name in self.finals}
        latest = {name: deadline - leads[name] for name, (deadline, _) in self.finals.items()}
        return {name: start for name, start in latest.items() if start >= earliest[name]}

    def windows(self, keeps_all: bool) -> dict[str, tuple[int, int]]:
        """The first and last useful start. Under the scan, any step may pay by fetching a part early."""
        earliest, latest = self.earliest(), self.reachable()
        if keeps_all:
            latest = dict.fromkeys(self.parts, max(latest.values(), default=0))
        for user in reversed(self.parts):
            for need in self.parts[user].needs:
                latest[need] = max(latest.get(need, -1), latest.get(user, -1) - self.parts[need].production)
        return {name: (earliest[name], latest[name]) for name in self.parts if latest.get(name, -1) >= earliest[name]}

    def score(self, steps: list[Copy]) -> int | None:
        """None for an invalid plan."""
        clocks, present = [0] * self.lines, set[Copy]()
        ends: dict[str, dict[int, int]] = {name: {} for name in self.parts}
        for name, line in steps:
            for need in (need for need in self.parts[name].needs if (need, line) not in present):
                if not ends[need]:
                    return None
                clocks[line] = max(clocks[line], ends[need][min(ends[need])] + self.parts[need].transport)
            clocks[line] += self.parts[name].production
            ends[name].setdefault(line, clocks[line])
            present.update((part, line) for part in [name, *self.parts[name].needs])
        total = -PENALTY * len(self.finals)
        for name, (deadline, value) in self.finals.items():
            slack = max((deadline - end - self.trip(name, line) for line, end in ends[name].items()), default=-1)
            total += PRIZE + value + slack if slack >= 0 else 0
        return total

    def score_without_spares(self, steps: list[Copy]) -> int:
        """A spare copy on a low line can mislead the first-line scan, so each is dropped if that loses nothing."""
        best = self.score(steps)
        for step in steps[::-1]:
            fewer = [other for other in steps if other != step]
            if (score := self.score(fewer)) is not None and (best is None or score >= best):
                best, steps = score, fewer
        return -PENALTY * len(self.finals) if best is None else best

"""The instance, the rules and the earliest starts."""

import hashlib
from dataclasses import dataclass

from .basics import Refuted, Unreadable, Words, divided_up, require

INFINITE = 2**100


@dataclass
class Final:
    object: int
    deadline: int
    value: int


class Problem:
    def __init__(self, text: str, rules: str, transport: str) -> None:
        self.is_toliman = rules == "toliman"
        self.is_flat = transport == "flat"
        self.read(Words(text))
        self.order = self.dependency_order()
        self.base = -2000 * len(self.finals) if self.is_toliman else 0
        self.find_earliest()
        self.reachable = [final for final in self.finals if self.soonest(final) <= final.deadline]
        self.first = self.base + sum(self.gain(final, self.soonest(final)) for final in self.reachable)

    def read(self, words: Words) -> None:
        objects, finals, self.lines = words.number(), words.number(), words.number(1, 1000)
        rows = [(words.word(), words.number(), words.number(), words.counted(words.word)) for _ in range(objects)]
        self.ids = [row[0] for row in rows]
        self.production = [row[1] for row in rows]
        self.transport = [row[2] for row in rows]
        positions = {name: position for position, name in enumerate(self.ids)}
        try:
            self.needs = [sorted({positions[name] for name in row[3]}) for row in rows]
            self.finals = [Final(positions[words.word()], words.number(), words.number()) for _ in range(finals)]
        except KeyError as name:
            raise Unreadable(f"there is no object {name}") from None
        if len(positions) < objects or len({final.object for final in self.finals}) < finals:
            raise Unreadable("an object or a final is described twice")
        words.finish()

    def checksum(self) -> str:
        rows = [f"{len(self.ids)} {len(self.finals)} {self.lines}"]
        for name, production, transport, needs in zip(self.ids, self.production, self.transport, self.needs):
            rows.append(
                " ".join([f"{name} {production} {transport} {len(needs)}", *(self.ids[need] for need in needs)])
            )
        rows += [f"{self.ids[final.object]} {final.deadline} {final.value}" for final in self.finals]
        return "sha256:" + hashlib.sha256("".join(row + "\n" for row in rows).encode()).hexdigest()

    def travel(self, part: int, source: int, line: int) -> int:
        hops = abs(source - line)
        return self.transport[part] * (min(hops, 1) if self.is_flat else hops)

    def lead(self, final: Final, line: int) -> int:
        trip = self.transport[final.object] * (self.lines - line) if self.is_toliman else 0
        return self.production[final.object] + trip

    def gain(self, final: Final, delivery: int) -> int:
        return (3000 if self.is_toliman else 0) + final.value + final.deadline - delivery

    def soonest(self, final: Final) -> int:
        return self.earliest[final.object] + self.lead(final, self.lines - 1)

    def score(self, plan: list[tuple[int, int]]) -> int:
        clocks = [0] * self.lines
        present: set[tuple[int, int]] = set()
        ends: list[dict[int, int]] = [{} for _ in self.ids]
        for made, line in plan:
            require(made < len(self.ids) and line < self.lines, "the plan names an object or a line that is not there")
            for need in self.needs[made]:
                if (need, line) not in present:
                    clocks[line] = max(clocks[line], self.arrival(need, ends[need], line))
                    present.add((need, line))
            clocks[line] += self.production[made]
            ends[made].setdefault(line, clocks[line])
            present.add((made, line))
        score = self.base
        for final in self.finals:
            starts = {line: end - self.production[final.object] for line, end in ends[final.object].items()}
            delivery = min((start + self.lead(final, line) for line, start in starts.items()), default=INFINITE)
            if delivery <= final.deadline:
                score += self.gain(final, delivery)
        return score

    def arrival(self, part: int, ends: dict[int, int], line: int) -> int:
        if not ends:
            raise Refuted(f"the plan needs {self.ids[part]!r} before it is made")
        sources = [min(ends)] if self.is_toliman else ends
        return min(ends[source] + self.travel(part, source, line) for source in sources)

    def dependency_order(self) -> list[int]:
        users: list[list[int]] = [[] for _ in self.ids]
        for user, needs in enumerate(self.needs):
            for need in needs:
                users[need].append(user)
        waiting = [len(needs) for needs in self.needs]
        order = [position for position, count in enumerate(waiting) if count == 0]
        for taken in order:
            for user in users[taken]:
                waiting[user] -= 1
                if waiting[user] == 0:
                    order.append(user)
        if len(order) < len(self.ids):
            raise Unreadable("the dependencies form a cycle")
        return order

    def find_earliest(self) -> None:
        self.earliest = [0] * len(self.ids)
        self.walk_budget = 2**26
        solo = [INFINITE] * len(self.ids)
        finals = {final.object for final in self.finals}
        for user in self.order:
            for need in self.needs[user]:
                solo[user] = min(solo[user], self.transport[need], self.production[need] + solo[need])
            work = self.ancestor_work(user) if user in finals else 0
            shared = max(0, work - solo[user])
            self.earliest[user] = max(self.by_transport(user), work - shared + divided_up(shared, self.lines))

    def ancestor_work(self, final: int) -> int:
        met: set[int] = set()
        stack = [final]
        while stack and self.walk_budget > 0:
            needs = self.needs[stack.pop()]
            self.walk_budget -= len(needs)
            stack += [need for need in needs if need not in met]
            met.update(needs)
        return sum(self.production[ancestor] for ancestor in met)

    def by_transport(self, user: int) -> int:
        needs = sorted(self.needs[user], key=lambda need: self.earliest[need])

        def in_a_row(start: int) -> int:
            clock = 0
            for need in needs:
                if self.lines == 1 or self.earliest[need] + self.production[need] + self.transport[need] > start:
                    clock = max(clock, self.earliest[need]) + self.production[need]
            return clock

        low, high = 0, in_a_row(-1)
        while low < high:
            middle = (low + high) // 2
            if in_a_row(middle) <= middle:
                high = middle
            else:
                low = middle + 1
        return low

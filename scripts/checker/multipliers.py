"""The evidence `multipliers`."""

from collections import Counter
from dataclasses import dataclass
from itertools import accumulate

from .basics import Meter, Words, divided_up, require
from .branching import EMPTY, Span, Split, largest_bound, read_nodes
from .problem import INFINITE, Final, Problem


@dataclass
class Group:
    objects: list[int]
    finals: list[int]


@dataclass
class Leaf:
    scale: int
    step: int
    parts: int
    cells: int
    charges: list[list[tuple[int, int]]]
    rates: list[list[int]]


@dataclass
class Tree:
    groups: list[Group]
    nodes: list[Split | Leaf]


@dataclass
class Link:
    group: int
    final: int
    own: int
    # The production, tail and transport of each other object.
    ancestors: list[tuple[int, int, int]]

    def done_by(self, lead: int, lines: int) -> int:
        work = anywhere = elsewhere = longest = 0
        for production, tail, transport in self.ancestors:
            work += production
            anywhere += clamp(lead - tail, production)
            elsewhere += clamp(lead - tail - transport, production)
            longest = max(longest, lead - tail - transport)
        return work - min(anywhere, max(0, lead) + min(elsewhere, (lines - 1) * longest)) + clamp(-lead, self.own)


def clamp(number: int, most: int) -> int:
    return max(0, min(number, most))


def limited(number: int) -> int:
    require(abs(number) < 2**127, "a sum passes 128 bits")
    return number


def read_groups(words: Words) -> list[Group]:
    words.expect("groups")
    return words.counted(lambda: Group(words.counted(words.number), words.counted(words.number)))


def read_tree(words: Words) -> Tree:
    return Tree(read_groups(words), read_nodes(words, read_leaf))


def read_leaf(words: Words) -> Leaf:
    scale, step, parts, cells = (words.number(1, 2**bits) for bits in (40, 32, 8, 12))
    words.expect("charges")
    charges = words.counted(lambda: words.counted(lambda: (words.number(0, cells - 1), words.number(0, 2**62))))
    words.expect("rates")
    rates = words.counted(lambda: [words.number(0, 2**62) for _ in range(cells)])
    return Leaf(scale, step, parts, cells, charges, rates)


def size(node: Split | Leaf) -> int:
    if isinstance(node, Split):
        return 2
    return sum(1 + 2 * len(charges) for charges in node.charges) + len(node.rates) * node.cells


def tree_bound(problem: Problem, tree: Tree, meter: Meter) -> int:
    meter.evidence_size = sum(len(group.objects) for group in tree.groups) + sum(map(size, tree.nodes))
    links = find_links(problem, tree.groups, meter)
    return largest_bound(problem, tree.nodes, lambda leaf, spans: leaf_bound(problem, links, leaf, spans, meter))


def find_links(problem: Problem, groups: list[Group], meter: Meter) -> list[Link]:
    listed = [member for group in groups for member in group.objects]
    require(len(set(listed)) == len(listed), "an object is listed twice")
    require(all(member < len(problem.ids) for member in listed), "a group names an object that is not there")
    finals = {final for group in groups for final in group.finals}
    require(all(final < len(problem.finals) for final in finals), "a group names a final that is not there")
    paths = {final: longest_paths(problem, problem.finals[final].object, meter) for final in finals}
    links = []
    for number, group in enumerate(groups):
        for final in group.finals:
            meter.spend(256 * len(group.objects))
            last = problem.finals[final].object
            others = [member for member in group.objects if member != last]
            require(all(member in paths[final] for member in others), "a final does not need all of its group")
            own = problem.production[last] if last in group.objects else 0
            ancestors = [(problem.production[member], *paths[final][member]) for member in others]
            links.append(Link(number, final, own, ancestors))
    return links


def longest_paths(problem: Problem, last: int, meter: Meter) -> dict[int, tuple[int, int]]:
    paths = {last: (-problem.production[last], INFINITE)}
    for user in reversed(problem.order):
        if user in paths:
            meter.spend(8 * (1 + len(problem.needs[user])))
            tail, transport = paths[user]
            for need in problem.needs[user]:
                path = (tail + problem.production[user], min(transport, problem.transport[need]))
                paths[need] = max(paths.get(need, path), path)
    return paths


def leaf_bound(problem: Problem, links: list[Link], leaf: Leaf, spans: list[Span], meter: Meter) -> int:
    require(len(leaf.charges) == len(links), "the charges do not match the links")
    require(len(leaf.rates) <= problem.lines, "there are more rows of rates than lines")
    steps = leaf.cells * leaf.parts
    meter.spend(leaf.cells + 256 * steps * len(leaf.rates) + len(spans))
    total = limited(capacity(problem, links, leaf))
    for number, (final, span) in enumerate(zip(problem.finals, spans)):
        choices = [0] if span.may_be_missed else []
        if span.start <= span.end and problem.soonest(final) <= final.deadline:
            meter.spend((steps + 2) * (1 + len(leaf.rates)))
            work = [0] * (steps + 2)
            for link, charges in zip(links, leaf.charges):
                if link.final == number and charges:
                    add_work(work, problem, link, charges, leaf, meter)
            limited(work[0])
            for line in range(problem.lines):
                choices += profits(problem, leaf, final, span, line, work)
        if not choices:
            return EMPTY
        total = limited(total + max(choices))
    return problem.base + total // leaf.scale


def capacity(problem: Problem, links: list[Link], leaf: Leaf) -> int:
    totals: Counter[tuple[int, int]] = Counter()
    for link, charges in zip(links, leaf.charges):
        for cell, amount in charges:
            totals[link.group, cell] += amount
    heaviest = [0] * leaf.cells
    for (_, cell), total in totals.items():
        require(total < 2**63, "a group's charges pass 64 bits")
        heaviest[cell] = max(heaviest[cell], total)
    on_work = sum(charge * problem.lines * cell for cell, charge in enumerate(heaviest))
    return leaf.parts * leaf.step * (on_work + sum(map(sum, leaf.rates)))


def add_work(
    work: list[int], problem: Problem, link: Link, charges: list[tuple[int, int]], leaf: Leaf, meter: Meter
) -> None:
    steps = leaf.cells * leaf.parts
    done = {lead: link.done_by(lead * leaf.step, problem.lines) for lead in range(-steps, steps + 1)}
    done[steps + 1] = 0
    for lead in range(max(-link.own // leaf.step, -steps), steps + 1):
        meter.spend(1 + len(link.ancestors) + (len(charges) if done[lead + 1] < done[lead] else 0))
        if done[lead + 1] == 0:
            break
    for cell, amount in charges:
        for sample in range(steps + 1):
            work[sample] += amount * done[sample - cell * leaf.parts]


def profits(problem: Problem, leaf: Leaf, final: Final, span: Span, line: int, work: list[int]) -> list[int]:
    steps = leaf.cells * leaf.parts
    last = min(span.end, final.deadline - problem.lead(final, line))
    if last < span.start:
        return []
    distance = problem.lines - 1 - line
    row = leaf.rates[distance] if distance < len(leaf.rates) else []
    rates = [rate for rate in row for _ in range(leaf.parts)]
    sums = [0, *accumulate(rates)]
    production = problem.production[final.object]
    whole = max(0, production // leaf.step - 1)
    lowest, highest = (min(divided_up(time, leaf.step), steps + 1) for time in (span.start, last))
    found = []
    for sample in range(lowest, highest + 1):
        covered = sums[min(sample + whole, len(rates))] - sums[min(sample, len(rates))]
        edges = (max(0, sample - 1), sample + whole, sample + whole + 1)
        least = min(rates[edge] if edge < len(rates) else 0 for edge in edges)
        paid = limited(work[sample] + leaf.step * covered + (production - whole * leaf.step) * least)
        start = max(span.start, (sample - 1) * leaf.step + 1)
        found.append(leaf.scale * problem.gain(final, start + problem.lead(final, line)) - paid)
    return found

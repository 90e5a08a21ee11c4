"""The evidence `forest`."""

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import accumulate

from .basics import Meter, Words, require
from .branching import EMPTY, Span, Split, largest_bound, read_nodes
from .problem import INFINITE, Problem

WHOLE = 2**16


@dataclass
class Shares:
    first: int
    rows: list[list[int]]

    def at(self, edge: int, kind: int) -> int:
        row = self.rows[kind if len(self.rows) > 1 else 0]
        return row[edge - self.first] if 0 <= edge - self.first < len(row) else 0


@dataclass
class Leaf:
    scale: int
    step: int
    halvings: int
    cells: int
    rates: list[list[int]]
    shares: list[Shares]


@dataclass
class Forest:
    classes: list[int]
    trees: list[list[tuple[int, int]]]
    nodes: list[Split | Leaf]


@dataclass
class Vertex:
    object: int
    children: list[int] = field(default_factory=list)
    # Its place among the vertices that have shares.
    shared: int | None = None


def read_forest(words: Words) -> Forest:
    words.expect("classes")
    classes = words.counted(words.number)
    words.expect("trees")
    trees = words.counted(lambda: words.counted(lambda: (words.number(), words.number())))
    return Forest(classes, trees, read_nodes(words, read_leaf))


def read_leaf(words: Words) -> Leaf:
    def read_shares() -> Shares:
        return Shares(words.number(), words.counted(lambda: words.counted(lambda: words.number(0, WHOLE))))

    scale, step, halvings, cells = (
        words.number(1, 2**40),
        words.number(1, 2**32),
        words.number(0, 8),
        words.number(1, 2**12),
    )
    words.expect("rates")
    rates = words.counted(lambda: [words.number(0, 2**46) for _ in range(cells + 1)])
    words.expect("shares")
    return Leaf(scale, step, halvings, cells, rates, words.counted(read_shares))


def size(node: Split | Leaf) -> int:
    if isinstance(node, Split):
        return 2
    return sum(map(len, node.rates)) + sum(len(row) for shares in node.shares for row in shares.rows)


def forest_bound(problem: Problem, forest: Forest, meter: Meter) -> int:
    meter.evidence_size = 2 * sum(map(len, forest.trees)) + sum(map(size, forest.nodes))
    require(len(forest.trees) == len(problem.finals), "the trees do not match the finals")
    require(0 not in forest.classes and sum(forest.classes) == problem.lines, "the classes do not match the lines")
    meter.spend(sum(1 + len(branches) for branches in forest.trees))
    trees = [unfold(problem, final.object, branches) for final, branches in zip(problem.finals, forest.trees)]
    vertices = [vertex for tree in trees for vertex in tree]
    by_object = defaultdict(list)
    for vertex in vertices:
        by_object[vertex.object].append(vertex)
    sharers: dict[int, list[int]] = defaultdict(list)
    for place, vertex in enumerate(vertex for vertex in vertices if len(by_object[vertex.object]) > 1):
        vertex.shared = place
        sharers[vertex.object].append(place)

    def leaf_bound(leaf: Leaf, spans: list[Span]) -> int:
        return Evaluation(problem, forest.classes, list(sharers.values()), leaf, meter).bound(trees, spans)

    return largest_bound(problem, forest.nodes, leaf_bound)


def unfold(problem: Problem, root: int, branches: list[tuple[int, int]]) -> list[Vertex]:
    require(len(branches) < 2**14, "a tree has too many vertices")
    tree = [Vertex(root)]
    for parent, need in branches:
        require(parent < len(tree), "a vertex comes before its parent")
        require(need in problem.needs[tree[parent].object], "a vertex is no dependency of its parent")
        require(all(tree[other].object < need for other in tree[parent].children), "children are not in rising order")
        tree[parent].children.append(len(tree))
        tree.append(Vertex(need))
    return tree


class Evaluation:
    def __init__(
        self, problem: Problem, classes: list[int], sharers: list[list[int]], leaf: Leaf, meter: Meter
    ) -> None:
        self.problem = problem
        self.classes = classes
        self.leaf = leaf
        self.meter = meter
        self.kinds = range(len(classes))
        self.parts = 1 << leaf.halvings
        self.steps = leaf.cells * self.parts
        require(len(leaf.rates) == len(classes), "the rates do not match the classes")
        require(len(leaf.shares) == sum(map(len, sharers)), "the shares do not match the vertices")
        require(
            all(len(shares.rows) in (1, len(classes)) for shares in leaf.shares), "the rows do not match the classes"
        )
        meter.spend(len(classes) * (64 * self.steps + len(leaf.shares) * (leaf.cells + 1)))
        for places in sharers:
            edges = [(edge, kind) for edge in range(leaf.cells + 1) for kind in self.kinds]
            totals = (sum(leaf.shares[place].at(edge, kind) for place in places) for edge, kind in edges)
            require(max(totals) <= WHOLE, "an object is paid for more than once")
        self.rates = [
            [self.between(row[step // self.parts], row[step // self.parts + 1], step) for step in range(self.steps)]
            + [0] * (self.steps + 2)
            for row in leaf.rates
        ]
        self.worths = [[0, *accumulate(leaf.step * rate for rate in rates)] for rates in self.rates]
        require(all(worths[-1] <= 2**46 for worths in self.worths), "the rates are worth too much")

    def between(self, left: int, right: int, step: int) -> int:
        return left + (right - left) * (step % self.parts) // self.parts

    def sample(self, time: int) -> int:
        return min(time // self.leaf.step, self.steps)

    def bound(self, trees: list[list[Vertex]], spans: list[Span]) -> int:
        problem, leaf = self.problem, self.leaf
        self.meter.spend(len(spans))
        total = sum(lines * worths[-1] for lines, worths in zip(self.classes, self.worths))
        for final, span, tree in zip(problem.finals, spans, trees):
            choices = [0] if span.may_be_missed else []
            leads = [problem.lead(final, problem.lines - 1 - sum(self.classes[:kind])) for kind in self.kinds]
            lasts = [min(span.end, final.deadline - lead) for lead in leads]
            if span.start <= lasts[0]:
                entries = len(tree) * len(self.classes) * (self.sample(lasts[0]) + 1)
                require(entries <= 2**26, "a tree's tables are too large")
                self.meter.spend(entries // 4)
                for costs, lead, last in zip(self.tree_costs(tree), leads, lasts):
                    samples = range(self.sample(span.start), self.sample(last) + 1) if span.start <= last else range(0)
                    for sample in (sample for sample in samples if costs[sample] < INFINITE):
                        start = max(span.start, sample * leaf.step)
                        choices.append(leaf.scale * problem.gain(final, start + lead) - costs[sample])
            if not choices:
                return EMPTY
            total += max(choices)
        return problem.base + total // leaf.scale

    def pay(self, vertex: Vertex, kind: int, sample: int) -> int:
        if sample < self.sample(self.problem.earliest[vertex.object]):
            return INFINITE
        rates, worths, step = self.rates[kind], self.worths[kind], self.leaf.step
        production = self.problem.production[vertex.object]
        end = sample + self.sample(production)
        saving = max(0, rates[sample] - min(rates[end], rates[end + 1]))
        cost = max(0, worths[end] - worths[sample] + production % step * rates[end] - (step - 1) * saving)
        if vertex.shared is None:
            return cost
        shares, cell = self.leaf.shares[vertex.shared], sample // self.parts
        return cost * self.between(shares.at(cell, kind), shares.at(cell + 1, kind), sample) // WHOLE

    def tree_costs(self, tree: list[Vertex]) -> list[list[int]]:
        """By class and sample, for the root."""
        samples = range(self.steps + 1)
        by_then: dict[int, list[list[int]]] = {}
        for position, vertex in reversed(list(enumerate(tree))):
            one_last = [[self.pay(vertex, kind, sample) for sample in samples] for kind in self.kinds]
            none_last = [row.copy() for row in one_last]
            for child in vertex.children:
                siblings = [tree[other].object for other in vertex.children if other != child]
                local, queued, carried = self.lags(tree[child].object, siblings)
                rows = by_then.pop(child)
                anywhere = [min(costs) for costs in zip(*rows)]
                for row, one, none in zip(rows, one_last, none_last):
                    for sample in samples:
                        otherwise = min(self.lagged(row, sample, queued), self.lagged(anywhere, sample, carried))
                        one[sample] = min(one[sample] + otherwise, none[sample] + self.lagged(row, sample, local))
                        none[sample] += otherwise
            by_then[position] = [list(accumulate(row, min)) for row in one_last]
        return one_last

    def lags(self, part: int, siblings: list[int]) -> tuple[int, int, int]:
        local = self.problem.production[part]
        carried = local + self.problem.transport[part]
        queued = min((local + self.problem.production[sibling] for sibling in siblings), default=carried)
        return local, queued, queued if self.problem.lines == 1 else carried

    def lagged(self, by_then: list[int], sample: int, lag: int) -> int:
        latest = sample if sample == self.steps else sample - self.sample(lag)
        return by_then[latest] if latest >= 0 else INFINITE

"""The evidence `forest`."""

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import accumulate

from .basics import Meter, Words, require
from .branching import EMPTY, Span, Split, largest_bound, read_nodes
from .problem import INFINITE, Problem

WHOLE = 2**16
# A cost for each class and sample.
Table = list[list[int]]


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
    premiums: list[Shares]


@dataclass
class Forest:
    classes: list[int]
    trees: list[list[tuple[int, int]]]
    nodes: list[Split | Leaf]


@dataclass
class Vertex:
    object: int
    # Its parent's object.
    user: int | None = None
    children: list[int] = field(default_factory=list)
    # Its place among the vertices that have shares.
    shared: int | None = None
    # The shortest production among the other users of its object.
    rival: int = 0


def read_forest(words: Words, version: int) -> Forest:
    words.expect("classes")
    classes = words.counted(words.number)
    words.expect("trees")
    trees = words.counted(lambda: words.counted(lambda: (words.number(), words.number())))
    return Forest(classes, trees, read_nodes(words, lambda words: read_leaf(words, version)))


def read_leaf(words: Words, version: int) -> Leaf:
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
    shares = words.counted(read_shares)
    premiums = []
    if version >= 4:
        words.expect("premiums")
        premiums = words.counted(read_shares)
    return Leaf(scale, step, halvings, cells, rates, shares, premiums)


def size(node: Split | Leaf) -> int:
    if isinstance(node, Split):
        return 2
    return sum(map(len, node.rates)) + sum(len(row) for shares in node.shares + node.premiums for row in shares.rows)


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
    # By object and user.
    sharers: dict[int, dict[int | None, list[int]]] = defaultdict(lambda: defaultdict(list))
    for place, vertex in enumerate(vertex for vertex in vertices if len(by_object[vertex.object]) > 1):
        vertex.shared = place
        sharers[vertex.object][vertex.user].append(place)
    for vertex in vertices:
        rivals = (user for user in sharers.get(vertex.object, ()) if user is not None and user != vertex.user)
        vertex.rival = min((problem.production[user] for user in rivals), default=0)
    groups = [list(by_user.values()) for by_user in sharers.values()]

    def leaf_bound(leaf: Leaf, spans: list[Span]) -> int:
        return Evaluation(problem, forest.classes, groups, leaf, meter).bound(trees, spans)

    return largest_bound(problem, forest.nodes, leaf_bound)


def unfold(problem: Problem, root: int, branches: list[tuple[int, int]]) -> list[Vertex]:
    require(len(branches) < 2**14, "a tree has too many vertices")
    tree = [Vertex(root)]
    for parent, need in branches:
        require(parent < len(tree), "a vertex comes before its parent")
        require(need in problem.needs[tree[parent].object], "a vertex is no dependency of its parent")
        require(all(tree[other].object < need for other in tree[parent].children), "children are not in rising order")
        tree[parent].children.append(len(tree))
        tree.append(Vertex(need, tree[parent].object))
    return tree


class Evaluation:
    def __init__(
        self, problem: Problem, classes: list[int], sharers: list[list[list[int]]], leaf: Leaf, meter: Meter
    ) -> None:
        self.problem = problem
        self.classes = classes
        self.leaf = leaf
        self.meter = meter
        self.kinds = range(len(classes))
        self.parts = 1 << leaf.halvings
        self.steps = leaf.cells * self.parts
        require(len(leaf.rates) == len(classes), "the rates do not match the classes")
        places = sum(len(own) for by_user in sharers for own in by_user)
        require(len(leaf.shares) == places, "the shares do not match the vertices")
        require(len(leaf.premiums) in (0, places), "the premiums do not match the vertices")
        parts = leaf.shares + leaf.premiums
        require(all(len(shares.rows) in (1, len(classes)) for shares in parts), "the rows do not match the classes")
        meter.spend(len(classes) * (64 * self.steps + len(parts) * (leaf.cells + 1)))
        for by_user in sharers:
            totals = (self.total(by_user, edge, kind) for edge in range(leaf.cells + 1) for kind in self.kinds)
            require(max(totals) <= WHOLE, "an object is paid for more than once")
        self.rates = [
            [self.between(row[step // self.parts], row[step // self.parts + 1], step) for step in range(self.steps)]
            + [0] * (self.steps + 2)
            for row in leaf.rates
        ]
        self.worths = [[0, *accumulate(leaf.step * rate for rate in rates)] for rates in self.rates]
        require(all(worths[-1] <= 2**46 for worths in self.worths), "the rates are worth too much")

    def total(self, by_user: list[list[int]], edge: int, kind: int) -> int:
        """All shares of an object, and the premiums of the user that has the most."""
        shares = sum(self.leaf.shares[place].at(edge, kind) for own in by_user for place in own)
        if not self.leaf.premiums:
            return shares
        return shares + max(sum(self.leaf.premiums[place].at(edge, kind) for place in own) for own in by_user)

    def premium(self, vertex: Vertex) -> Shares | None:
        if vertex.shared is None or not self.leaf.premiums or not any(self.leaf.premiums[vertex.shared].rows):
            return None
        return self.leaf.premiums[vertex.shared]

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
                tables = len(tree) + sum(self.premium(vertex) is not None for vertex in tree)
                entries = tables * len(self.classes) * (self.sample(lasts[0]) + 1)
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

    def pay(self, vertex: Vertex, shares: Shares | None, kind: int, sample: int) -> int:
        """Without shares, the whole cost."""
        if sample < self.sample(self.problem.earliest[vertex.object]):
            return INFINITE
        rates, worths, step = self.rates[kind], self.worths[kind], self.leaf.step
        production = self.problem.production[vertex.object]
        end = sample + self.sample(production)
        saving = max(0, rates[sample] - min(rates[end], rates[end + 1]))
        cost = max(0, worths[end] - worths[sample] + production % step * rates[end] - (step - 1) * saving)
        if shares is None:
            return cost
        cell = sample // self.parts
        return cost * self.between(shares.at(cell, kind), shares.at(cell + 1, kind), sample) // WHOLE

    def tree_costs(self, tree: list[Vertex]) -> Table:
        """Those of the root."""
        samples = range(self.steps + 1)
        # The running minima of each vertex, without its premium and with it.
        by_then: dict[int, Table] = {}
        as_first: dict[int, Table] = {}
        for position, vertex in reversed(list(enumerate(tree))):
            shares = None if vertex.shared is None else self.leaf.shares[vertex.shared]
            one_last = [[self.pay(vertex, shares, kind, sample) for sample in samples] for kind in self.kinds]
            none_last = [row.copy() for row in one_last]
            for child in vertex.children:
                siblings = [tree[other].object for other in vertex.children if other != child]
                self.add_child(tree[child], siblings, by_then.pop(child), as_first.pop(child), one_last, none_last)
            by_then[position] = as_first[position] = [list(accumulate(row, min)) for row in one_last]
            if premium := self.premium(vertex):
                dearer = [
                    [cost + self.pay(vertex, premium, kind, sample) for sample, cost in enumerate(row)]
                    for kind, row in enumerate(one_last)
                ]
                as_first[position] = [list(accumulate(row, min)) for row in dearer]
        return one_last

    def add_child(
        self, child: Vertex, siblings: list[int], by_then: Table, as_first: Table, one_last: Table, none_last: Table
    ) -> None:
        local, queued, carried = self.lags(child.object, siblings)
        anywhere = [min(costs) for costs in zip(*by_then)]

        def on_line(kind: int, sample: int, lag: int) -> int:
            as_later = self.lagged(by_then[kind], sample, max(lag, local + child.rival))
            return min(as_later, self.lagged(as_first[kind], sample, lag))

        for kind, (one, none) in enumerate(zip(one_last, none_last)):
            for sample in range(self.steps + 1):
                otherwise = min(on_line(kind, sample, queued), self.lagged(anywhere, sample, carried))
                one[sample] = min(one[sample] + otherwise, none[sample] + on_line(kind, sample, local))
                none[sample] += otherwise

    def lags(self, part: int, siblings: list[int]) -> tuple[int, int, int]:
        local = self.problem.production[part]
        carried = local + self.problem.transport[part]
        queued = min((local + self.problem.production[sibling] for sibling in siblings), default=carried)
        return local, queued, queued if self.problem.lines == 1 else carried

    def lagged(self, by_then: list[int], sample: int, lag: int) -> int:
        latest = sample if sample == self.steps else sample - self.sample(lag)
        return by_then[latest] if latest >= 0 else INFINITE

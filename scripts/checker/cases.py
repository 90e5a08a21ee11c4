"""The evidence `cases`."""

from dataclasses import dataclass, replace
from itertools import accumulate, groupby, pairwise

from .basics import Meter, Words, divided_up, require
from .branching import EMPTY
from .multipliers import Group, Link, find_links, read_groups
from .problem import Problem


@dataclass
class Period:
    begin: int
    end: int
    price: int


@dataclass
class Prices:
    scale: int
    toll: int
    edges: list[int]
    periods: list[Period]
    charges: list[list[tuple[int, int]]]

    def size(self) -> int:
        return len(self.edges) + 3 * len(self.periods) + sum(1 + 2 * len(charges) for charges in self.charges)


@dataclass
class Cases:
    groups: list[Group]
    # Each is a keyword, and its number or its prices.
    nodes: list[tuple[str, int | Prices]]


@dataclass(frozen=True)
class Case:
    on_time: frozenset[int]
    missed: frozenset[int]
    fewest: int
    most: int


def read_cases(words: Words) -> Cases:
    def read_node() -> tuple[str, int | Prices]:
        kind = words.expect("decide", "count", "narrow", "leaf")
        return kind, words.number() if kind in ("decide", "count") else read_prices(words)

    groups = read_groups(words)
    words.expect("nodes")
    return Cases(groups, words.counted(read_node))


def read_prices(words: Words) -> Prices:
    scale = words.number(1, 2**50)
    toll = words.number(-(2**62), 2**62)
    words.expect("edges")
    edges = words.counted(lambda: words.number(0, 10**9))
    words.expect("periods")
    periods = words.counted(lambda: Period(words.number(0, 10**9), words.number(0, 10**9), words.number(0, 2**62)))
    words.expect("charges")
    last = len(periods) - 1
    charges = words.counted(lambda: words.counted(lambda: (words.number(0, last), words.number(0, 2**62))))
    return Prices(scale, toll, edges, periods, charges)


def cases_bound(problem: Problem, cases: Cases, claimed: int, meter: Meter) -> int:
    sizes = [content.size() if isinstance(content, Prices) else 1 for _, content in cases.nodes]
    meter.evidence_size = sum(len(group.objects) for group in cases.groups) + sum(sizes)
    links = find_links(problem, cases.groups, meter)
    pending = [Case(frozenset(), frozenset(), 0, len(problem.finals))]
    bound = EMPTY
    for kind, content in cases.nodes:
        require(len(pending) > 0, "there are nodes after the tree's end")
        case = pending.pop()
        if not isinstance(content, Prices):
            pending += reversed(sides(problem, case, kind, content))
            continue
        total, profits = appraise(problem, links, content, case, meter)
        if kind == "leaf":
            bound = max(bound, problem.base + total // content.scale)
            continue
        for final, profit in profits.items():
            otherwise = problem.base + (total - abs(profit)) // content.scale
            if otherwise <= claimed:
                case = sides(problem, case, "decide", final)[profit > 0]
                bound = max(bound, otherwise)
        pending.append(case)
    require(not pending, "a side of some split is missing")
    return bound


def sides(problem: Problem, case: Case, kind: str, number: int) -> list[Case]:
    if kind == "count":
        return [replace(case, most=min(case.most, number)), replace(case, fewest=max(case.fewest, number + 1))]
    require(number < len(problem.finals), "a split names a final that is not there")
    return [replace(case, missed=case.missed | {number}), replace(case, on_time=case.on_time | {number})]


def appraise(
    problem: Problem, links: list[Link], prices: Prices, case: Case, meter: Meter
) -> tuple[int, dict[int, int]]:
    """The total in units, and the profit of each open final that can be on time."""
    check_shape(links, prices)
    total = most_paid(problem, links, prices, meter) + max(prices.toll * case.fewest, prices.toll * case.most)
    meter.spend(len(problem.finals))
    if case.most < case.fewest or case.on_time & case.missed:
        return EMPTY, {}
    accounts: list[list[tuple[Link, int, int]]] = [[] for _ in problem.finals]
    for link, charges in zip(links, prices.charges):
        accounts[link.final] += [(link, period, amount) for period, amount in charges]
    profits = {}
    for final in (final for final in range(len(problem.finals)) if final not in case.missed):
        profit = best_profit(problem, prices, final, accounts[final], meter)
        if final in case.on_time:
            if profit is None:
                return EMPTY, {}
            total += profit
        elif profit is not None:
            total += max(0, profit)
            profits[final] = profit
    return total, profits


def check_shape(links: list[Link], prices: Prices) -> None:
    require(len(prices.charges) == len(links), "the charges do not match the links")
    rising = all(earlier < later for earlier, later in pairwise(prices.edges))
    require(prices.edges[:1] == [0] and rising, "the edges do not rise from 0")
    in_order = all(early.begin <= late.begin and early.end <= late.end for early, late in pairwise(prices.periods))
    require(in_order and all(period.begin <= period.end for period in prices.periods), "the periods are out of order")
    amounts = sum(amount for charges in prices.charges for _, amount in charges)
    require(amounts + sum(period.price for period in prices.periods) <= 2**64, "the amounts are too large")


def most_paid(problem: Problem, links: list[Link], prices: Prices, meter: Meter) -> int:
    total = divided_up(sum(period.price * problem.lines * (period.begin + period.end) for period in prices.periods), 2)
    for _, group in groupby(zip(links, prices.charges), key=lambda pair: pair[0].group):
        pairs = list(group)
        first = pairs[0][0]
        meter.spend(len(prices.periods) + len(first.ancestors))
        excess = [-period.price for period in prices.periods]
        for period, amount in (charge for _, charges in pairs for charge in charges):
            excess[period] += amount
        work = first.own + sum(production for production, _, _ in first.ancestors)
        total += work * max(accumulate(reversed(excess), initial=0))
    return total


def best_profit(
    problem: Problem, prices: Prices, number: int, account: list[tuple[Link, int, int]], meter: Meter
) -> int | None:
    final = problem.finals[number]
    lead = problem.lead(final, problem.lines - 1)
    first = problem.earliest[final.object]
    last = final.deadline - lead
    if last < first:
        return None
    edges = prices.edges
    meter.spend(len(edges))
    # What a start at each edge pays.
    paid = [0] * len(edges)
    for link, period, amount in account:
        for edge, done in enumerate(levels(problem, link, edges, prices.periods[period], last, meter)):
            paid[edge] += amount * done
    profits = []
    for start in (start for start in [first, last, *edges] if first <= start <= last):
        cell = max(edge for edge in range(len(edges)) if edges[edge] <= start)
        cost = paid[cell]
        if cell + 1 < len(edges):
            length = edges[cell + 1] - edges[cell]
            cost = paid[cell + 1] + (paid[cell] - paid[cell + 1]) * (edges[cell + 1] - start) // length
        profits.append(prices.scale * problem.gain(final, start + lead) - cost - prices.toll)
    return max(profits)


def levels(problem: Problem, link: Link, edges: list[int], period: Period, last: int, meter: Meter) -> list[int]:
    certain = link.done_by(last - period.begin, problem.lines)
    leads = [max(begin - period.begin, end - period.end) for begin, end in pairwise(edges)]
    done = [max(certain, link.done_by(lead, problem.lines)) for lead in leads]
    in_between = sum(lead > -link.own and level > certain for lead, level in zip(leads, done))
    meter.spend((2 + in_between) * (1 + len(link.ancestors)))
    return [*done, certain]

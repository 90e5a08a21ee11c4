"""The tree of splits, which both kinds of multipliers have."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TypeVar

from .basics import Words, require
from .problem import Problem

AnyLeaf = TypeVar("AnyLeaf")
EMPTY = -(2**200)


@dataclass
class Split:
    final: int
    time: int


@dataclass
class Span:
    start: int
    end: int
    may_be_missed: bool


def read_nodes(words: Words, read_leaf: Callable[[Words], AnyLeaf]) -> list[Split | AnyLeaf]:
    def read_node() -> Split | AnyLeaf:
        if words.expect("split", "leaf") == "split":
            return Split(words.number(), words.number(0, 10**9))
        return read_leaf(words)

    words.expect("nodes")
    return words.counted(read_node)


def largest_bound(
    problem: Problem, nodes: list[Split | AnyLeaf], leaf_bound: Callable[[AnyLeaf, list[Span]], int]
) -> int:
    sides = [[Span(problem.earliest[final.object], final.deadline, True) for final in problem.finals]]
    bound = EMPTY
    for node in nodes:
        require(len(sides) > 0, "there are nodes after the tree's end")
        spans = sides.pop()
        if not isinstance(node, Split):
            bound = max(bound, leaf_bound(node, spans))
            continue
        require(node.final < len(spans), "a split names a final that is not there")
        span = spans[node.final]
        first = Span(span.start, min(span.end, node.time), False)
        second = replace(span, start=max(span.start, node.time + 1))
        sides += [[*spans[: node.final], side, *spans[node.final + 1 :]] for side in (second, first)]
    require(not sides, "a side of some split is missing")
    return bound

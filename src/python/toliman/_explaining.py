"""The questions that follow a plan."""

from __future__ import annotations

import json
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from . import _native
from ._arguments import Rules, Transport, settings
from ._instance import Instance, handle_of, rules_for
from ._plan import Plan, Steps, native_start
from ._waiting import Switch, finish

if TYPE_CHECKING:
    from ._native import _Views


@dataclass(frozen=True, repr=False)
class Explanation:
    """The outcome of `explain`. Its fields are those of `explain --json`, and `str` gives the tables.

    A figure is a dictionary with `least` and `most`, which are equal where it is exact.
    """

    exact: bool
    plan: Plan
    optimum: dict[str, int]
    missed: list[dict[str, Any]]
    changes: list[dict[str, Any]]
    differences: dict[str, Any] | None
    seconds: float
    faults: list[dict[str, str]]
    _text: str = field(compare=False)
    _html: str = field(compare=False)

    def html(self) -> str:
        """The page that `--report` writes."""
        return self._html

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        return f"<Explanation: {self._text.splitlines()[0]}>"


def explain(
    instance: Instance,
    plan: Steps | None = None,
    *,
    time_limit: float = 60,
    threads: int | None = None,
    seed: int = 0,
    memory_limit: float | None = None,
    rules: Rules | None = None,
    transport: Transport = "flat",
    cancel: Switch | None = None,
) -> Explanation:
    """Says why finals are missed, what lines and later deadlines are worth, and how the best plan differs from `plan`.

    The time limit is for all solves together. The other arguments are those of `solve`.
    """
    names = rules_for(instance, rules, transport)
    chosen = settings(names, time_limit=time_limit, threads=threads, seed=seed, memory_limit=memory_limit)
    task = _native.explain(handle_of(instance), chosen, native_start(instance, plan))
    return finish(task, explanation_from, cancel=cancel)


def explanation_from(views: _Views) -> Explanation:
    record = json.loads(views["json"])
    return Explanation(
        exact=record["exact"],
        plan=Plan((id, line) for id, line in record["plan"]),
        optimum=record["optimum"],
        missed=record["missed"],
        changes=record["changes"],
        differences=record["differences"],
        seconds=record["seconds"],
        faults=record["faults"],
        _text=views["text"],
        _html=views["html"],
    )

"""Finding a plan and a bound."""

from __future__ import annotations

import json
import time
from collections.abc import Callable, Iterable
from dataclasses import fields
from functools import partial
from typing import TYPE_CHECKING, Any

from . import _native
from ._arguments import Engine, HighsOptions, RuleNames, Rules, Transport, id_list, settings
from ._errors import Unmet
from ._instance import Instance, handle_of, rules_for
from ._logs import logger
from ._plan import Steps, native_start, plan_from
from ._result import EngineReport, Milestone, Progress, Result
from ._waiting import Switch, finish

if TYPE_CHECKING:
    from ._native import _Progress, _Solution

# The seconds that a callback may spend on changes that later ones have overtaken.
CATCHING_UP = 0.2


def solve(
    instance: Instance,
    *,
    time_limit: float = 60,
    warm_start: Steps | None = None,
    gap: int = 0,
    require: str | Iterable[str] = (),
    forbid: str | Iterable[str] = (),
    threads: int | None = None,
    seed: int = 0,
    memory_limit: float | None = None,
    only: str | Iterable[str] = (),
    engine: Engine = "auto",
    rules: Rules | None = None,
    transport: Transport = "flat",
    highs_options: HighsOptions | None = None,
    highs_log: bool = False,
    on_progress: Callable[[Progress], object] | None = None,
    cancel: Switch | None = None,
) -> Result:
    """Finds the best plan, and proves it optimal or bounds the gap. The arguments are the flags of `toliman solve`.

    `time_limit` is in seconds and `memory_limit` in megabytes. `on_progress` is called on this thread with each change
    of the plan or the bound. Once `cancel`, such as a `threading.Event`, is set, the run returns what it has.
    Ctrl-C raises `Interrupted`, which holds the result. `highs_options` maps names of HiGHS's options to values, and
    with `highs_log` its log goes to the logger `toliman` at the level INFO.

    `require` names finals that must be on time, and `forbid` finals that must not be made. The bound then holds only
    for such plans, and a run that ends without one raises `Unmet`.
    """
    names = rules_for(instance, rules, transport)
    chosen = settings(
        names,
        time_limit=time_limit,
        threads=threads,
        seed=seed,
        memory_limit=memory_limit,
        gap=gap,
        engine=engine,
        only=only,
        warm_start=native_start(instance, warm_start),
        highs_options=highs_options,
        highs_log=highs_log,
    )
    task = _native.solve(handle_of(instance), chosen, id_list("require", require), id_list("forbid", forbid))
    outcome = finish(task, partial(outcome_from, instance, names), Teller(on_progress), cancel)
    if isinstance(outcome, Unmet):
        raise outcome
    return outcome


def bound(
    instance: Instance,
    *,
    time_limit: float = 60,
    warm_start: Steps | None = None,
    threads: int | None = None,
    seed: int = 0,
    memory_limit: float | None = None,
    only: str | Iterable[str] = (),
    engine: Engine = "auto",
    rules: Rules | None = None,
    transport: Transport = "flat",
    highs_options: HighsOptions | None = None,
    highs_log: bool = False,
    on_progress: Callable[[Progress], object] | None = None,
    cancel: Switch | None = None,
) -> Result:
    """Like `solve`, but on a large instance the time goes to the bound rather than to the plan."""
    names = rules_for(instance, rules, transport)
    chosen = settings(
        names,
        time_limit=time_limit,
        threads=threads,
        seed=seed,
        memory_limit=memory_limit,
        engine=engine,
        only=only,
        warm_start=native_start(instance, warm_start),
        highs_options=highs_options,
        highs_log=highs_log,
    )
    task = _native.bound(handle_of(instance), chosen)
    return finish(task, partial(result_from, instance, names), Teller(on_progress), cancel)


class Teller:
    """Passes progress on. A slow callback hears only the latest, or its backlog would outlast the time limit."""

    def __init__(self, on_progress: Callable[[Progress], object] | None) -> None:
        self.on_progress = on_progress
        self.last_call = 0.0

    def __call__(self, all_news: list[_Progress]) -> None:
        began = time.monotonic()
        for news in all_news:
            progress = Progress(
                news["seconds"], news["score"], news["bound"], news["relative_gap"], news["source"], news["plan"]
            )
            logger.info("%s", progress)
            called = time.monotonic()
            has_time = called - began + self.last_call < CATCHING_UP
            if self.on_progress is not None and (has_time or news is all_news[-1]):
                self.on_progress(progress)
                self.last_call = time.monotonic() - called


def outcome_from(instance: Instance, names: RuleNames, ending: Any) -> Result | Unmet:
    return Unmet(ending["unmet"], ending["impossible"]) if "unmet" in ending else result_from(instance, names, ending)


def result_from(instance: Instance, names: RuleNames, solution: _Solution) -> Result:
    summary = json.loads(solution["summary"])
    summary["engines"] = tuple(EngineReport(**engine) for engine in summary["engines"])
    summary["faults"] = tuple("{kind} in {source}: {message}".format(**fault) for fault in summary["faults"])
    for verb, ids in summary.get("conditions", {}).items():
        summary[verb] = tuple(ids)
    rules, transport = names
    return Result(
        instance=instance,
        rules=rules,
        transport=transport,
        plan=plan_from(solution["plan"]),
        history=tuple(Milestone(**milestone) for milestone in solution["history"]),
        **{field.name: summary[field.name] for field in fields(Result) if field.name in summary},
    )

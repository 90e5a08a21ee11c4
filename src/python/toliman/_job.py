"""One proof in independent parts, which meet only in a folder."""

from __future__ import annotations

import pathlib
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

from . import _native
from ._arguments import Path, RuleNames, Rules, Transport, settings, whole_number
from ._instance import Instance, handle_of, rules_for
from ._logs import logged
from ._plan import Plan, Steps, native_start, plan_from
from ._result import Bounded
from ._waiting import Switch, finish

if TYPE_CHECKING:
    from ._native import _JobStatus, _PartReport


@dataclass(frozen=True)
class OpenPart:
    """A part that may still hold a better plan. Its `state` is `waiting`, `begun` or `unreadable`."""

    path: pathlib.Path
    bound: int
    state: str
    # A rough estimate.
    percent_done: int = 0


@dataclass(frozen=True, repr=False)
class JobStatus(Bounded):
    """A job's best plan and a valid bound. The fields are those of `merge --json`."""

    parts: int
    open: tuple[OpenPart, ...]
    needs_split: bool
    processor_seconds: float

    def __repr__(self) -> str:
        return f"<JobStatus: {self._standing()}, {len(self.open)} of {self.parts} parts open>"


@dataclass(frozen=True)
class PartReport:
    """How one part has ended, and the best plan that it knew. Only `merge` says what holds for the instance."""

    plan: Plan
    score: int
    finished: bool
    seconds: float


def split(
    instance: Instance,
    job: Path,
    *,
    parts: int,
    time_limit: float = 60,
    warm_start: Steps | None = None,
    threads: int | None = None,
    seed: int = 0,
    memory_limit: float | None = None,
    rules: Rules | None = None,
    transport: Transport = "flat",
    cancel: Switch | None = None,
) -> JobStatus:
    """Finds a good plan, and writes parts to the folder `job` that cover every schedule that could beat it.

    If the folder holds a job already, only what its parts have left open is cut.
    """
    names = rules_for(instance, rules, transport)
    chosen = settings(
        names,
        time_limit=time_limit,
        threads=threads,
        seed=seed,
        memory_limit=memory_limit,
        warm_start=native_start(instance, warm_start),
    )
    task = _native.split(handle_of(instance), chosen, job, whole_number("parts", parts, least=1))
    return finish(task, partial(_status_from, instance, names), cancel=cancel)


def solve_part(
    instance: Instance,
    part: Path,
    *,
    time_limit: float = 60,
    threads: int | None = None,
    memory_limit: float | None = None,
    rules: Rules | None = None,
    transport: Transport = "flat",
    cancel: Switch | None = None,
) -> PartReport:
    """Searches one part, from where any earlier try has stopped, and saves its result in the job's folder."""
    names = rules_for(instance, rules, transport)
    chosen = settings(names, time_limit=time_limit, threads=threads, memory_limit=memory_limit)
    return finish(_native.solve_part(handle_of(instance), chosen, part), _report_from, cancel=cancel)


def merge(instance: Instance, job: Path, *, rules: Rules | None = None, transport: Transport = "flat") -> JobStatus:
    """Gives a job's best plan and a valid bound, at any moment, and lists what is still open."""
    names = rules_for(instance, rules, transport)
    return _status_from(instance, names, logged(_native.merge, handle_of(instance), job, names))


def _status_from(instance: Instance, names: RuleNames, status: _JobStatus) -> JobStatus:
    rules, transport = names
    return JobStatus(
        instance=instance,
        rules=rules,
        transport=transport,
        plan=plan_from(status["plan"]),
        score=status["score"],
        bound=status["bound"],
        parts=status["parts"],
        open=tuple(OpenPart(**part) for part in status["open"]),
        needs_split=status["needs_split"],
        processor_seconds=status["processor_seconds"],
    )


def _report_from(report: _PartReport) -> PartReport:
    return PartReport(plan_from(report["plan"]), report["score"], report["finished"], report["seconds"])

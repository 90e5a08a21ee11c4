"""What a run tells and returns."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from . import _native
from ._arguments import Rules, Transport
from ._errors import InputError, Refuted
from ._instance import Instance, handle_of
from ._plan import Plan, Steps, native_plan, plan_from
from ._playing import score


@dataclass(frozen=True)
class Milestone:
    """One change of the score or the bound, and who brought it."""

    seconds: float
    score: int
    bound: int
    source: str


@dataclass(frozen=True)
class Progress:
    """The state of a run just after its plan or its bound changed."""

    seconds: float
    score: int
    bound: int
    relative_gap: float
    source: str
    # A large plan takes long to convert, so that is done only on request.
    _plan: _native.Plan | Plan = field(repr=False, compare=False)

    @property
    def plan(self) -> Plan:
        """The best so far."""
        return self._plan if isinstance(self._plan, Plan) else plan_from(self._plan)

    def __reduce__(self) -> tuple[type[Progress], tuple[object, ...]]:
        return Progress, (self.seconds, self.score, self.bound, self.relative_gap, self.source, self.plan)

    def __str__(self) -> str:
        gap = f"{self.bound - self.score} ({self.relative_gap:.2%})"
        return f"{self.seconds:7.2f} s  score {self.score}  bound {self.bound}  gap {gap}  {self.source}"


@dataclass(frozen=True)
class EngineReport:
    """How long an engine ran, how many plans and bounds it improved, and why it stood down, if it did."""

    name: str
    seconds: float
    plans: int
    bounds: int
    stood_down: str | None


@dataclass(frozen=True, repr=False)
class Bounded:
    """A plan with its score, and a score that no plan exceeds. A notebook shows it as a Gantt chart."""

    instance: Instance
    rules: Rules
    transport: Transport
    plan: Plan
    score: int
    bound: int

    @property
    def is_optimal(self) -> bool:
        """Whether the score equals the bound."""
        return self.score == self.bound

    @property
    def gap(self) -> int:
        """The points between score and bound."""
        return self.bound - self.score

    @property
    def relative_gap(self) -> float:
        """The gap, divided by the bound less the score of the empty plan."""
        return self._relative(self.gap)

    def gap_of(self, plan: Steps) -> int:
        """The points between another plan's score and the bound."""
        own_score = self._score_of(plan)
        if own_score > self.bound:
            raise Refuted(f"refuted at bound: the plan scores {own_score}, more than {self.bound}", "bound")
        return self.bound - own_score

    def relative_gap_of(self, plan: Steps) -> float:
        """As `relative_gap`, for another plan."""
        return self._relative(self.gap_of(plan))

    def gantt(self) -> str:
        """The plan's chart, as SVG."""
        return native_plan(self.instance, self.plan).gantt((self.rules, self.transport), self.bound)

    def _repr_svg_(self) -> str:
        return self.gantt()

    def _score_of(self, plan: Steps) -> int:
        return score(self.instance, plan, rules=self.rules, transport=self.transport)

    def _relative(self, gap: int) -> float:
        return gap / (self.bound - self._score_of([])) if gap else 0.0

    def _standing(self) -> str:
        status = "optimal" if self.is_optimal else "feasible"
        return f"{status}, score {self.score}, bound {self.bound}, gap {self.gap} ({self.relative_gap:.2%})"


@dataclass(frozen=True, repr=False)
class Result(Bounded):
    """The best plan found, and how far from the best possible it can be. The fields are those of `solve --json`."""

    stop: str
    plan_source: str
    relaxation: str
    rests_on_tolerances: bool
    seconds: float
    history: tuple[Milestone, ...]
    engines: tuple[EngineReport, ...]
    faults: tuple[str, ...]
    # If either has any ids, the bound holds only for the plans that meet these conditions.
    require: tuple[str, ...] = ()
    forbid: tuple[str, ...] = ()

    def gap_of(self, plan: Steps) -> int:
        """The points between another plan's score and the bound. The plan must meet the run's conditions."""
        steps = list(plan) if isinstance(plan, Iterator) else plan
        if self.require or self.forbid:
            handle = native_plan(self.instance, steps)
            names = (self.rules, self.transport)
            if not _native.meets(handle_of(self.instance), handle, names, self.require, self.forbid):
                raise InputError("the plan does not meet this run's conditions, so the bound says nothing about it")
        return super().gap_of(steps)

    def gantt(self) -> str:
        """The plan's chart, as SVG. It names the bound only if that is the instance's own."""
        bound = None if self.require or self.forbid else self.bound
        return native_plan(self.instance, self.plan).gantt((self.rules, self.transport), bound)

    def __repr__(self) -> str:
        caveat = ", resting on HiGHS's tolerances" if self.rests_on_tolerances else ""
        sources = f"plan by {self.plan_source}, bound by {self.relaxation}{caveat}"
        given = [f"{verb} {' '.join(ids)}" for verb, ids in [("require", self.require), ("forbid", self.forbid)] if ids]
        conditions = f" under the conditions {', '.join(given)}" if given else ""
        return f"<Result{conditions}: {self._standing()}, {sources}, {self.seconds:.2f} s, stop: {self.stop}>"

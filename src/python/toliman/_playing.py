"""Playing plans: the only source of scores."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from . import _native
from ._arguments import Rules, Transport, thread_count, whole_number
from ._errors import InputError
from ._instance import Instance, handle_of, rules_for
from ._plan import Plan, Steps, native_plan, plan_from

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

    from ._native import _Array

NO_STEP = -1


@dataclass(frozen=True)
class PlayedStep:
    """A step of a plan, with its times."""

    object: str
    line: int
    start: int
    end: int


@dataclass(frozen=True)
class Delivery:
    """What became of one final. `delivery` is None if it is not made, and `late_by` unless it is made and late."""

    object: str
    deadline: int
    delivery: int | None
    on_time: bool
    late_by: int | None
    points: int


@dataclass(frozen=True, repr=False)
class Playback:
    """What happens when a plan is played. A notebook shows it as a Gantt chart."""

    instance: Instance
    rules: Rules
    transport: Transport
    plan: Plan
    score: int
    steps: tuple[PlayedStep, ...]
    finals: tuple[Delivery, ...]

    def gantt(self) -> str:
        """The chart, as SVG."""
        return native_plan(self.instance, self.plan).gantt((self.rules, self.transport), None)

    def _repr_svg_(self) -> str:
        return self.gantt()

    def __repr__(self) -> str:
        on_time = sum(final.on_time for final in self.finals)
        return (
            f"<Playback: score {self.score}, {len(self.steps)} steps, {on_time} of {len(self.finals)} finals on time>"
        )


def score(instance: Instance, plan: Steps, *, rules: Rules | None = None, transport: Transport = "flat") -> int:
    """Plays a sequence of `(id, line)` pairs, and returns its score. Raises `InvalidPlan` if it has none."""
    return native_plan(instance, plan).score(rules_for(instance, rules, transport))


def play(instance: Instance, plan: Steps, *, rules: Rules | None = None, transport: Transport = "flat") -> Playback:
    """Like `score`, with the times of the steps and the deliveries."""
    rules, transport = rules_for(instance, rules, transport)
    handle = native_plan(instance, plan)
    played = handle.play((rules, transport))
    steps = tuple(PlayedStep(**step) for step in played["steps"])
    finals = tuple(Delivery(**final) for final in played["finals"])
    return Playback(instance, rules, transport, plan_from(handle), played["score"], steps, finals)


def score_many(
    instance: Instance,
    objects: ArrayLike,
    lines: ArrayLike,
    *,
    if_invalid: int | None = None,
    threads: int | None = None,
    rules: Rules | None = None,
    transport: Transport = "flat",
) -> _Array:
    """Scores a population while other threads run.

    Step `j` of plan `i` makes the object with the index `objects[i, j]` on `lines[i, j]`. The object -1 is no step,
    nor is a masked entry, so that plans may differ in length. An array with a single row serves all plans.
    An invalid plan gets the score `if_invalid`; without that, it raises `InvalidPlan`.
    A large population is shared among `threads`, by default two.
    """
    # Imported here, so that the command and programs without arrays start sooner.
    import numpy as np

    masks = [_mask(objects), _mask(lines)]
    objects = _indices("objects", objects)
    lines = _indices("lines", lines)
    try:
        objects, lines = np.broadcast_arrays(objects, lines)
    except ValueError:
        raise InputError(f"objects has the shape {objects.shape}, but lines has {lines.shape}") from None
    if objects.ndim != 2:
        raise InputError(f"expected a row for each plan and a column for each step, not the shape {objects.shape}")
    for mask in masks:
        if mask is not None:
            objects = np.where(mask, NO_STEP, objects)
    if if_invalid is not None:
        if_invalid = whole_number("if_invalid", if_invalid, -(2**63), 2**63 - 1)
    names = rules_for(instance, rules, transport)
    return _native.score_many(handle_of(instance), objects, lines, names, if_invalid, thread_count(threads))


def _mask(given: Any) -> ArrayLike | None:
    """That of a masked array, or of a list of such rows."""
    import numpy as np

    rows = given if isinstance(given, list | tuple) else [given]
    if not any(hasattr(row, "mask") and np.ma.is_masked(row) for row in rows):
        return None
    try:
        return np.ma.getmaskarray(np.ma.array(given))
    except ValueError:
        # Its rows differ in length, which is reported with its numbers.
        return None


def _indices(name: str, given: ArrayLike) -> _Array:
    import numpy as np

    try:
        array = np.asarray(given)
    except ValueError:
        raise InputError(f"{name}: the rows differ in length; fill the shorter ones up with -1") from None
    if array.size and array.dtype.kind not in "iu":
        raise InputError(f"{name}: expected whole numbers, not {array.dtype}")
    if array.size and array.dtype == np.uint64 and array.max() >= 2**63:
        raise InputError(f"{name}: {array.max()} is no index")
    indices: _Array = np.require(array, np.int64, "A")
    return indices

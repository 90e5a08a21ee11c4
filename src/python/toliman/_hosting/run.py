"""One run of a function, in its own process: calling it, and printing each better plan for the supervisor."""

from __future__ import annotations

import contextlib
import itertools
import os
import random
import sys
import time
import traceback
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NoReturn, TextIO, TypeAlias, cast

from .._arguments import RuleNames
from .._errors import InvalidPlan
from .._instance import Instance
from .._plan import Steps, native_plan
from .deadline import start_clock

Function: TypeAlias = Callable[[Instance, int], Steps | Iterator[Steps]]

SEPARATOR = "---\n"
# The exit codes that the supervisor knows.
CRASHED = 1
INVALID_PLANS = 3


def perform(function: Function, arguments: Sequence[str], output: int) -> NoReturn:
    """The process ends without waiting for the threads and pools that the function has left."""
    code = CRASHED
    try:
        sys.stdout = sys.stderr = open(2, "w", buffering=1, errors="replace", closefd=False)  # noqa: SIM115
        with open(output, "w", encoding="utf-8") as plans:
            code = _call(function, arguments, plans)
    except BaseException:  # noqa: BLE001 - in a fork, nothing may return into the caller's code.
        traceback.print_exc()
    finally:
        with contextlib.suppress(Exception):
            sys.stdout.flush()
        os._exit(code)


def _call(function: Function, arguments: Sequence[str], output: TextIO) -> int:
    # NumPy loads its generator late, and then seeds it from the system.
    import numpy.random

    file, seed, limit, rules, transport = arguments
    instance = Instance.read(file)
    random.seed(int(seed))
    numpy.random.seed(int(seed))
    usage = os.times()
    start_clock(float(limit))
    _hand_in(f"{time.process_time() + usage.children_user + usage.children_system} {time.time()}\n", output)
    referee = _Referee(instance, cast(RuleNames, (rules, transport)), output)
    for steps in _plans_in(function(instance, int(seed))):
        referee.consider(steps)
    return INVALID_PLANS if referee.has_refused else 0


def _hand_in(text: str, output: TextIO) -> None:
    output.write(text + SEPARATOR)
    output.flush()


def _plans_in(result: Any) -> Iterable[Any]:
    """A generator may yield plans, or the steps of one."""
    if not isinstance(result, Iterator):
        return [result]
    first = list(itertools.islice(result, 1))
    items = itertools.chain(first, result)
    if not first or _is_step(first[0]):
        # An error in the generator is then a crash, and no fault of its plan.
        return [list(items)]
    return items


def _is_step(item: Any) -> bool:
    try:
        return len(item) == 2 and isinstance(item[0], str)
    except (TypeError, LookupError):
        return False


class _Referee:
    """It passes on only improvements, so a function may yield every plan that it visits."""

    def __init__(self, instance: Instance, rules: RuleNames, output: TextIO) -> None:
        self.instance = instance
        self.rules = rules
        self.output = output
        self.best_score: int | None = None
        self.has_refused = False

    def consider(self, steps: Any) -> None:
        try:
            plan = native_plan(self.instance, steps)
            score = plan.score(self.rules)
        except (InvalidPlan, TypeError) as error:
            if not self.has_refused:
                print(f"its result is no plan: {error}" if isinstance(error, TypeError) else f"its plan: {error}")
            # A function that returns nothing has no plan, and not an invalid one.
            self.has_refused |= steps is not None
            return
        if self.best_score is None or score > self.best_score:
            self.best_score = score
            _hand_in(plan.text(self.rules), self.output)

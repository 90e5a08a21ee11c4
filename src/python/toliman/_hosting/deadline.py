"""How a function learns how much time it has."""

import math
import os
import signal
import threading
import time

# It holds the deadline by the monotonic clock and the run's process. A run's workers inherit it.
_VARIABLE = "TOLIMAN_DEADLINE"

_deadline: float | None = None


def time_left() -> float:
    """The seconds up to the limit of the run in `bench` that calls this, or infinity outside one.

    A function that has asked is not ended at the limit, and has the grace period to return its plan.
    """
    global _deadline
    if _deadline is None:
        if _VARIABLE not in os.environ:
            return math.inf
        deadline, process = os.environ[_VARIABLE].split()
        _deadline = float(deadline)
        if int(process) == os.getpid():
            _outlast_the_limit()
    return max(_deadline - time.monotonic(), 0.0)


def start_clock(limit: float) -> None:
    os.environ[_VARIABLE] = f"{time.monotonic() + limit!r} {os.getpid()}"


def _outlast_the_limit() -> None:
    if threading.current_thread() is threading.main_thread() and signal.getsignal(signal.SIGTERM) == signal.SIG_DFL:
        signal.signal(signal.SIGTERM, _carry_on)
        # A pool ends its workers with this signal.
        os.register_at_fork(after_in_child=_heed_the_signal)


def _carry_on(_number: int, _frame: object) -> None:
    """Ignoring the signal instead would be handed down to the programs that the run starts."""


def _heed_the_signal() -> None:
    if signal.getsignal(signal.SIGTERM) is _carry_on:
        signal.signal(signal.SIGTERM, signal.SIG_DFL)

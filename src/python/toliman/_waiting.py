"""Waiting for a native task. Callbacks, logs and Ctrl-C are all handled here, on the caller's thread."""

from collections.abc import Callable
from typing import Any, Protocol, TypeVar

from . import _native
from ._errors import Interrupted
from ._logs import logged

_Value = TypeVar("_Value")

# Seconds between two looks for Ctrl-C.
TICK = 0.05


class Switch(Protocol):
    """As `threading.Event` and `multiprocessing.Event`."""

    def is_set(self) -> bool: ...


def finish(
    task: _native.Task,
    conclude: Callable[[Any], _Value],
    on_news: Callable[[list[Any]], None] | None = None,
    cancel: Switch | None = None,
) -> _Value:
    """Returns what `conclude` makes of the task's outcome. The task is cancelled however this ends."""
    try:
        while not task.has_ended():
            if cancel is not None and cancel.is_set():
                task.cancel()
            news = logged(task.wait, TICK)
            if news and on_news is not None:
                on_news(news)
        return conclude(task.outcome())
    except KeyboardInterrupt:
        task.cancel()
        raise Interrupted(conclude(finish_or_leave(task))) from None
    finally:
        task.cancel()


def finish_or_leave(task: _native.Task) -> Any:
    """Returns the task's outcome. Ctrl-C leaves it to end by itself."""
    while not task.has_ended():
        logged(task.wait, TICK)
    return task.outcome()

"""Passing the library's log on to `logging`."""

import logging
import os
from collections.abc import Callable
from typing import ParamSpec, TypeVar

from . import _native

logger = logging.getLogger("toliman")

_Arguments = ParamSpec("_Arguments")
_Value = TypeVar("_Value")

if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_native.reset_log)


def pass_on_log() -> None:
    for level, text in _native.take_log():
        logger.log(level, "%s", text)


def logged(function: Callable[_Arguments, _Value], *arguments: _Arguments.args, **named: _Arguments.kwargs) -> _Value:
    """Calls a native function that may have something to say."""
    try:
        return function(*arguments, **named)
    finally:
        pass_on_log()

"""One run of a Python function, in a forked process. A crash or a hang then harms nothing, and nothing need pickle."""

from __future__ import annotations

import contextlib
import os
import random
import select
import signal
import sys
import threading
import time
import traceback
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import NoReturn, TypeAlias

from . import _native
from ._arguments import RuleNames
from ._errors import InvalidPlan
from ._instance import Instance, instance_from
from ._plan import Steps, native_plan

Function: TypeAlias = Callable[[Instance, int], Steps]

# Seconds between two looks at the run, and at whether its parent is still there.
POLL = 0.002
PARENT_POLL = 0.2
PIPE_BYTES = 1 << 16
KEPT_BYTES = 2048
MEMORY_UNIT = 1 if sys.platform == "darwin" else 1024

_forking = threading.Lock()


def carry_out(trial: _native.Trial, function: Function, rules: RuleNames) -> None:
    """Runs the function, and answers the trial."""
    try:
        if not trial.is_cancelled():
            _Run(trial, function, rules).watch()
    except OSError as error:
        trial.refuse(str(error))


class _Run:
    """The parent's side."""

    def __init__(self, trial: _native.Trial, function: Function, rules: RuleNames) -> None:
        self.trial = trial
        self.last_words = b""
        parent = os.getpid()
        # One at a time, since the warnings' filters are shared.
        with _forking, warnings.catch_warnings():
            # Python warns of any fork beside threads. The study's hold no lock that the run needs.
            warnings.simplefilter("ignore", DeprecationWarning)
            self.messages, writer = os.pipe()
            self.began = time.perf_counter()
            self.process = os.fork()
            if self.process == 0:
                _be_the_run(trial, function, rules, writer, parent)
            os.close(writer)
        # Both sides do this, so that the group exists whichever comes first.
        with contextlib.suppress(OSError):
            os.setpgid(self.process, self.process)

    def watch(self) -> None:
        ended, status, usage = os.wait4(self.process, os.WNOHANG)
        while not ended and time.perf_counter() - self.began <= self.trial.limit and not self.trial.is_cancelled():
            if not self.listen():
                time.sleep(POLL)
            ended, status, usage = os.wait4(self.process, os.WNOHANG)
        seconds = time.perf_counter() - self.began
        with contextlib.suppress(OSError):
            os.killpg(self.process, signal.SIGKILL)
        if not ended:
            _, status, usage = os.wait4(self.process, 0)
        self.listen()
        os.close(self.messages)

        code = os.waitstatus_to_exitcode(status)
        crash = None
        if code != 0:
            crash = f"signal: {-code}" if code < 0 else f"exit status: {code}"
        elif _time_file(self.trial).exists():
            seconds = float(_time_file(self.trial).read_text())
        self.trial.answer(seconds, usage.ru_maxrss * MEMORY_UNIT, crash, self.last_words.decode(errors="replace"))

    def listen(self) -> bool:
        """Returns whether it has said anything."""
        poller = select.poll()
        poller.register(self.messages, select.POLLIN)
        said = os.read(self.messages, PIPE_BYTES) if poller.poll(0) else b""
        self.last_words = (self.last_words + said)[-KEPT_BYTES:]
        return bool(said)


def _time_file(trial: _native.Trial) -> Path:
    return trial.plan.with_name("seconds")


def _be_the_run(trial: _native.Trial, function: Function, rules: RuleNames, messages: int, parent: int) -> NoReturn:
    code = 1
    try:
        _forking.release()
        _leave_the_parent(messages, parent)
        _call(trial, function, rules)
        code = 0
    except BaseException:  # noqa: BLE001 - nothing may return into the caller's code.
        traceback.print_exc()
    finally:
        with contextlib.suppress(Exception):
            sys.stdout.flush()
        os._exit(code)


def _leave_the_parent(messages: int, parent: int) -> None:
    os.setpgid(0, 0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(messages, 1)
    os.dup2(messages, 2)
    # A notebook's streams do not write to those.
    sys.stdout = sys.stderr = os.fdopen(messages, "w", buffering=1, errors="replace")
    threading.Thread(target=_end_with, args=[parent], daemon=True).start()


def _end_with(parent: int) -> None:
    while os.getppid() == parent:
        time.sleep(PARENT_POLL)
    os.killpg(0, signal.SIGKILL)


def _call(trial: _native.Trial, function: Function, rules: RuleNames) -> None:
    # Every run would otherwise inherit the same state of NumPy's generator.
    random.seed(trial.seed)
    if "numpy.random" in sys.modules:
        sys.modules["numpy.random"].seed(trial.seed)
    instance = instance_from(trial.instance())
    began = time.perf_counter()
    steps = function(instance, trial.seed)
    try:
        plan = native_plan(instance, steps)
        seconds = time.perf_counter() - began
        trial.plan.write_text(plan.text(rules), encoding="utf-8")
    except (InvalidPlan, TypeError) as error:
        seconds = time.perf_counter() - began
        print(f"its result is no plan: {error}")
    _time_file(trial).write_text(repr(seconds))

"""A run in a forked process, for a function that cannot be packed."""

from __future__ import annotations

import os
import signal
import warnings
from collections.abc import Sequence
from typing import NoReturn

from .. import _native
from .run import CRASHED, Function, perform


def answer(request: _native.ForkRequest, function: Function, launcher: Sequence[str]) -> None:
    """Forks a child that forks the run, and then becomes its supervisor."""
    try:
        with warnings.catch_warnings():
            # Python warns of any fork beside threads. The study's hold no lock that the run needs.
            warnings.simplefilter("ignore", DeprecationWarning)
            child = os.fork()
    except OSError as error:
        request.refuse(str(error))
        return
    if child == 0:
        try:
            _supervise(request, function, launcher)
        finally:
            os._exit(CRASHED)
    request.answer(child)


def _supervise(request: _native.ForkRequest, function: Function, launcher: Sequence[str]) -> NoReturn:
    os.setpgid(0, 0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    output, output_writer = os.pipe()
    messages, message_writer = os.pipe()
    run = os.fork()
    if run == 0:
        os.setpgid(0, 0)
        os.dup2(message_writer, 1)
        os.dup2(message_writer, 2)
        # The supervisor wakes it when it is ready to keep its time.
        os.kill(os.getpid(), signal.SIGSTOP)
        perform(function, request.arguments, output_writer)
    os.waitpid(run, os.WUNTRACED)
    os.set_inheritable(output, True)
    os.set_inheritable(messages, True)
    os.execv(
        launcher[0], [*launcher, "supervise", str(request.order), "--started", str(run), str(output), str(messages)]
    )

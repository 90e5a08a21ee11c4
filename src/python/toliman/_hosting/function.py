"""Preparing a function for its runs: how their processes start, and what tells it from another version of itself."""

from __future__ import annotations

import functools
import secrets
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

from .._logs import logger
from .fingerprint import Fingerprint
from .packing import pack
from .run import Function

# Strings hash alike in all runs, so that a seed decides the order of a set too.
_WITH_FIXED_HASHES = ["/bin/sh", "-c", 'export PYTHONHASHSEED="${PYTHONHASHSEED:-0}"; exec "$@"', "sh"]
_DIGITS = 16


@dataclass(frozen=True)
class Prepared:
    # A saved run counts for as long as this stays the same.
    description: str
    # The words that start a run, or None if it is forked.
    program: list[str] | None


def prepare(name: str, function: Function, file: Path) -> Prepared:
    """The file has to last as long as the study."""
    program = [*_WITH_FIXED_HASHES, sys.executable, str(Path(__file__).with_name("start.py")), str(file)]
    try:
        pack(function, file)
        _rehearse(program)
    except Exception as error:  # noqa: BLE001 - a user's object may raise anything.
        logger.warning(
            "%s: it cannot be copied to a fresh process (%s), so its runs are forked, and no saved run counts",
            name,
            error,
        )
        return Prepared(_description(function, secrets.token_hex()), None)
    try:
        fingerprint = Fingerprint(function)
    except Exception as error:  # noqa: BLE001
        logger.warning("%s: there is no telling whether it has changed (%s), so no saved run counts", name, error)
        return Prepared(_description(function, secrets.token_hex()), program)
    description = _description(function, fingerprint.digest)
    return Prepared(description + ", {limit}" if fingerprint.reads_the_clock else description, program)


def _rehearse(program: list[str]) -> None:
    """Some objects pickle, and then cannot be loaded."""
    loading = subprocess.run(
        program, stdin=subprocess.DEVNULL, capture_output=True, text=True, errors="replace", check=False
    )
    if loading.returncode != 0:
        raise RuntimeError(loading.stderr.strip().rpartition("\n")[2])


def _description(function: object, digest: str) -> str:
    while isinstance(function, functools.partial):
        function = function.func
    return f"Python: {getattr(function, '__qualname__', type(function).__qualname__)}, {digest[:_DIGITS]}"

"""Checking keyword arguments, and putting them in the form that the native module takes."""

import numbers
import operator
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal, TypeAlias

from . import _native
from ._errors import InputError

Path: TypeAlias = str | os.PathLike[str]
Rules: TypeAlias = Literal["toliman", "hashcode"]
Transport: TypeAlias = Literal["flat", "per-hop"]
Engine: TypeAlias = Literal["auto", "milp", "tree", "learning", "greedy"]
HighsOptions: TypeAlias = Mapping[str, bool | int | float | str]
# The values of `rules` and `transport`.
RuleNames: TypeAlias = tuple[Rules, Transport]

LARGEST_NUMBER = 2**32 - 1
LARGEST_SEED = 2**64 - 1
MOST_THREADS = 256
MOST_MEGABYTES = 10**12


def whole_number(name: str, value: int, least: int = 0, most: int = LARGEST_NUMBER) -> int:
    try:
        number = operator.index(value)
    except TypeError:
        raise InputError(f"{name}: expected a whole number, not {value!r}") from None
    if not least <= number <= most:
        raise InputError(f"{name}: expected {least} to {most}, not {number}")
    return number


def real_number(name: str, value: object, least: float = 0) -> float:
    if not isinstance(value, numbers.Real) or not float(value) >= least:
        raise InputError(f"{name}: expected a number, {least} or more, not {value!r}")
    return float(value)


def id_list(name: str, ids: str | Iterable[str]) -> list[str]:
    listed = [ids] if isinstance(ids, str) or not isinstance(ids, Iterable) else list(ids)
    for id in listed:
        if not isinstance(id, str):
            raise InputError(f"{name}: expected the id of a final, not {id!r}")
    return listed


def thread_count(threads: int | None) -> int | None:
    return None if threads is None else whole_number("threads", threads, 1, MOST_THREADS)


@dataclass(frozen=True)
class Settings:
    """The options of one run."""

    rules: RuleNames
    time_limit: float
    threads: int | None
    seed: int
    # In bytes.
    memory_limit: int | None
    gap: int
    engine: str
    only: list[str]
    warm_start: _native.Plan | None
    highs_options: list[tuple[str, str]]
    highs_log: bool


def settings(
    rules: RuleNames,
    *,
    time_limit: float = 60,
    threads: int | None = None,
    seed: int = 0,
    memory_limit: float | None = None,
    gap: int = 0,
    engine: Engine = "auto",
    only: str | Iterable[str] = (),
    warm_start: _native.Plan | None = None,
    highs_options: HighsOptions | None = None,
    highs_log: bool = False,
) -> Settings:
    names = only.split(",") if isinstance(only, str) else list(only)
    if names and engine != "auto":
        raise InputError("give either engine or only, not both")
    return Settings(
        rules=rules,
        time_limit=real_number("time_limit", time_limit),
        threads=thread_count(threads),
        seed=whole_number("seed", seed, most=LARGEST_SEED),
        memory_limit=None if memory_limit is None else memory_bytes("memory_limit", memory_limit),
        gap=whole_number("gap", gap, most=LARGEST_SEED),
        engine=engine,
        only=names,
        warm_start=warm_start,
        highs_options=_option_texts(highs_options or {}),
        highs_log=bool(highs_log),
    )


def memory_bytes(name: str, megabytes: float) -> int:
    return int(min(real_number(name, megabytes, least=1), MOST_MEGABYTES)) << 20


def _option_texts(options: HighsOptions) -> list[tuple[str, str]]:
    if not isinstance(options, Mapping):
        raise InputError(f"highs_options: expected a mapping from names to values, not {options!r}")
    return [
        (str(name), str(value).lower() if isinstance(value, bool) else str(value)) for name, value in options.items()
    ]

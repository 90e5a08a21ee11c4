"""Running heuristics on a set of instances, and comparing them with the bounds."""

from __future__ import annotations

import functools
import hashlib
import inspect
import json
import os
import sys
from collections.abc import Iterable, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any, Literal

from . import _native
from ._arguments import Engine, Path, Rules, Transport, real_number, settings, whole_number
from ._errors import InputError
from ._trials import Function, carry_out
from ._waiting import Switch, finish

MOST_JOBS = 1024


class Study:
    """The outcome of `bench`. `rows`, `heuristics` and `families` are those of `bench --json`, and `str` gives the tables."""

    def __init__(self, handle: _native.Study) -> None:
        self._handle = handle
        fields = json.loads(handle.json())
        self.rows: list[dict[str, Any]] = fields["rows"]
        self.heuristics: list[dict[str, Any]] = fields["heuristics"]
        self.families: list[dict[str, Any]] = fields["families"]
        self.complete: bool = fields["complete"]
        # What went wrong with single instances, plans and files.
        self.errors: list[str] = handle.errors()

    def tables(self, format: Literal["text", "markdown", "latex"] = "text") -> str:
        return self._handle.render(format)

    def html(self) -> str:
        """The page that `report` names."""
        return self._handle.html()

    def profile(self) -> str:
        """The performance profile, as SVG. A notebook shows a study as that."""
        return self._handle.profile()

    def _repr_svg_(self) -> str:
        return self.profile()

    def __str__(self) -> str:
        return self.tables()

    def __repr__(self) -> str:
        return f"<Study: {len(self.heuristics)} heuristics on {len(self.rows)} instances>"


@dataclass(frozen=True)
class _GivenHeuristic:
    name: str
    description: str
    is_function: bool


@dataclass(frozen=True)
class _StudySettings:
    sources: list[Path]
    heuristics: list[_GivenHeuristic]
    seeds: int
    run_limit: float
    plans: list[Path]
    csv: Path | None
    retry: bool
    compares_settings: bool
    save_plans: Path | None
    certificates: Path | None
    jobs: int
    launcher: list[str]


def bench(
    instances: Path | Iterable[Path],
    heuristics: Mapping[str, Function | str] | None = None,
    *,
    seeds: int = 1,
    run_limit: float = 600,
    csv: Path | None = None,
    report: Path | None = None,
    plans: Path | Iterable[Path] = (),
    time_limit: float | None = None,
    retry: bool = False,
    save_plans: Path | None = None,
    certificates: Path | None = None,
    jobs: int = 1,
    threads: int | None = None,
    seed: int = 0,
    memory_limit: float | None = None,
    engine: Engine = "auto",
    only: str | Iterable[str] = (),
    rules: Rules = "toliman",
    transport: Transport = "flat",
    cancel: Switch | None = None,
) -> Study:
    """Bounds each instance in these files and folders, and runs each heuristic on it with the seeds from 1 to `seeds`.

    A heuristic is a command as for `--run`, or a function of an instance and a seed that returns a plan. Each run of a
    function has a forked process of its own. With `csv`, each run is saved as it ends, and the same call resumes.
    `time_limit` is for solving one instance, and 60 by default.
    """
    given = dict(heuristics or {})
    names = (rules, transport)
    solving = settings(
        names,
        time_limit=60 if time_limit is None else time_limit,
        threads=threads,
        seed=seed,
        memory_limit=memory_limit,
        engine=engine,
        only=only,
    )
    study = _StudySettings(
        sources=_paths("instances", instances),
        heuristics=[_described(name, heuristic) for name, heuristic in given.items()],
        seeds=whole_number("seeds", seeds, least=1),
        run_limit=real_number("run_limit", run_limit),
        plans=_paths("plans", plans),
        csv=csv,
        retry=bool(retry),
        compares_settings=time_limit is not None,
        save_plans=save_plans,
        certificates=certificates,
        jobs=whole_number("jobs", jobs, 1, MOST_JOBS),
        launcher=[sys.executable, os.path.join(os.path.dirname(__file__), "__main__.py")],
    )
    if not study.sources:
        raise InputError("instances: no file or folder is given")
    if report is not None and os.path.realpath(report) in map(os.path.realpath, [*study.sources, csv or ""]):
        raise InputError(f"{report}: this is the table or an instance, which the report would overwrite")
    functions = {name: heuristic for name, heuristic in given.items() if callable(heuristic)}
    with ThreadPoolExecutor(study.jobs) as watchers:

        def start(trial: _native.Trial) -> None:
            watchers.submit(carry_out, trial, functions[trial.heuristic], names)

        outcome = finish(_native.bench(solving, study), Study, start, cancel)
    if report is not None:
        _native.write_file(report, outcome.html())
    return outcome


def _paths(name: str, given: Path | Iterable[Path]) -> list[Path]:
    paths = list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given]
    if not all(isinstance(path, str | os.PathLike) for path in paths):
        raise InputError(f"{name}: expected the paths of files or folders")
    return paths


def _described(name: str, heuristic: Function | str) -> _GivenHeuristic:
    if not isinstance(name, str) or not (isinstance(heuristic, str) or callable(heuristic)):
        raise InputError(f"heuristics: expected a name with a function or a command, not {name!r}: {heuristic!r}")
    if isinstance(heuristic, str):
        return _GivenHeuristic(name, heuristic, is_function=False)
    return _GivenHeuristic(name, _fingerprint(heuristic), is_function=True)


def _fingerprint(function: Any) -> str:
    """Its name, and a digest of its source and its bound arguments, so that a changed function is run again."""
    arguments = []
    while isinstance(function, functools.partial):
        arguments += [_shown(value) for value in function.args]
        arguments += [f"{key}={_shown(value)}" for key, value in sorted(function.keywords.items())]
        function = function.func
    if not inspect.isroutine(function):
        function = type(function)
    name = function.__qualname__
    try:
        source = inspect.getsource(function)
    except (OSError, TypeError):
        source = ""
    digest = hashlib.sha256(repr([source, arguments]).encode()).hexdigest()
    return f"Python: {name}, {digest[:8]}"


def _shown(value: object) -> str:
    """The same in every process, which an address or the order of a set is not."""
    try:
        return json.dumps(value)
    except (TypeError, ValueError):
        return getattr(value, "__qualname__", type(value).__qualname__)

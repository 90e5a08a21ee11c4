"""Running heuristics on a set of instances, and comparing them with the bounds."""

from __future__ import annotations

import os
import pathlib
import sys
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, TypeAlias

from . import _native
from ._arguments import Engine, Path, Rules, Transport, memory_bytes, real_number, settings, whole_number
from ._errors import InputError
from ._instance import Instance
from ._study import Study
from ._waiting import Switch, finish

if TYPE_CHECKING:
    from ._hosting.run import Function

MOST_JOBS = 1024
# Of an instance's checksum, in the name of its file.
CHECKSUM_DIGITS = 12

Source: TypeAlias = Path | Instance


@dataclass(frozen=True)
class _GivenHeuristic:
    name: str
    description: str
    is_function: bool
    program: list[str] | None


@dataclass(frozen=True)
class _StudySettings:
    sources: list[Path]
    heuristics: list[_GivenHeuristic]
    seeds: int
    run_limit: float
    grace: float
    run_memory: int | None
    run_cores: int | None
    repeat_failed: bool
    known_bounds: Path | None
    plans: list[Path]
    csv: Path | None
    retry: bool
    compares_settings: bool
    save_plans: Path | None
    certificates: Path | None
    jobs: int
    launcher: list[str]


def bench(
    instances: Source | Iterable[Source],
    heuristics: Mapping[str, Function | str] | None = None,
    *,
    seeds: int = 1,
    run_limit: float = 600,
    grace: float = 2,
    run_memory: float | None = None,
    run_cores: int | None = None,
    repeat_failed: bool = False,
    known_bounds: Path | None = None,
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
    """Bounds each of these instances, files and folders, and runs each heuristic on it with the seeds from 1 to `seeds`.

    A heuristic is a command as for `--run`, or a function of an instance and a seed that returns a plan or yields one
    plan after another. Each run has a process of its own. With `csv`, each run is saved as it ends, and the same call
    resumes. `time_limit` is for solving one instance, and 60 by default.
    """
    # Imported here, so that the command starts sooner.
    import tempfile

    from ._hosting import forking

    given = dict(heuristics or {})
    solving = settings(
        (rules, transport),
        time_limit=60 if time_limit is None else time_limit,
        threads=threads,
        seed=seed,
        memory_limit=memory_limit,
        engine=engine,
        only=only,
    )
    with tempfile.TemporaryDirectory() as folder:
        scratch = pathlib.Path(folder)
        study = _StudySettings(
            sources=_sources(instances, csv, scratch),
            seeds=whole_number("seeds", seeds, least=1),
            run_limit=real_number("run_limit", run_limit),
            grace=real_number("grace", grace),
            run_memory=None if run_memory is None else memory_bytes("run_memory", run_memory),
            run_cores=None if run_cores is None else whole_number("run_cores", run_cores, least=1),
            repeat_failed=bool(repeat_failed),
            known_bounds=known_bounds,
            plans=_paths("plans", _listed(plans)),
            csv=csv,
            retry=bool(retry),
            compares_settings=time_limit is not None,
            save_plans=save_plans,
            certificates=certificates,
            jobs=whole_number("jobs", jobs, 1, MOST_JOBS),
            launcher=[sys.executable, os.path.join(os.path.dirname(__file__), "__main__.py")],
            heuristics=[_described(*item, scratch / str(number)) for number, item in enumerate(given.items())],
        )
        inputs = [*study.sources, csv or "", known_bounds or ""]
        if report is not None and os.path.realpath(report) in map(os.path.realpath, inputs):
            raise InputError(f"{report}: this is the table or an instance, which the report would overwrite")
        functions = {name: heuristic for name, heuristic in given.items() if callable(heuristic)}

        def fork(requests: list[_native.ForkRequest]) -> None:
            for request in requests:
                forking.answer(request, functions[request.heuristic], study.launcher)

        outcome = finish(_native.bench(solving, study), Study, fork, cancel)
    if report is not None:
        _native.write_file(report, outcome.html())
    return outcome


def _listed(given: object) -> list[object]:
    return list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given]


def _paths(name: str, given: list[object]) -> list[Path]:
    paths: list[Path] = [path for path in given if isinstance(path, str | os.PathLike)]
    if len(paths) < len(given):
        raise InputError(f"{name}: expected the paths of files or folders")
    return paths


def _sources(instances: object, table: Path | None, scratch: pathlib.Path) -> list[Path]:
    given = _listed(instances)
    if not given:
        raise InputError("instances: no instance, file or folder is given")
    return _paths(
        "instances", [_file_of(item, table, scratch) if isinstance(item, Instance) else item for item in given]
    )


def _file_of(instance: Instance, table: Path | None, scratch: pathlib.Path) -> pathlib.Path:
    """It is kept in the table's hidden folder, so that the study can be repeated from the shell."""
    folder = scratch
    if table is not None:
        table = pathlib.Path(table).resolve()
        if os.access(table.parent, os.W_OK):
            folder = table.with_name(f".{table.name}.toliman") / "instances"
            folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"instance-{instance.checksum[-CHECKSUM_DIGITS:]}.txt"
    instance.write(path)
    return path


def _described(name: str, heuristic: Function | str, file: pathlib.Path) -> _GivenHeuristic:
    if not isinstance(name, str) or not (isinstance(heuristic, str) or callable(heuristic)):
        raise InputError(f"heuristics: expected a name with a function or a command, not {name!r}: {heuristic!r}")
    if isinstance(heuristic, str):
        return _GivenHeuristic(name, heuristic, is_function=False, program=None)
    # Imported here, so that the command and each run start sooner.
    from ._hosting.function import prepare

    prepared = prepare(name, heuristic, file)
    return _GivenHeuristic(name, prepared.description, is_function=True, program=prepared.program)

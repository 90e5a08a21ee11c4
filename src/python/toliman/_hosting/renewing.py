"""What a run gets anew instead of a copy: pools, locks, caches, and the generators that its seed sets."""

from __future__ import annotations

import concurrent.futures
import functools
import multiprocessing.connection
import multiprocessing.pool
import pickle
import pkgutil
import sys
import threading
from collections.abc import Callable
from typing import Any, TypeAlias

# A function and its arguments, as `__reduce__` returns them.
Recipe: TypeAlias = tuple[Callable[..., object], tuple[object, ...]]

CACHE = type(functools.lru_cache(len))
_LOCKS: dict[type, str] = {type(threading.Lock()): "threading:Lock", type(threading.RLock()): "threading:RLock"}
_GLOBAL_GENERATORS = {"random": "_inst", "numpy.random.mtrand": "_rand"}


def recipe_for(value: Any) -> Recipe | None:
    """`None` if a copy will do. Raises if the value only works in the process that has it, or in a fork of that."""
    for module, name in _GLOBAL_GENERATORS.items():
        if module in sys.modules and value is getattr(sys.modules[module], name):
            return pkgutil.resolve_name, (f"{module}:{name}",)
    kind = type(value)
    if kind in _LOCKS:
        return _call, (_LOCKS[kind],)
    if kind is CACHE:
        return _cached, (value.__wrapped__, value.cache_parameters())
    if isinstance(value, multiprocessing.connection.Connection):
        raise pickle.PicklingError("a pipe cannot be copied")
    return _recipe_for_a_pool(value)


def _recipe_for_a_pool(pool: Any) -> Recipe | None:
    """Pools have no public way to tell their size."""
    kind = type(pool)
    if kind in (multiprocessing.pool.Pool, multiprocessing.pool.ThreadPool):
        return _LatePool, (kind, pool._processes, pool._initializer, pool._initargs)
    if kind is concurrent.futures.ThreadPoolExecutor and hasattr(pool, "_initializer"):
        return kind, (pool._max_workers, "", pool._initializer, pool._initargs)
    if kind is concurrent.futures.ThreadPoolExecutor:
        return _thread_executor, (pool._max_workers, pool._create_worker_context)
    if kind is concurrent.futures.ProcessPoolExecutor:
        return _process_executor, (
            pool._max_workers,
            pool._mp_context.get_start_method(),
            pool._initializer,
            pool._initargs,
        )
    if kind.__module__ == "joblib.parallel" and kind.__name__ == "Parallel":
        return _parallel, (kind, type(pool._backend), pool.n_jobs, pool.batch_size, getattr(pool, "return_as", None))
    return None


def _call(name: str) -> object:
    return pkgutil.resolve_name(name)()


def _cached(function: Callable[..., object], parameters: dict[str, Any]) -> object:
    return functools.lru_cache(**parameters)(function)


def _thread_executor(workers: int, create_worker_context: object) -> object:
    """From Python 3.14 on, the initializer is kept inside this function."""
    executor = concurrent.futures.ThreadPoolExecutor(workers)
    vars(executor)["_create_worker_context"] = create_worker_context
    return executor


def _process_executor(workers: int, start_method: str, *initialization: Any) -> object:
    return concurrent.futures.ProcessPoolExecutor(workers, multiprocessing.get_context(start_method), *initialization)


def _parallel(kind: Any, backend: Any, workers: int, batch_size: object, return_as: str | None) -> object:
    further = {} if return_as is None else {"return_as": return_as}
    return kind(n_jobs=workers, backend=backend(nesting_level=0), batch_size=batch_size, **further)


class _LatePool:
    """A pool starts its workers at once. Those must not start before all that they may be asked to run is loaded."""

    def __init__(self, kind: type[multiprocessing.pool.Pool], *arguments: Any) -> None:
        self._start = functools.cache(functools.partial(kind, *arguments))

    def __getattr__(self, name: str) -> object:
        return getattr(self._start(), name)

    def __enter__(self) -> multiprocessing.pool.Pool:
        return self._start()

    def __exit__(self, *_exception: object) -> None:
        self._start().terminate()

"""A digest of all that a function can reach: its code, its bound values, and the user's definitions that it names.

It is the same in every process, which the bytes of a pickle are not. Those hold the order of sets, the names of a
notebook's cells, and which equal strings happen to be one object.
"""

from __future__ import annotations

import hashlib
import os
import sys
from collections.abc import Iterable, Iterator
from types import CellType, CodeType, FunctionType, ModuleType
from typing import Any, TypeVar

import cloudpickle

from .libraries import input_digest, library_digest
from .modules import MAIN, global_names, is_found_by_name, modules_in_reach, own_files, package_of
from .renewing import CACHE, recipe_for

_PLAIN = (type(None), bool, float, complex, type(...), type(NotImplemented))
# The flag of a class that a class statement has made.
_HEAP_TYPE = 1 << 9
# Python keeps these in a class for itself.
_BOOKKEEPING = {"__dict__", "__weakref__", "__slotnames__", "__firstlineno__", "__static_attributes__", "_abc_impl"}
_PROTOCOL = 4


class Fingerprint:
    """Raises whatever goes wrong in taking a value apart."""

    def __init__(self, function: object) -> None:
        self._own_modules = {MAIN, *own_files()}
        # Each value is kept, so that no other gets its id.
        self._known: dict[int, tuple[object, bytes]] = {}
        self._libraries: dict[str, str] = {}
        # Whether it may call `time_left`, and so act on its limit.
        self.reads_the_clock = False
        self.digest = self._of(function).hex()

    def _of(self, value: Any) -> bytes:
        kind = type(value)
        if kind in _PLAIN:
            return repr(value).encode()
        if kind is int:
            return hex(value).encode()
        if kind is str:
            return ascii((value, input_digest(value))).encode()
        if id(value) not in self._known:
            # A value that contains itself is told by the order in which it was met.
            self._known[id(value)] = value, f"cycle {len(self._known)}".encode()
            parts = [value] if kind in (bytes, bytearray) else self._parts(value)
            self._known[id(value)] = value, _digest(kind.__name__.encode(), parts)
        return self._known[id(value)][1]

    def _parts(self, value: Any) -> Iterable[bytes]:
        if type(value) in (set, frozenset):
            return sorted(map(self._of, value))
        return map(self._of, self._contents(value))

    def _contents(self, value: Any) -> Iterable[object]:
        if type(value) in (tuple, list):
            return list(value)
        if type(value) is dict:
            return [*value.keys(), *value.values()]
        if isinstance(value, CodeType):
            return self._of_code(value)
        if isinstance(value, CellType):
            return _of_cell(value)
        if isinstance(value, TypeVar):
            return [value.__name__]
        if isinstance(value, ModuleType):
            return self._of_module(value)
        if isinstance(value, FunctionType | type | CACHE) and self._is_of_a_library(value):
            return self._of_name(value.__module__, value.__qualname__)
        if isinstance(value, FunctionType):
            return self._of_function(value)
        if isinstance(value, type):
            members = {name: member for name, member in vars(value).items() if name not in _BOOKKEEPING}
            return [value.__name__, type(value), value.__bases__, members]
        return self._of_object(value)

    def _is_of_a_library(self, definition: Any) -> bool:
        is_native_class = isinstance(definition, type) and not definition.__flags__ & _HEAP_TYPE
        return is_native_class or (definition.__module__ not in self._own_modules and is_found_by_name(definition))

    def _of_name(self, module: str, name: str) -> list[str]:
        package = package_of(module)
        if package not in self._libraries:
            self._libraries[package] = library_digest(package)
            self.reads_the_clock |= package != "toliman" and _may_read_the_clock(package)
        self.reads_the_clock |= name == "time_left"
        return [module, name, self._libraries[package]]

    def _of_code(self, code: CodeType) -> list[object]:
        self.reads_the_clock |= "time_left" in code.co_names
        signature = [code.co_argcount, code.co_posonlyargcount, code.co_kwonlyargcount, code.co_flags]
        names = [code.co_names, code.co_varnames, code.co_freevars]
        return [code.co_code, code.co_consts, getattr(code, "co_exceptiontable", None), *signature, *names]

    def _of_module(self, module: ModuleType) -> Iterable[object]:
        if module.__name__ not in self._own_modules and sys.modules.get(module.__name__) is module:
            return self._of_name(module.__name__, "")
        return [{name: item for name, item in vars(module).items() if not name.startswith("__")}]

    def _of_function(self, function: FunctionType) -> Iterator[object]:
        yield from [function.__code__, function.__defaults__, function.__kwdefaults__, function.__closure__]
        yield vars(function)
        yield sys.argv if "argv" in function.__code__.co_names else None
        yield {name: function.__globals__[name] for name in global_names(function) if name in function.__globals__}
        for name in modules_in_reach(function):
            if name in self._own_modules:
                yield sys.modules[name]
            elif package_of(name) not in self._own_modules or "." in name:
                yield self._of_name(package_of(name), "")

    def _of_object(self, value: Any) -> Iterable[object]:
        reducer = cloudpickle.Pickler.dispatch_table.get(type(value))
        recipe = recipe_for(value) or (reducer(value) if reducer else value.__reduce_ex__(_PROTOCOL))
        if isinstance(recipe, str):
            return self._of_name(getattr(value, "__module__", None) or type(value).__module__, recipe)
        parts = [list(part) if isinstance(part, Iterator) else part for part in recipe]
        return [*parts, os.fspath(value)] if isinstance(value, os.PathLike) else parts


def _of_cell(cell: CellType) -> list[object]:
    try:
        return [cell.cell_contents]
    except ValueError:
        return []


def _may_read_the_clock(package: str) -> bool:
    """A package that is not loaded yet might."""
    if package in sys.stdlib_module_names:
        return False
    modules = [module for name, module in list(sys.modules.items()) if package_of(name) == package and module]
    return not modules or any(name in vars(module) for module in modules for name in ("toliman", "time_left"))


def _digest(kind: bytes, parts: Iterable[bytes]) -> bytes:
    digest = hashlib.sha256(kind)
    for part in parts:
        digest.update(len(part).to_bytes(8, "little"))
        digest.update(part)
    return digest.digest()

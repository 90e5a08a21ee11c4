"""Loading a packed function. The user's modules are not imported, but rebuilt from what was packed."""

from __future__ import annotations

import importlib
import importlib.util
import pickle
import sys
from functools import partial
from types import ModuleType
from typing import IO, Any

from .modules import MAIN

# The file of each module of the user's.
_files: dict[str, str] = {}


def unpack(file: IO[bytes]) -> Any:
    _files.update(pickle.load(file))
    function, companions = pickle.load(file)
    for definition in companions:
        if not isinstance(definition, ModuleType) and "." not in definition.__qualname__:
            namespace_of(definition.__module__)[definition.__qualname__] = definition
    return function


def namespace_of(name: str) -> dict[str, Any]:
    return vars(stand_in(name))


def stand_in(name: str) -> ModuleType:
    """A module that is empty at first."""
    if name == MAIN:
        # A worker of a pool knows the main module by another name.
        return sys.modules.get("__mp_main__") or sys.modules[MAIN]
    if name in sys.modules or name not in _files:
        return importlib.import_module(name)
    specification = importlib.util.spec_from_file_location(name, _files[name])
    if specification is None:
        raise ImportError(f"{_files[name]} is no module")
    module = importlib.util.module_from_spec(specification)
    vars(module)["__getattr__"] = partial(_from_source, module)
    sys.modules[name] = module
    package, _, last_name = name.rpartition(".")
    if package:
        namespace_of(package).setdefault(last_name, module)
    return module


def _from_source(module: ModuleType, name: str) -> object:
    """Something asks for a name that was not packed. The file supplies it, and what was packed stays."""
    if name.startswith("__") or module.__loader__ is None:
        raise AttributeError(name)
    del vars(module)["__getattr__"]
    packed = dict(vars(module))
    module.__loader__.exec_module(module)  # type: ignore[attr-defined]
    vars(module).update(packed)
    return getattr(module, name)

"""Telling the user's own modules from libraries.

A fresh process imports a library anew. The user's own code travels as it stands in memory, since its file may have been
edited since it was imported, and its variables may have been set from outside.
"""

from __future__ import annotations

import dis
import importlib.util
import os
import sys
import sysconfig
from collections.abc import Iterator
from types import CodeType, FunctionType, ModuleType

MAIN = "__main__"
_LIBRARY_FOLDERS = {"site-packages", "dist-packages"}
# Code that uses one of these may read any variable of its module.
_REFLECTION = {"globals", "eval", "exec"}


def package_of(module: str) -> str:
    return module.partition(".")[0]


def is_own_file(file: str) -> bool:
    path = os.path.realpath(file)
    is_standard = path.startswith(os.path.realpath(sysconfig.get_path("stdlib")) + os.sep)
    return path.endswith(".py") and not is_standard and not _LIBRARY_FOLDERS.intersection(path.split(os.sep))


def own_files() -> dict[str, str]:
    """The file of each module of the user's that is loaded. A package with native code counts as a library."""
    files = {}
    for name, module in list(sys.modules.items()):
        # Asking a lazy module for an attribute would load it.
        file = object.__getattribute__(module, "__dict__").get("__file__") if isinstance(module, ModuleType) else None
        if isinstance(file, str) and name not in (MAIN, "__mp_main__"):
            files[name] = file
    libraries = {package_of(name) for name, file in files.items() if not is_own_file(file)} | {"toliman"}
    return {name: file for name, file in files.items() if package_of(name) not in libraries}


def is_found_by_name(definition: object) -> bool:
    """Whether its module has it under its own name, which is how `pickle` refers to a function or a class."""
    found: object = sys.modules.get(getattr(definition, "__module__", None) or "")
    for name in getattr(definition, "__qualname__", "").split("."):
        found = getattr(found, name, None)
    return found is definition


def instructions(code: CodeType) -> Iterator[dis.Instruction]:
    """With those of the functions and classes that it defines."""
    yield from dis.get_instructions(code)
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from instructions(constant)


def global_names(function: FunctionType) -> list[str]:
    steps = instructions(function.__code__)
    return sorted({step.argval for step in steps if step.opname in ("LOAD_GLOBAL", "LOAD_NAME")})


def modules_in_reach(function: FunctionType) -> list[str]:
    """The modules that it imports as it runs, and its own if it looks into that. Some of the names may be no modules."""
    names = set()
    constants: list[object] = []
    for step in instructions(function.__code__):
        if step.opname in ("LOAD_CONST", "LOAD_SMALL_INT"):
            constants.append(step.argval)
        elif step.opname == "IMPORT_NAME":
            level, members = constants[-2:]
            names.update(_imported(step.argval, level, members, function.__globals__.get("__package__")))
    if _REFLECTION.intersection(global_names(function)):
        names.add(function.__globals__.get("__name__", MAIN))
    return sorted(names)


def _imported(name: str, level: object, members: object, package: str | None) -> list[str]:
    try:
        module = importlib.util.resolve_name("." * level + name, package) if isinstance(level, int) else name
    except ImportError:
        return []
    submodules = [f"{module}.{member}" for member in members] if isinstance(members, tuple) else []
    return [module, *submodules]

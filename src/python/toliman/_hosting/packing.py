"""Writing a function, with all of the user's code and data that it can reach, to a file for a fresh process."""

from __future__ import annotations

import contextlib
import marshal
import pickle
import sys
from collections.abc import Iterator
from pathlib import Path
from types import CodeType, FunctionType, ModuleType
from typing import IO, Any

import cloudpickle

from .modules import MAIN, is_found_by_name, modules_in_reach, own_files
from .renewing import CACHE, recipe_for
from .unpacking import namespace_of, stand_in


def pack(function: object, path: Path) -> None:
    """The first pickle is plain, since `start` needs it to find this package."""
    files = own_files()
    with path.open("wb") as file, _by_value([sys.modules[name] for name in files]):
        pickle.dump((sys.path, sys.argv), file)
        pickle.dump(files, file)
        packer = _Packer(file, {MAIN, *files})
        # The list grows while the function is written, and even while the list itself is.
        packer.dump((function, packer.companions))


@contextlib.contextmanager
def _by_value(modules: list[ModuleType]) -> Iterator[None]:
    registered = cloudpickle.list_registry_pickle_by_value()
    added = {module.__name__: module for module in modules if sys.modules.get(module.__name__) is module}
    added = {name: module for name, module in added.items() if name not in registered}
    for module in added.values():
        cloudpickle.register_pickle_by_value(module)
    try:
        yield
    finally:
        for module in added.values():
            cloudpickle.unregister_pickle_by_value(module)


class _Namespace:
    """It is loaded as the variables of the module that stands in for this one."""

    def __init__(self, module: str) -> None:
        self.module = module

    def __reduce__(self) -> tuple[object, tuple[str]]:
        return namespace_of, (self.module,)


class _Packer(cloudpickle.Pickler):  # type: ignore[misc]
    def __init__(self, file: IO[bytes], own_modules: set[str]) -> None:
        super().__init__(file)
        self.own_modules = own_modules
        # Modules that a function imports as it runs, and definitions that a pool will look for by name.
        self.companions: list[object] = []
        # The functions of one module then share their variables with it, as they do here.
        for name in own_modules:
            self.globals_ref[id(vars(sys.modules[name]))] = _Namespace(name)

    def reducer_override(self, value: Any) -> Any:
        if isinstance(value, CodeType):
            # This keeps the name of its file, for tracebacks.
            return marshal.loads, (marshal.dumps(value),)
        if isinstance(value, ModuleType) and self.is_own(value.__name__) and sys.modules[value.__name__] is value:
            variables = {name: item for name, item in vars(value).items() if not name.startswith("__")}
            return stand_in, (value.__name__,), variables
        if isinstance(value, FunctionType | type | CACHE):
            is_own = self.is_own(getattr(value, "__module__", None))
            if is_found_by_name(value) and not is_own:
                return super().reducer_override(value)
            if is_found_by_name(value):
                self.companions.append(value)
            if isinstance(value, FunctionType):
                self.companions += [sys.modules[name] for name in modules_in_reach(value) if self.is_own(name)]
        return recipe_for(value) or super().reducer_override(value)

    def is_own(self, module: str | None) -> bool:
        return module in self.own_modules

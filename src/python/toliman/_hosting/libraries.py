"""Telling one state of an installed library, or of a file that a function names, from another."""

from __future__ import annotations

import ast
import functools
import hashlib
import importlib.machinery
import importlib.metadata
import importlib.util
import os
import sys
from collections.abc import Mapping
from pathlib import Path

from .modules import is_own_file, package_of

_CODE_SUFFIXES = {".py", ".so", ".dylib"}
# Any other file might be one that the runs write.
_INPUT_SUFFIXES = {
    ".json",
    ".toml",
    ".yaml",
    ".yml",
    ".ini",
    ".cfg",
    ".conf",
    ".npy",
    ".npz",
    ".pkl",
    ".pt",
    ".py",
    ".sh",
}
_LONGEST_PATH = 1024


def library_digest(package: str) -> str:
    """By the checksums that its installer has noted, or else by its files. Python's and toliman's own do not count."""
    if package in sys.stdlib_module_names or package == "toliman":
        return ""
    return hashlib.sha256(repr(_recorded_checksums(package) or _file_digests(package)).encode()).hexdigest()


def input_digest(name: str) -> str:
    """Of the environment's variable with this name, or of the file, if that holds settings, numbers or a script."""
    if len(name) > 1 and name.isidentifier():
        return os.environ.get(name, "")
    if len(name) > _LONGEST_PATH or os.path.splitext(name)[1].lower() not in _INPUT_SUFFIXES:
        return ""
    return _digest(Path(name)) if os.path.isfile(name) else ""


@functools.cache
def _distributions() -> Mapping[str, list[str]]:
    return importlib.metadata.packages_distributions()


def _recorded_checksums(package: str) -> list[str]:
    rows = []
    for name in _distributions().get(package, []):
        record = importlib.metadata.distribution(name).read_text("RECORD") or ""
        rows += [row for row in record.splitlines() if row.startswith((f"{package}/", f"{package}.")) and "=" in row]
    return sorted(rows)


def _file_digests(package: str) -> list[str]:
    """With those of the user's modules that it would import."""
    packages = [package]
    digests = []
    for name in packages:
        for file in _files_of(name):
            digests.append(_digest(file))
            packages += sorted(other for other in _imports_in(file) if other not in packages and _is_own(other))
    return digests


def _is_own(package: str) -> bool:
    specification = _specification(package)
    return specification is not None and is_own_file(specification.origin or "") and package != "toliman"


def _specification(package: str) -> importlib.machinery.ModuleSpec | None:
    try:
        return importlib.util.find_spec(package)
    except ValueError:
        # The main module has none.
        return None


def _files_of(package: str) -> list[Path]:
    specification = _specification(package)
    if specification is None:
        return []
    files = [Path(specification.origin)] if specification.origin and specification.has_location else []
    for folder in specification.submodule_search_locations or []:
        files += sorted(path for path in Path(folder).rglob("*") if path.suffix in _CODE_SUFFIXES and path.is_file())
    return files


def _imports_in(file: Path) -> set[str]:
    names: set[str] = set()
    for node in ast.walk(ast.parse(file.read_bytes())) if is_own_file(str(file)) else []:
        if isinstance(node, ast.Import):
            names.update(package_of(alias.name) for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module and node.level == 0:
            names.add(package_of(node.module))
    return names


def _digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()

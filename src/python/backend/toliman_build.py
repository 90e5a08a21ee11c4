"""The build backend: maturin's, on a machine that has only Rust, make and a C++ compiler.

HiGHS needs cmake, and its bindings need libclang. pip fetches both, and this tells bindgen where libclang is.
"""

import importlib.util
import os
import subprocess
from pathlib import Path
from typing import Any

import maturin
from maturin import (
    build_sdist,
    get_requires_for_build_editable,
    get_requires_for_build_sdist,
    get_requires_for_build_wheel,
    prepare_metadata_for_build_editable,
    prepare_metadata_for_build_wheel,
)

__all__ = [
    "build_editable",
    "build_sdist",
    "build_wheel",
    "get_requires_for_build_editable",
    "get_requires_for_build_sdist",
    "get_requires_for_build_wheel",
    "prepare_metadata_for_build_editable",
    "prepare_metadata_for_build_wheel",
]


def build_wheel(*arguments: Any, **named: Any) -> str:
    _use_fetched_libclang()
    return str(maturin.build_wheel(*arguments, **named))


def build_editable(*arguments: Any, **named: Any) -> str:
    _use_fetched_libclang()
    return str(maturin.build_editable(*arguments, **named))


def _use_fetched_libclang() -> None:
    """That libclang comes without the standard headers, so it reads those of the C compiler."""
    package = importlib.util.find_spec("clang")
    if package is None or package.origin is None or "LIBCLANG_PATH" in os.environ:
        return
    try:
        headers = subprocess.run(["cc", "-print-file-name=include"], capture_output=True, text=True, check=True)
    except (OSError, subprocess.CalledProcessError) as error:
        raise SystemExit(f"building toliman needs a C and a C++ compiler: {error}") from None
    os.environ["LIBCLANG_PATH"] = str(Path(package.origin).parent / "native")
    os.environ.setdefault("BINDGEN_EXTRA_CLANG_ARGS", f"-isystem '{headers.stdout.strip()}'")

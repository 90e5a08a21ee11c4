#!/usr/bin/env bash
# Builds the Python wheel and the source archive in target/dist/, and tries the wheel in a new environment.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
scripts/setup.sh python3
target=${CARGO_TARGET_DIR:-$PWD/target}
python3 -m venv "$target/packaging"
"$target/packaging/bin/pip" install --quiet --disable-pip-version-check maturin
rm -rf "$target/dist"
"$target/packaging/bin/maturin" build --release --out "$target/dist"
"$target/packaging/bin/maturin" sdist --out "$target/dist"
scripts/try-package.sh "$target"/dist/*.whl

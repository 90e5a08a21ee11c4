#!/usr/bin/env bash
# Writes LICENSE-THIRD-PARTY from the locked dependencies, and fails if one has a licence that is not accepted.
# usage: licenses.sh [--check]      With --check, it only says whether that file is up to date.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
tools=${CARGO_TARGET_DIR:-$PWD/target}/about
# It runs once, so it is not worth optimising.
[ -x "$tools/bin/cargo-about" ] || CARGO_PROFILE_DEV_DEBUG=false cargo install --quiet --locked --debug --root "$tools" cargo-about@0.9.3 --features cli
cargo fetch --quiet --locked

folder_of_crate() {
    cargo metadata --format-version 1 --locked | python3 -c '
import json, os, sys
print(*[os.path.dirname(crate["manifest_path"]) for crate in json.load(sys.stdin)["packages"] if crate["name"] == sys.argv[1]])' "$1"
}

# cargo-about reads what crates declare, which leaves out the C and C++ that two of them bring along.
native_library() {
    printf '%080d\n' 0 | tr 0 =
    printf '%s\n' "$1"
    printf '%080d\n' 0 | tr 0 -
    cat "$2"
    echo
}

notices() {
    local highs
    highs=$(folder_of_crate highs-sys)/HiGHS
    cat scripts/licenses/preface.txt
    native_library HiGHS "$highs/LICENSE.txt"
    native_library "pdqsort, in HiGHS" "$highs/extern/pdqsort/license.txt"
    native_library "zstr, in HiGHS" "$highs/extern/zstr/LICENSE"
    native_library CaDiCaL "$(folder_of_crate rustsat-cadical)/cppsrc/LICENSE"
    "$tools/bin/cargo-about" generate --frozen --fail --workspace --config scripts/licenses/about.toml scripts/licenses/crates.hbs
}

text=$(set -e && notices | tr -d '\r')
if [ "${1:-}" != --check ]; then
    printf '%s\n' "$text" >LICENSE-THIRD-PARTY
elif [ "$text" != "$(cat LICENSE-THIRD-PARTY)" ]; then
    echo "LICENSE-THIRD-PARTY is out of date; run scripts/licenses.sh." >&2
    exit 1
fi

#!/usr/bin/env bash
# Installs what building HiGHS needs, and any packages named as arguments, or says exactly what to install.
set -euo pipefail
extras=$*

has() { command -v "$1" >/dev/null 2>&1; }

# Whether one of these patterns names a file. SYSROOT is for a toolchain that is kept apart from the system.
finds() {
    local pattern
    for pattern in "$@"; do
        if compgen -G "${SYSROOT:-}$pattern" >/dev/null; then return 0; fi
    done
    return 1
}

# libclang cannot read C without the headers that come with it, which some systems package apart.
has_libclang() {
    local folder library=no headers=no
    for folder in "${LIBCLANG_PATH:-/nonexistent}" '/usr/lib/llvm*/lib' '/usr/lib*/llvm*/*/lib*' /usr/lib /usr/lib64 \
        '/usr/lib/*-linux-gnu' /usr/local/lib /Library/Developer/CommandLineTools/usr/lib /opt/homebrew/opt/llvm/lib \
        '/Applications/Xcode.app/Contents/Developer/Toolchains/*/usr/lib'; do
        if finds "$folder/libclang.*" "$folder/libclang-[0-9]*.so*"; then library=yes; fi
        if finds "$folder/clang/*/include/stddef.h"; then headers=yes; fi
    done
    [ $library = yes ] && [ $headers = yes ]
}

needs_python() { [[ " $extras " == *" python3 "* ]]; }

missing_tools() {
    has cmake || echo cmake
    has make || echo make
    has c++ || echo "a C++ compiler"
    has_libclang || echo "libclang with its headers"
    for extra in $extras; do has "$extra" || echo "$extra"; done
    if needs_python && ! python3 -c 'import ensurepip' 2>/dev/null; then echo "Python's venv"; fi
}

install_command() {
    if has apt-get; then
        echo "apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq cmake make g++ libclang-dev"
    elif has dnf; then
        echo "dnf install -y cmake make gcc-c++ clang-devel"
    elif has pacman; then
        echo "pacman -S --needed --noconfirm cmake make gcc clang"
    elif has brew; then
        echo "brew install cmake llvm"
    fi
}

run_as_installer() {
    if [ "$(id -u)" = 0 ] || [[ $1 == brew* ]]; then
        sh -c "$1"
    elif has sudo && { [ -t 0 ] || sudo -n true 2>/dev/null; }; then
        sudo sh -c "$1"
    else
        return 1
    fi
}

root=$(dirname "${BASH_SOURCE[0]}")/..
wanted=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' "$root/Cargo.toml")
found=$({ has cargo && rustc --version 2>/dev/null; } | sed -n 's/^rustc \([0-9.]*\).*/\1/p') || true
if [ -z "$found" ]; then
    echo "Rust is missing: install Rust $wanted or newer with rustup, then run this again." >&2
    exit 2
fi
if [ "$(printf '%s\n' "$wanted" "$found" | sort -t. -k1,1n -k2,2n -k3,3n | head -n 1)" != "$wanted" ]; then
    echo "Rust $found is too old: get $wanted or newer with \`rustup update\`, then run this again." >&2
    exit 2
fi

missing=$(missing_tools | paste -sd, -)
[ -n "$missing" ] || exit 0

command=$(install_command)
command=${command:+$command $extras}
# Debian packages venv apart from Python.
if needs_python && has apt-get; then command+=" python3-venv"; fi
echo "Missing: $missing" >&2
if [ -z "$command" ]; then
    echo "Install that with your package manager, then run this again." >&2
    exit 2
fi
if ! run_as_installer "$command" >&2 || [ -n "$(missing_tools)" ]; then
    echo "Could not install it. Run this as root, then try again: $command" >&2
    exit 2
fi

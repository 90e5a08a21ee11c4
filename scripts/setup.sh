#!/usr/bin/env bash
# Installs what building HiGHS needs, and any packages named as arguments, or says exactly what to install.
set -euo pipefail
extras=$*

has() { command -v "$1" >/dev/null 2>&1; }

has_libclang() {
    local folder
    for folder in "${LIBCLANG_PATH:-/nonexistent}" /usr/lib/llvm*/lib /usr/lib /usr/lib64 /usr/lib/*-linux-gnu \
        /usr/local/lib /Library/Developer/CommandLineTools/usr/lib /opt/homebrew/opt/llvm/lib \
        /Applications/Xcode.app/Contents/Developer/Toolchains/*/usr/lib; do
        if compgen -G "$folder/libclang.*" >/dev/null || compgen -G "$folder/libclang-[0-9]*.so*" >/dev/null; then
            return 0
        fi
    done
    return 1
}

missing_tools() {
    has cmake || echo cmake
    has make || echo make
    has c++ || echo "a C++ compiler"
    has_libclang || echo libclang
    for extra in $extras; do has "$extra" || echo "$extra"; done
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

if ! has cargo; then
    echo "Rust is missing: install Rust 1.95 or newer with rustup, then run this again." >&2
    exit 2
fi

missing=$(missing_tools | paste -sd, -)
[ -n "$missing" ] || exit 0

command=$(install_command)
command=${command:+$command $extras}
echo "Missing: $missing" >&2
if [ -z "$command" ]; then
    echo "Install that with your package manager, then run this again." >&2
    exit 2
fi
if ! run_as_installer "$command" >&2 || [ -n "$(missing_tools)" ]; then
    echo "Could not install it. Run this as root, then try again: $command" >&2
    exit 2
fi

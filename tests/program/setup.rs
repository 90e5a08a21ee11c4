//! `scripts/setup.sh`, on a pretended machine whose package manager installs nothing.

use crate::support::*;

fn set_up(rust: &str, files: &[&str]) -> Ran {
    let folder = Folder::new();
    for tool in ["cargo", "cmake", "make", "c++", "apt-get", "sudo"] {
        folder.write(&format!("bin/{tool}"), "#!/bin/sh\n");
    }
    folder.write("bin/rustc", &format!("#!/bin/sh\necho 'rustc {rust} (0 2026-01-01)'\n"));
    for file in files {
        folder.write(&format!("root/usr/lib/llvm-14/lib/{file}"), "");
    }
    let script = format!("{}/scripts/setup.sh", env!("CARGO_MANIFEST_DIR"));
    folder.run(&format!("chmod +x bin/*; unset LIBCLANG_PATH; PATH=$PWD/bin:$PATH SYSROOT=$PWD/root {script}"))
}

#[test]
fn an_old_rust_or_a_libclang_without_headers_is_named() {
    let whole = ["libclang.so", "clang/14/include/stddef.h"];
    set_up("1.95.0", &whole).succeeds();
    set_up("1.100.0-nightly", &whole).succeeds();
    set_up("1.94.1", &whole).fails(2, "Rust 1.94.1 is too old");
    set_up("1.95.0", &whole[..1]).fails(2, "Missing: libclang with its headers");
}

#[test]
fn a_python_without_venv_is_named_with_its_package() {
    let folder = Folder::new();
    for tool in ["apt-get", "sudo"] {
        folder.write(&format!("bin/{tool}"), "#!/bin/sh\n");
    }
    folder.write("bin/python3", "#!/bin/sh\nexit 1\n");
    let script = format!("{}/scripts/setup.sh", env!("CARGO_MANIFEST_DIR"));
    folder.run(&format!("chmod +x bin/*; PATH=$PWD/bin:$PATH {script} python3")).fails(2, "python3 python3-venv");
}

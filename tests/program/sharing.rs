//! Writes are durable, and a folder can be shared among users and hosts.

#![cfg(target_os = "linux")]

use std::os::unix::fs::MetadataExt;
use std::os::unix::process::CommandExt;
use std::process::Command;

use crate::support::*;

const GROUP: u32 = 61_000;
const USERS: [u32; 2] = [61_001, 61_002];

/// Only root can act as two users.
fn is_root() -> bool {
    shell(std::path::Path::new("."), "id -u").output.trim() == "0"
}

/// A folder that a group may write to, with a copy of the program that its members can reach.
fn group_folder() -> Folder {
    let folder = Folder::new();
    folder
        .run(&format!(r#"cp "$(command -v toliman)" toliman; chmod -R a+r .; chgrp {GROUP} .; chmod 775 ."#))
        .succeeds();
    folder
}

fn run_as(user: u32, folder: &Folder, script: &str) -> Ran {
    let mut command = Command::new("bash");
    command.args(["-ec", &format!("umask 022; {script}")]).uid(user).gid(GROUP).current_dir(folder.root());
    command.env_remove("TMPDIR").output().unwrap().into()
}

#[test]
#[ignore = "needs root"]
fn a_second_user_carries_on_the_study_of_the_first() {
    let folder = group_folder();
    let bench = "./toliman bench --csv t.csv --save-plans best --certificates kept";
    run_as(USERS[0], &folder, &format!("{bench} small.txt --time-limit 0")).succeeds();
    run_as(USERS[1], &folder, &format!("{bench} small.txt example.txt --retry")).succeeds();
    assert_eq!(folder.column("t.csv", "certified_bound"), ["3127", "6261"]);
    assert_eq!(folder.score("small.txt", "best/small.plan"), 6261);
    // As release 0.2.0 left it.
    folder.run("chmod 755 .t.csv.toliman").succeeds();
    run_as(USERS[1], &folder, &format!("{bench} other.txt")).succeeds();
}

#[test]
#[ignore = "needs root"]
fn a_replaced_file_keeps_its_group_and_permissions() {
    let folder = Folder::new();
    folder
        .run(&format!("chgrp {GROUP} example.plan; chmod 660 example.plan; toliman solve example.txt -o example.plan"))
        .succeeds();
    let file = std::fs::metadata(folder.path("example.plan")).unwrap();
    assert_eq!((file.gid(), file.mode() & 0o777, folder.score("example.txt", "example.plan")), (GROUP, 0o660, 3127));
}

#[test]
fn a_read_only_table_is_shown_and_left() {
    let folder = if is_root() { group_folder() } else { Folder::new() };
    let bench = |flags: &str| match is_root() {
        true => run_as(USERS[0], &folder, &format!("./toliman bench --csv t.csv example.txt {flags}")),
        false => folder.run(&format!("toliman bench --csv t.csv example.txt {flags}")),
    };
    folder
        .run("toliman bench example.txt --csv t.csv; chmod 444 t.csv; mkdir -m 755 mine; cp example.plan mine")
        .succeeds();
    let saved = folder.read("t.csv");
    assert!(bench("").succeeds().output.contains("1 optimal"));
    let compared = bench("--plans mine").succeeds();
    assert!(compared.output.contains("3112") && compared.messages.contains("only shown"));
    bench("other.txt").fails(2, "other.txt: it has no row yet, and t.csv: cannot be written");
    bench("--retry").fails(2, "t.csv: cannot be written");
    assert_eq!(folder.read("t.csv"), saved);
}

#[test]
fn no_row_vanishes_where_locks_hold_nobody_off() {
    let folder = Folder::new();
    let slow_and_lockless = "#include <fcntl.h>\n#include <stdio.h>\n#include <unistd.h>
        int flock(int file, int operation) { return 0; }
        int rename(const char *from, const char *to) { usleep(30000); return renameat(AT_FDCWD, from, AT_FDCWD, to); }
        int fchmod(int file, mode_t mode) { usleep(30000); return 0; }";
    let setting = with_functions(&folder, slow_and_lockless);
    let script = format!(
        "for seed in $(seq 12); do toliman generate --objects 4 --lines 2 --seed $seed -o i$seed; done
        for seed in $(seq 12); do {setting} toliman bench -q i$seed --csv t.csv & runs=\"$runs $!\"; done
        for run in $runs; do wait $run; done"
    );
    folder.run(&script).succeeds();
    assert_eq!(folder.column("t.csv", "status"), ["optimal"; 12]);
}

#[test]
fn an_error_from_syncing_or_closing_is_reported_and_keeps_the_old_file() {
    let includes = "#include <errno.h>\n#include <fcntl.h>\n#include <sys/syscall.h>\n#include <unistd.h>\n";
    let syncing = "int fsync(int file) { errno = EIO; return -1; }";
    let closing = "int close(int file) {
        int was_written = (fcntl(file, F_GETFL) & O_ACCMODE) == O_WRONLY;
        syscall(SYS_close, file);
        errno = EDQUOT;
        return was_written ? -1 : 0;
    }";
    for function in [syncing, closing] {
        let folder = Folder::new();
        let setting = with_functions(&folder, &format!("{includes}{function}"));
        folder.run(&format!("{setting} toliman solve example.txt -o example.plan")).fails(2, "cannot be written");
        assert_eq!(folder.read("example.plan"), read(EXAMPLE_PLAN));
    }
}

#[test]
fn a_signal_ends_the_wait_for_the_lock_and_the_row_is_rescued() {
    let folder = Folder::new();
    let lock = std::fs::File::open(folder.write(".t.csv.toliman/lock", "")).unwrap();
    lock.lock().unwrap();
    let mut child = start(&["bench", EXAMPLE, "--csv", &folder.path("t.csv")]);
    let messages = std::io::BufRead::lines(std::io::BufReader::new(child.stderr.take().unwrap()));
    let mut messages = messages.map(Result::unwrap);
    assert!(messages.any(|row| row.contains("waiting for another run")));
    signal("TERM", &child);
    assert_eq!(child.wait().unwrap().code(), Some(143));
    folder.run("cp t.csv.unsaved-*.csv rescued.csv").succeeds();
    assert_eq!(folder.column("rescued.csv", "score"), ["3127"]);
}

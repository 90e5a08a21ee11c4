//! Living among shells and schedulers.

#![cfg(target_os = "linux")]

use std::path::Path;
use std::process::{Command, Stdio};

use crate::support::*;

#[test]
fn a_hang_up_is_ignored_under_nohup() {
    let folder = Folder::new();
    let arguments = [PROGRAM, "solve", HARD, "--time-limit", "2", "--json", "-o", &folder.path("plan")];
    let child = Command::new("nohup").args(arguments).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    wait_until(|| Path::new(&folder.path("plan")).exists());
    signal("HUP", &child);
    assert_eq!(ended(child).json()["stop"], "time-limit");
}

#[test]
fn a_killed_bench_takes_its_child_along() {
    let mut bench = start(&["bench", HARD, "--time-limit", "100000"]);
    wait_until(|| !children(bench.id()).is_empty());
    let status = format!("/proc/{}/status", children(bench.id())[0]);
    bench.kill().unwrap();
    bench.wait().unwrap();
    let is_running = || std::fs::read_to_string(&status).is_ok_and(|text| !text.contains("zombie"));
    wait_until(|| !is_running());
}

#[test]
fn a_signal_ends_the_wait_for_a_reader() {
    let folder = Folder::new();
    shell(folder.root(), "mkfifo pipe").succeeds();
    let mut child = start(&["solve", EXAMPLE, "-o", &folder.path("pipe")]);
    let messages = std::io::BufRead::lines(std::io::BufReader::new(child.stderr.take().unwrap()));
    let mut messages = messages.map(Result::unwrap);
    assert!(messages.any(|row| row.starts_with("optimal")));
    signal("TERM", &child);
    assert!(messages.any(|row| row.contains("interrupted while waiting for a reader")));
    assert_eq!(child.wait().unwrap().code(), Some(2));
}

#[test]
fn threads_far_beyond_the_cores_are_not_started() {
    let cores = std::thread::available_parallelism().unwrap().get();
    let answer = toliman(&["solve", HARD, "--threads", "128", "--time-limit", "0.2", "--json"]).json();
    assert_eq!(answer["options"]["threads"], cores.clamp(4, 128));
}

#[test]
fn a_terminal_without_a_name_gets_progress_as_rows() {
    let ran = shell(Path::new("."), &format!("script -qec 'env -u TERM toliman solve {EXAMPLE}' /dev/null")).succeeds();
    assert!(ran.output.contains("greedy") && !ran.output.contains('\x1b'), "{}", ran.output);
}

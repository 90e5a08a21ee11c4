//! The processes of a run: none is left, and all are measured.

#![cfg(target_os = "linux")]

use crate::runs::{prepared, texts};
use crate::support::*;

/// It leaves one process in its group and one in a session of its own.
const SPAWNER: &str = "sleep 1000 & echo $! > first; setsid sh -c 'echo $$ > second; exec sleep 1000' &
    while [ ! -s second ]; do sleep 0.01; done; echo spawned >&2; touch ready; exec \"$@\"\n";

fn are_gone(folder: &Folder) -> bool {
    ["first", "second"].iter().all(|name| !std::path::Path::new("/proc").join(folder.read(name).trim()).exists())
}

#[test]
fn a_run_leaves_no_process_whether_it_ends_or_hangs() {
    for (rest, status) in [("cat best.plan'", "valid"), ("sleep 1000' --run-limit 2", "timed-out")] {
        let folder = prepared();
        folder.write("spawner.sh", SPAWNER);
        let answer = folder.run(&format!("toliman bench example.txt --json --run 'h=sh spawner.sh {rest}")).json();
        assert!(answer["rows"][0]["plans"][0]["status"] == status && are_gone(&folder), "{answer}");
    }
}

#[test]
fn a_stopped_or_killed_study_keeps_its_finished_runs_and_leaves_no_process() {
    for name in ["TERM", "KILL"] {
        let folder = prepared();
        folder.write("spawner.sh", SPAWNER);
        let runs = ["--run", "quick=cat best.plan", "--run", "slow=sh spawner.sh sleep 1000"];
        let mut bench = command(&[&["bench", "example.txt", "-q", "--csv", "t.csv"][..], &runs].concat());
        let mut bench = bench.current_dir(folder.root()).stdout(std::process::Stdio::null()).spawn().unwrap();
        let is_saved = || std::fs::read_to_string(folder.path("t.csv")).is_ok_and(|text| text.contains("quick#1"));
        wait_until(|| folder.root().join("ready").exists() && is_saved());
        signal(name, &bench);
        assert!(!bench.wait().unwrap().success());
        wait_until(|| are_gone(&folder));
        assert!(!folder.read("t.csv").contains("slow#1"));
    }
}

#[test]
fn a_run_that_leaves_its_group_and_ignores_the_signal_is_ended() {
    let folder = prepared();
    folder.write("stray.py", "import os, signal, time\nos.setpgid(0, os.getppid())\nsignal.signal(15, signal.SIG_IGN)\nopen('first', 'w').write(str(os.getpid()))\nos.link('first', 'second')\ntime.sleep(1000)\n");
    let answer =
        folder.run("toliman bench example.txt --json --run 'h=python3 stray.py' --run-limit 2 --grace 0.1").json();
    assert!(answer["rows"][0]["plans"][0]["status"] == "timed-out" && are_gone(&folder), "{answer}");
}

/// Each of three processes holds 100 MB while it waits for a reader.
const WORKERS: &str = "for worker in 1 2 3; do dd if=/dev/zero bs=100M count=1 | sleep 1.5 & done; wait; cat best.plan";

#[test]
fn memory_and_processor_time_are_those_of_all_its_processes() {
    let folder = prepared();
    folder.write("workers.sh", WORKERS);
    // The system ends each after one second of the processor's time.
    folder.write("busy.sh", "ulimit -t 1; for worker in 1 2; do (while :; do :; done) & done; wait");
    let runs = "--run 'small=sleep 0.1' --run 'large=sh workers.sh' --run 'busy=sh busy.sh'";
    let answer = folder.run(&format!("toliman bench example.txt --json {runs}")).json();
    let figure = |position: usize, name: &str| answer["heuristics"][position][name].as_f64().unwrap();
    assert!(figure(0, "peak_memory") < 5.0 && (295.0..330.0).contains(&figure(1, "peak_memory")), "{answer}");
    assert!(figure(0, "cpu_seconds") < 0.1 && (1.5..2.5).contains(&figure(2, "cpu_seconds")), "{answer}");
}

#[test]
fn a_run_is_held_to_its_memory_and_its_cores() {
    let folder = prepared();
    folder.write("workers.sh", WORKERS);
    let runs = "--run 'large=sh workers.sh' --run 'cores=sh -c \"nproc > cores; cat best.plan\"'";
    let answer = folder.run(&format!("toliman bench example.txt --json {runs} --run-memory 150 --run-cores 1")).json();
    assert_eq!(texts(&answer["rows"][0]["plans"], "status"), ["out-of-memory", "valid"]);
    assert_eq!(folder.read("cores"), "1\n");
    folder.run("toliman bench example.txt --run h=true --run-cores 2 --jobs 1000").fails(2, "cannot each have 2");
}

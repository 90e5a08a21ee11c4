//! Memory limits, given or imposed.

#![cfg(target_os = "linux")]

use std::fmt::Write;
use std::process::Child;

use crate::support::*;

/// The kernel's own account of the peak, read until the process ends.
fn peak_megabytes(child: &mut Child) -> usize {
    let mut peak = 0;
    while child.try_wait().unwrap().is_none() {
        let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        let kilobytes = status.split_once("VmHWM:").and_then(|(_, rest)| rest.split_whitespace().next()?.parse().ok());
        peak = peak.max(kilobytes.unwrap_or(0) >> 10);
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
    peak
}

#[test]
fn the_memory_limit_holds_for_the_whole_process() {
    for (name, limit) in [("48x16", 50), ("64x32", 300), ("128x64", 100)] {
        let folder = Folder::new();
        let instance = format!("tests/cases/ladder-{name}.txt");
        let plan = folder.path("plan");
        let mut child =
            start(&["solve", &instance, "-q", "--time-limit", "2", "--memory-limit", &limit.to_string(), "-o", &plan]);
        assert!((1..=limit + 50).contains(&peak_megabytes(&mut child)), "{name}");
        ended(child).succeeds();
        assert!(number(&score_of(&instance, &plan)) > 0);
    }
}

#[test]
fn steps_of_no_duration_count_in_the_size_of_the_model() {
    for engine in ["milp", "time-indexed-lp"] {
        let flags = ["--only", engine, "--time-limit", "4", "--memory-limit", "220", "-q"];
        let mut child = start(&[&["solve", "tests/cases/instant-600.txt"], &flags[..]].concat());
        assert!((0..=270).contains(&peak_megabytes(&mut child)), "{engine}");
        ended(child).succeeds();
    }
}

#[test]
fn the_default_budget_fits_a_limited_address_space() {
    let folder = Folder::new();
    folder.write("loose.txt", &read("inputs/loose-60x5.txt"));
    let answer = folder.run("ulimit -v 150000; toliman bench loose.txt --time-limit 3 --json").json();
    assert!(answer["rows"][0]["status"] == "feasible" && number(&answer["options"]["memory_limit"]) < 100);
}

/// A final with many parts, all made on line 0, and then the final on these lines.
fn wide_final(folder: &Folder, parts: usize, lines: impl Iterator<Item = usize>) {
    let mut instance = format!("{} 1 1000\n", parts + 1);
    let mut last = format!("final 1 1 {parts}");
    let mut plan = String::new();
    for part in 0..parts {
        writeln!(instance, "p{part} 1 1 0").unwrap();
        write!(last, " p{part}").unwrap();
        writeln!(plan, "p{part} 0").unwrap();
    }
    for line in lines {
        writeln!(plan, "final {line}").unwrap();
    }
    folder.write("wide.txt", &format!("{instance}{last}\nfinal 1000000 0\n"));
    folder.write("wide.plan", &plan);
}

#[test]
fn a_wide_final_on_every_line_takes_no_memory_for_each_fetch() {
    let folder = Folder::new();
    wide_final(&folder, 20_000, 0..1000);
    let answer = folder.run("ulimit -v 200000; toliman score wide.txt wide.plan --json --gantt wide.svg").json();
    assert_eq!(answer["score"], 1000 + 1_000_000 - 20_003);
}

/// Looking at every part for every step would be 10¹¹ looks, so this is no close call.
#[test]
fn a_wide_final_made_again_and_again_looks_at_its_parts_once() {
    let folder = Folder::new();
    wide_final(&folder, 100_000, std::iter::repeat_n(0, 1_000_000));
    let answer = folder.run("ulimit -t 60; toliman score wide.txt wide.plan --json").json();
    assert_eq!(answer["score"], 1000 + 1_000_000 - 101_001);
}

#[test]
fn certify_says_when_memory_ends_its_refutation() {
    let messages =
        Folder::new().run("toliman certify small.txt -o proof --memory-limit 1 --time-limit 3").succeeds().messages;
    assert!(messages.contains("--memory-limit"), "{messages}");
}

#[test]
fn a_final_with_thousands_of_parts_keeps_within_the_limit() {
    let instance = "tests/cases/wide-final.txt.gz";
    let limits = ["--time-limit", "2", "--memory-limit", "100", "-q"];
    for command in [&["solve", instance, "--only", "unfolded"][..], &["certify", instance, "-o", "/dev/null"]] {
        let mut child = command_without_output(&[command, &limits].concat());
        assert!((1..=150).contains(&peak_megabytes(&mut child)), "{command:?}");
        assert!(child.wait().unwrap().success());
    }
    let script = format!("ulimit -v 153600; toliman solve {instance} --only unfolded --time-limit 2");
    shell(std::path::Path::new("."), &script).succeeds();
}

#[test]
fn a_split_into_very_many_parts_keeps_within_the_limit() {
    let folder = Folder::new();
    let limits = ["--time-limit", "0", "--memory-limit", "50", "--threads", "1", "-q"];
    let mut child = command_without_output(
        &[&["split", HARD, "--parts", "20000", "-o", &folder.path("job")], &limits[..]].concat(),
    );
    assert!((1..=100).contains(&peak_megabytes(&mut child)));
    assert!(child.wait().unwrap().success());
}

/// Nobody would read a pipe while the peak is watched.
fn command_without_output(arguments: &[&str]) -> Child {
    command(arguments).stdout(std::process::Stdio::null()).spawn().unwrap()
}

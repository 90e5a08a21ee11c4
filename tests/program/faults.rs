use std::path::Path;
use std::process::Child;

use crate::support::*;

/// Starts an endless run, and returns once a plan with steps is on disk.
fn start_endless(instance: &str, engine: &str, plan: &str) -> Child {
    let child = start(&["solve", instance, "--engine", engine, "--time-limit", "100000", "-o", plan, "--json"]);
    wait_until(|| std::fs::metadata(plan).is_ok_and(|file| file.len() > 0));
    child
}

#[test]
fn a_killed_run_leaves_a_whole_plan() {
    let plan = Folder::new();
    let mut child = start_endless(HARD, "auto", &plan.path("best"));
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(score_of(HARD, &plan.path("best")).as_i64() > Some(0));
}

#[test]
fn signals_end_the_run_with_plan_bound_and_summary() {
    for (name, instance, engine) in
        [("INT", HARD, "auto"), ("TERM", "inputs/loose-60x5.txt", "milp"), ("INT", "inputs/large-2000x20.txt", "auto")]
    {
        let folder = Folder::new();
        let child = start_endless(instance, engine, &folder.path("best"));
        std::thread::sleep(std::time::Duration::from_millis(300));
        signal(name, &child);
        let ran = ended(child);
        assert!(ran.messages.contains("feasible: score"));
        let answer = ran.json();
        assert_eq!(answer["stop"], "interrupted");
        assert_eq!(answer["score"], score_of(instance, &folder.path("best")));
    }
}

#[test]
fn a_signal_ends_the_wait_for_input() {
    let folder = Folder::new();
    shell(folder.root(), "mkfifo pipe").succeeds();
    let child = start(&["solve", &folder.path("pipe")]);
    // Opening returns once the program is reading, by when its handler is in place.
    let _silent = std::fs::File::create(folder.path("pipe")).unwrap();
    signal("INT", &child);
    ended(child).fails(130, "interrupted while reading");
}

#[test]
fn the_output_may_be_the_warm_start_but_never_the_instance() {
    let folder = Folder::new();
    let instance = folder.write("instance", &read(EXAMPLE));
    let plan = folder.write("plan", &read(EXAMPLE_PLAN));
    toliman(&["solve", &instance, "--warm-start", &plan, "-o", &plan]).succeeds();
    assert_eq!(score_of(&instance, &plan), 3127);
    shell(folder.root(), "ln -s instance link; toliman solve ./instance -o link").fails(2, "this is the instance");
    toliman(&["solve", &instance, "--gantt", &instance]).fails(2, "this is the instance");
    assert_eq!(read(&instance), read(EXAMPLE));
}

#[test]
fn an_unwritable_path_is_refused_before_solving() {
    let folder = Folder::new();
    for path in [folder.path("absent/plan"), folder.path("")] {
        let ran = toliman(&["solve", HARD, "-o", &path]).fails(2, "cannot be written");
        assert!(!ran.messages.contains("score"));
    }
}

#[test]
fn an_invalid_warm_start_is_refused_and_left_alone() {
    let folder = Folder::new();
    let plan = folder.write("plan", "o3 0\n");
    toliman(&["solve", EXAMPLE, "--warm-start", &plan, "-o", &plan]).fails(1, "row 1: o3 needs o2");
    assert_eq!(read(&plan), "o3 0\n");
}

#[test]
fn no_time_still_gives_a_plan_no_worse_than_the_warm_start() {
    let folder = Folder::new();
    let earlier = toliman(&["solve", HARD, "--time-limit", "0.5", "--json", "-o", &folder.path("plan")]).json();
    let answer = toliman(&["solve", HARD, "--time-limit", "0", "--json", "--warm-start", &folder.path("plan")]).json();
    assert!(answer["score"].as_i64() >= earlier["score"].as_i64());
}

#[test]
fn a_model_over_the_memory_limit_is_not_built() {
    let ran = toliman(&["solve", "inputs/loose-20x3.txt", "--engine", "milp", "--memory-limit", "1", "--json"]);
    assert!(ran.messages.contains("too large"));
    let answer = ran.json();
    assert!(
        answer["stop"] == "too-large"
            && answer["score"].as_i64() > Some(8000)
            && answer["bound"].as_i64() >= Some(8868)
    );
    assert_eq!(toliman(&["solve", "inputs/loose-15x3.txt", "--memory-limit", "1", "--json"]).json()["bound"], 6415);
}

#[test]
fn times_in_the_millions_are_proved_without_a_grid() {
    let path = "tests/cases/example-in-millions.txt";
    assert_eq!(toliman(&["solve", path, "--json"]).json()["status"], "optimal");
    assert_eq!(toliman(&["solve", path, "--json", "--engine", "milp"]).json()["stop"], "too-large");
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let ended = command(&["solve", EXAMPLE]).stdout(writer.try_clone().unwrap()).stderr(writer).status().unwrap();
    assert_eq!(ended.code(), Some(0));
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_reported_and_the_plan_printed_instead() {
    let ran = toliman(&["solve", EXAMPLE, "-o", "/dev/full"]).fails(2, "/dev/full: cannot be written");
    assert!(ran.output.contains("o5 "));
    shell(Path::new("."), &format!("toliman solve {EXAMPLE} > /dev/full"))
        .fails(2, "standard output: cannot be written");
}

#[test]
fn a_write_that_fails_keeps_the_old_plan_whole() {
    let folder = Folder::new();
    let plan = folder.write("plan", &read(EXAMPLE_PLAN));
    let script = format!("trap '' XFSZ; ulimit -f 0; toliman solve {EXAMPLE} --warm-start {plan} -o {plan}");
    shell(Path::new("."), &script).fails(2, "cannot be written");
    assert_eq!(read(&plan), read(EXAMPLE_PLAN));
}

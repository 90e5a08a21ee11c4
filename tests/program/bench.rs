use std::path::Path;
use std::process::Stdio;

use crate::support::*;

fn column(path: &str, name: &str) -> Vec<String> {
    let mut rows = table(path);
    rows.sort_by_key(|row| row["instance"].clone());
    rows.into_iter().map(|row| row[name].clone()).collect()
}

#[test]
fn a_bad_file_disturbs_no_other_and_no_name_becomes_a_formula() {
    let folder = Folder::new();
    folder.write("set/=1+1.txt", &read(EXAMPLE));
    folder.write("set/bad.txt", "6 3\n");
    folder.write("set/good, too.txt", &read("tests/cases/skip-one.txt"));
    let results = folder.path("set/results.csv");
    for _ in 0..2 {
        let ran = toliman(&["bench", &folder.path("set"), "--jobs", "2", "--csv", &results]).fails(2, "bad.txt: row 1");
        assert!(ran.output.contains("3 instances: 2 optimal, 0 feasible, 1 failed"));
        assert_eq!(column(&results, "instance"), ["'=1+1.txt", "bad.txt", "good, too.txt"]);
        assert_eq!(column(&results, "score"), ["3127", "", "2"]);
    }
    assert!(read(&results).starts_with("instance,status,score,bound,gap,seconds,"));
}

#[test]
fn the_users_plans_are_scored_anew_against_saved_bounds() {
    let folder = Folder::new();
    ["a", "b", "c"].iter().for_each(|name| drop(folder.write(&format!("set/{name}.txt"), &read(EXAMPLE))));
    folder.write("plans/a.plan", &read(EXAMPLE_PLAN));
    folder.write("plans/b.out", "o5 0\n");
    let results = folder.path("results.csv");
    let arguments = ["bench", &folder.path("set"), "--plans", &folder.path("plans"), "--csv", &results];
    toliman(&arguments).fails(1, "b.out: row 1");
    assert_eq!(column(&results, "plan_status"), ["valid", "invalid", "missing"]);
    let seconds = column(&results, "seconds");
    folder.write("plans/b.out", "");
    toliman(&arguments).succeeds();
    assert_eq!(column(&results, "plan_gap"), ["15", "9127", ""]);
    assert_eq!(column(&results, "seconds"), seconds);
}

#[test]
fn a_stopped_run_keeps_its_rows_and_resumes() {
    let folder = Folder::new();
    let results = folder.path("results.csv");
    let child = command(&["bench", EXAMPLE, HARD, "--time-limit", "100000", "--csv", &results])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    wait_until(|| Path::new(&results).exists());
    signal("TERM", &child);
    Ran::from(child.wait_with_output().unwrap()).fails(0, "stopped after 1 of 2");
    let saved = read(&results);
    toliman(&["bench", EXAMPLE, HARD, "--time-limit", "0.1", "--csv", &results]).succeeds();
    assert!(read(&results).starts_with(&saved));
    assert_eq!(column(&results, "status"), ["optimal", "feasible"]);
}

#[test]
fn a_changed_file_or_other_rules_are_solved_again() {
    let folder = Folder::new();
    let (instance, results) = (folder.write("one.txt", &read(EXAMPLE)), folder.path("results.csv"));
    toliman(&["bench", &instance, "--csv", &results]).succeeds();
    folder.write("one.txt", &read("tests/cases/far-fetch.txt"));
    toliman(&["bench", &instance, "--csv", &results]).succeeds();
    toliman(&["bench", &instance, "--csv", &results, "--transport", "per-hop"]).succeeds();
    assert_eq!(column(&results, "score"), ["3004", "6"]);
}

#[test]
fn another_table_is_never_overwritten() {
    let folder = Folder::new();
    for text in ["name,age\nx,1\n", "instance,note\nx,keep\n", "my notes\n"] {
        let other = folder.write("other.csv", text);
        toliman(&["bench", EXAMPLE, "--csv", &other]).fails(2, "not a table");
        assert_eq!(read(&other), text);
    }
}

#[test]
fn the_slurm_form_gives_rows_that_merge() {
    let folder = Folder::new();
    let (rows, merged) = (folder.path("rows"), folder.path("all.csv"));
    let list = folder.write("list", &format!("{EXAMPLE}\ntests/cases/skip-one.txt\n"));
    let tasks = format!("for task in 1 2; do SLURM_ARRAY_TASK_ID=$task scripts/slurm-array.sh {rows} 60 {list}; done");
    shell(Path::new("."), &format!("{tasks}; scripts/merge-results.sh {rows}/*.csv > {merged}")).succeeds();
    assert_eq!(column(&merged, "score"), ["3127", "2"]);
}

#[test]
fn the_parallel_recipe_gives_a_table_that_bench_resumes() {
    if !has_gnu_parallel() {
        return;
    }
    let folder = Folder::new();
    let (spaced, merged) = (folder.write("with space.txt", &read(EXAMPLE)), folder.path("all.csv"));
    shell(
        Path::new("."),
        &format!("scripts/parallel.sh {} 60 tests/cases/skip-one.txt '{spaced}' > {merged}", folder.path("rows")),
    )
    .succeeds();
    assert_eq!(column(&merged, "score"), ["2", "3127"]);
    let saved = read(&merged);
    toliman(&["bench", &spaced, "--csv", &merged]).succeeds();
    assert_eq!(read(&merged), saved);
}

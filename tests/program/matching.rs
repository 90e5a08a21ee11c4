//! A plan belongs to exactly one instance, and a column to one heuristic.

use crate::support::*;

const TWO_FOLDERS: &str = "mkdir -p a b mine; cp example.txt a/1.txt; cp other.txt b/1.txt;";
const TWO_NUMBERS: &str = "mkdir -p set mine; cp example.txt set/n8_t0.3; cp other.txt set/n8_t0.9;";

#[test]
fn a_plan_that_fits_two_instances_is_refused_with_both_names() {
    let script = format!("{TWO_FOLDERS} cp example.plan mine/1.plan; toliman bench a b --plans mine");
    Folder::new().run(&script).fails(2, "mine/1.plan could be the plan of a/1.txt or of b/1.txt");
    let script = format!("{TWO_NUMBERS} cp example.plan mine/n8_t0.plan; toliman bench set --plans mine");
    let folder = Folder::new();
    folder.run(&script).fails(2, "of set/n8_t0.3 or of set/n8_t0.9");
    folder.run("cp example.plan mine/n8_t0.3.plan; toliman bench set --plans mine").fails(2, "n8_t0.plan could be");
}

#[test]
fn nor_is_it_credited_twice_by_two_runs_on_one_table() {
    let folder = Folder::new();
    folder
        .run(&format!("{TWO_FOLDERS} cp example.plan mine/1.plan; toliman bench a --plans mine --csv t.csv"))
        .succeeds();
    folder.run("toliman bench b --plans mine --csv t.csv").fails(2, "of a/1.txt or of b/1.txt");
    assert_eq!(folder.column("t.csv", "mine:score"), ["3112", ""]);
    folder.run("mkdir mine/b; cp example.plan mine/b/1.out; toliman bench b --plans mine --csv t.csv").succeeds();
    assert_eq!(folder.column("t.csv", "mine:score"), ["3112", "3122"]);
}

#[test]
fn mirrored_folders_and_whole_names_tell_instances_apart() {
    let mirrored = "mkdir mine/a mine/b; cp example.plan mine/a/1.plan; toliman solve b/1.txt -o mine/b/1.plan";
    let whole = "cp example.plan mine/n8_t0.3.plan; toliman solve set/n8_t0.9 -o mine/n8_t0.9.plan";
    for (instances, plans, sources) in [(TWO_FOLDERS, mirrored, "a b"), (TWO_NUMBERS, whole, "set")] {
        let folder = Folder::new();
        folder.run(&format!("{instances} {plans}; toliman bench {sources} --plans mine --csv t.csv")).succeeds();
        assert_eq!(folder.column("t.csv", "mine:score"), ["3112", "3137"]);
    }
}

#[test]
fn the_plans_that_bench_saves_have_no_gap_when_read_back() {
    for sources in ["a b", "set"] {
        let folder = Folder::new();
        let script = format!(
            "{TWO_FOLDERS} {TWO_NUMBERS} cp small.txt b/1.txt; cp small.txt set/n8_t0.9
            toliman bench {sources} --save-plans best --csv first.csv; toliman bench {sources} --plans best --csv t.csv"
        );
        folder.run(&script).succeeds();
        assert_eq!(folder.column("t.csv", "best:gap"), ["0", "0"]);
    }
}

#[test]
fn saving_plans_replaces_no_other_instances_file() {
    let folder = Folder::new();
    let script = format!("{TWO_FOLDERS} cp small.txt b/1.txt; toliman bench b --save-plans best --certificates best");
    folder.run(&script).succeeds();
    let before = ["best/1.plan", "best/1.certificate"].map(|name| folder.read(name));
    folder.run("toliman bench a --save-plans best --certificates best").succeeds();
    assert_eq!(["best/1.plan", "best/1.certificate"].map(|name| folder.read(name)), before);
    folder.run("toliman verify a/1.txt best/1-*.certificate; toliman score a/1.txt best/1-*.plan").succeeds();
}

#[test]
fn two_different_plans_for_one_instance_are_refused_but_a_copy_or_a_log_is_not() {
    let folder = Folder::new();
    let bench = "toliman bench example.txt --plans mine --csv t.csv";
    folder.run(&format!("mkdir mine; cp example.plan mine; cp example.plan mine/example.out; {bench}")).succeeds();
    let ran = folder.run(&format!("echo 'done after 3 s' > mine/example.out; {bench}")).succeeds();
    assert!(ran.messages.contains("mine/example.plan is taken as the plan instead"));
    folder
        .run(&format!("toliman solve example.txt > mine/example.out; {bench}"))
        .fails(2, "both mine/example.out and mine/example.plan");
    assert_eq!(folder.column("t.csv", "mine:status"), ["ambiguous"]);
}

#[test]
fn letter_case_counts_only_between_two_instances() {
    let folder = Folder::new();
    let bench = "toliman bench set --plans mine --csv t.csv";
    folder.run(&format!("mkdir set mine; cp example.txt set/x.txt; cp example.plan mine/X.PLAN; {bench}")).succeeds();
    assert_eq!(folder.column("t.csv", "mine:score"), ["3112"]);
    if cfg!(target_os = "linux") {
        folder.run(&format!("cp other.txt set/X.txt; {bench}")).succeeds();
        assert_eq!(folder.column("t.csv", "mine:score"), ["3122", ""]);
    }
}

#[test]
fn a_folder_without_any_matching_plan_is_an_error() {
    let script = "mkdir mine; cp example.plan mine/misnamed.plan; toliman bench example.txt --plans mine";
    Folder::new().run(script).fails(2, "mine: it holds no plan for any of these instances");
}

#[test]
fn a_folder_keeps_its_columns_wherever_the_run_starts() {
    let folder = Folder::new();
    let script = "mkdir -p r1/sa r2/sa; cp example.plan r1/sa; toliman solve example.txt -o r2/sa/example.plan
        toliman bench example.txt --plans r1/sa --csv t.csv
        (cd r2; toliman bench ../example.txt --plans sa --csv ../t.csv)
        toliman bench example.txt --plans ./r2/sa/ --plans r1/sa --csv t.csv --json -q > answer";
    folder.run(script).succeeds();
    assert_eq!(["sa:score", "r2/sa:score"].map(|name| folder.column("t.csv", name)), [["3112"], ["3127"]]);
    assert_eq!(folder.read("t.csv").matches(":status").count(), 2);
    assert!(folder.read("answer").contains(r#""name":"r2/sa""#));
}

//! What a study keeps of each run, and when a saved run counts.

use serde_json::Value;

use crate::runs::{prepared, texts};
use crate::support::*;

const STUDY: &str = "toliman bench example.txt --csv t.csv";

fn score(ran: Ran) -> Value {
    ran.json()["rows"][0]["plans"][0]["score"].take()
}

#[test]
fn each_run_has_a_record_and_a_row_in_the_long_table() {
    let folder = prepared();
    let run = r#"--run '@h=sh -c "echo thinking >&2; cat best.plan"'"#;
    folder.run(&format!("{STUDY} {run} --seeds 2 --run-limit 9 --jobs 2")).succeeds();
    // A saved study needs no flags.
    let tables = folder.run(&format!("{STUDY} --runs-csv runs.csv --report page.html")).succeeds().output;
    assert!(tables.contains("@h") && folder.read("page.html").contains("echo thinking"));
    let runs = table(&folder.path("runs.csv"));
    assert_eq!(folder.column("runs.csv", "seed"), ["1", "2"]);
    assert_eq!(["heuristic", "score", "limit", "jobs"].map(|name| &runs[0][name]), ["'@h", "3127", "9.0", "2"]);
    assert!(runs[0]["machine"].contains("cores") && !runs[0]["cpu_seconds"].is_empty());
    let record = &runs[0]["record"];
    assert_eq!(folder.score("example.txt", &format!("{record}/best.plan")), 3127);
    assert_eq!(folder.read(&format!("{record}/log.txt")), "thinking\n");
    let facts: Value = serde_json::from_str(&folder.read(&format!("{record}/run.json"))).unwrap();
    assert!(facts["format"] == 1 && facts["history"][0]["score"] == 3127, "{facts}");
    folder.run(&format!("{STUDY} --runs-csv t.csv")).fails(2, "this is the table");
}

#[test]
fn retrying_bounds_touches_no_run_and_a_repeated_run_keeps_its_count() {
    let folder = prepared();
    folder.write("flaky.sh", "echo >> calls; [ $(wc -l < calls) = 3 ] && cat best.plan");
    let study = format!("{STUDY} --run 'h=sh flaky.sh'");
    for (flags, status, attempts) in [
        ("", "crashed", "1"),
        ("--retry", "crashed", "1"),
        ("--repeat-failed", "crashed", "2"),
        ("--repeat-failed", "valid", "3"),
        ("--repeat-failed", "valid", "3"),
    ] {
        folder.run(&format!("{study} {flags}")).succeeds();
        assert_eq!(["h#1:status", "h#1:attempts"].map(|name| folder.column("t.csv", name)), [[status], [attempts]]);
    }
    assert!(folder.run(STUDY).succeeds().output.contains("repeated"));
}

#[test]
fn a_mistyped_command_destroys_no_saved_run() {
    let folder = prepared();
    let right = format!("{STUDY} --json --run 'h=sh two.sh 2'");
    assert_eq!(score(folder.run(&right)), 3127);
    assert!(score(folder.run(&format!("{STUDY} --json --run 'h=sh tow.sh 2'"))).is_null());
    assert_eq!(folder.column("t.csv", "h#1:score"), ["3127"]);
    assert_eq!(score(folder.run(&format!("{STUDY} --json --run 'h=sh two.sh 1'"))), 3112);
    assert_eq!(score(folder.run(&right)), 3127);
    assert_eq!(folder.read("calls"), "2\n1\n");
}

#[test]
fn a_changed_script_is_run_again_and_never_averaged_with_its_old_runs() {
    let folder = prepared();
    folder.write("h.sh", "cat example.plan");
    folder.run(&format!("{STUDY} --run 'h=sh h.sh' --seeds 3")).succeeds();
    folder.write("h.sh", "cat best.plan");
    let ran = folder.run(&format!("{STUDY} --run 'h=sh h.sh' --seeds 2"));
    assert!(ran.messages.contains("h.sh has changed"), "{}", ran.messages);
    let standing = &folder.run(&format!("{STUDY} --json")).json()["heuristics"][0];
    assert!(standing["runs"] == 2 && standing["mean_gap"] == 0.0, "{standing}");
    folder.write("h.sh", "cat best.plan; echo '# more' >> h.sh\n");
    folder.run(&format!("{STUDY} --run 'h=sh h.sh'")).fails(2, "h.sh has changed during the study");
}

#[test]
fn a_run_is_made_again_only_if_another_limit_would_alter_it() {
    let folder = prepared();
    let runs = "--run 'deaf=sh two.sh deaf' --run 'told=sh two.sh {limit}'";
    for limit in [50, 50, 60] {
        folder.run(&format!("{STUDY} {runs} --run-limit {limit}")).succeeds();
    }
    assert_eq!(folder.read("calls"), "deaf\n50\n60\n");
}

#[test]
fn a_heuristic_that_ignores_its_seed_gets_a_warning() {
    let ran = prepared().run(&format!("{STUDY} --run 'same=cat best.plan' --run 'two=sh two.sh {{seed}}' --seeds 2"));
    assert!(ran.messages.contains("same: all seeds give the same plan") && !ran.messages.contains("two: all seeds"));
}

#[test]
fn imported_bounds_are_marked_and_never_make_a_row_optimal() {
    let folder = prepared();
    let study = format!("{STUDY} --only greedy --known-bounds known.csv --run 'best=cat best.plan'");
    folder.write("known.csv", "Instance;score;Bound\nexample.txt;0;3127\nabsent.txt;0;1\n");
    assert!(folder.run(&study).succeeds().output.contains("unchecked"));
    let cells = ["status", "bound", "unchecked_bound", "best#1:gap"].map(|name| folder.column("t.csv", name));
    assert_eq!(cells, [["feasible"], ["3144"], ["3127"], ["0"]]);
    folder.write("known.csv", "instance,bound\nexample.txt,3126\n");
    folder.run(&study).fails(1, "a plan beats the bound 3126 from known.csv");
    assert_eq!(folder.column("t.csv", "best#1:gap"), ["17"]);
    folder.write("known.csv", "instance,bound\nexample.txt,3.1E+03\n");
    folder.run(&study).fails(2, "known.csv: row 2: the bound 3.1E+03 is no whole number");
}

#[test]
fn headings_in_capitals_repeat_no_run_and_double_no_column() {
    let folder = prepared();
    let study =
        format!("mkdir -p mine; cp best.plan mine/example.plan; {STUDY} --plans mine --run 'h=sh two.sh {{seed}}'");
    folder.run(&study).succeeds();
    let saved = folder.read("t.csv");
    let (heading, rows) = saved.split_once('\n').unwrap();
    folder.write("t.csv", &format!("{}\n{rows}", heading.to_uppercase()));
    folder.run(&format!("{study} other.txt")).succeeds();
    assert_eq!(folder.read("t.csv").lines().next(), Some(heading));
    assert_eq!(folder.read("calls"), "1\n1\n");
}

#[test]
fn a_table_of_format_3_opens_whole_and_its_runs_count() {
    let folder = prepared();
    let stored = "tests/cases/stored/table-format-3.csv";
    folder.write("t.csv", &read(stored));
    let runs = "--run 'h=sh two.sh {seed}' --run fails=false --seeds 2";
    let answer = folder.run(&format!("{STUDY} {runs} --json")).json();
    assert_eq!(texts(&answer["rows"][0]["plans"], "status"), ["valid", "valid", "crashed", "crashed"]);
    assert!(!folder.root().join("calls").exists());
    let after = table(&folder.path("t.csv"));
    for (before, after) in table(stored).iter().zip(&after) {
        for (name, cell) in before.iter().filter(|(name, _)| *name != "format") {
            assert_eq!(after[name], *cell, "{name}");
        }
    }
    assert!(after.len() == 2 && after[0]["format"] == "4");
}

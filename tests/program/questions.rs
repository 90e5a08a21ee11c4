//! `--require`, `--forbid` and `explain`.

use serde_json::{Value, json};

use crate::support::*;

const TIGHT: &str = "inputs/tight-30x3.txt";
/// On its one line, `near` and `far` exclude each other. `never` is late even alone, and `top` needs `near`.
const RIVALS: &str = "5 4 1\npart 9 0 0\nnear 10 0 0\nfar 10 0 0\nnever 5 1 1 part\ntop 1 0 1 near\n\
    near 10 70\nfar 10 20\nnever 12 0\ntop 90 0\n";

fn with_rivals() -> Folder {
    let folder = Folder::new();
    folder.write("rivals.txt", RIVALS);
    folder
}

fn exactly(number: i64) -> Value {
    json!({"least": number, "most": number})
}

#[test]
fn a_required_final_costs_what_explain_says_and_a_fourth_line_is_priced() {
    let answers = toliman(&["explain", TIGHT, "--json", "--time-limit", "900"]).json();
    assert_eq!((&answers["optimum"], &answers["exact"]), (&exactly(3436), &json!(true)));
    let missed = answers["missed"].as_array().unwrap().iter().find(|missed| missed["object"] == "o21").unwrap();
    assert_eq!(missed["cost"], exactly(58));
    assert_eq!((&answers["changes"][0]["lines"], &answers["changes"][0]["optimum"]), (&json!(4), &exactly(9493)));
    let required = toliman(&["solve", TIGHT, "--require", "o21", "--json", "--time-limit", "900"]).json();
    assert_eq!([&required["score"], &required["bound"]], [3378, 3378]);
}

#[test]
fn every_report_says_that_the_bound_holds_under_the_conditions() {
    let folder = with_rivals();
    let ran = folder.run("toliman solve rivals.txt --require FAR --forbid never --json --report p.html --gantt c.svg");
    assert!(ran.messages.contains("only among the plans in which far is on time, and never is not made"));
    assert!(ran.messages.contains("optimal under these conditions: score -1911, bound -1911"), "{}", ran.messages);
    assert_eq!(ran.json()["conditions"], json!({"require": ["far"], "forbid": ["never"]}));
    assert!(folder.read("p.html").contains("No plan in which far is on time, and never is not made scores more"));
    assert!(folder.read("c.svg").contains("Score -1911: "));
    assert_eq!(folder.run("toliman solve rivals.txt --json").json().get("conditions"), None);
}

#[test]
fn conditions_that_cannot_be_met_give_no_plan() {
    let folder = with_rivals();
    for conditions in ["--require never", "--require near --require far", "--require top --forbid near"] {
        let ran = folder.run(&format!("toliman solve rivals.txt {conditions} -q -o p --json"));
        assert_eq!(ran.fails(3, "impossible: there is no plan in which").json_rows()[0]["status"], "impossible");
        assert!(!folder.root().join("p").exists());
    }
    let require = |row: &str| format!("--require={}", row.split(' ').next().unwrap());
    let all_finals: Vec<String> = read(TIGHT).lines().skip(31).map(require).collect();
    let mut arguments = vec!["solve", TIGHT, "--only", "greedy"];
    arguments.extend(all_finals.iter().map(String::as_str));
    assert_eq!(toliman(&arguments).fails(3, "unknown: no plan was found in which").output, "");
}

#[test]
fn bad_conditions_are_refused_by_name() {
    let folder = with_rivals();
    for (flags, cause) in [
        ("--require neat", "rivals.txt: cannot require neat: unknown object neat; did you mean near?"),
        ("--forbid part", "cannot forbid part: it is not a final"),
        ("--require far --forbid Far", "far is both required and forbidden"),
        ("--require far --part job/0.part", "cannot be used with"),
    ] {
        folder.run(&format!("toliman solve rivals.txt {flags}")).fails(2, cause);
    }
    for command in ["bench", "certify", "split", "bound"] {
        folder.run(&format!("toliman {command} rivals.txt --require far")).fails(2, "unexpected argument");
    }
}

#[test]
fn a_plan_under_conditions_does_not_replace_one_that_breaks_them() {
    let folder = with_rivals();
    folder.run("toliman solve rivals.txt -o best.plan").succeeds();
    folder.run("toliman solve rivals.txt --require far -o best.plan").fails(2, "does not meet the conditions");
    folder.run("toliman solve rivals.txt --require far --warm-start best.plan -o far.plan").succeeds();
    folder.run("toliman solve rivals.txt --require far -o far.plan").succeeds();
    assert_eq!(["best.plan", "far.plan"].map(|plan| folder.score("rivals.txt", plan)), [-1851, -1911]);
}

#[test]
fn the_text_answers_each_question() {
    let folder = with_rivals();
    folder.write("mine.plan", "far 0\n");
    let text = folder.run("toliman explain rivals.txt mine.plan -o best.plan --report why.html").succeeds().output;
    let words = text.split_whitespace().collect::<Vec<_>>().join(" ");
    for expected in [
        "The optimum is -1851, proved. The best plan has 2 of 4 finals on time. Every figure is exact.",
        "final cost displaces also makes far 60 near -",
        "final deadline earliest delivery never 12 15",
        "never part 0 0 9 the line goes on never never 0 9 14 delivered at 15",
        "2 lines 1169 3020 - far -",
        "deadlines 10% later -1841 10 10 - -",
        "Your plan scores -4980, and the optimum is 3129 higher. The best plan also makes near, top. The best plan drops far.",
        "far left out line 0 at 0 -",
    ] {
        assert!(words.contains(expected), "{expected}\n{text}");
    }
    assert_eq!(folder.score("rivals.txt", "best.plan"), -1851);
    assert!(folder.read("why.html").contains("delivered at 15"));
    folder.run("toliman explain rivals.txt mine.plan -o mine.plan").fails(2, "would be overwritten");
    folder.run("echo top 0 | toliman explain rivals.txt -").fails(1, "top needs near");
}

#[test]
fn without_time_the_figures_are_ranges() {
    let answers = toliman(&["explain", HARD, "--time-limit", "0", "--json"]).json();
    assert_eq!(answers["exact"], false);
    assert!(number(&answers["optimum"]["least"]) < number(&answers["optimum"]["most"]));
    assert_eq!(answers["changes"][0]["gain"]["least"], 0);
}

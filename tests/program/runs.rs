//! `bench --run`, and figures over seeds.

use serde_json::Value;

use crate::support::*;

/// With seed 1 it prints the statement's plan, which scores 3112, and with any other the optimum, 3127.
const TWO_PLANS: &str = "echo $1 >> calls; if [ $1 = 1 ]; then cat example.plan; else cat best.plan; fi\n";

pub fn prepared() -> Folder {
    let folder = Folder::new();
    folder.write("two.sh", TWO_PLANS);
    folder.run("toliman solve example.txt -o best.plan").succeeds();
    folder
}

pub fn texts(plans: &Value, field: &str) -> Vec<String> {
    plans.as_array().unwrap().iter().map(|plan| plan[field].as_str().unwrap_or_default().to_owned()).collect()
}

#[track_caller]
pub fn assert_near(value: &Value, expected: f64) {
    assert!((value.as_f64().unwrap() - expected).abs() < 1e-9, "{value} is not {expected}");
}

#[test]
fn runs_and_folders_give_the_same_figures_over_seeds() {
    let folder = prepared();
    let answer = folder
        .run(
            "for seed in 1 2 3; do
                 mkdir -p nested/seed-$seed flat_$seed
                 sh two.sh $seed | tee nested/seed-$seed/example.plan > flat_$seed/example.plan
             done
             toliman bench example.txt --plans nested --plans 'flat_{seed}' --run 'run=sh two.sh {seed}' --seeds 3 --json",
        )
        .json();
    assert_eq!(texts(&answer["heuristics"], "name"), ["nested", "flat", "run"]);
    for position in 0..3 {
        let figures = &answer["rows"][0]["heuristics"][position];
        assert_eq!(figures["best_score"], 3127);
        assert_near(&figures["mean_score"], 3122.0);
        assert_near(&figures["spread"], 75_f64.sqrt());
        let standing = &answer["heuristics"][position];
        assert_eq!(["runs", "optima", "wins"].map(|name| number(&standing[name])), [3, 1, 1]);
        assert_near(&standing["mean_gap"], 5.0);
        assert_near(&standing["mean_relative_gap"], 5.0 / 9127.0);
        assert_eq!(standing["seconds"].is_null(), position < 2);
    }
    folder.run("toliman bench example.txt --plans 'none-{seed}'").fails(2, "no folder has a number in place of {seed}");
}

#[test]
fn a_gap_is_split_at_the_best_plan_known_and_shown_by_family() {
    let folder = prepared();
    let answer = folder
        .run(
            "mkdir set; cp example.txt set/a-1.txt; cp example.txt set/a-2.txt; cp other.txt set/b-1.txt
             toliman bench set --only greedy --run 'fixed=cat example.plan' --run 'best=cat best.plan' --json",
        )
        .json();
    // The first bound is 3144, and the second heuristic has the best plan known.
    let family = &answer["families"][0];
    assert_eq!(texts(&answer["families"], "name"), ["a", "b"]);
    assert_eq!(family["heuristics"][0]["instances"], 2);
    for (name, points) in [("mean_gap", 32.0), ("certain_gap", 15.0), ("open_gap", 17.0)] {
        assert_near(&family["heuristics"][0][name], points);
    }
    assert_near(&family["heuristics"][0]["certain_relative_gap"], 15.0 / 9144.0);
    assert_near(&family["heuristics"][1]["certain_gap"], 0.0);
}

#[test]
fn a_study_resumes_and_repeats_only_what_has_changed() {
    let folder = prepared();
    let calls = |flags: &str| {
        folder.write("calls", "");
        folder.run(&format!("toliman bench example.txt --csv t.csv {flags}")).succeeds();
        folder.read("calls").split_whitespace().collect::<Vec<_>>().join(" ")
    };
    assert_eq!(calls("--run 'h=sh two.sh {seed}' --seeds 2"), "1 2");
    let table = folder.read("t.csv");
    assert_eq!(calls("--run 'h=sh two.sh {seed}' --seeds 2 --retry"), "");
    assert_eq!(calls("--run 'other=cat best.plan'"), "");
    assert_eq!(calls("--run 'h=sh two.sh {seed}' --seeds 3"), "3");
    assert_eq!(folder.column("t.csv", "h#1:score"), ["3112"]);
    assert_eq!(calls("--run 'h=sh two.sh {seed} changed'"), "1");
    folder.write("t.csv", &table.replace(",3112,", ",3.11E+03,"));
    assert_eq!(calls("--run 'h=sh two.sh {seed}' --seeds 2"), "1");
    let failing = "--run 'f=sh -c \"echo f >> calls; exit 1\"'";
    assert_eq!([calls(failing), calls(failing), calls(&format!("{failing} --repeat-failed"))], ["f", "", "f"]);
}

#[test]
fn a_failed_run_is_recorded_with_its_last_words() {
    let folder = prepared();
    let ran = folder.run(
        r#"toliman bench example.txt --csv t.csv --json \
           --run 'crash=sh -c "cat best.plan; seq 100000 >&2; echo =out of luck >&2; exit 3"' \
           --run 'fault=sh -c "kill -SEGV $$"' --run 'rubbish=echo no plan at all' --run 'disorder=echo o5 0' \
           --run 'silent=echo forgot {plan}' --run 'good=cp best.plan {plan}'"#,
    );
    assert!(ran.messages.contains("crash: 1 of 1 runs have failed"), "{}", ran.messages);
    let answer = ran.json();
    let plans = &answer["rows"][0]["plans"];
    assert_eq!(texts(plans, "status"), ["crashed", "crashed", "unreadable", "invalid", "missing", "valid"]);
    let messages = texts(plans, "message");
    assert_eq!(messages[0], "exit status: 3; last words: 99999 / 100000 / =out of luck");
    assert!(messages[1].contains("SIGSEGV") && messages[3].starts_with("its plan: row 1: o5 needs o1"), "{messages:?}");
    assert_eq!(folder.column("t.csv", "crash#1:message"), [messages[0].clone()]);
    assert!(answer["heuristics"][0]["crashed"] == 1 && answer["heuristics"][0]["mean_gap"] == 9127.0);
}

#[test]
fn a_command_that_cannot_run_is_refused() {
    let folder = prepared();
    for (run, cause) in [
        ("--run './tabu {instance} --size=5'", "expected NAME=COMMAND"),
        ("--run 'a='", "its command is empty"),
        ("--run 'a=cat \"x'", "never closed"),
        ("--run 'a=cat {instance} | sort'", "no shell runs its command"),
        ("--run a=true --run a=false", "two heuristics are named a"),
        ("--run a=true --seeds 0", "seeds: expected 1 to"),
        ("--run a=./none --seeds 3 --csv t.csv", "a: ./none cannot be started"),
    ] {
        folder.run(&format!("toliman bench example.txt {run}")).fails(2, cause);
    }
    assert!(!folder.read("t.csv").contains("a#1"));
}

#[test]
fn a_files_name_never_becomes_code() {
    let folder = prepared();
    for name in ["a b; touch broken", "$(touch broken)'\"", "{seed}{plan}"] {
        folder.write(&format!("set/{name}.txt"), &read(EXAMPLE));
    }
    folder.write("-q", &read(EXAMPLE));
    let answer = folder
        .run(
            r#"toliman bench --json --run 'word=toliman solve {instance}' --run 'input=toliman solve - -o {plan}' \
               --run 'script=sh -c "toliman solve {instance} > {plan}"' -- set -q"#,
        )
        .json();
    assert!(answer["heuristics"].as_array().unwrap().iter().all(|standing| standing["optima"] == 4), "{answer}");
    assert!(!folder.root().join("broken").exists());
}

//! `bench --plans`: heuristics side by side.

use crate::support::*;

/// Three copies of the example. `careful` has the statement's plan for each; `bold` has the optimum, an invalid plan and none.
fn study(folder: &Folder, flags: &[&str]) -> Ran {
    for name in ["a", "b", "c-has-a-name-that-is-much-too-long-for-any-terminal-table-to-show_in_full"] {
        folder.write(&format!("set/{name}.txt"), &read(EXAMPLE));
        folder.write(&format!("careful/{name}.plan"), &read(EXAMPLE_PLAN));
    }
    folder.write("bold/a.plan", &toliman(&["solve", EXAMPLE]).succeeds().output);
    folder.write("bold/b.out", "o5 0\n");
    let [set, careful, bold] = ["set", "careful", "bold"].map(|name| folder.path(name));
    toliman(&[&["bench", &set, "--plans", &careful, "--plans", &bold], flags].concat()).fails(1, "b.out: row 1")
}

#[test]
fn a_failed_plan_counts_as_the_worst_gap() {
    let answer = study(&Folder::new(), &["--json"]).json_rows().remove(0);
    let [careful, bold] = [0, 1].map(|index| &answer["heuristics"][index]);
    let counts = |of: &serde_json::Value| ["optima", "wins", "missing", "invalid"].map(|name| number(&of[name]));
    assert_eq!([counts(careful), counts(bold)], [[0, 2, 0, 0], [1, 1, 1, 1]]);
    assert!((careful["mean_relative_gap"].as_f64().unwrap() - 15.0 / 9127.0).abs() < 1e-9);
    assert!(
        (bold["mean_relative_gap"].as_f64().unwrap() - 2.0 / 3.0).abs() < 1e-9 && bold["worst_relative_gap"] == 1.0
    );
    assert_eq!(answer["rows"][0]["plans"][0]["gap"], 15);
}

#[test]
fn the_tables_come_for_a_terminal_markdown_and_latex() {
    let shown = |style| study(&Folder::new(), &["--format", style]).output;
    assert!(shown("text").lines().all(|row| row.chars().count() <= 80));
    assert!(shown("markdown").contains("| bold | 66.67% | 100.00% | 1 | 1 | 1 | 1 |"), "{}", shown("markdown"));
    let latex = shown("latex");
    assert!(latex.contains("bold & 66.67\\% & 100.00\\%") && latex.contains("show\\_in\\_full"), "{latex}");
}

#[test]
fn the_profile_has_a_curve_for_each_heuristic() {
    let folder = Folder::new();
    study(&folder, &["--profile", &folder.path("profile.svg")]);
    let labels = svg_texts(&folder.path("profile.svg"), "text");
    assert!(["careful", "bold"].iter().all(|name| labels.iter().any(|label| label.contains(name))));
}

#[test]
fn plans_are_scored_anew_against_saved_bounds() {
    let folder = Folder::new();
    let results = folder.path("results.csv");
    study(&folder, &["--csv", &results]);
    assert_eq!(column(&results, "bold:status"), ["valid", "invalid", "missing"]);
    let seconds = column(&results, "seconds");
    folder.write("bold/b.out", "");
    toliman(&["bench", &folder.path("set"), "--plans", &folder.path("bold"), "--csv", &results]).succeeds();
    assert_eq!(column(&results, "plan_gap"), ["0", "9127", ""]);
    assert_eq!(column(&results, "careful:gap"), ["15"; 3]);
    assert_eq!(column(&results, "seconds"), seconds);
}

#[test]
fn a_plan_that_beats_a_saved_bound_is_shouted_and_retry_mends_the_row() {
    let folder = Folder::new();
    let results = folder.path("results.csv");
    toliman(&["bench", EXAMPLE, "--csv", &results]).succeeds();
    folder.write("results.csv", &read(&results).replace("3127,3127", "3100,3100"));
    folder.write("mine/example.plan", &read(EXAMPLE_PLAN));
    let arguments = ["bench", EXAMPLE, "--csv", &results, "--plans", &folder.path("mine"), "--retry"];
    assert!(toliman(&arguments[..6]).fails(1, "A BOUND IS WRONG").output.contains("BEATS IT"));
    toliman(&arguments);
    assert_eq!(["bound", "plan_gap"].map(|name| column(&results, name)), [["3127"], ["15"]]);
}

#[test]
fn the_profile_spreads_small_gaps_and_names_each_curve_in_full() {
    let folder = Folder::new();
    let names = ["fast", "slow"].map(|kind| format!("simulated-annealing-with-{kind}-cooling-and-restarts"));
    let script = format!(
        "mkdir {0} {1}; cp example.plan {0}; touch {1}/example.plan
         toliman bench example.txt --plans {0} --plans {1} --profile profile.svg",
        names[0], names[1]
    );
    let tables = folder.run(&script).succeeds().output;
    let labels = svg_texts(&folder.path("profile.svg"), "text");
    assert!([&names[0], &names[1], "0.1%", "1%", "10%"].iter().all(|name| labels.iter().any(|label| label == name)));
    assert!(names.iter().all(|name| tables.contains(name)), "{tables}");
}

#[test]
fn rows_come_in_the_order_of_their_numbers() {
    let folder = Folder::new();
    folder.run("mkdir set; for n in 1 2 10; do cp example.txt set/i$n.txt; done").succeeds();
    for sources in ["set", "set/*"] {
        let output = folder.run(&format!("toliman bench {sources}")).succeeds().output;
        let names: Vec<_> = output.lines().skip(1).take(3).filter_map(|row| row.split(' ').next()).collect();
        assert_eq!(names, ["i1.txt", "i2.txt", "i10.txt"]);
    }
}

#[test]
fn comparing_against_saved_bounds_gives_no_warning() {
    let folder = Folder::new();
    folder.run("mkdir mine; toliman bench hard.txt --csv t.csv --time-limit 0 --save-plans mine").succeeds();
    let messages = folder.run("toliman bench hard.txt --csv t.csv --plans mine").succeeds().messages;
    assert!(!messages.contains("warning"), "{messages}");
}

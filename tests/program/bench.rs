use std::path::Path;

use crate::support::*;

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
fn a_stopped_run_keeps_its_rows_and_resumes() {
    let folder = Folder::new();
    let results = folder.path("results.csv");
    let child = start(&["bench", EXAMPLE, HARD, "--time-limit", "100000", "--csv", &results]);
    wait_until(|| Path::new(&results).exists());
    signal("TERM", &child);
    ended(child).fails(143, "stopped after 1 of 2");
    let saved = read(&results);
    toliman(&["bench", EXAMPLE, HARD, "--time-limit", "0.1", "--csv", &results]).succeeds();
    assert!(read(&results).starts_with(&saved));
    assert_eq!(column(&results, "status"), ["optimal", "feasible"]);
}

#[test]
fn a_changed_file_or_other_rules_get_a_row_of_their_own() {
    let folder = Folder::new();
    let instance = folder.write("one.txt", &read(EXAMPLE));
    let results = folder.path("results.csv");
    toliman(&["bench", &instance, "--csv", &results]).succeeds();
    folder.write("one.txt", &read("tests/cases/far-fetch.txt"));
    toliman(&["bench", &instance, "--csv", &results]).succeeds();
    toliman(&["bench", &instance, "--csv", &results, "--transport", "per-hop"]).succeeds();
    assert_eq!(column(&results, "score"), ["3127", "3004", "6"]);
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
fn two_runs_at_once_leave_every_row_of_both() {
    let folder = Folder::new();
    let results = folder.path("results.csv");
    for seed in 0..24 {
        let instance = toliman(&["generate", "--objects", "6", "--lines", "2", "--seed", &seed.to_string()]);
        folder.write(&format!("{}/{}.txt", seed % 2, seed / 2), &instance.succeeds().output);
    }
    let runs = ["0", "1"].map(|set| start(&["bench", &folder.path(set), "--csv", &results]));
    for run in runs {
        ended(run).succeeds();
    }
    assert_eq!(column(&results, "status"), ["optimal"; 24]);
}

#[test]
fn retry_closes_rows_and_worsens_none() {
    let folder = Folder::new();
    let small = "inputs/tight-15x3.txt";
    let results = folder.path("results.csv");
    let best = folder.path("best");
    let bench = |flags: &[&str]| {
        let ran =
            toliman(&[&["bench", small, HARD, "--csv", &results, "--save-plans", &best], flags].concat()).succeeds();
        let numbers = |name| column(&results, name).iter().map(|cell| cell.parse().unwrap()).collect::<Vec<i64>>();
        (ran.messages, numbers("score"), numbers("bound"))
    };
    let (_, first_scores, first_bounds) = bench(&["--engine", "greedy"]);
    let (messages, scores, _) = bench(&["--time-limit", "2"]);
    assert!(messages.contains("2 unproved rows") && messages.contains("--retry") && scores == first_scores);
    let (_, scores, bounds) = bench(&["--time-limit", "2", "--retry"]);
    assert!(scores[0] > first_scores[0] && bounds[0] < first_bounds[0] && [scores[1], bounds[1]] == [6261; 2]);
    let (_, last_scores, last_bounds) = bench(&["--engine", "greedy", "--retry"]);
    assert_eq!([&last_scores, &last_bounds], [&scores, &bounds]);
    assert_eq!(score_of(HARD, &folder.path("best/long-60x5.plan")), scores[0]);
}

#[test]
fn a_table_of_format_1_opens_whole() {
    let folder = Folder::new();
    let stored = "tests/cases/stored/table-format-1.csv";
    let results = folder.write("results.csv", &read(stored));
    toliman(&["bench", EXAMPLE, HARD, "tests/cases/skip-one.txt", "--csv", &results]).succeeds();
    let before = table(stored);
    let after = table(&results);
    assert_eq!(after.len(), before.len() + 1);
    for (before, after) in before.iter().zip(&after) {
        for (name, cell) in before.iter().filter(|(name, _)| *name != "checksum") {
            let difference = || after[name].parse::<f64>().unwrap() - cell.parse::<f64>().unwrap();
            assert!(after[name] == *cell || difference().abs() < 1e-12, "{name}");
        }
    }
}

#[test]
fn a_table_that_a_spreadsheet_saved_resumes_and_keeps_its_notes() {
    let folder = Folder::new();
    let results = folder.path("results.csv");
    toliman(&["bench", EXAMPLE, "--csv", &results]).succeeds();
    let saved = read(&results).replace("3127,3127", "3127.00,3127").replace(',', ";").replace("3127.00", "3127,00");
    let (heading, row) = saved.trim_end().split_once('\n').unwrap();
    let seconds = column(&results, "seconds");
    folder.write("results.csv", &format!("\u{feff}note;{heading}\r\nseen, twice;{row}\r\n;;;\r\n"));
    toliman(&["bench", EXAMPLE, "tests/cases/skip-one.txt", "--csv", &results]).succeeds();
    assert_eq!(["note", "score"].map(|name| column(&results, name)), [["seen, twice", ""], ["3127", "2"]]);
    assert_eq!(column(&results, "seconds")[0], seconds[0]);
}

#[test]
fn json_says_how_to_repeat_the_run() {
    let flags = ["--json", "--seed", "5", "--threads", "1", "--time-limit", "9"];
    let [bench, solve] = ["bench", "solve"].map(|name| toliman(&[&[name, EXAMPLE], &flags[..]].concat()).json());
    assert!(bench["options"] == solve["options"] && bench["version"] == env!("CARGO_PKG_VERSION"));
    assert_eq!(["seed", "threads", "time_limit"].map(|name| solve["options"][name].as_f64().unwrap()), [5.0, 1.0, 9.0]);
    assert!(bench["rows"][0]["checksum"] == solve["checksum"] && solve["checksum"].as_str().unwrap().len() == 71);
}

#[test]
fn a_solve_in_its_own_process_has_the_options_of_one_on_a_thread() {
    let own_process = toliman::Runner::Program(vec![env!("CARGO_BIN_EXE_toliman").into()]);
    let rows = [toliman::Runner::Threads, own_process].map(|runner| {
        let mut options = toliman::BenchOptions::default();
        options.runner = runner;
        options.solving.threads = 1;
        options.solving.gap = 1_000_000;
        toliman::bench(&["inputs/tight-30x3.txt"], &options).unwrap().rows.remove(0)
    });
    // Without the gap, both would go on to the proof.
    assert_eq!(rows.map(|row| row.status()), ["feasible"; 2]);
}

use crate::support::*;

#[test]
fn every_prover_proves_every_known_optimum() {
    for row in table("tests/cases/optima.csv") {
        let path = format!("tests/cases/{}.txt", row["instance"]);
        for (transport, optimum) in [("flat", &row["flat"]), ("per-hop", &row["per_hop"])] {
            for engine in ["auto", "milp", "tree", "learning"] {
                let answer = toliman(&["solve", &path, "--engine", engine, "--transport", transport, "--json"]).json();
                assert_eq!(
                    [answer["score"].to_string(), answer["bound"].to_string()],
                    [optimum.as_str(); 2],
                    "{path} {engine}"
                );
                assert_eq!((answer["status"].as_str(), answer["stop"].as_str()), (Some("optimal"), Some("proved")));
            }
        }
    }
}

#[test]
fn the_plan_goes_to_standard_output_and_progress_to_standard_error() {
    let ran = toliman(&["solve", EXAMPLE]).succeeds();
    let folder = Folder::new();
    assert_eq!(score_of(EXAMPLE, &folder.write("plan", &ran.output)), 3127);
    assert!(ran.messages.contains("greedy") && ran.messages.contains("optimal: score 3127, bound 3127"));
    assert!(!ran.messages.contains('\x1b'));
    assert_eq!(toliman(&["solve", EXAMPLE, "-q"]).succeeds().messages, "");
}

#[test]
fn json_steps_are_the_plan_with_its_times() {
    let folder = Folder::new();
    let answer = toliman(&["solve", EXAMPLE, "--json", "-o", &folder.path("plan")]).json();
    let steps = answer["steps"].as_array().unwrap();
    let rows: String =
        steps.iter().map(|step| format!("{} {}\n", step["object"].as_str().unwrap(), step["line"])).collect();
    assert_eq!(rows, read(&folder.path("plan")));
    assert!(steps.iter().all(|step| step["end"].as_i64() > step["start"].as_i64()));
    assert!(answer["seconds"].is_f64() && answer["gap"] == 0);
}

#[test]
fn an_open_gap_is_never_called_optimal() {
    for (flags, stop) in
        [(["--gap", "2000000"], "gap"), (["--time-limit", "0.3"], "time-limit"), (["--engine", "greedy"], "finished")]
    {
        let answer = toliman(&["solve", HARD, "--json", flags[0], flags[1]]).json();
        assert_eq!((answer["status"].as_str(), answer["stop"].as_str()), (Some("feasible"), Some(stop)));
        assert_eq!(answer["gap"], answer["bound"].as_i64().unwrap() - answer["score"].as_i64().unwrap());
    }
}

#[test]
fn a_hash_code_plan_has_its_header_and_at_least_one_step() {
    let ran = toliman(&["solve", "tests/cases/no-finals.txt", "--rules", "hashcode"]).succeeds();
    assert_eq!(ran.output, "1\na 0\n");
}

#[test]
fn bound_names_its_relaxation() {
    assert_eq!(toliman(&["bound", EXAMPLE]).succeeds().output, "3127\n");
    let large = "inputs/large-2000x20.txt";
    let first = toliman(&["solve", large, "--engine", "greedy", "--json"]).json();
    let gap = (number(&first["gap"]) - 1).to_string();
    let coarse = toliman(&["solve", large, "--only", "coarse", "--gap", &gap, "--json"]).json();
    assert_eq!([&first["relaxation"], &coarse["relaxation"]], ["earliest-delivery", "coarse-lp"]);
    assert!(number(&coarse["bound"]) < number(&first["bound"]));
    let answer = toliman(&["bound", "inputs/loose-20x3.txt", "--threads", "1", "--json"]).json();
    assert!(answer["bound"] == 8868 && answer["relaxation"] == "tree" && answer["steps"].is_null());
}

#[test]
fn a_bound_that_rests_on_tolerances_says_so() {
    for (engine, rests) in [("milp", true), ("auto", false)] {
        let ran = toliman(&["solve", EXAMPLE, "--engine", engine, "--json"]);
        assert_eq!(ran.messages.contains("resting on HiGHS's tolerances"), rests);
        let answer = ran.json();
        assert!(answer["rests_on_tolerances"] == rests && answer["faults"] == serde_json::json!([]));
    }
}

#[test]
fn a_set_of_engines_says_what_it_runs_and_who_found_what() {
    let ran = toliman(&["solve", "inputs/loose-12x2.txt", "--engine", "tree", "--json"]);
    assert!(ran.messages.contains("--engine tree runs greedy, learning, local-search, tree,"), "{}", ran.messages);
    let answer = ran.json();
    let finder = answer["engines"].as_array().unwrap().iter().find(|engine| engine["name"] == answer["plan_source"]);
    assert!(number(&finder.unwrap()["plans"]) > 0);
    assert!(toliman(&["solve", "--help"]).output.contains("greedy, learning, local-search, tree,"));
}

#[test]
fn the_names_of_merged_engines_still_work() {
    let answer = toliman(&["solve", EXAMPLE, "--only", "time-indexed-lp", "--json"]).json();
    assert!(answer["relaxation"] == "time-indexed-lp" && answer["rests_on_tolerances"] == false);
    for name in ["neighbourhood", "justification"] {
        let answer = toliman(&["solve", EXAMPLE, "--only", name, "--gap", "17", "--json"]).json();
        assert!(answer["score"] == 3127 && answer["plan_source"] == "local-search");
    }
}

#[test]
fn a_benchmark_can_override_parameters() {
    let solve = |settings| {
        Ran::from(
            command(&["solve", HARD, "-v", "--time-limit", "1"]).env("TOLIMAN_PARAMETERS", settings).output().unwrap(),
        )
    };
    assert!(
        solve("shares.tree=0.001").succeeds().messages.contains("tree stands down: the portfolio gives it no time")
    );
    solve("packing.heat=2").fails(2, "TOLIMAN_PARAMETERS: packing.heat=2: there is no heat");
}

#[test]
fn a_verbose_run_tells_what_each_engine_did() {
    let ran = toliman(&["solve", "tests/cases/sliver.txt", "-v", "--only", "tree,energy"]).succeeds();
    for told in ["presolve: removed 0 of 6 finals", "energy runs: 1 ×", "too large for tree: ", "nodes  conflicts"] {
        assert!(ran.messages.contains(told), "{told}: {}", ran.messages);
    }
    let ran = toliman(&["solve", "inputs/large-2000x20.txt", "--engine", "learning", "--json"]);
    assert!(ran.messages.contains("too large for learning: it needs about") && ran.json()["stop"] == "too-large");
}

/// The best known plan is checked against each run's bound, and each run's plan against the best known bound.
#[test]
fn no_result_contradicts_the_best_known() {
    let rows = table("inputs/best.csv");
    assert!(rows.len() > 40);
    for row in rows {
        let answer =
            toliman(&["solve", &format!("inputs/{}", row["instance"]), "--time-limit", "0.1", "--json"]).json();
        let [score, bound]: [i64; 2] = ["score", "bound"].map(|column| row[column].parse().unwrap());
        assert!(number(&answer["bound"]) >= score && number(&answer["score"]) <= bound, "{row:?}");
        assert_eq!(answer["faults"], serde_json::json!([]));
    }
}

#[test]
fn the_exported_example_in_models_is_current() {
    let folder = Folder::new();
    toliman(&["export", EXAMPLE, "-o", &folder.path("example.lp")]).succeeds();
    assert!(read(&folder.path("example.lp")) == read("models/example.lp"), "export inputs/example.txt again");
    toliman(&["export", EXAMPLE, "-o", &folder.path("example.txt")]).fails(2, ".mps or .lp");
    toliman(&["export", HARD, "-o", &folder.path("hard.lp")]).fails(2, "--memory-limit");
}

#[test]
fn a_seed_always_generates_the_same_file() {
    let flags = "generate --objects 2000 --lines 20 --seed 1 --finals 0.05 --dependencies 4 --times 100..5000 --transport-times 1..500 --tightness 0.8";
    assert!(toliman(&flags.split(' ').collect::<Vec<_>>()).succeeds().output == read("inputs/large-2000x20.txt"));
    let [first, second] =
        ["1", "2"].map(|seed| toliman(&["generate", "--objects", "9", "--lines", "2", "--seed", seed]).output);
    assert!(first.starts_with("9 4 2\n") && first != second);
}

#[test]
fn bad_usage_is_refused() {
    toliman(&["solve", EXAMPLE, "--time-limit", "-1"]).fails(2, "0 or more");
    toliman(&["solve", EXAMPLE, "--time-limit", "nan"]).fails(2, "0 or more");
    toliman(&["solve", EXAMPLE, "--threads", "0"]).fails(2, "--threads");
    toliman(&["solve", "absent.txt"]).fails(2, "absent.txt: cannot be read");
    toliman(&["generate", "--objects", "5", "--lines", "2", "--times", "9..3"]).fails(2, "the lower first");
}

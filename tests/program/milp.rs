//! What an integer programmer expects of the MILP: its place in a default run, HiGHS's log and options, and a MIP start.

use crate::support::*;

/// On one line, 200 finals need three of 120 parts each, and there is time for a third of the parts.
fn competing_finals() -> String {
    let mut text = "320 200 1\n".to_owned();
    for part in 0..120 {
        text += &format!("p{part} {} 0 0\n", 1 + part * 7 % 9);
    }
    for target in 0..200 {
        text += &format!("f{target} 0 0 3 p{} p{} p{}\n", target % 120, target * target % 113, target * 31 % 59);
    }
    for target in 0..200 {
        text += &format!("f{target} 200 {}\n", 100_000 * (10 + target * 13 % 40));
    }
    text
}

#[test]
fn a_default_run_branches_on_the_finals_without_trusting_highs() {
    let folder = Folder::new();
    let instance = folder.write("instance", &competing_finals());
    // A final is worth a million or more, so this gap leaves no doubt about the best choice.
    let answer = toliman(&["solve", &instance, "--gap", "50000", "--time-limit", "600", "--json"]).json();
    assert!(answer["stop"] == "gap" && answer["relaxation"] == "coarse-milp", "{}", answer["relaxation"]);
    assert_eq!(answer["rests_on_tolerances"], false);
    let milp = answer["engines"].as_array().unwrap().iter().find(|engine| engine["name"] == "milp").unwrap();
    assert!(number(&milp["bounds"]) > 0 && milp["stood_down"].is_null());
}

#[test]
fn such_a_bound_is_certified() {
    let folder = Folder::new();
    let instance = folder.write("instance", &competing_finals());
    let certificate = folder.path("certificate");
    let certify = |limit| toliman(&["certify", &instance, "--time-limit", limit, "-o", &certificate, "--json"]).json();
    // A slow machine gets as long as it needs.
    let mut verdicts = ["2", "8", "32", "128"].into_iter().map(certify);
    let verdict = verdicts.find(|verdict| number(&verdict["gap"]) < 100_000).unwrap();
    assert!(verdict["evidence"] == "cases" && verdict["relaxation"] == "coarse");
    assert_eq!(toliman(&["verify", &instance, &certificate, "--json"]).json(), verdict);
}

#[test]
fn highs_logs_only_on_request_and_takes_options() {
    let solve = |flags: &[&str]| toliman(&[&["solve", EXAMPLE, "--only", "milp"], flags].concat()).succeeds();
    assert!(!solve(&[]).messages.contains("HiGHS: "));
    let presolved = solve(&["--highs-log"]);
    assert!(presolved.messages.contains("HiGHS: Presolving model") && !presolved.output.contains("HiGHS"));
    let plain = solve(&["--highs-log", "--highs-option", "presolve=off"]);
    assert!(plain.messages.contains("HiGHS: ") && !plain.messages.contains("Presolving model"));
}

#[test]
fn a_wrong_option_is_refused_before_the_run() {
    let folder = Folder::new();
    for (option, cause) in [
        ("presolv=off", "no option of that name"),
        ("presolve=sometimes", "refuses that value"),
        ("mip_max_nodes=many", "a whole number is expected"),
        ("mip_heuristic_effort=2", "refuses that value"),
        ("threads=4", "cannot be set"),
        ("solution_file=x", "cannot be set"),
        ("presolve", "NAME=VALUE"),
    ] {
        for command in ["solve", "certify"] {
            toliman(&[command, EXAMPLE, "--highs-option", option, "-o", &folder.path("out")]).fails(2, cause);
            assert!(!folder.root().join("out").exists());
        }
    }
}

#[test]
fn a_verbose_run_counts_nodes_and_memory() {
    let ran = toliman(&["solve", "inputs/tight-12x2.txt", "--only", "milp", "-v"]).succeeds();
    let rows: Vec<Vec<&str>> = ran.messages.lines().map(|row| row.split_whitespace().collect()).collect();
    let heading = rows.iter().position(|row| row.contains(&"conflicts")).unwrap();
    let milp = rows[heading..].iter().find(|row| row.contains(&"milp")).unwrap();
    for name in ["nodes", "MB"] {
        let column = rows[heading].iter().position(|word| *word == name).unwrap();
        assert!(milp[column].parse::<f64>().unwrap() > 0.0, "{name}: {}", ran.messages);
    }
}

#[test]
fn a_mip_start_is_a_solution_of_the_exported_model() {
    let folder = Folder::new();
    let export = "toliman export example.txt -o model.lp";
    folder.run(&format!("{export} --warm-start example.plan --mip-start start.sol")).succeeds();
    assert!(folder.read("start.sol").starts_with("=obj= 3112\n"));
    let decoded = folder.run("toliman decode example.txt start.sol -o plan").succeeds();
    assert_eq!(decoded.output, "score 3112\n");
    folder.run(&format!("{export} --mip-start start.sol")).fails(2, "--warm-start");
    folder.write("bad.plan", "o3 0\n");
    folder.run(&format!("{export} --warm-start bad.plan --mip-start start.sol")).fails(1, "bad.plan");
}

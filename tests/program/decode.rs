//! Other solvers' own solution files for the export of `three-finals.txt`.

use crate::support::*;

const INSTANCE: &str = "tests/cases/three-finals.txt";

fn solution(name: &str) -> String {
    format!("tests/cases/solutions/{name}")
}

#[test]
fn each_solvers_file_becomes_the_optimal_plan() {
    let folder = Folder::new();
    let open = ["highs.sol", "highs-pretty.sol", "scip.sol", "cbc.sol", "glpk.sol"];
    for name in open.into_iter().chain(["gurobi.sol", "gurobi.json", "gurobi.mst", "cplex.sol", "cplex.mst"]) {
        let ran = toliman(&["decode", INSTANCE, &solution(name), "-o", &folder.path(name)]).succeeds();
        assert!(ran.output == "score 11\n" && score_of(INSTANCE, &folder.path(name)) == 11, "{name}");
    }
}

#[test]
fn a_mip_start_needs_no_continuous_column_but_must_keep_the_other_rows() {
    let instance = "tests/cases/copies-pay.txt";
    let start = solution("gurobi-copies-pay.mst");
    assert!(toliman(&["decode", instance, &start]).succeeds().messages.contains("score 3009"));
    let folder = Folder::new();
    let broken = folder.write("broken.mst", &read(&start).replace(") 0", ") 1"));
    toliman(&["decode", instance, &broken]).fails(2, "break the model's rows");
}

#[test]
fn the_index_in_a_cplex_file_that_is_cut_short_is_no_value() {
    let folder = Folder::new();
    let whole = read(&solution("cplex.sol"));
    let cut = folder.write("cut.sol", &whole[..whole.rfind("value=").unwrap()]);
    toliman(&["decode", INSTANCE, &cut]).fails(2, "has no value");
}

#[test]
fn a_solution_of_another_model_is_refused() {
    let folder = Folder::new();
    let cbc = solution("cbc.sol");
    let same_columns = folder.write("instance", &read(INSTANCE).replace("a 9 1", "a 9 2"));
    toliman(&["decode", EXAMPLE, &cbc]).fails(2, "cbc.sol: row 2: this solution belongs to another model");
    toliman(&["decode", &same_columns, &cbc]).fails(2, "belongs to another model");
    toliman(&["decode", INSTANCE, &cbc, "--transport", "per-hop"]).fails(2, "belongs to another model");
}

#[test]
fn a_file_without_a_whole_solution_is_refused() {
    let folder = Folder::new();
    let gurobi = read(&solution("gurobi.sol"));
    for (text, cause) in [
        ("Infeasible - objective value 0\n0 on_time(a) 1 0\n".to_owned(), "found no solution"),
        ("solution status: time limit reached\nno solution available\n".to_owned(), "found no solution"),
        ("Model status\nTime limit reached\n\n# Primal solution values\nNone\n".to_owned(), "holds no solution"),
        (String::new(), "holds no solution"),
        (gurobi.replace("on_time(a) 1", "on_time(a) 0.5"), "on_time(a) is 0.5"),
        (gurobi[..gurobi.find("started(a,0,3)").unwrap()].to_owned(), "cut short"),
    ] {
        toliman(&["decode", INSTANCE, &folder.write("solution", &text)]).fails(2, cause);
    }
}

#[test]
fn both_formats_keep_to_what_all_readers_agree_on() {
    let export = |format| toliman(&["export", INSTANCE, "-o", "-", "--format", format]).succeeds().output;
    let lp = export("lp");
    let mps = export("mps");
    let headings: Vec<&str> = lp.lines().filter(|row| !row.starts_with([' ', '\\'])).collect();
    assert_eq!(headings, ["Maximize", "Subject To", "Bounds", "Binary", "End"]);
    assert!(lp.contains("- 6000 one_") && !mps.contains("OBJSENSE") && mps.contains("NEGATED"));
    assert!(lp.contains("relative gap") && mps.contains("relative gap"));
    let sides = mps.split("\nRHS\n").nth(1).unwrap().split("\nBOUNDS").next().unwrap();
    assert!(!sides.contains("score"));
}

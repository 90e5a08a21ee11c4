//! The better result always survives.

use crate::support::*;

#[test]
fn a_shorter_certify_leaves_a_proof_of_optimality() {
    let folder = Folder::new();
    folder.run("toliman certify example.txt -o proof").succeeds();
    let proof = folder.read("proof");
    assert_eq!(folder.run("toliman certify example.txt -o proof --time-limit 0 --json").json()["optimal"], true);
    assert_eq!(folder.read("proof"), proof);
}

#[test]
fn certify_keeps_the_old_evidence_beside_a_better_plan() {
    let folder = Folder::new();
    let certify = |flags: &str| folder.run(&format!("toliman certify small.txt --json {flags}")).json();
    let weak = certify("-o weak --time-limit 0");
    certify("-o proof");
    let proof = folder.read("proof");
    let claim = &proof[..proof.find("plan ").unwrap()];
    let evidence = &proof[proof.find("evidence").unwrap()..];
    folder.write("proof", &format!("{claim}plan 0\n{evidence}"));
    let mended = certify("-o proof --time-limit 0");
    assert!(mended["bound"] == 6261 && mended["score"] == weak["score"] && number(&weak["bound"]) > 6261);
    assert_eq!(folder.run("toliman verify small.txt proof --json").json(), mended);
}

#[test]
fn an_interrupted_certify_leaves_what_another_run_has_proved_meanwhile() {
    let folder = Folder::new();
    let proof = folder.path("proof");
    let mut child = start(&["certify", HARD, "-o", &proof, "--time-limit", "100000"]);
    let mut messages = std::io::BufReader::new(child.stderr.take().unwrap());
    std::io::BufRead::read_line(&mut messages, &mut String::new()).unwrap();
    let mut other = toliman(&["certify", HARD, "-o", &proof, "--time-limit", "1", "--json"]).json();
    while other["evidence"] == "earliest" {
        other = toliman(&["certify", HARD, "-o", &proof, "--time-limit", "4", "--json"]).json();
    }
    signal("INT", &child);
    ended(child).succeeds();
    let kept = toliman(&["verify", HARD, &proof, "--json"]).json();
    assert!(kept["bound"] == other["bound"] && number(&kept["score"]) >= number(&other["score"]));
}

#[test]
fn the_certificate_of_something_else_is_set_aside() {
    let folder = Folder::new();
    let ran = folder.run("toliman certify example.txt -o proof; toliman certify other.txt -o proof").succeeds();
    assert!(ran.messages.contains("proof.previous"));
    folder.run("toliman verify example.txt proof.previous; toliman verify other.txt proof").succeeds();
}

#[test]
fn a_run_does_not_replace_the_better_plan_of_another() {
    let folder = Folder::new();
    let plan = folder.path("plan");
    let better = folder.path("better");
    let best = toliman(&["solve", HARD, "-o", &better, "--time-limit", "1", "--json"]).json()["score"].clone();
    // A relaxation alone never improves on the greedy plan.
    let child = start(&["solve", HARD, "--only", "pooled", "-o", &plan, "--time-limit", "100000", "-q"]);
    wait_until(|| std::path::Path::new(&plan).exists());
    signal("STOP", &child);
    folder.write("plan", &read(&better));
    signal("TERM", &child);
    signal("CONT", &child);
    ended(child).succeeds();
    assert_eq!(score_of(HARD, &plan), best);
}

#[test]
fn a_heuristics_better_plan_is_adopted() {
    let folder = Folder::new();
    let bench = "toliman bench small.txt --engine greedy --csv t.csv";
    folder.run(&format!("mkdir mine; toliman solve small.txt -o mine/small.plan; {bench}")).succeeds();
    assert_ne!(folder.column("t.csv", "score"), ["6261"]);
    folder.run(&format!("{bench} --plans mine; rm -r mine; {bench} --save-plans best")).succeeds();
    assert!(folder.column("t.csv", "score") == ["6261"] && folder.score("small.txt", "best/small.plan") == 6261);
}

#[test]
fn a_renamed_table_finds_its_plans_and_a_moved_one_says_that_it_cannot() {
    let folder = Folder::new();
    let save = "toliman bench small.txt --engine greedy --save-plans";
    folder.run(&format!("toliman bench small.txt --csv t.csv; mv t.csv u.csv; {save} best --csv u.csv")).succeeds();
    assert_eq!(folder.score("small.txt", "best/small.plan"), 6261);
    let ran = folder.run(&format!("mkdir far; mv u.csv far; {save} second --csv far/u.csv")).succeeds();
    assert!(ran.messages.contains("second/small.plan: this plan scores") && ran.messages.contains("row's 6261"));
}

#[test]
fn a_refuted_certificate_is_reported_and_never_overwritten() {
    let folder = Folder::new();
    let bench = "toliman bench example.txt --csv t.csv --certificates kept";
    folder.run(bench).succeeds();
    let forged = folder.read("kept/example.certificate").replace("bound 3127", "bound 3126");
    folder.write("kept/example.certificate", &forged);
    folder.run(bench).fails(1, "kept/example.certificate: refuted at ");
    assert!(folder.read("kept/example.certificate") == forged && folder.column("t.csv", "certified_bound") == [""]);
    folder.run(&format!("{bench} --retry")).fails(1, "a new one is made");
    assert_eq!(folder.read("kept/example.certificate.1.refused"), forged);
    folder.run(bench).succeeds();
    assert_eq!(["certified_bound", "error"].map(|name| folder.column("t.csv", name)), [["3127"], [""]]);
}

#[cfg(target_os = "linux")]
mod processes {
    use super::*;

    /// Waits until the solver of a run has written a plan, and returns the solver's process id.
    fn solver_with_a_plan(bench: &std::process::Child) -> String {
        let solver = || {
            let id = children(bench.id()).pop()?;
            let words = std::fs::read_to_string(format!("/proc/{id}/cmdline")).ok()?;
            let plan = words.split('\0').skip_while(|&word| word != "-o").nth(1)?;
            std::fs::read_to_string(plan).is_ok_and(|text| !text.is_empty()).then_some(id)
        };
        wait_until(|| solver().is_some());
        solver().unwrap()
    }

    #[test]
    fn a_killed_solver_leaves_its_plan() {
        let folder = Folder::new();
        let results = folder.path("t.csv");
        let best = folder.path("best");
        let bench = start(&["bench", HARD, "--time-limit", "100000", "--csv", &results, "--save-plans", &best]);
        folder.run(&format!("kill -KILL {}", solver_with_a_plan(&bench))).succeeds();
        ended(bench).fails(2, "is kept");
        assert!(folder.score("hard.txt", "best/long-60x5.plan") > 0);
    }

    #[test]
    fn a_killed_bench_leaves_its_solvers_plan() {
        let folder = Folder::new();
        let mut bench = start(&["bench", HARD, "--time-limit", "100000", "--csv", &folder.path("t.csv")]);
        solver_with_a_plan(&bench);
        bench.kill().unwrap();
        bench.wait().unwrap();
        assert!(number(&folder.run("toliman score hard.txt .t.csv.toliman/*.plan --json").json()["score"]) > 0);
    }

    #[test]
    fn the_program_may_be_replaced_during_a_run() {
        let script = r#"cp "$(command -v toliman)" program; mkfifo first
            ./program bench first other.txt --csv t.csv &
            exec 3> first; echo broken > new; mv new program; cat example.txt >&3; exec 3>&-; wait $!"#;
        let folder = Folder::new();
        folder.run(script).succeeds();
        assert_eq!(folder.column("t.csv", "score"), ["3127", "3137"]);
    }
}

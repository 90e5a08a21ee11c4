//! `split`, `solve --part` and `merge`.

use std::path::Path;

use crate::support::*;

const SMALL: &str = "inputs/loose-15x3.txt";

#[test]
fn parts_count_at_their_given_bounds_until_they_are_solved() {
    let folder = Folder::new();
    let job = folder.path("job");
    let plan = folder.path("best.plan");
    let split = toliman(&["split", SMALL, "--parts", "3", "--time-limit", "0", "-o", &job, "--json"]).json();
    assert!(split["status"] == "feasible" && split["bound"].as_i64() > Some(6415));
    let parts = toliman(&["merge", SMALL, &job, "--open"]).succeeds().output;
    assert_eq!(parts, format!("{job}/1-1.part\n{job}/1-2.part\n{job}/1-3.part\n"));
    for (part, left) in parts.lines().zip([2, 1, 0]) {
        let report = toliman(&["solve", SMALL, "--part", part, "--json"]).json();
        assert!(report["finished"] == true && report.get("bound").is_none());
        let merged = toliman(&["merge", SMALL, &job, "-o", &plan, "--json"]).json();
        assert_eq!(merged["open"].as_array().unwrap().len(), left);
        assert_eq!(merged["bound"] == 6415, left == 0);
    }
    assert!(toliman(&["score", SMALL, &plan]).succeeds().output.ends_with("score 6415\n"));
    toliman(&["merge", EXAMPLE, &job]).fails(2, "this job is about another instance");
    toliman(&["merge", SMALL, "inputs"]).fails(2, "this is no job's folder");
}

#[test]
fn a_part_saves_as_it_goes_and_when_it_is_stopped() {
    let folder = Folder::new();
    let job = folder.path("job");
    let result = folder.path("job/1-1.result");
    let split = toliman(&["split", HARD, "--parts", "1", "--time-limit", "0", "-o", &job, "--json"]).json();
    let part = folder.path("job/1-1.part");
    let child = start(&["solve", HARD, "--part", &part, "--threads", "1", "--time-limit", "100000", "--json"]);
    wait_until(|| Path::new(&result).exists());
    let running = toliman(&["merge", HARD, &job, "--json"]).json();
    assert_eq!(running["open"][0]["state"], "begun");
    assert!(toliman(&["merge", HARD, &job]).succeeds().output.contains("% done"));
    signal("TERM", &child);
    assert_eq!(ended(child).json()["finished"], false);
    let stopped = toliman(&["merge", HARD, &job, "--json"]).json();
    assert!(stopped["processor_seconds"].as_f64() > running["processor_seconds"].as_f64());
    assert!(number(&split["bound"]) >= number(&stopped["bound"]) && stopped["open"][0]["state"] == "begun");
}

#[test]
fn a_job_stored_in_format_1_goes_on_to_the_same_proof() {
    let folder = Folder::new();
    let job = folder.path("job");
    shell(Path::new("."), &format!("cp -r tests/cases/stored/job-format-1 {job}")).succeeds();
    let merged = toliman(&["merge", SMALL, &job, "--json"]).json();
    let states: Vec<_> =
        merged["open"].as_array().unwrap().iter().map(|part| part["state"].as_str().unwrap()).collect();
    assert!(states.contains(&"begun") && states.contains(&"waiting"), "{merged}");
    for part in toliman(&["merge", SMALL, &job, "--open"]).succeeds().output.lines() {
        assert!(!toliman(&["solve", SMALL, "--part", part]).succeeds().messages.contains("warning"));
    }
    assert!(toliman(&["merge", SMALL, &job]).succeeds().output.starts_with("optimal: score 6415, bound 6415"));
}

#[test]
#[ignore = "needs GNU parallel"]
fn one_command_runs_a_job_through_gnu_parallel() {
    for (instance, flags, optimum) in
        [(SMALL, "--threads 2", 6415), ("tests/cases/scan-rule.txt", "--transport=flat", 1024)]
    {
        let folder = Folder::new();
        let script =
            format!("SPLIT_SECONDS=0 scripts/job.sh parallel {instance} '{}' 4 60 {flags}", folder.path("a job"));
        let output = shell(Path::new("."), &script).succeeds().output;
        assert!(output.starts_with(&format!("optimal: score {optimum}, bound {optimum}")), "{output}");
    }
}

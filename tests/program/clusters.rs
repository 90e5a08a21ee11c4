//! The scripts that spread a study over many workers.

use std::path::Path;

use crate::support::*;

/// Stands in for Slurm: notes its flags, and runs each task of the array.
const SBATCH: &str = r#"#!/bin/bash
echo "$1 $2 $3"
for task in $(seq "${1##*-}"); do SLURM_ARRAY_TASK_ID=$task "${@:4}" > /dev/null & done
wait
"#;

#[test]
fn the_slurm_array_asks_for_its_time_and_fills_one_table() {
    let folder = Folder::new();
    let results = folder.path("all.csv");
    let sbatch = folder.write("bin/sbatch", SBATCH);
    let list = folder.write("list", &format!("{EXAMPLE}\r\n\ntests/cases/skip-one.txt"));
    let script =
        format!("chmod +x {sbatch}; PATH={}:$PATH scripts/slurm-array.sh {results} 600 {list}", folder.path("bin"));
    for _ in 0..2 {
        assert_eq!(shell(Path::new("."), &script).succeeds().output, "--array=1-2 --time=23 --cpus-per-task=2\n");
        assert_eq!(column(&results, "score"), ["3127", "2"]);
    }
}

#[test]
#[ignore = "needs GNU parallel"]
fn gnu_parallel_fills_one_table_with_a_thread_for_each_worker() {
    let folder = Folder::new();
    let spaced = folder.write("with space.txt", &read(EXAMPLE));
    let results = folder.path("all.csv");
    let script = format!("scripts/parallel.sh {results} 60 tests/cases/skip-one.txt '{spaced}' -- --seed 7");
    shell(Path::new("."), &script).succeeds();
    assert_eq!(["score", "threads", "seed"].map(|name| column(&results, name)), [["2", "3127"], ["1"; 2], ["7"; 2]]);
    let saved = read(&results);
    shell(Path::new("."), &script).succeeds();
    assert_eq!(read(&results), saved);
    let results = folder.path("threads.csv");
    shell(Path::new("."), &format!("scripts/parallel.sh {results} 60 {EXAMPLE} -- --threads 2")).succeeds();
    assert_eq!(column(&results, "threads"), ["2"]);
}

#[test]
fn the_slurm_array_still_takes_a_folder_whose_tables_merge() {
    let folder = Folder::new();
    let rows = folder.path("rows");
    let merged = folder.path("all.csv");
    let list = folder.write("list", &format!("{EXAMPLE}\ntests/cases/skip-one.txt\n"));
    let tasks = format!("for task in 1 2; do SLURM_ARRAY_TASK_ID=$task scripts/slurm-array.sh {rows} 60 {list}; done");
    shell(Path::new("."), &format!("{tasks}; scripts/merge-results.sh {rows}/*.csv > {merged}")).succeeds();
    assert_eq!(column(&merged, "score"), ["3127", "2"]);
}

#[test]
#[ignore = "needs GNU parallel"]
fn gnu_parallel_still_takes_a_folder_and_prints_a_table_that_bench_resumes() {
    let folder = Folder::new();
    let spaced = folder.write("with space.txt", &read(EXAMPLE));
    let merged = folder.path("all.csv");
    let script =
        format!("scripts/parallel.sh {} 60 tests/cases/skip-one.txt '{spaced}' > {merged}", folder.path("rows"));
    for _ in 0..2 {
        shell(Path::new("."), &script).succeeds();
        assert_eq!(column(&merged, "score"), ["2", "3127"]);
    }
    let saved = read(&merged);
    toliman(&["bench", &spaced, "--csv", &merged]).succeeds();
    assert_eq!(read(&merged), saved);
}

#[test]
#[ignore = "needs GNU parallel"]
fn gnu_parallel_takes_no_name_for_code() {
    let scripts = format!("{}/scripts", env!("CARGO_MANIFEST_DIR"));
    for name in ["{=system(\"touch broken\")=}", "run{1}", "tab{#}", "-n $(touch broken) ' \\ {}", ":::"] {
        let folder = Folder::new();
        folder.write("name", name);
        folder.write(&format!("{name}.txt"), &read("inputs/loose-10x3.txt"));
        let ran = folder.run(&format!(
            r#"name=$(cat name)
               SPLIT_SECONDS=0 '{scripts}/job.sh' parallel "$name.txt" "$name" 2 60
               '{scripts}/parallel.sh' "$name.csv" 60 "$name.txt" -- --run='h=echo {{seed}} {{}} {{#}}'
               '{scripts}/parallel.sh' "$name.rows" 60 "$name.txt""#
        ));
        assert!(ran.succeeds().output.starts_with("optimal: score 4279"), "{name}");
        assert_eq!(folder.column(&format!("{name}.csv"), "h#1:command"), ["echo {seed} {} {#}"]);
        assert_eq!(folder.column(&format!("{name}.rows/{name}.txt.csv"), "score"), ["4279"]);
        assert!(!folder.root().join("broken").exists());
    }
}

//! A job survives kills and full disks, and harms nothing that is not its own.

#![cfg(target_os = "linux")]

use crate::support::*;

const SPLIT: &str = "toliman split loose.txt --parts 4 -o job";

fn prepared() -> Folder {
    let folder = Folder::new();
    folder.write("loose.txt", &read("inputs/loose-12x2.txt"));
    folder
}

fn job_script(prefix: &str) -> String {
    format!("{prefix} SPLIT_SECONDS=0 '{}/scripts/job.sh' parallel loose.txt job 4 60", env!("CARGO_MANIFEST_DIR"))
}

/// Each file is written at one go and then renamed, so these are all the states that a kill can leave.
#[test]
#[ignore = "needs GNU parallel"]
fn a_split_that_is_killed_at_any_step_is_finished_through_gnu_parallel() {
    let dying = "#include <signal.h>\n#include <stdlib.h>\n#include <sys/syscall.h>\n#include <unistd.h>
        static int calls;
        ssize_t write(int file, const void *bytes, size_t count) {
            if (++calls == atoi(getenv(\"LAST\"))) raise(SIGKILL);
            return syscall(SYS_write, file, bytes, count);
        }";
    let folder = prepared();
    let setting = with_functions(&folder, dying);
    for step in 1.. {
        let split = folder.run(&format!("rm -rf job; LAST={step} {setting} {SPLIT} --time-limit 0 -q"));
        // Their owner is known to be dead, which spares the wait for that.
        folder.run("rm -f job/.toliman-*").succeeds();
        let output = folder.run(&job_script("")).succeeds().output;
        assert!(output.starts_with("optimal: score 5370, bound 5370"), "{step}: {output}");
        if split.code == Some(0) {
            return assert!(step > 7);
        }
    }
}

#[test]
#[ignore = "needs GNU parallel"]
fn a_job_in_gnu_parallel_that_gets_no_further_fails() {
    let folder = prepared();
    folder.run(&format!("{SPLIT} --time-limit 0; for part in job/*.part; do echo damaged > $part; done")).succeeds();
    folder.run(&job_script("")).fails(2, "none has got any further");
}

#[test]
fn a_part_whose_file_was_lost_is_solved_all_the_same() {
    let folder = prepared();
    let ran = folder.run(&format!(
        "{SPLIT} --time-limit 0 > /dev/null; rm job/1-[123].part; : > job/1-4.part
         for part in $(toliman merge loose.txt job --open); do toliman solve loose.txt --part $part > /dev/null; done
         toliman merge loose.txt job"
    ));
    assert!(ran.succeeds().output.starts_with("optimal: score 5370"));
    folder.run("toliman solve loose.txt --part job/1-5.part").fails(2, "the job has no such part");
}

#[test]
fn a_split_keeps_its_plan_as_it_goes() {
    let folder = prepared();
    let job = folder.path("job");
    let mut child = start(&["split", HARD, "--parts", "4", "--time-limit", "100000", "-q", "-o", &job]);
    wait_until(|| folder.root().join("job/best.plan").exists());
    child.kill().unwrap();
    child.wait().unwrap();
    let merged = toliman(&["merge", HARD, &job, "--json"]).json();
    assert!(number(&merged["score"]) > 0 && number(&merged["bound"]) >= 1_388_896 && merged["needs_split"] == true);
}

#[test]
fn on_a_full_disk_the_plan_is_printed() {
    let folder = prepared();
    let split = "toliman split hard.txt --parts 40 --time-limit 0 -o job";
    let on_a_full_disk = |blocks: usize, command: &str| {
        let ran = folder.run(&format!("ulimit -f {blocks}; {command}")).fails(2, "cannot be written");
        folder.write("printed.plan", &ran.output);
        assert!(folder.score("hard.txt", "printed.plan") > 0);
    };
    on_a_full_disk(8, split);
    folder.run(split).succeeds();
    on_a_full_disk(0, "toliman solve hard.txt --part job/1-01.part --time-limit 0");
}

#[test]
fn a_split_harms_no_file_of_a_folder_that_is_no_job() {
    for name in ["best.plan", "0-1.result"] {
        let folder = prepared();
        let path = folder.write(&format!("job/{name}"), &read(EXAMPLE));
        toliman(&["split", &path, "--parts", "2", "-o", &folder.path("job")]).fails(2, name);
        assert_eq!(folder.run("ls -A job").output, format!("{name}\n"));
        assert_eq!(read(&path), read(EXAMPLE));
    }
}

#[test]
fn every_part_takes_the_flags_that_its_split_took() {
    let flags = "tests/cases/many-lines-128x64.txt --time-limit 0 --threads 1";
    let folder = Folder::new();
    let job = folder.path("job");
    let script = format!("toliman split {flags} --parts 2 -o {job}; toliman solve {flags} --part {job}/1-1.part");
    shell(std::path::Path::new("."), &script).succeeds();
}

#[test]
fn a_small_gzip_of_a_huge_text_is_refused_in_little_memory() {
    let folder = prepared();
    folder.run(&format!("{SPLIT} --time-limit 0")).succeeds();
    for filling in ["'\\n'", "a"] {
        let script = format!(
            "head -c 20M /dev/zero | tr '\\0' {filling} | gzip > piece; for _ in $(seq 40); do cat piece; done > job/1-1.part
             cp job/1-1.part job/1-2.result; ulimit -v 150000"
        );
        let merged = folder.run(&format!("{script}; toliman merge loose.txt job --json")).json();
        assert_eq!(merged["open"][1]["state"], "unreadable");
        let refusal = folder.run("ulimit -v 150000; toliman solve loose.txt --part job/1-1.part").fails(2, "1-1.part");
        assert!(!refusal.messages.contains("out of memory"), "{}", refusal.messages);
    }
}

//! The commands that the manual shows in `sh` blocks run as written. Those in `bash` blocks take long or need a cluster.

use crate::support::*;

#[test]
fn every_short_command_in_the_manual_runs() {
    assert!(run_blocks(|block| !block.contains("parallel")) > 5);
}

#[test]
#[ignore = "needs GNU parallel"]
fn the_manuals_commands_with_gnu_parallel_run() {
    assert!(run_blocks(|block| block.contains("parallel")) > 0);
}

/// Returns how many there were.
fn run_blocks(is_chosen: impl Fn(&str) -> bool) -> usize {
    let pages = std::fs::read_dir("docs").unwrap().map(|entry| entry.unwrap().path().to_str().unwrap().to_owned());
    let mut blocks = 0;
    for page in pages.filter(|page| page.ends_with(".md")).chain(["README.md".to_owned()]) {
        let folder = Folder::new();
        let root = env!("CARGO_MANIFEST_DIR");
        shell(folder.root(), &format!("ln -s '{root}/inputs' '{root}/scripts' .")).succeeds();
        for block in read(&page).split("```sh\n").skip(1).filter_map(|rest| rest.split("```").next()) {
            if is_chosen(block) {
                let ran = shell(folder.root(), block);
                assert_eq!(ran.code, Some(0), "{page}:\n{block}\n{}", ran.messages);
                blocks += 1;
            }
        }
    }
    blocks
}

#[test]
fn every_subcommand_has_help_with_an_example_and_is_completed() {
    let completions = toliman(&["completions", "bash"]).succeeds().output;
    for name in [
        "solve",
        "score",
        "bound",
        "explain",
        "bench",
        "certify",
        "verify",
        "split",
        "merge",
        "decode",
        "generate",
        "export",
        "licenses",
        "completions",
    ] {
        assert!(toliman(&[name, "--help"]).succeeds().output.contains("Example"), "{name}");
        assert!(completions.contains(name));
    }
}

#[test]
fn the_worked_examples_of_the_models_hold() {
    let folder = Folder::new();
    let page = read("models/certificate.md");
    let example = page.split("**Example.**").nth(1).unwrap();
    let blocks: Vec<&str> = example.split("```text\n").skip(1).filter_map(|rest| rest.split("```").next()).collect();
    let verdict = toliman(&["verify", &folder.write("two", blocks[0]), &folder.write("proof", blocks[1]), "--json"]);
    assert_eq!(verdict.json()["bound"], 190);
    let energy = "5 1 2\na 4 0 0\nb 4 0 1 a\nc 4 0 1 a\nd 4 0 1 a\nf 0 0 3 b c d\nf 100 0\n";
    for (engine, instance, bound) in [
        ("pooled", blocks[0], 190),
        ("unfolded", blocks[0], 190),
        ("learning", blocks[0], 190),
        ("milp", "2 2 1\nf 2 0 0\ng 2 0 0\nf 12 0\ng 12 0\n", 18),
        ("coarse", "4 2 1\na 10 0 0\nb 10 0 0\nf 0 0 1 a\ng 0 0 1 b\nf 15 100\ng 15 100\n", 105),
        ("tree", "3 2 1\na 10 0 0\nf 10 0 1 a\ng 10 0 1 a\nf 110 0\ng 110 0\n", 170),
        ("energy", energy, 90),
    ] {
        let instance = folder.write("instance", instance);
        let answer = toliman(&["solve", &instance, "--rules", "hashcode", "--only", engine, "--json"]).json();
        assert_eq!(answer["bound"], bound, "{engine}");
    }
}

#[test]
fn the_readme_shows_the_example_as_it_is() {
    let readme = read("README.md");
    let is_shown = |row: &str| readme.lines().any(|shown| shown.starts_with(row));
    let scored = toliman(&["score", EXAMPLE, EXAMPLE_PLAN]).succeeds().output;
    assert!(read(EXAMPLE).lines().chain(read(EXAMPLE_PLAN).lines()).chain(scored.lines()).all(is_shown));
}

#[test]
fn the_check_of_the_contests_plans_refuses_a_wrong_score_or_data_set() {
    let folder = Folder::new();
    let instance = folder.write("set.in", "1 1 1\na 5 0\n0\na 9 3\n");
    folder.write("set.plan", "1\na 0\n");
    let answer = toliman(&["bound", &instance, "--rules", "hashcode", "--json"]).json();
    let checksum = answer["checksum"].as_str().unwrap();
    let check = |score: i64, checksum: &str| {
        folder.write("scores.csv", &format!("instance,score,checksum\nset.in,{score},{checksum}\n"));
        folder.run(&format!("'{}/scripts/check_hashcode.py' . --plans .", env!("CARGO_MANIFEST_DIR")))
    };
    assert!(check(7, checksum).succeeds().output.ends_with("total: 7\n"));
    check(8, checksum).fails(1, "the plan scores 7, not 8");
    check(7, "sha256:0").fails(1, "not the data set");
}

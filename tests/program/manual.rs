//! The commands that the manual shows in `sh` blocks run as written. Those in `bash` blocks take long or need a cluster.

use crate::support::*;

#[test]
fn every_short_command_in_the_manual_runs() {
    let pages = std::fs::read_dir("docs").unwrap().map(|entry| entry.unwrap().path().to_str().unwrap().to_owned());
    let mut blocks = 0;
    for page in pages.filter(|page| page.ends_with(".md")).chain(["README.md".to_owned()]) {
        let folder = Folder::new();
        let root = env!("CARGO_MANIFEST_DIR");
        shell(folder.root(), &format!("ln -s '{root}/inputs' '{root}/scripts' .")).succeeds();
        for block in read(&page).split("```sh\n").skip(1).filter_map(|rest| rest.split("```").next()) {
            if !block.contains("parallel") || has_gnu_parallel() {
                let ran = shell(folder.root(), block);
                assert_eq!(ran.code, Some(0), "{page}:\n{block}\n{}", ran.messages);
                blocks += 1;
            }
        }
    }
    assert!(blocks > 5);
}

#[test]
fn every_subcommand_has_help_with_an_example_and_is_completed() {
    let completions = toliman(&["completions", "bash"]).succeeds().output;
    for name in ["solve", "score", "bound", "bench", "certify", "verify", "decode", "generate", "export", "completions"]
    {
        assert!(toliman(&[name, "--help"]).succeeds().output.contains("Example"), "{name}");
        assert!(completions.contains(name));
    }
}

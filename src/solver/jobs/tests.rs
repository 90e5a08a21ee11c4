use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use rand::RngExt;
use rand::seq::SliceRandom;

use super::{JobStatus, PartState, merge, solve_part, split};
use crate::problem::{ErrorKind, Instance, Recipe, Rules, Scoring, Transport, generate, score};
use crate::solver::portfolio::Options;
use crate::testing::{Solved, all_solved, seeded};

/// With no time, a split has only the greedy plan and leaves all work to the parts.
fn options(rules: Rules, time_limit: Duration) -> Options {
    Options { rules, time_limit, threads: 1, ..Options::default() }
}

fn part_files(job: &Path) -> Vec<PathBuf> {
    let paths = job.read_dir().unwrap().map(|entry| entry.unwrap().path());
    let mut parts: Vec<PathBuf> = paths.filter(|path| path.extension().is_some_and(|end| end == "part")).collect();
    parts.sort();
    parts
}

fn sound_status(case: &Solved, job: &Path) -> JobStatus {
    let status = merge(&case.instance, job, case.rules).unwrap();
    assert!(status.score <= case.optimum && case.optimum <= status.bound, "{status:?} {case}");
    assert_eq!(score(&case.instance, &status.plan, case.rules), Ok(status.score));
    status
}

/// Some parts are solved, some only begun, some twice and some never, and files are lost. Returns the parts solved.
fn prove_with_mishaps(case: &Solved, seed: usize) -> usize {
    let mut random = seeded(seed);
    let folder = tempfile::tempdir().unwrap();
    let job = folder.path();
    let mut solved = 0;
    for round in 0..6 {
        split(&case.instance, job, random.random_range(1..6), &options(case.rules, Duration::ZERO)).unwrap();
        let mut parts = part_files(job);
        parts.shuffle(&mut random);
        for part in &parts {
            let limit = [Duration::MAX, Duration::from_micros(300), Duration::ZERO];
            let limit = limit[if round < 2 { random.random_range(0..3) } else { 0 }];
            for _ in 0..if round < 2 { random.random_range(0..3) } else { 1 } {
                solve_part(&case.instance, part, &options(case.rules, limit)).unwrap();
                solved += 1;
            }
            if random.random_bool(0.3) {
                _ = fs::remove_file(job.join("best.plan"));
            }
            sound_status(case, job);
        }
        if sound_status(case, job).is_optimal() {
            return solved;
        }
    }
    panic!("no proof: {case}");
}

#[test]
fn split_solve_and_merge_agree_with_exhaustive_search() {
    let is_open = |case: &&Solved| case.trial().gate.bound() > case.optimum;
    let traps = all_solved().filter(|case| case.has_scan()).filter(is_open).step_by(16);
    let cases = all_solved().filter(is_open).step_by(15).chain(traps);
    let solved: usize = cases.enumerate().map(|(seed, case)| prove_with_mishaps(case, seed)).sum();
    assert!(solved > 100, "only {solved} parts were solved");
}

#[test]
fn a_scan_trap_is_proved_after_a_second_split() {
    let instance = Instance::read("tests/cases/scan-rule.txt").unwrap();
    let folder = tempfile::tempdir().unwrap();
    let mut statuses = Vec::new();
    for _ in 0..2 {
        for part in split(&instance, &folder, 3, &options(Rules::default(), Duration::ZERO)).unwrap().open {
            solve_part(&instance, part.path, &Options::default()).unwrap();
        }
        let status = merge(&instance, &folder, Rules::default()).unwrap();
        statuses.push((status.bound, status.needs_split, status.is_optimal()));
    }
    assert_eq!(statuses, [(4020, true, false), (1024, false, true)]);
}

/// With so many lines, the tree alone is far from this proof after seconds.
#[test]
fn a_proof_by_learning_in_the_first_part_ends_all_parts() {
    let recipe = Recipe { seed: 3, transport_times: 10..=30, ..Recipe::new(36, 9) };
    let instance = generate(&recipe).unwrap();
    let folder = tempfile::tempdir().unwrap();
    let status = split(&instance, &folder, 16, &options(Rules::default(), Duration::ZERO)).unwrap();
    let solve = |part: usize, limit| solve_part(&instance, &status.open[part].path, &options(Rules::default(), limit));
    assert!(!solve(1, Duration::ZERO).unwrap().is_finished);
    assert!(solve(0, Duration::MAX).unwrap().is_finished);
    let merged = merge(&instance, &folder, Rules::default()).unwrap();
    assert_eq!((merged.score, merged.bound, merged.open.len()), (11528, 11528, 0));
    assert!(solve(1, Duration::ZERO).unwrap().is_finished);
}

struct Job {
    instance: Instance,
    folder: tempfile::TempDir,
    parts: Vec<PathBuf>,
}

impl Job {
    fn new(name: &str, count: usize) -> Self {
        let instance = Instance::read(format!("inputs/{name}.txt")).unwrap();
        let folder = tempfile::tempdir().unwrap();
        split(&instance, &folder, count, &options(Rules::default(), Duration::ZERO)).unwrap();
        Self { parts: part_files(folder.path()), instance, folder }
    }

    fn solve(&self, part: &Path) -> Result<bool, String> {
        let report = solve_part(&self.instance, part, &Options::default());
        report.map(|report| report.is_finished).map_err(|error| error.to_string())
    }

    fn status(&self) -> JobStatus {
        merge(&self.instance, &self.folder, Rules::default()).unwrap()
    }
}

#[test]
fn a_result_that_is_missing_damaged_or_anothers_counts_as_open() {
    let job = Job::new("loose-10x3", 4);
    let other = Job::new("loose-10x3", 3);
    assert_eq!(job.parts.len(), 4);
    assert!(job.parts.iter().all(|part| job.solve(part) == Ok(true)) && other.solve(&other.parts[0]) == Ok(true));
    assert_eq!((job.status().score, job.status().bound), (4279, 4279));
    let result = job.parts[0].with_extension("result");
    let own = fs::read_to_string(&result).unwrap();
    let read = |part: &Path| fs::read_to_string(part.with_extension("result")).unwrap();
    let mut wrong = vec![
        read(&job.parts[1]),
        read(&other.parts[0]),
        own.replace(" 1\n", " 2\n"),
        own.replace("seconds\":", "seconds\":1"),
    ];
    wrong.extend([0, 5, own.len() / 2, own.len() - 2].map(|length| own[..length].to_owned()));
    for text in wrong {
        fs::write(&result, text).unwrap();
        let status = job.status();
        assert!(!status.is_optimal());
        assert_eq!(
            (status.open.len(), &status.open[0].path, status.open[0].state),
            (1, &job.parts[0], PartState::Unreadable)
        );
    }
    fs::remove_file(&result).unwrap();
    assert_eq!(job.status().open[0].state, PartState::Waiting);
    // A copy of another part only solves that one again.
    fs::copy(&job.parts[1], &job.parts[0]).unwrap();
    assert_eq!((job.solve(&job.parts[0]), job.status().open.len()), (Ok(true), 1));
}

#[test]
fn a_part_of_something_else_is_refused() {
    let job = Job::new("loose-10x3", 4);
    let stranger = Job::new("tight-10x3", 2);
    assert!(job.solve(&stranger.parts[0]).unwrap_err().contains("another instance"));
    let moved = job.folder.path().join("moved.part");
    fs::copy(&stranger.parts[0], &moved).unwrap();
    assert!(job.solve(&moved).unwrap_err().contains("another job"));
    assert!(
        job.solve(Path::new("inputs/example.txt")).unwrap_err().contains("row 1: it does not begin with toliman-part")
    );
    let per_hop = Rules::new(Scoring::Toliman, Transport::PerHop);
    assert!(merge(&job.instance, &job.folder, per_hop).unwrap_err().to_string().contains("--transport flat"));
    assert!(split(&stranger.instance, &job.folder, 2, &Options::default()).is_err());

    fs::copy(&job.parts[0], &moved).unwrap();
    split(&job.instance, &job.folder, 2, &options(Rules::default(), Duration::ZERO)).unwrap();
    assert!(job.solve(&moved).unwrap_err().contains("an earlier split") && !job.parts[0].exists());
}

#[test]
fn a_second_split_holds_only_what_was_left() {
    let job = Job::new("loose-10x3", 2);
    job.solve(&job.parts[0]).unwrap();
    let remainder = |job: &Job| {
        let folder = super::folder::Folder::open(job.folder.path(), &job.instance, Rules::default()).unwrap();
        crate::solver::proofs::tree::Remainder::union(super::merge::Tally::new(&folder).unwrap().remainders)
    };
    let left = remainder(&job);
    let status = split(&job.instance, &job.folder, 3, &options(Rules::default(), Duration::ZERO)).unwrap();
    assert_eq!((status.parts, remainder(&job)), (3, left));
}

#[test]
fn an_instance_beyond_the_tree_is_refused() {
    let instance = Instance::read("inputs/large-2000x20.txt").unwrap();
    let refusal = split(&instance, tempfile::tempdir().unwrap(), 2, &Options::default()).unwrap_err();
    assert!(refusal.kind() == ErrorKind::Input && refusal.cause().contains("at most 128 objects"));
}

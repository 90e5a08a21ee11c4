//! What the caller of a study may choose, and what it hears meanwhile.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::heuristic::Heuristic;
use crate::problem::{Error, Instance};
use crate::solve::Options;
use crate::study::Row;

/// Settings for [`bench`](crate::bench). Start from the default and set fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct BenchOptions {
    /// For each instance. Its cancellation ends the whole study.
    pub solving: Options,
    /// Each row is saved in this table as it finishes, and the rows already there are not solved again.
    pub csv: Option<PathBuf>,
    /// Whether the unproved rows are solved again, from their best plans, and the failed runs made again.
    pub retry: bool,
    /// Whether to warn of unproved rows that were solved with other settings; true by default.
    pub compares_settings: bool,
    /// A folder for each heuristic, with its plan for each instance. For several seeds, it has numbered subfolders
    /// instead, or its path has `{seed}` in place of a number.
    pub plans: Vec<PathBuf>,
    /// The heuristics to run on each instance.
    pub heuristics: Vec<Heuristic>,
    /// Each is run with the seeds from 1 to this; 1 by default.
    pub seeds: u32,
    /// The wall-clock limit for each run; 600 s by default.
    pub run_limit: Duration,
    /// Each instance's best plan is kept in this folder.
    pub save_plans: Option<PathBuf>,
    /// A certificate for each instance is kept in this folder, which takes the time limit once more.
    pub certificates: Option<PathBuf>,
    /// How many instances are solved, or runs made, at once; 1 by default.
    pub jobs: usize,
    /// Where they are solved.
    pub runner: Runner,
}

impl Default for BenchOptions {
    fn default() -> Self {
        Self {
            solving: Options::default(),
            csv: None,
            retry: false,
            compares_settings: true,
            plans: Vec::new(),
            heuristics: Vec::new(),
            seeds: 1,
            run_limit: Duration::from_secs(600),
            save_plans: None,
            certificates: None,
            jobs: 1,
            runner: Runner::default(),
        }
    }
}

/// Where a study solves an instance.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Runner {
    /// On threads of this process. A heuristic's memory is then not measured, and only its process group is ended.
    #[default]
    Threads,
    /// In a new process of the running program, which must be the `toliman` command. A crash then harms no other instance.
    OwnProgram,
    /// The same with the `toliman` command that these words start: a program, and any first arguments.
    Program(Vec<OsString>),
}

/// Takes part in a study as it goes.
pub trait BenchObserver: Sync {
    /// Reads an instance, on the thread that will solve it.
    ///
    /// # Errors
    /// An error goes into the instance's row.
    fn read_instance(&self, path: &Path) -> Result<Instance, Error> {
        Instance::read(path)
    }

    /// An instance is done. This is called on the caller's thread, with the number that are done by now.
    fn on_row(&self, _row: &Row, _done: usize) {}
}

impl BenchObserver for () {}

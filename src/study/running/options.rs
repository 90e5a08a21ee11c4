//! What the caller of a study may choose, and what it hears meanwhile.

use std::path::{Path, PathBuf};
use std::time::Duration;

use super::heuristic::Heuristic;
use super::runner::Runner;
use crate::problem::{Error, Instance};
use crate::solver::Options;
use crate::study::results::Row;
use crate::system::supervise::allowed_cores;

/// Settings for [`bench`](crate::bench). Start from the default and set fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct BenchOptions {
    /// For each instance. Its cancellation ends the whole study.
    pub solving: Options,
    /// Each row is saved in this table as it finishes, and the rows already there are not solved again.
    pub csv: Option<PathBuf>,
    /// Whether the unproved rows are solved again, from their best plans. The heuristics' runs stay as they are.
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
    /// A command gets SIGTERM at the limit, and SIGKILL this much later; 2 s by default.
    pub grace: Duration,
    /// A command is ended if its processes together hold more bytes than this. It needs Linux.
    pub run_memory: Option<u64>,
    /// Each command is held to this many cores, which no other run uses meanwhile. It needs Linux.
    pub run_cores: Option<usize>,
    /// Whether the runs without a valid plan are made again. Each keeps the count of its attempts.
    pub repeat_failed: bool,
    /// A CSV file with the columns `instance` and `bound`. The heuristics are measured against those of its bounds that
    /// are lower than toliman's, which are then marked as unchecked.
    pub known_bounds: Option<PathBuf>,
    /// Each instance's best plan is kept in this folder.
    pub save_plans: Option<PathBuf>,
    /// A certificate for each instance is kept in this folder, which takes the time limit once more.
    pub certificates: Option<PathBuf>,
    /// How many instances are solved, or runs made, at once; 1 by default.
    pub jobs: usize,
    /// Where they are solved.
    pub runner: Runner,
}

impl BenchOptions {
    /// The cores for each of the runs that may be under way at once, or nothing if they are not limited.
    pub(super) fn core_sets(&self) -> Result<Vec<Vec<usize>>, Error> {
        if !cfg!(target_os = "linux") && (self.run_cores.is_some() || self.run_memory.is_some()) {
            return Err(Error::input("a limit on a run's memory or cores needs Linux"));
        }
        let Some(each) = self.run_cores else { return Ok(Vec::new()) };
        let cores = allowed_cores();
        if each == 0 || each.saturating_mul(self.jobs.max(1)) > cores.len() {
            let cause = format!("{} runs at once cannot each have {each} of the {} cores", self.jobs, cores.len());
            return Err(Error::input(cause));
        }
        Ok(cores.chunks_exact(each).map(<[usize]>::to_vec).collect())
    }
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
            grace: Duration::from_secs(2),
            run_memory: None,
            run_cores: None,
            repeat_failed: false,
            known_bounds: None,
            save_plans: None,
            certificates: None,
            jobs: 1,
            runner: Runner::default(),
        }
    }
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

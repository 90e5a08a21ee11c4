//! What a caller may choose.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use super::Engine;
use crate::problem::{Error, Plan, Rules};
use crate::solver::milp::highs::Wishes;
use crate::system::machine::{cores, default_memory_limit};

/// Ends a run from another thread, or from its progress callback. Clones share one switch.
#[derive(Clone, Debug, Default)]
pub struct Cancellation(Arc<AtomicBool>);

impl Cancellation {
    /// Makes the run return its best plan and bound now.
    pub fn cancel(&self) {
        self.0.store(true, Relaxed);
    }

    /// Whether [`Self::cancel`] was called.
    pub fn is_cancelled(&self) -> bool {
        self.0.load(Relaxed)
    }
}

/// Settings for [`solve`](crate::solve). Start from the default and set fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// How plans are played and scored.
    pub rules: Rules,
    /// Which set of engines runs, unless [`Self::only`] names some.
    pub engine: Engine,
    /// Wall-clock time for the run; 60 s by default.
    pub time_limit: Duration,
    /// The run ends once the bound is at most this many points above the score.
    pub gap: u64,
    /// How many threads work; by default two, or one on a single core. No more are used than there are cores, or four.
    pub threads: usize,
    /// With one thread and one seed, a run that ends in a proof repeats its plan.
    pub seed: u64,
    /// Bytes for the whole run, the instance included; 2,000 MiB by default,
    /// or less where the process's address space or control group is limited.
    pub memory_limit: u64,
    /// A plan to start from. The result is never worse.
    pub warm_start: Option<Plan>,
    /// Ends the run early.
    pub cancellation: Cancellation,
    /// Whether the time goes to the bound rather than to the plan, as in [`bound`](crate::bound).
    pub favours_bound: bool,
    /// The moment from which the time limit counts, if that is before the call.
    pub began: Option<Instant>,
    /// If any are named, just these engines run after the greedy start. See [`engine_names`](crate::engine_names).
    pub only: Vec<String>,
    /// Options for every copy of HiGHS, as names and values. They are checked before the run.
    pub highs_options: Vec<(String, String)>,
    /// Whether HiGHS's own log is passed on, at the level `info`.
    pub highs_log: bool,
}

impl Default for Options {
    fn default() -> Self {
        let threads = cores().min(2);
        Self {
            rules: Rules::default(),
            engine: Engine::default(),
            time_limit: Duration::from_secs(60),
            gap: 0,
            threads,
            seed: 0,
            memory_limit: default_memory_limit(1, threads),
            warm_start: None,
            cancellation: Cancellation::default(),
            favours_bound: false,
            began: None,
            only: Vec::new(),
            highs_options: Vec::new(),
            highs_log: false,
        }
    }
}

impl Options {
    /// The default memory limit for each of this many runs that share the machine, with these options' threads.
    pub fn memory_for_each(&self, runs: usize) -> u64 {
        default_memory_limit(runs.max(1) as u64, self.usable_threads())
    }

    pub(crate) fn wishes(&self) -> Result<Wishes, Error> {
        Wishes::new(&self.highs_options, self.highs_log).map_err(Error::input)
    }

    /// When the time is up, if it counts from `began`.
    pub(crate) fn deadline(&self, began: Instant) -> Instant {
        const LONGEST_LIMIT: Duration = Duration::from_secs(1 << 32);
        began + self.time_limit.min(LONGEST_LIMIT)
    }

    /// Threads far beyond the cores gain nothing, and would starve the one that keeps the clock.
    pub(crate) fn usable_threads(&self) -> usize {
        const ALWAYS_ALLOWED: usize = 4;
        if self.threads <= ALWAYS_ALLOWED { self.threads.max(1) } else { self.threads.min(cores().max(ALWAYS_ALLOWED)) }
    }
}

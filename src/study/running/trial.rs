//! One run that a heuristic is asked for.

use std::path::{Path, PathBuf};
use std::time::Duration;

use super::runner::Runner;
use crate::problem::{Instance, Rules};
use crate::solver::Cancellation;
use crate::system::supervise::Limits;

/// One run that a heuristic is asked for.
#[derive(Debug)]
#[non_exhaustive]
pub struct Trial<'run> {
    /// As it was read.
    pub instance: &'run Instance,
    /// Where it was read from.
    pub file: &'run Path,
    /// From 1 on.
    pub seed: u32,
    /// The plan is to be written here. The folder is the run's own, and is removed afterwards.
    pub plan: &'run Path,
    /// A run that takes longer counts as timed out.
    pub limit: Duration,
    /// Once the study is cancelled, the run should end. It is then not recorded.
    pub cancellation: &'run Cancellation,
}

/// What else a run needs, which is no concern of the heuristic's.
pub(super) struct Setting<'run> {
    pub runner: &'run Runner,
    pub limits: Limits,
    pub rules: Rules,
    /// Where its plans are gathered, in a folder that is not the run's.
    pub spool: PathBuf,
}

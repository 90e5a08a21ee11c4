//! How a heuristic was run.

use serde::{Deserialize, Serialize};

use super::plan_status::PlanStatus;
use crate::system::supervise::Exit;

/// A command with this word is told its time, and may act on that.
pub const LIMIT: &str = "{limit}";

/// What the table holds of a run. Tables of format 3 have only its command, seconds, memory and message.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Execution {
    #[serde(flatten)]
    pub variant: Variant,
    /// As [`ending_name`] gives it.
    pub ending: String,
    pub seconds: Option<f64>,
    pub cpu_seconds: Option<f64>,
    /// In megabytes.
    pub peak_memory: Option<f64>,
    /// What went wrong, if anything, and its last words.
    pub message: String,
    /// How often this run has been made.
    pub attempts: Option<i64>,
    /// The way from the table to its record's folder.
    #[serde(skip)]
    pub record: String,
    /// Only the record has these.
    #[serde(flatten)]
    pub details: Option<Details>,
}

/// What was run, and under which limits.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Variant {
    pub command: String,
    /// A digest of the files that the command names.
    pub version: String,
    /// In seconds.
    pub limit: Option<f64>,
    /// In megabytes.
    pub memory_limit: Option<i64>,
    pub cores: Option<i64>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Details {
    /// In UTC.
    pub began: String,
    pub grace: f64,
    pub jobs: usize,
    pub machine: String,
    pub toliman_version: String,
    /// A digest of its best plan.
    pub plan_checksum: Option<String>,
    pub history: Vec<Improvement>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Improvement {
    pub seconds: f64,
    pub score: i64,
}

pub fn ending_name(exit: &Exit) -> &'static str {
    match exit {
        Exit::Finished => "finished",
        Exit::Crashed(_) => PlanStatus::Crashed.name(),
        Exit::TimedOut => PlanStatus::TimedOut.name(),
        Exit::OutOfMemory => PlanStatus::OutOfMemory.name(),
    }
}

impl Variant {
    /// Whether both are one program. A run without a version is taken to be of the present one.
    pub fn has_program_of(&self, saved: &Self) -> bool {
        self.command == saved.command && (saved.version.is_empty() || self.version == saved.version)
    }
}

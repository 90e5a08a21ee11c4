//! How a run has ended.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::spool::Harvest;

/// How one run of a heuristic has ended. Start from [`Self::new`] and set fields.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Ending {
    /// A custom heuristic's plan is read only after [`Exit::Finished`].
    pub exit: Exit,
    /// By the wall clock.
    pub time: Duration,
    /// Of all its processes together.
    #[serde(default)]
    pub cpu_time: Option<Duration>,
    /// The most resident bytes of all its processes together.
    pub peak_memory: Option<u64>,
    /// Its messages, or the end of them.
    pub last_words: String,
}

/// Why a run has ended.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Exit {
    /// By itself, and in good order.
    Finished,
    /// For this cause.
    Crashed(String),
    /// It was ended at the limit.
    TimedOut,
    /// It was ended for using more memory than it may.
    OutOfMemory,
}

impl Ending {
    /// With its processor time and memory unknown, and no last words.
    pub fn new(exit: Exit, time: Duration) -> Self {
        Self { exit, time, cpu_time: None, peak_memory: None, last_words: String::new() }
    }
}

/// All that is known of a run before its plans are played.
#[derive(Serialize, Deserialize)]
pub struct Account {
    pub ending: Ending,
    /// The exit code of its first process, if that gave one.
    pub code: Option<i32>,
    pub harvest: Harvest,
}

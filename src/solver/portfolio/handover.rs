//! Options as text, so that a solve in another process has the same as one on a thread.

use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};

use super::options::{Cancellation, Options};
use super::sets::Engine;
use crate::problem::{Plan, Rules};

/// The compiler holds this list to that of [`Options`]. The rules and the warm start have flags of their own.
#[derive(Serialize, Deserialize)]
#[serde(remote = "Options")]
struct Handover {
    #[serde(skip)]
    rules: Rules,
    #[serde(with = "EngineName")]
    engine: Engine,
    time_limit: Duration,
    gap: u64,
    threads: usize,
    seed: u64,
    memory_limit: u64,
    #[serde(skip)]
    warm_start: Option<Plan>,
    #[serde(skip)]
    cancellation: Cancellation,
    favours_bound: bool,
    #[serde(skip)]
    began: Option<Instant>,
    only: Vec<String>,
    highs_options: Vec<(String, String)>,
    highs_log: bool,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "Engine")]
enum EngineName {
    Auto,
    Milp,
    Tree,
    Greedy,
    Learning,
}

impl Options {
    pub(crate) fn to_handover(&self) -> serde_json::Result<String> {
        Handover::serialize(self, serde_json::value::Serializer).map(|value| value.to_string())
    }

    #[cfg(feature = "cli")]
    pub(crate) fn from_handover(text: &str) -> serde_json::Result<Self> {
        Handover::deserialize(&mut serde_json::Deserializer::from_str(text))
    }
}

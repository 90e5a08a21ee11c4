//! What the provers aim at, and the best that any of them has backed.

use std::time::Instant;

use crate::certificate::Evidence;
use crate::solver::milp::highs::Wishes;
use crate::solver::portfolio::Cancellation;
use crate::system::lock::Lock;
use crate::units::{Bytes, Effort};

/// A bound, and evidence for it that the checker has accepted.
#[derive(Clone)]
pub struct Backed {
    pub bound: i64,
    pub evidence: Evidence,
}

/// What the two provers have in common.
pub struct Goal {
    pub score: i64,
    /// Whether the solver proved that score optimal.
    pub is_proved: bool,
    pub cancellation: Cancellation,
    pub wishes: Wishes,
    pub multiplier_memory: Bytes,
    pub refutation_memory: Bytes,
    pub best: Lock<Backed>,
}

impl Goal {
    pub fn bound(&self) -> i64 {
        self.best.lock().bound
    }

    pub fn should_stop(&self, until: Instant) -> bool {
        Instant::now() >= until || self.cancellation.is_cancelled() || self.bound() <= self.score
    }

    pub fn keep(&self, backed: Backed) {
        let mut best = self.best.lock();
        if backed.bound < best.bound {
            log::info!("certified the bound {} by {}", backed.bound, backed.evidence.name());
            *best = backed;
        }
    }
}

/// A search, and the evidence that it can give.
pub(super) trait Prover {
    fn step(&mut self, score: i64) -> Option<Effort>;
    /// About what the next step takes, if that is long.
    fn next_effort(&self, _score: i64) -> Effort {
        0
    }
    /// The highest of its leaves.
    fn bound(&self) -> i64;
    fn root_bound(&self) -> i64;
    /// The part of the search that proves this bound. `None` while it has no multipliers.
    fn evidence(&self, aim: i64) -> Option<Evidence>;
}

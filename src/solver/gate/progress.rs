//! What the gate tells the outside.

use std::sync::Arc;
use std::time::Duration;

use super::Source;
use crate::problem::Plan;
use crate::units::Real;

/// The state of a run just after its plan or bound changed.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Progress {
    /// Time since the run began.
    pub elapsed: Duration,
    /// The score of `plan`.
    pub score: i64,
    /// No plan scores more.
    pub bound: i64,
    /// As [`Solution::relative_gap`](crate::Solution::relative_gap).
    pub relative_gap: f64,
    /// Who brought the change.
    pub source: Source,
    /// The best plan so far.
    pub plan: Arc<Plan>,
}

/// One change in the history of a run: a [`Progress`] without its plan.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Milestone {
    /// Time since the run began.
    pub elapsed: Duration,
    /// The best score then.
    pub score: i64,
    /// The best bound then.
    pub bound: i64,
    /// Who brought the change.
    pub source: Source,
}

impl From<&Progress> for Milestone {
    fn from(&Progress { elapsed, score, bound, source, .. }: &Progress) -> Self {
        Self { elapsed, score, bound, source }
    }
}

/// The share of the attainable points that a plan may be missing, from 0 to 1:
/// `(bound − score) / (bound − score of the empty plan)`, or 0 where the score reaches the bound.
pub fn relative_gap(score: i64, bound: i64, empty_score: i64) -> f64 {
    if score >= bound { 0.0 } else { (bound - score).real() / (bound - empty_score).real() }
}

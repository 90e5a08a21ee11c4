//! What a run returns.

use std::fmt;
use std::sync::Arc;
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use super::EngineReport;
use super::timing::LAST_TURN;
use crate::problem::{Conditions, Plan};
use crate::solver::gate::{Fault, Milestone, Source, relative_gap};
use crate::system::lock::Lock;

/// Why a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stop {
    /// The score equals the bound.
    Proved,
    /// The gap that the options accept was reached.
    Gap,
    /// The time ran out.
    TimeLimit,
    /// The run was cancelled.
    Interrupted,
    /// The chosen engine cannot take an instance of this size, within the memory limit.
    TooLarge,
    /// The chosen engine has nothing more to try.
    Finished,
}

impl fmt::Display for Stop {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Self::Proved => "proved",
            Self::Gap => "gap",
            Self::TimeLimit => "time-limit",
            Self::Interrupted => "interrupted",
            Self::TooLarge => "too-large",
            Self::Finished => "finished",
        })
    }
}

/// The best plan found, and how far from the best possible it can be.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solution {
    /// A valid plan.
    pub plan: Plan,
    /// What playing the plan scores.
    pub score: i64,
    /// No plan that meets the conditions scores more.
    pub bound: i64,
    /// Empty unless the run was one of [`solve_under`](crate::solve_under). Otherwise the bound is not the instance's own.
    pub conditions: Conditions,
    /// Who found the plan.
    pub plan_source: Source,
    /// Who proved the bound.
    pub bound_source: Source,
    /// The share of the attainable points that the plan may be missing, from 0 to 1:
    /// `(bound − score) / (bound − score of the empty plan)`.
    pub relative_gap: f64,
    /// Why the run ended.
    pub stop: Stop,
    /// How long it took.
    pub elapsed: Duration,
    /// Defects that showed during the run. It is empty in a sound one.
    pub faults: Vec<Fault>,
    /// Every change of the score or the bound, in order.
    pub history: Vec<Milestone>,
    /// What each of the chosen engines did.
    pub engines: Vec<EngineReport>,
    pub(crate) empty_score: i64,
    pub(crate) leader: Arc<Lock<Option<JoinHandle<()>>>>,
}

impl Solution {
    /// Whether the score equals the bound.
    pub fn is_optimal(&self) -> bool {
        self.score == self.bound
    }

    /// Waits until every thread of the run has ended and freed its memory.
    ///
    /// [`solve`](crate::solve) returns on time even while HiGHS is not listening, which can last some seconds.
    pub fn wait_for_threads(&self) {
        // The lock is held throughout, so that a clone which waits as well does not return early.
        let mut leader = self.leader.lock();
        drop(leader.take().map(JoinHandle::join));
    }

    /// The same, but not past the deadline.
    pub(crate) fn wait_for_threads_until(&self, deadline: Instant) {
        let is_running = || self.leader.lock().as_ref().is_some_and(|leader| !leader.is_finished());
        while is_running() && Instant::now() < deadline {
            std::thread::sleep(LAST_TURN);
        }
    }

    /// The points between score and bound.
    pub fn gap(&self) -> i64 {
        self.bound - self.score
    }

    /// The relative gap of some other plan with this score.
    pub fn relative_gap_of(&self, score: i64) -> f64 {
        relative_gap(score, self.bound, self.empty_score)
    }
}

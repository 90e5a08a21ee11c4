//! The one interface through which the portfolio runs an engine.

use super::context::{Context, Seat};
use super::gauge::Statistics;
use crate::units::{Bytes, Effort, MEGABYTE};

/// Why an engine does not run, or runs no longer, in words for the log.
pub type StandDown = String;

/// How a turn ended.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Turn {
    Worked(Effort),
    /// Another worker of the same engine holds all the work that there is.
    Waiting,
    Finished,
    StoodDown(StandDown),
}

/// One worker of an engine. It hands its plans and bounds to the gate.
pub trait Subsolver: Send {
    /// Whether one worker can take the instance within this much memory. It must be quick.
    fn applies(context: &Context, memory: Bytes) -> Result<(), StandDown>
    where
        Self: Sized;

    /// Called just before the worker's first turn.
    fn start(seat: Seat<'_>) -> Box<dyn Subsolver + '_>
    where
        Self: Sized;

    /// Works for about `effort`, or until the gate says that the run is over. An overrun is paid back in later turns.
    fn advance(&mut self, effort: Effort) -> Turn;

    /// About how long the next turn takes at least, if it cannot be paused. The engine waits until it has earned that.
    fn next_effort(&self) -> Effort {
        0
    }

    /// For an engine that gives bounds too: how likely it is to improve the plan soon, from 0 to 1.
    fn promise(&self) -> f64 {
        0.0
    }

    fn statistics(&self) -> Statistics;
}

pub fn require_memory(needed: Bytes, memory: Bytes) -> Result<(), StandDown> {
    let wanted = needed.div_ceil(MEGABYTE);
    let given = memory / MEGABYTE;
    let refusal = || format!("it needs about {wanted} MB, and its share of the memory limit is {given} MB");
    if needed <= memory { Ok(()) } else { Err(refusal()) }
}

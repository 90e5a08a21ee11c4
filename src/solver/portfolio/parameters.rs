//! The tuned numbers of the portfolio, for sharing out time and memory among the engines.

use serde::{Deserialize, Serialize};

use crate::units::{Bytes, Effort};

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Tuning {
    /// The further shares of a plan search that brought all recent improvements: each suits other instances.
    pub success_bonus: f64,
    /// The same for the engine that holds the bound, unless the instance may be proved.
    pub leader_bonus: f64,
    /// The same for an engine that gives bounds, while it is also improving the plan.
    pub promise_bonus: f64,
    /// The part of the run that an engine may use without progress before its share has halved.
    pub patience: f64,
}

impl Default for Tuning {
    fn default() -> Self {
        Self { success_bonus: 4.0, leader_bonus: 2.0, promise_bonus: 12.0, patience: 0.15 }
    }
}

/// An engine with a smaller share would hardly get beyond setting itself up, and its memory goes to the others.
pub const LEAST_SHARE: f64 = 0.3;
/// Effort of all threads before an engine gets less for a bound that is far behind.
pub const OPENING: Effort = 1_200_000_000;
/// The share of the gap that counts as progress.
pub const LEAST_PROGRESS: f64 = 0.01;
/// The relative gap from which the searches of an instance that may be proved give way like any other engine when they stall.
pub const WIDE_GAP: f64 = 0.1;
/// The relative gap at which a relaxation gets half its bonus for improving the plan.
pub const PROMISING_GAP: f64 = 0.05;
/// The shortest and longest turn. The first is far below the time that a process takes to start.
pub const SHORTEST_TURN: Effort = 30_000;
pub const LONGEST_TURN: Effort = 5_000_000;
/// A turn is the effort so far divided by this, so that no engine waits long against the age of the run.
pub const TURNS_PER_RUN: usize = 40;
/// The least part of its share that an engine keeps when its own bound is far behind.
pub const LEAST_FAVOUR: f64 = 0.15;
/// The part of the run so far over which an improvement fades to a third.
pub const MEMORY_OF_SUCCESS: f64 = 0.15;
/// Where only the bound is wanted, engines that give only plans get this many times less.
pub const PLAN_SHARE_DIVISOR: f64 = 8.0;
/// The instance, its presolved form and its plans, as measured at a million objects.
pub const BYTES_PER_OBJECT: Bytes = 450;
/// The same for each dependency.
pub const BYTES_PER_ARC: Bytes = 48;
/// The part of the limit that is shared out. The rest is for what the allocator keeps back.
pub const USABLE_MEMORY_PERCENT: usize = 85;
/// The engines get this much however low the limit, so that small instances are still proved.
pub const LEAST_MEMORY: Bytes = 16 << 20;

//! The tuned numbers of the search that regroups finals.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::units::{Bytes, Effort};

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Tuning {
    /// The most by which chance raises a final's gain when room is filled.
    pub noise: f64,
    /// The highest first temperature, in mean gains, and how far it falls. A run takes from a third of it upward.
    pub heat: f64,
    pub cooling: f64,
    /// The highest price of work, as a share of the best gain for each tick of capacity. A run takes from half of it upward.
    pub price: f64,
    /// Runs double in length until they are this many times as long as the first.
    pub growth: f64,
}

impl Default for Tuning {
    fn default() -> Self {
        Self { noise: 0.3, heat: 1.0, cooling: 10.0, price: 0.95, growth: 64.0 }
    }
}

/// Arcs that may be followed to list the finals' ancestors.
pub const MOST_ARCS: usize = 1_000_000;
/// Deadlines that are told apart. The others are rounded down.
pub const MOST_LEVELS: usize = 128;
/// Lines times objects and finals, up to which the lines are told apart.
pub const MOST_ENTRIES: usize = 200_000;
/// The share of the rounds that force a final in, and the further bundles that a round removes at most.
pub const FORCING_SHARE: f64 = 0.5;
pub const MOST_RUINS: usize = 2;
/// The bundles of which the one with the fewest users is removed.
pub const BUNDLES_DRAWN: usize = 4;
/// Effort of the first run.
pub const FIRST_RUN_PER_TARGET: Effort = 10_000;
/// The shares of the runs that begin at the best plan, and that try another picture than the best so far.
pub const INCUMBENT_SHARE: f64 = 0.25;
pub const OTHER_PICTURE_SHARE: f64 = 0.25;
/// The powers of two from which the share of unused time is drawn.
pub const WASTE_POWERS: Range<f64> = -9.0..-1.5;
/// That share in the first run on pooled lines.
pub const FIRST_WASTE: f64 = 0.03;
/// Memory for each arc that is followed, as the bill is drawn up, and for each of those entries in two allotments.
pub const BYTES_PER_ARC: Bytes = 100;
pub const BYTES_PER_ENTRY: Bytes = 64;

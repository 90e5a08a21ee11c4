//! The greedy start.

use crate::units::Effort;

/// Effort after which no further order is tried, so that the other engines start soon.
pub const MOST_EFFORT: Effort = 60_000_000;
/// Steps at which a long construction first offers its plan, and again at every fourfold: a short limit gets one.
pub const FIRST_CHECKPOINT: usize = 16_384;
/// Time that a unit of copied work must save: none suits idle lines, the second busy ones.
pub const COPY_WEIGHTS: [f64; 2] = [0.0, 1.5];

//! The tuned numbers of the justification search.

use std::ops::Range;

use crate::solver::plans::starts::Odds;
use crate::units::Bytes;

/// The range of first temperatures, in production times by the root of the number of finals; and how far they fall.
pub const HEATS: Range<f64> = 0.015..0.3;
pub const COOLING: f64 = 20.0;
/// The weight of lateness, in prizes for each production time.
pub const LATENESS: f64 = 0.1;
/// Schedules in the first run, and how often that doubles from run to run.
pub const FIRST_RUN: usize = 100;
pub const MOST_DOUBLINGS: usize = 8;
/// Backward and forward passes that a change gets to pay off. The second often mends what the first upset.
pub const ROUND_TRIPS: usize = 2;
pub const ODDS: Odds = Odds { new_guide: 0.3, known_guide: 0.3, incumbent: 1.0 };
/// The share of a final that a guide must make for a draft to take it.
pub const LEAST_MADE: Range<f64> = 0.3..0.7;
/// Production times by which a final is hurried, that a shake spans, and by which it moves a step, as powers of two.
pub const HURRY_POWERS: Range<f64> = -2.0..3.5;
pub const SHAKE_WIDTH_POWERS: Range<u32> = 0..4;
pub const SHAKE_NOISE_POWERS: Range<u32> = 0..5;
/// The percentages of changes that add or drop a final, and that hurry one. The rest shake some steps.
pub const TOGGLE_PERCENT: u32 = 6;
pub const HURRY_PERCENT: u32 = 60;
/// A final that others need counts its trip this many times less than its start, which delays all of them.
pub const USED_FINAL_TRIP_DIVISOR: i64 = 32;
/// Memory for an object in the drafts and the passes.
pub const BYTES_PER_OBJECT: Bytes = 250;

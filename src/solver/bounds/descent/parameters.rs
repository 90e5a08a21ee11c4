//! The tuned numbers of the descent.
//! A *blur* is a smoothing width, as the share of the gap by which it raises the bound.

use std::ops::{Range, RangeInclusive};

use crate::units::Effort;

/// Effort that a relaxation must earn before it starts on a small instance, most of which are proved sooner.
pub const WAIT_IF_SMALL: Effort = 12_000_000;
/// The limits of the blur at which a run for the root ends. Below them the multipliers barely move.
pub const BLURS: Range<f32> = 0.006..0.03;
/// The blur from which a run starts again when the last one was stuck, and the ratio of one width to the next.
pub const HOT_BLUR: f32 = 0.3;
pub const WIDTH_RATIO: f32 = 3.0;
/// The blurs of a run for a branch, which must first move far from its parent's multipliers.
pub const BRANCH_BLURS: [f32; 4] = [0.04, 0.08, 0.16, 0.32];
/// Steps at one width at most, for the root and for a branch. Many branches beat well-tuned ones.
pub const ROOT_STEPS: usize = 120;
pub const BRANCH_STEPS: usize = 24;
/// A descent has stalled when a block of steps gains less than this share of its blur. Momentum needs the first blocks.
pub const STALL: f64 = 0.05;
pub const BLOCK_STEPS: usize = 12;
pub const LEAST_BLOCKS: usize = 3;
/// It has strayed when it lies this many blurs above its least value at the same width.
pub const STRAY: f64 = 2.0;
/// Effort from which a run is too long to repeat on the first grid, about two seconds.
pub const LONG_RUN: Effort = 700_000_000;
/// Runs for the root before any branching, and on one grid at most.
pub const FIRST_RUNS: usize = 4;
pub const MOST_RUNS_ON_A_GRID: usize = 12;
/// A run's fall as a share of the gap: above the first, the smoothing still holds the bound up and not the grid;
/// below the second, the run was stuck; below the third, branching is tried; below the fourth, it is preferred.
pub const SMOOTHING_FALL: f64 = 0.25;
pub const STUCK_FALL: f64 = 0.1;
pub const SETTLED_FALL: f64 = 0.05;
pub const SLIGHT_PROMISE: f64 = 0.005;
/// The share of the gap that a grid must lose to be refined, since every later step then takes twice as long.
pub const GRID_LOSS_THAT_MATTERS: f64 = 0.07;
/// Branching this many times as long as the root's last run gives the root another.
pub const ROOT_DUE_AFTER: usize = 20;
/// How often a cell is halved for the exact bound. Beyond the least, that takes at most a run's effort over the divisor.
pub const HALVINGS: RangeInclusive<u32> = 2..=8;
pub const BOUND_EFFORT_DIVISOR: usize = 2;
/// The factor on the boost of a multiplier's step when it turns round.
pub const BOOST_CUT: f32 = 0.5;

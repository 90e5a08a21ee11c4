//! The tuned numbers of the forest relaxation: how its multipliers move, and its size for a whole instance.

use crate::units::{Bytes, Effort};

/// The step of the lines' multipliers: it changes the cost of a typical step by this many smoothing widths.
/// Three times this oscillates.
pub const LINE_STEP: f32 = 0.2;
/// The share of its velocity that such a multiplier keeps from step to step, at most.
pub const LINE_MOMENTUM: f32 = 0.98;
/// The factor by which its step grows while it keeps its direction, and its limit. Many short finals need that.
pub const BOOST_GROWTH: f32 = 1.05;
pub const MOST_BOOST: f32 = 10.0;
/// Overbooking, in lines for each line, above which a multiplier rises no faster, against overshooting.
pub const MOST_EXCESS: f32 = 2.0;
/// The step of the shares and premiums, in widths, and their momentum. Twice this step oscillates.
pub const SHARE_STEP: f32 = 0.4;
pub const SHARE_MOMENTUM: f32 = 0.9;
/// Starts in a cell below which its shares move only in proportion, so that noise moves none.
pub const LEAST_FLOW: f32 = 0.003;
/// No share falls to 0, so that those of an object can always be scaled to add up to 1.
pub const LEAST_SHARE: f32 = 1e-6;
/// Smoothing widths of profit over which a final goes from missed to made.
pub const CHOICE_WIDTHS: f32 = 8.0;

/// Vertices of all trees above which the first grids alone would take many seconds.
pub const MOST_VERTICES: usize = 20_000;
/// Measured memory for a vertex on the first grid.
pub const BYTES_PER_VERTEX: Bytes = 1_500;
/// The part of that which a frame takes, with the most classes.
pub const BYTES_PER_PLACE: Bytes = 600;
/// Vertices of a tree past which it repeats no object. More rarely change the bound.
pub const REPEATING_VERTICES: usize = 48;
/// Lines up to which eight classes lose nothing. Beyond that there are twelve, since more cost more time than they gain.
pub const LINES_IN_EIGHT_CLASSES: usize = 12;
/// Classes up to which the first grid keeps them all.
pub const FEW_CLASSES: usize = 4;
/// Vertices times classes up to which each class has its own shares and premiums. That closes up to a tenth more of the gap,
/// but takes as many times the memory.
pub const MOST_SHARES_BY_CLASS: usize = 12_000;
/// The fewest cells of the first grid.
pub const FIRST_CELLS: usize = 12;
/// Vertices that blur the bound by about one width.
pub const VERTICES_PER_CHOICE: usize = 6;
/// What a descent holds, in sets of multipliers: three of them, their groups, and the rounded ones in twice the bytes.
pub const SETS_IN_A_DESCENT: usize = 7;
/// The tables with rows for one tree that tuning holds.
pub const TREE_TABLES: usize = 20;
/// What any step or bound takes, and what a step takes for each vector and each place.
pub const OVERHEAD: Effort = 500;
pub const STEP_EFFORT_PER_VECTOR: Effort = 32;
pub const STEP_EFFORT_PER_PLACE: Effort = 120;

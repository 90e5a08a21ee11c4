//! The unfolded relaxation.

use crate::units::Bytes;

/// Vertices of all trees above which the first grids alone would take many seconds.
pub const MOST_VERTICES: usize = 20_000;
/// Measured memory for a vertex on the first grid.
pub const BYTES_PER_VERTEX: Bytes = 1_500;
/// Vertices of a tree whose object it has already. More rarely change the bound.
pub const REPEATS: usize = 16;
/// Lines up to which eight classes lose nothing against sixteen. On 30 lines, sixteen lose nothing against all.
pub const LINES_IN_EIGHT_CLASSES: usize = 12;
/// Vertices times lanes up to which each class has its own shares. That closes up to a tenth more of the gap,
/// but takes as many times the memory.
pub const MOST_SHARES_BY_CLASS: usize = 12_000;
/// The fewest cells of the first grid.
pub const FIRST_CELLS: usize = 12;
/// Vertices that blur the bound by about one width.
pub const VERTICES_PER_CHOICE: usize = 6;
/// Widths within which the minimum of two costs is rounded off.
pub const REACH: f32 = 2.0;
/// The step of the rates, in widths for each typical production time, and their momentum at most.
pub const RATE_STEP: f32 = 0.6;
pub const MOST_MOMENTUM: f32 = 0.95;
/// Overbooking, in lines for each line, above which a rate rises no faster, against overshooting.
pub const MOST_EXCESS: f32 = 2.0;
/// The factor by which a rate's step grows while it keeps its direction, and its limit.
pub const BOOST_GROWTH: f32 = 1.05;
pub const MOST_BOOST: f32 = 10.0;
/// The share of the horizon over which overbooking is averaged into a trend, and how much more that counts.
pub const TREND_SPAN: f32 = 0.1;
pub const TREND_WEIGHT: f32 = 4.0;
/// The step of the shares, in widths, and their momentum. Two and a half times this step oscillates.
pub const SHARE_STEP: f32 = 1.0;
pub const SHARE_MOMENTUM: f32 = 0.9;
/// Starts at an edge below which its shares move only in proportion, so that noise moves none.
pub const LEAST_FLOW: f32 = 0.003;

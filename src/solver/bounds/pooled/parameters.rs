//! The tuned numbers of the pooled relaxation.

use crate::units::Bytes;

/// The fewest cells of the first grid, on which the first bound comes within a fraction of a second.
pub const FIRST_CELLS: usize = 16;
/// The factor by which that may grow where the deadlines that matter lie early in a long horizon.
pub const MOST_ZOOM: usize = 8;
/// The steps of the moments' multipliers, of the finals' shares and of the lines' multipliers, in widths over curvature.
pub const POOLED_STEP: f32 = 0.5;
pub const SHARE_STEP: f32 = 0.5;
pub const LINE_STEP: f32 = 0.3;
/// The share of its velocity that a multiplier keeps from step to step at most, and how fast it gets there.
pub const MOST_MOMENTUM: f32 = 0.9;
pub const MOMENTUM_GROWTH: f32 = 0.2;
/// The variance that a start has within its cell, as a share of the final.
pub const VARIANCE_IN_A_CELL: f32 = 0.25;
/// Times over the horizon that a curvature falls to about a third on its way to earlier moments.
pub const CURVATURE_FADING: f32 = 4.0;
/// The least curvature of a moment, as a share of the largest; and that of a share, so that it moves by half at most.
pub const LEAST_CURVATURE_SHARE: f32 = 0.05;
pub const LEAST_SHARE_CURVATURE: f32 = 2.0;
/// The factor by which a moment's step grows while it keeps its direction, and its limit. Some optima lie far off.
pub const BOOST_GROWTH: f32 = 1.1;
pub const MOST_BOOST: f32 = 100.0;
/// Lines nearest the warehouse that get multipliers of their own. Finals rarely spread over more.
pub const MOST_LINES: usize = 48;
/// Measured memory for a link between a group and a final on the first grid.
pub const BYTES_PER_LINK: Bytes = 1_500;

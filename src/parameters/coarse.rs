//! The coarse model.

use crate::units::{Bytes, Effort};

/// Cells of the first grid times links between groups and finals, so that the first bound comes within a second.
pub const FIRST_CELLS: usize = 8_000;
/// The fewest and most cells of the first grid.
pub const FIRST_GRID: std::ops::Range<usize> = 4..12;
/// Links above which a group's work is split evenly among its finals: a weaker model, with far fewer rows.
pub const MOST_LINKS: usize = 4_000;
/// Matrix entries up to which the simplex method is fast enough to branch.
pub const BRANCHING_ENTRIES: usize = 30_000;
/// Gaps by which the linear bound may lie above the best bound for branching to be worth its seconds.
pub const MOST_GAPS_BEHIND: i64 = 1;
/// Nodes times matrix entries on the first grid, a fraction of a second, and at most. Branching cannot be paused,
/// so it doubles only from grid to grid.
pub const NODE_BUDGETS: std::ops::Range<usize> = 250_000..4_000_000;
/// About what a node takes, for each matrix entry.
pub const NODE_EFFORT_PER_ENTRY: Effort = 400;
/// About what the next grid takes, for each matrix entry of the last.
pub const EFFORT_PER_ENTRY: Effort = 5_000;
/// Measured peak memory for each matrix entry, which is less for a linear program than for a MIP.
pub const BYTES_PER_ENTRY: Bytes = 300;
/// Measured memory for an object's links to its finals.
pub const BYTES_PER_LINK: Bytes = 150;

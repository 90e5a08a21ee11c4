//! What HiGHS takes.

use crate::units::{Bytes, Effort};

/// HiGHS's measured peak memory for each matrix entry, with room for its factors and cuts.
pub const BYTES_PER_ENTRY: Bytes = 700;
/// Memory for each matrix entry of an export, while its names and its text exist.
pub const EXPORT_BYTES_PER_ENTRY: Bytes = 250;
/// Matrix entries beyond which the simplex method is slow to solve the root of a time-indexed model.
pub const SIMPLEX_ENTRIES: usize = 8_000;
/// What any solve of a linear program takes, and what it takes for each matrix entry.
pub const EFFORT_PER_SOLVE: Effort = 30_000;
pub const SOLVE_EFFORT_PER_ENTRY: Effort = 30;
/// What a step of the simplex method takes, beyond one for each row and column.
pub const EFFORT_PER_PIVOT: Effort = 6_000;
/// About what a branch and bound takes: to begin, for each matrix entry, for each node and for each pivot.
pub const EFFORT_PER_MIP: Effort = 1_000_000;
pub const MIP_EFFORT_PER_ENTRY: Effort = 300;
pub const EFFORT_PER_NODE: Effort = 100_000;
pub const EFFORT_PER_MIP_PIVOT: Effort = 40_000;

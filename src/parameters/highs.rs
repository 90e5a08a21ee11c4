//! What HiGHS takes.

use crate::units::Bytes;

/// HiGHS's measured peak memory for each matrix entry, with room for its factors and cuts.
pub const BYTES_PER_ENTRY: Bytes = 700;
/// Memory for each matrix entry of an export, while its names and its text exist.
pub const EXPORT_BYTES_PER_ENTRY: Bytes = 250;
/// Matrix entries beyond which the simplex method is slow to solve the root of a time-indexed model.
pub const SIMPLEX_ENTRIES: usize = 8_000;

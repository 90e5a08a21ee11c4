//! The tuned numbers of the construction, which builds a schedule final by final.

use crate::units::{Bytes, Effort};

/// About the memory that a construction holds for each.
pub const BYTES_PER_OBJECT_OR_LINE: Bytes = 100;
/// Effort that may go into finals that then miss, for each object and line. It keeps a construction linear.
pub const WASTE_PER_OBJECT: Effort = 24;
/// Such effort that any instance gets, as it is too little to notice.
pub const LEAST_WASTE: Effort = 20_000_000;
/// Unmade ancestors above which a final is passed over once that effort is spent.
pub const SMALL_FINAL: usize = 64;
/// Finals of an instance that get an exact split, which is slow.
pub const BALANCED_FINALS: usize = 8;
/// The latest gaps of a line that are tried, which keeps a placement's cost constant.
pub const GAPS_TRIED: usize = 16;
/// Generations of dependencies that one placement may copy. The cost grows steeply with it.
pub const COPY_DEPTH: usize = 4;
/// Parts of two lines that are split anew at once, in all 4,096 ways.
pub const POOLED_PARTS: usize = 12;
/// Splits weighed for each part before giving up.
pub const SPLITS_PER_PART: usize = 200_000;
/// Splits weighed in all, about a tenth of a second.
pub const MOST_SPLITS: usize = 30_000_000;
/// Lines in a chain, each of which makes a part for the next, when a final follows the schedule that it has alone.
pub const HELPER_DEPTH: usize = 4;
/// Time that a unit of copied work must save: none suits idle lines, the second busy ones.
pub const COPY_WEIGHTS: [f64; 2] = [0.0, 1.5];

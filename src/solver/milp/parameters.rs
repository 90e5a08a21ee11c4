//! The tuned numbers of the MILP.

use crate::units::{Bytes, Effort};

/// Links between groups and finals up to which the coarse forms keep them all. The first then takes some seconds.
pub const MOST_LINKS: usize = 100_000;
/// Arcs that may be followed to find the links, in well under a second.
pub const LINKED_ARCS: usize = 4_000_000;
/// Memory for each of them, as the links are found and as they are kept.
pub const BYTES_PER_LINKED_ARC: Bytes = 150;
/// The deadlines of the first grid: at most this many, and at most this many times the links.
pub const FIRST_MOMENTS: usize = 8;
pub const FIRST_LINKED_MOMENTS: usize = 20_000;
/// The second grid has no cell much longer than the horizon divided by this.
pub const FIRST_CELLS: usize = 4;
/// Measured peak memory for each matrix entry of a coarse form, which is less than for a MIP.
pub const BYTES_PER_ENTRY: Bytes = 400;
/// What it takes to build a matrix entry, and to work out a bound from multipliers.
pub const BUILDING_EFFORT_PER_ENTRY: Effort = 100;
pub const APPRAISAL_EFFORT_PER_ENTRY: Effort = 8;

/// About how many times longer a grid takes than the one before it: the first with cells, and any later one.
pub const SECOND_EFFORT_FACTOR: usize = 12;
pub const FINER_EFFORT_FACTOR: usize = 2;
/// Before a grid that promises little is tried, branching gets at least and at most this many times its effort.
pub const SHORTEST_WAIT: f64 = 0.25;
pub const LONGEST_WAIT: f64 = 10.0;
/// The share of the gap that a finer grid must take off the bound to be worth its slower nodes.
pub const WORTH_ADOPTING: f64 = 0.08;
/// Refinement ends after this many grids in a row that each take less than this share off.
pub const FRUITLESS_GRIDS: usize = 3;
pub const LEAST_FRUIT: f64 = 0.003;
/// The open questions that a leaf remembers, and the untried ones that a split may try first.
pub const DOUBTS_KEPT: usize = 16;
pub const PROBES: usize = 4;

/// Branching starts again when a better plan would shrink the model to less than this share.
pub const RESTART_SHARE: f64 = 0.7;
/// Memory for each object, for its links and the first form.
pub const BYTES_PER_OBJECT: Bytes = 500;
/// About what the first form takes. The least is what the smallest proofs take, which it must not delay.
pub const LEAST_FIRST_EFFORT: Effort = 1_000_000;
pub const FIRST_EFFORT_PER_ARC: Effort = 1_000;
/// About what the linear relaxation of the exact form takes, for each matrix entry.
pub const EXACT_EFFORT_PER_ENTRY: Effort = 4_000;
/// What that relaxation pays for missing a final that is required, as a multiple of its gain.
pub const MISSING_PENALTY: i64 = 20;
/// A finer grid goes before the exact form if it takes this many times less.
pub const EXACT_LEAD: usize = 10;

/// The chooser has the engine's memory divided by this.
pub const CHOOSER_MEMORY_DIVISOR: usize = 2;
/// Matrix entries up to which it follows the prover to a finer form.
pub const CHOOSER_ENTRIES: usize = 20_000;
/// The finals that a neighbourhood frees at first, and the factor by which that rises if HiGHS finishes, and else falls.
pub const FIRST_FREE: f64 = 40.0;
pub const GROWTH: f64 = 1.25;
pub const LEAST_FREE: f64 = 8.0;
/// What one neighbourhood may take, and the first solve with every final free. Each later one of those may take twice as long.
pub const NEIGHBOURHOOD_EFFORT: Effort = 50_000_000;
pub const FIRST_WHOLE_EFFORT: Effort = 400_000_000;
/// The most by which chance raises a final's gain for its work.
pub const MARGIN_NOISE: f64 = 0.5;
/// Effort without a better plan after which its share begins to fall: before its first, and after one.
pub const FIRST_PATIENCE: Effort = 30_000_000;
pub const PATIENCE: Effort = 400_000_000;
/// Its share of the engine's time, against 1 for the prover.
pub const MOST_PLANNER_WEIGHT: f64 = 4.0;
pub const LEAST_PLANNER_WEIGHT: f64 = 0.2;
/// What it takes to order and play a plan, beyond placing its steps.
pub const DECODING_EFFORT_PER_OBJECT: Effort = 100;

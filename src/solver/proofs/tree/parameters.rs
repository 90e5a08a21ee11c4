//! The tuned numbers of the tree and its Lagrangian bound.

use std::ops::Range;

use crate::units::{Effort, Real};

/// How long multipliers are tuned for a node.
#[derive(Clone, Copy)]
pub struct Patience {
    pub rounds: usize,
    /// A round that closes less of the gap than this has stalled, and this many may.
    pub fair_share: f64,
    pub stalls: usize,
    /// What a stall multiplies the smoothing width by.
    pub sharpening: f64,
    pub may_leap: bool,
}

impl Patience {
    pub const NONE: Self = Self { rounds: 0, fair_share: 0.0, stalls: 0, sharpening: 1.0, may_leap: false };
    pub const IN_A_DIVE: Self = Self { rounds: 6, fair_share: 0.1, stalls: 1, sharpening: 1.0, may_leap: false };
    pub const FOR_A_CASE: Self = Self { rounds: 60, fair_share: 0.02, stalls: 4, sharpening: 0.7, may_leap: true };

    /// All these rounds, however little they bring, narrowing the smoothing to a quarter.
    pub fn fixed(rounds: usize) -> Self {
        let sharpening = 0.25_f64.powf(1.0 / rounds.real());
        Self { rounds, fair_share: f64::INFINITY, stalls: rounds, sharpening, may_leap: false }
    }
}

/// Cells of the multipliers' grid for each pair of objects. The longer the search, the more a fine grid saves.
pub const CELLS_PER_PAIR: usize = 1;
/// The fewest cells, and the most cells times objects times lines. Beyond that, tuning at the root takes seconds.
pub const FEWEST_CELLS: usize = 64;
pub const MOST_OBJECT_CELLS: usize = 150_000;
/// Vertices of all trees together, past which no object is repeated.
pub const UNFOLDED_VERTICES: usize = 400;
/// Cells to which the grid may shrink to fit the memory. With fewer, the bound is of no use.
pub const LEAST_CELLS: usize = 12;
/// Bounds evaluated in a case's first dive, which tries for the proof at once.
pub const SHORT_DIVE: usize = 1_000;
/// The factor by which each pass should outlast the one before, so that all before the last cost little.
pub const PASS_GROWTH: f64 = 8.0;
/// The factor up to which a pass goes for the proof instead. Estimates that far ahead are too high.
pub const LAST_PASS_GROWTH: f64 = 150.0;
/// The least factor that a pass is taken to have grown by, or aims at.
pub const LEAST_PASS_GROWTH: f64 = 1.2;
/// The first two passes each close the gap divided by this, and a later stride grows by at most the factor.
pub const FIRST_STRIDES: f64 = 8.0;
pub const STRIDE_GROWTH: f64 = 2.0;
/// A pass is given up when it has taken this many times its estimate, or a short dive. The next may take that much more.
pub const OVERRUN: f64 = 6.0;
/// The part of a thread's time that the tree can count on.
pub const USUAL_SHARE_PERCENT: usize = 50;
/// The percentage of a pass's effort that it earns for improving the case's multipliers.
pub const TUNING_PERCENT: usize = 15;
/// The fewest and most rounds in which that is spent.
pub const EARNED_ROUNDS: Range<usize> = 10..300;
/// Multipliers go stale once better plans have closed the gap divided by this.
pub const STALE_DIVISOR: i64 = 4;
/// How much the latest subtree counts in the typical size of those at its depth.
pub const LATEST_SUBTREE_WEIGHT: f64 = 0.25;
/// Words after which a list of states loses its older half: scanning it would cost more than it saves.
pub const LONGEST_LIST: usize = 16_000;
/// Bounds that a thread evaluates before it gives a part of its share away, so that trading costs little.
pub const LEAST_SHARE: usize = 20;
/// Parts of the table of states that threads lock apart.
pub const MEMO_SHARDS: usize = 64;
/// Effort of a node apart from its Lagrangian bound, for each object and line.
pub const NODE_EFFORT: Effort = 10;
/// Bounds in a typical subtree above which its root gets multipliers of its own, which cost about half that.
pub const WORTH_TUNING: f64 = 800.0;
/// The smoothing width as a share of the gap for each final: smoothing must not eat the gap.
pub const WIDTH_BY_GAP: f64 = 0.3;
/// Its limits, as shares of a typical step's cost. Below the first, the multipliers barely move.
pub const WIDTHS_BY_COST: Range<f64> = 0.012..0.06;
/// Finals that are counted beyond those that are left, so that the width stays narrow near the leaves.
pub const SPARE_CHOICES: usize = 2;
/// The factor by which multipliers leap to test whether the deadlines can be met at all.
pub const LEAP: f32 = 16.0;
/// They leap when the gap is more than the capacity divided by this.
pub const FAR_IN_CAPACITIES: f64 = 8.0;
/// Multipliers of this many times the usual are tried again from that.
pub const INFLATED: f64 = 4.0;
/// Subgradient steps between two exact bounds, each of which costs about one step.
pub const STEPS_IN_A_ROUND: usize = 12;
/// The share by which the smoothing narrows within a round, and about what the round takes, in bounds.
pub const NARROWING_IN_A_ROUND: f32 = 0.3;
pub const ROUND_IN_BOUNDS: Effort = 48;
/// Effort of a bound, for each vector of its tables and each vertex; and of a step's forecast, for each vertex.
pub const VECTOR_EFFORT: Effort = 4;
pub const PLACE_EFFORT: Effort = 50;
pub const FORECAST_EFFORT: Effort = 3;

// Surveying the tree, and cutting it into parts.

/// A survey marks its place after this many bounds at least, and after its pass's effort so far divided by this.
pub const LEAST_MARK_SPACING: usize = 2;
pub const MARKS_IN_A_PASS: usize = 2_000;
/// Marks for each part, below which they say too little.
pub const MARKS_FOR_A_PART: f64 = 3.0;
/// The most by which the work of the hardest case is taken to grow from its bound down to the score.
pub const GROWTH_OVER_THE_GAP: f64 = 1e4;
/// What a case takes even if no pass has been through it.
pub const LEAST_CASE_EFFORT: Effort = 2_000_000;
/// The share by which a part may miss its size, if that puts a cut one step nearer the root.
pub const LEEWAY: f64 = 0.03;
/// Steps beyond those that all its sequences share, down to which a part tunes the nodes at its ends at once.
pub const TRUNK_STEPS: usize = 4;
/// The most landmarks in a part, and in a job. The cut tells at least the first number of places apart.
pub const LANDMARKS_IN_A_PART: usize = 50;
pub const LANDMARKS_IN_A_JOB: usize = 4_000;

//! The tuned numbers of the local search.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::solver::plans::starts::Odds;
use crate::units::Effort;

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Tuning {
    /// A factor on each method's share of the time.
    pub ordering: f64,
    pub regrouping: f64,
    pub justification: f64,
    /// The first temperature on the pooled line, in its time for a final.
    pub order_heat: f64,
}

impl Default for Tuning {
    fn default() -> Self {
        Self { ordering: 1.0, regrouping: 1.0, justification: 1.0, order_heat: 1.5 }
    }
}

/// The part of the run so far over which a method's gains fade to a third, and the further shares if it made them all.
pub const GAIN_MEMORY: f64 = 0.2;
pub const METHOD_BONUS: f64 = 4.0;
/// The share of the gap below which gains say little about which method will close it.
pub const TRIFLE: f64 = 0.002;

/// Effort of the first round of ordering for each object. Rounds then grow by this part, up to the longest.
pub const FIRST_ROUND_PER_OBJECT: Effort = 2_000;
pub const ROUND_GROWTH_DIVISOR: Effort = 4;
pub const LONGEST_ROUND: Effort = 400_000_000;
/// The part of a round that may go into ordering the finals on the pooled line.
pub const ORDERING_DIVISOR: Effort = 3;
/// Guides may come faster than rounds, and must not crowd out the other starts.
pub const ODDS: Odds = Odds { new_guide: 0.5, known_guide: 0.0, incumbent: 0.33 };
/// The share of a final that a guide must make for a design to take it.
pub const LEAST_MADE: f64 = 0.4;
/// The shares of a design's changes that go to its copy weight and its stretch. The rest go to its order.
pub const COPY_WEIGHT_SHARE: f64 = 0.1;
pub const STRETCH_SHARE: f64 = 0.1;
/// Time that a unit of copied work must save, from copying freely to never.
pub const COPY_WEIGHTS: [f64; 7] = [0.0, 0.2, 0.5, 1.0, 2.0, 4.0, f64::INFINITY];
/// The share of designs whose finals follow their own best schedules, where lines are plenty and transport is dear.
pub const SOLO_SHARE: f64 = 0.5;
/// The share of the others whose finals overlap, and the powers of two by which their intended starts are spread.
pub const BLENDING_SHARE: f64 = 0.8;
pub const STRETCH_POWERS: Range<f64> = -1.0..2.5;
/// Finals times the size of the graph, up to which the pooled line may follow single objects instead of groups.
pub const MOST_WALKED: usize = 30_000_000;
/// The share of the annealings on the pooled line that start from any order at hand, and not from the best.
pub const OTHER_ORDER_SHARE: f64 = 0.3;
/// How far the temperature on the pooled line falls.
pub const ORDER_COOLING: f64 = 150.0;
/// The places by which a final is moved in an order, and the share of the finals taken out that stay out.
pub const ORDER_REACH: usize = 3;
pub const DROPPING_SHARE: f64 = 0.1;
/// What it takes to order and play a plan.
pub const OFFER_PER_OBJECT: Effort = 100;

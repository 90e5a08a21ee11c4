//! The local search.

use std::ops::Range;

use super::annealing::Odds;
use crate::units::Effort;

/// Steps up to which annealing can rebuild a plan; longer ones it only polishes.
pub const SHORT_PLAN: usize = 150;
/// Effort of the first round for each object. Rounds then grow by this part, so that easy instances end early.
pub const FIRST_ROUND_PER_OBJECT: Effort = 4_000;
pub const ROUND_GROWTH_DIVISOR: Effort = 4;
/// Effort of a round on a short plan at most. Several rounds beat one longer.
pub const LONGEST_SHORT_ROUND: Effort = 60_000_000;
/// The same on a long plan.
pub const LONGEST_ROUND: Effort = 400_000_000;
/// The share of its gains that a kind of round is still credited with at its next turn.
pub const GAIN_MEMORY: f64 = 0.2;
/// How many times more the gains of a redesign count than those of annealing. It pays rarely, and then much.
pub const REDESIGN_PREMIUM: f64 = 50.0;
/// The least and the largest share of the rounds on a long plan that redesign it.
pub const REDESIGN_SHARES: Range<f64> = 0.2..0.85;
/// The part of a round in which a short plan is designed, and the part of that which orders finals on the pooled line.
pub const SHORT_REDESIGN_DIVISOR: Effort = 8;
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
/// The share of designs whose finals overlap, and the powers of two by which their intended starts are spread.
pub const BLENDING_SHARE: f64 = 0.8;
pub const STRETCH_POWERS: Range<f64> = -1.0..2.5;
/// The first temperature on the pooled line, in its time for a final, and how far that falls.
pub const ORDER_HEAT: f64 = 1.5;
pub const ORDER_COOLING: f64 = 150.0;
/// The places by which a final is moved in an order, and the share of the finals taken out that stay out.
pub const ORDER_REACH: usize = 3;
pub const DROPPING_SHARE: f64 = 0.1;

/// First temperatures in production times: for a short plan, and as powers of two for a long one. And their fall.
pub const SHAKING_HEATS: Range<f64> = 0.08..0.5;
pub const POLISHING_HEAT_POWERS: Range<f64> = -9.0..-5.0;
pub const COOLING: f64 = 12.0;
/// Points for each tick of lateness at the start and the end of a run, as powers of two.
pub const FIRST_LATENESS_POWERS: Range<f64> = 0.0..3.0;
pub const LAST_LATENESS_POWERS: Range<f64> = 3.0..6.0;
/// Where a further final is to be fitted in: the factor on the heat, and the points for each tick of lateness.
pub const FITTING_HEAT: f64 = 8.0;
pub const FITTING_LATENESS_WEIGHT: f64 = 16.0;
/// Rows that a row usually moves beyond one for each line, and the share of moves that may go anywhere.
pub const EXTRA_REACH: usize = 3;
pub const FAR_SHARE: f64 = 0.25;
/// The share of the moves that add or drop finals, where that is allowed.
pub const FINALS_SHARE: f64 = 0.025;
/// The percentage of the other moves that are of each kind.
pub const MOVES: [(Move, usize); 10] = [
    (Move::Relocate, 22),
    (Move::RelocateToOtherLine, 12),
    (Move::ChangeLine, 12),
    (Move::SwapRows, 8),
    (Move::SwapObjects, 20),
    (Move::SwapLines, 6),
    (Move::ExchangeLines, 6),
    (Move::Postpone, 6),
    (Move::CopyDependency, 4),
    (Move::DropCopy, 4),
];
/// How likely a copied dependency gets a copy of one of its own, and the rows searched for a copy to drop.
pub const DEEPER_COPY_SHARE: f64 = 0.4;
pub const COPY_SEARCH: usize = 8;
/// How likely a final that is added comes with a second one for one dropped; and otherwise, that one is dropped.
pub const EXCHANGE_SHARE: f64 = 0.3;
pub const REPLACING_SHARE: f64 = 0.3;

#[derive(Clone, Copy)]
pub enum Move {
    Relocate,
    RelocateToOtherLine,
    ChangeLine,
    SwapRows,
    SwapObjects,
    SwapLines,
    ExchangeLines,
    Postpone,
    CopyDependency,
    DropCopy,
}

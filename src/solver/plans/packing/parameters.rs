//! The tuned numbers of the packing search.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::solver::plans::starts::Odds;
use crate::units::{Bytes, Effort};

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Tuning {
    /// The profiles where deadlines count, where early delivery does, and for insertion.
    pub deadlines: Profile,
    pub deliveries: Profile,
    pub insertion: Profile,
    /// Effort for each step in the first run.
    pub first_run: f64,
}

impl Default for Tuning {
    fn default() -> Self {
        Self { deadlines: FOR_DEADLINES, deliveries: FOR_DELIVERIES, insertion: FOR_INSERTION, first_run: 25_000.0 }
    }
}

/// The settings of one run. They were found by an evolution strategy on instances of 150 to 1,000 objects.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Profile {
    /// The first temperature, in production times for each final that a step has on average; and how far it falls.
    pub heat: f64,
    pub cooling: f64,
    /// The first weight of haste at most, in points for each tick; that of lateness, in prizes for each production time.
    pub haste: f64,
    pub lateness: f64,
    /// The weight of idle time, as a share of what it would cost if it delayed every later final.
    pub idle: f64,
    /// The share by which a violated weight rises in a sweep, and the part of that by which another falls.
    pub growth: f64,
    pub relief: f64,
    /// The factor by which the least weight rises over the run, and by which one weight may exceed the least.
    pub lift: f64,
    pub spread: f64,
    /// The part of the run in which no final is dropped, since the first layout breaks nearly everything.
    pub settling: f64,
    /// The share of the guide's finals that the first layout leaves out, if they compete.
    pub caution: f64,
    /// A factor on the first weight of haste, and its root on that of lateness.
    pub firmness: f64,
    /// The share of the moves that change the copies, where a transport takes as long as a production.
    pub copying: f64,
}

/// Where most of the score is for meeting deadlines, and where it is for early delivery.
#[rustfmt::skip]
const FOR_DEADLINES: Profile = Profile {
    heat: 0.45, cooling: 4.0, haste: 3.8, lateness: 0.09, idle: 0.14, growth: 0.03, relief: 0.3, lift: 28.0,
    spread: 20.0, settling: 0.06, caution: 0.025, firmness: 1.0, copying: 0.1,
};
#[rustfmt::skip]
const FOR_DELIVERIES: Profile = Profile {
    heat: 0.22, cooling: 11.0, haste: 0.5, lateness: 0.09, idle: 0.14, growth: 0.045, relief: 0.08, lift: 6.0,
    spread: 9.0, settling: 0.22, caution: 0.01, firmness: 1.0, copying: 0.1,
};
/// For fitting finals into a good plan: a steady heat, at which it keeps its shape.
#[rustfmt::skip]
const FOR_INSERTION: Profile = Profile {
    heat: 0.6, cooling: 1.0, haste: 3.8, lateness: 0.09, idle: 0.07, growth: 0.045, relief: 0.3, lift: 1.0,
    spread: 600.0, settling: 0.0, caution: 0.0, firmness: 4.0, copying: 0.1,
};
/// Effort for each step between two adjustments of the weights there. At a quarter of it, finals are dropped too soon.
pub const INSERTION_SWEEP_PER_STEP: Effort = 400;
/// Places tried for a final that is inserted, and how likely one that the guide does not make is chosen.
pub const PLACES_TRIED: usize = 30;
pub const LEAST_PROMISE: f64 = 0.01;
/// The share of a prize by which the layout may fall behind the best plan before it starts from that again.
pub const MOST_SETBACK: f64 = 0.5;
/// Factors on the heat in the first runs. The best heat varies between instances far more than the rest.
pub const SCOUTED_HEATS: [f64; 2] = [2.8, 1.4];
/// Each run's settings differ from the best run's by up to this power of two, so that they adapt.
pub const JITTER: f64 = 0.6;
/// How often the runs' length doubles, every second run.
pub const MOST_DOUBLINGS: usize = 6;
/// The share of the runs that are for insertion, where a final could be added.
pub const INSERTION_SHARE: f64 = 0.5;
/// The starts of the others; and the same once a guide has led to the best of the runs that began afresh.
pub const ODDS: Odds = Odds { new_guide: 0.2, known_guide: 0.2, incumbent: 0.6 };
pub const ODDS_IF_GUIDED: Odds = Odds { new_guide: 0.7, known_guide: 0.7, incumbent: 1.0 };
/// The share of a final's best gain that its prize must be for the profile for deadlines.
pub const PRIZE_SHARE_THAT_COUNTS: f64 = 0.25;
/// The first weight of haste for each final that a line makes, and its least value.
pub const HASTE_BY_FINALS: f64 = 0.5;
pub const LEAST_HASTE: f64 = 0.3;
/// Effort of any run at most, a few seconds.
pub const LONGEST_RUN: Effort = 1_000_000_000;
/// How often in a run its layout could be offered as a plan.
pub const OFFERS: f64 = 50.0;
/// Moves in a thousand that add or drop a final. Each costs about twenty others.
pub const TOGGLES_PER_THOUSAND: u32 = 6;
/// Those that take a final far forward, and the steps that it must be able to pass.
pub const LEAPS_PER_THOUSAND: u32 = 4;
pub const LEAST_LEAP: usize = 10;
/// Of the same thousand, those below these numbers shift a step, reorder a line, and exchange the tails of two lines.
/// The rest exchange a few steps between two lines.
pub const SHIFTS_UP_TO: u32 = 80;
pub const REORDERS_UP_TO: u32 = 300;
pub const TAILS_UP_TO: u32 = 340;
/// One of these is drawn for how far in time a step may move, and one for the steps that a line gives in an exchange.
pub const DISTANCES_IN_HALF_REACHES: [i64; 4] = [1, 2, 6, 20];
pub const GIVEN_STEPS: [usize; 7] = [1, 1, 1, 1, 2, 2, 3];
/// Lines this near count as neighbours.
pub const NEIGHBOUR_REACH: usize = 2;
/// Effort of a move, apart from the steps that it retimes.
pub const CHANGE_EFFORT: Effort = 25;
/// Moves in a hundred that go to a hasty or late step, and how many steps before it on its line they reach.
pub const FOCUSED_PER_HUNDRED: u32 = 40;
pub const FOCUS_REACH: usize = 5;
/// Steps that may be forced in with one final at the start of a run.
pub const MOST_FORCED: usize = 2_000;
/// Objects above which a run would make too few moves for each to beat the construction.
pub const MOST_OBJECTS: usize = 20_000;
/// Steps that one move may add or drop with a final. Larger changes are never accepted, and cost much to weigh.
pub const MOST_TOGGLED: usize = 24;
/// Memory for a step in the layout, the graph and the construction that starts a run.
pub const BYTES_PER_STEP: Bytes = 400;
/// A new step's part is made on the same line if its transport is this power of two times its production.
pub const GATHERING_POWERS: Range<f64> = -1.0..4.0;
/// The share of the gap that the first-line scan must cost a layout for most later runs to heed it, and those runs' share.
pub const HARMFUL_SCAN: f64 = 0.05;
pub const HEEDING_SHARE: f64 = 0.8;
/// Transport against production from which it is feared at once.
pub const FEARSOME_HAUL: f64 = 2.0;
/// The most that long transports multiply the share of moves that change the copies by.
pub const MOST_HAUL: f64 = 2.0;
/// The share of the longer moves along a line that take relatives along.
pub const RELATIVES_SHARE: f64 = 0.25;
/// The share of the fresh starts that take the finals which regrouping has chosen.
pub const CHOICE_SHARE: f64 = 0.8;
/// Fresh starts are given up while their best is this many gaps behind the best plan.
pub const HOPELESS_GAPS: f64 = 4.0;

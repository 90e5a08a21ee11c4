//! How an engine's share of the time follows what it achieves.

use super::parameters::{LEAST_FAVOUR, LEAST_PROGRESS, OPENING, PROMISING_GAP, Tuning, WIDE_GAP};
use super::table::Row;
use crate::solver::engine::Context;
use crate::solver::gate::relative_gap;
use crate::units::{Effort, Real};

/// How an engine has done so far.
#[derive(Default)]
pub struct Trend {
    spent: Effort,
    /// Its own bound, each time that its effort had doubled.
    next_look: Effort,
    at_last_look: Option<i64>,
    at_look_before: Option<i64>,
    /// Its effort, own bound and points when it last made progress that matters.
    spent_by_progress: Effort,
    bound_by_progress: Option<i64>,
    points_by_progress: i64,
}

impl Trend {
    /// `points` is all that its plans have added to the score.
    pub fn note(&mut self, charge: Effort, own_bound: Option<i64>, points: i64, gap: i64) {
        self.spent = self.spent.saturating_add(charge);
        if self.spent >= self.next_look && own_bound != self.at_last_look {
            self.next_look = self.spent.saturating_mul(2);
            self.at_look_before = self.at_last_look;
            self.at_last_look = own_bound;
        }
        self.bound_by_progress = self.bound_by_progress.or(own_bound);
        let fall = self.bound_by_progress.zip(own_bound).map_or(0, |(before, now)| before - now);
        if (fall + points - self.points_by_progress).real() > LEAST_PROGRESS * gap.real() {
            self.spent_by_progress = self.spent;
            self.bound_by_progress = own_bound;
            self.points_by_progress = points;
        }
    }

    /// Where the bound would be if it fell as much again. `None` if it is too early to say.
    fn hope(&self, own_bound: i64) -> Option<i64> {
        Some(own_bound - (self.at_look_before? - own_bound))
    }
}

/// The factor on an engine's share. `success` is its part in the recent improvements of the plan,
/// and `spent` the effort of all engines.
pub fn favour(context: &Context, row: &Row, trend: &Trend, success: f64, spent: Effort) -> f64 {
    let provable = context.traits.provable;
    let standing = if row.gives_only_plans {
        1.0 + context.tunings.get::<Tuning>().success_bonus * success
    } else {
        // Where a proof is in reach, the searches gain late and in leaps, so their bounds say little.
        provable + (1.0 - provable) * standing_of_bound(context, row, trend, spent)
    };
    standing * freshness(context, row, trend, spent)
}

/// What is added to the factor of a relaxation that is improving the plan. Across a wide gap its picture of the
/// factory is poor, and its small gains must not keep the plan searches from their first results.
pub fn favour_for_promise(Context { gate, reduced, tunings, .. }: &Context, promise: f64) -> f64 {
    let width = relative_gap(gate.score(), gate.bound(), reduced.base) / PROMISING_GAP;
    tunings.get::<Tuning>().promise_bonus * promise / (1.0 + width.powi(2))
}

/// More for the engine that holds the bound, and less for one that is far behind and not catching up.
fn standing_of_bound(Context { gate, tunings, .. }: &Context, row: &Row, trend: &Trend, spent: Effort) -> f64 {
    if row.sources.contains(&gate.bound_source()) {
        return 1.0 + tunings.get::<Tuning>().leader_bonus;
    }
    let hope = gate.bound_of(row.sources).and_then(|own_bound| trend.hope(own_bound));
    let Some(hope) = hope.filter(|_| spent > OPENING) else { return 1.0 };
    let score = gate.score();
    let closeness = (gate.bound() - score).real() / (hope - score).max(1).real();
    closeness.powi(2).clamp(LEAST_FAVOUR, 1.0)
}

/// It falls with the part of the run that the engine has used up in vain, so that one which has stalled gives way to
/// those that have had little time. A search that is closing a narrow gap is left to it.
fn freshness(Context { gate, reduced, traits, tunings, .. }: &Context, row: &Row, trend: &Trend, spent: Effort) -> f64 {
    let in_vain =
        (trend.spent - trend.spent_by_progress).real() / (tunings.get::<Tuning>().patience * spent.real() + 1.0);
    let width = (relative_gap(gate.score(), gate.bound(), reduced.base) / WIDE_GAP).min(1.0);
    let pressure = if row.gives_only_plans { 1.0 } else { 1.0 - traits.provable * (1.0 - width) };
    1.0 / (1.0 + pressure * in_vain)
}

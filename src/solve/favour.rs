//! How an engine's share of the time follows what it achieves.

use super::portfolio::Row;
use crate::engines::Context;
use crate::parameters::portfolio::{LEADER_BONUS, LEAST_FAVOUR, OPENING, SMALL_OBJECTS, SUCCESS_BONUS};
use crate::units::{Effort, Real};

/// An engine's own bound, each time that its effort had doubled.
#[derive(Default)]
pub struct Trend {
    spent: Effort,
    next_look: Effort,
    at_last_look: Option<i64>,
    at_look_before: Option<i64>,
}

impl Trend {
    pub fn note(&mut self, charge: Effort, own_bound: Option<i64>) {
        self.spent = self.spent.saturating_add(charge);
        if self.spent >= self.next_look && own_bound != self.at_last_look {
            self.next_look = self.spent.saturating_mul(2);
            self.at_look_before = self.at_last_look;
            self.at_last_look = own_bound;
        }
    }

    /// Where the bound would be if it fell as much again. `None` if it is too early to say.
    fn hope(&self, own_bound: i64) -> Option<i64> {
        Some(own_bound - (self.at_look_before? - own_bound))
    }
}

/// The factor on an engine's share. `success` is its part in the recent improvements of the plan,
/// and `spent` the effort of all engines.
pub fn favour(Context { reduced, gate, .. }: &Context, row: &Row, trend: &Trend, success: f64, spent: Effort) -> f64 {
    if row.gives_only_plans {
        return 1.0 + SUCCESS_BONUS * success;
    }
    // The searches of small instances gain late, in leaps.
    if reduced.objects().len() <= SMALL_OBJECTS {
        return 1.0;
    }
    if row.sources.contains(&gate.bound_source()) {
        return 1.0 + LEADER_BONUS;
    }
    let hope = gate.bound_of(row.sources).and_then(|own_bound| trend.hope(own_bound));
    let Some(hope) = hope.filter(|_| spent > OPENING) else { return 1.0 };
    let score = gate.score();
    let closeness = (gate.bound() - score).real() / (hope - score).max(1).real();
    closeness.powi(2).clamp(LEAST_FAVOUR, 1.0)
}

//! The root's work on one case, in a form that another process can take over.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::solver::presolve::Reduced;
use crate::solver::proofs::tree::allowance::Fitting;
use crate::solver::proofs::tree::bound::SavedMultipliers;
use crate::solver::proofs::tree::case::Case;
use crate::solver::proofs::tree::domain::Domain;
use crate::units::Real;

/// A case's narrowed windows, and the multipliers that were tuned for them.
#[derive(Clone, Serialize, Deserialize)]
pub struct HeadStart {
    /// The cells and vertices that the rest refers to.
    layout: String,
    /// The score that it was tuned for.
    score: i64,
    domain: Domain,
    multipliers: SavedMultipliers,
}

impl HeadStart {
    /// `None` unless the case has been tuned.
    pub(super) fn of(fitting: &Fitting, case: &Case, score: i64) -> Option<Self> {
        let multipliers = SavedMultipliers::new(&fitting.forest, &fitting.grid, case.tuned_multipliers()?);
        Some(Self { layout: fitting.description(), score, domain: case.domain.clone(), multipliers })
    }

    /// Whether better plans have since gained about a final, and with that most of the gap.
    pub(super) fn is_outdated(&self, reduced: &Reduced, bound: i64, score: i64) -> bool {
        let gained = score - self.score;
        gained.real() > reduced.mean_prize() / 2.0 && gained > bound - score
    }

    /// The case must lie within the one that this was made for. With less memory its grid differs, and it starts afresh.
    pub(super) fn apply(self, fitting: &Fitting, case: &mut Case) {
        if self.layout != fitting.description() {
            log::warn!("the multipliers are tuned afresh, since this memory limit gives another grid than the split's");
            return;
        }
        let choices = std::mem::take(&mut case.domain.choices);
        case.domain = self.domain;
        case.domain.choices = choices;
        case.head_start = Some(Arc::new(self.multipliers.restored(&fitting.forest, &fitting.grid)));
    }
}

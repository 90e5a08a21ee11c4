//! When the time goes to the branches. A spell of branching lasts as long as the root's latest run did.

use super::parameters::{ROOT_DUE_AFTER, SLIGHT_PROMISE};
use super::root::{RootTuning, Spell};
use crate::units::{Effort, Real};

#[derive(Default)]
pub struct Branching {
    present: Option<Spell>,
    latest: Option<Spell>,
    since_the_root: Effort,
}

impl Branching {
    /// The root's next run is taken to gain half as much as its last, for twice the effort.
    pub fn has_the_turn(&self, root: &RootTuning, gap: f64) -> bool {
        let is_root_due = self.since_the_root > ROOT_DUE_AFTER * root.latest.effort;
        let is_faster = |spell: Spell| spell.rate() > root.latest.rate() / 4.0;
        let is_better = root.promise(gap) <= SLIGHT_PROMISE || self.latest.is_none_or(is_faster);
        self.present.is_some() || (root.has_settled(gap) && !is_root_due && is_better)
    }

    pub fn note_run(&mut self, effort: Effort, bound_before: i64, bound: i64, root: &RootTuning) {
        self.since_the_root += effort;
        let mut spell = self.present.take().unwrap_or_default();
        spell.effort += effort;
        spell.fall += (bound_before - bound).real();
        if spell.effort < root.latest.effort {
            self.present = Some(spell);
        } else {
            self.latest = Some(spell);
        }
    }

    pub fn note_root_run(&mut self) {
        self.present = None;
        self.since_the_root = 0;
    }
}

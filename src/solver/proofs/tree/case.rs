//! A case: the schedules that make certain finals, and what to try on it next.

use std::sync::Arc;

use super::bound::Dual;
use super::cover::{Cover, Stretch};
use super::domain::{Choice, Domain};
use super::pace::{Aim, Pace};
use super::parameters::{EARNED_ROUNDS, Patience, ROUND_IN_BOUNDS, STALE_DIVISOR, TUNING_PERCENT};
use super::pass::{Mark, Pass};
use crate::solver::bounds::forest::Multipliers;
use crate::solver::engine::Intent;
use crate::units::Effort;

#[derive(Clone)]
pub struct Case {
    pub domain: Domain,
    pub cover: Cover,
    /// Its own multipliers, or those of the case that it came from.
    pub dual: Option<Arc<Dual>>,
    /// Multipliers that another process has tuned for it.
    pub head_start: Option<Arc<Multipliers>>,
    /// Which of the given pieces it has come from, in the search of a part.
    pub piece: usize,
    /// In a survey, where its latest complete pass spent its effort.
    pub marks: Arc<[Mark]>,
    history: History,
}

#[derive(Clone, Copy, Default)]
struct History {
    /// The cutoff for which its multipliers were tuned.
    tuned_for: Option<i64>,
    pace: Pace,
    /// The effort that its passes have earned for more tuning.
    earned: Effort,
}

pub enum Next {
    Tune(Patience),
    Dive(Arc<Dual>, Aim),
}

impl Case {
    pub fn new(domain: Domain, cover: Cover) -> Self {
        Self {
            domain,
            cover,
            dual: None,
            head_start: None,
            piece: 0,
            marks: Arc::default(),
            history: History::default(),
        }
    }

    pub fn bound(&self) -> i64 {
        self.cover.bound()
    }

    pub fn lower(&mut self, bound: i64) {
        self.cover.lower(&Stretch::whole(), bound);
    }

    pub fn pace(&self) -> Pace {
        self.history.pace
    }

    /// Those to start tuning from, if it has any.
    pub fn multipliers(&self) -> Option<&Multipliers> {
        self.dual.as_ref().map(|dual| &dual.multipliers).or(self.head_start.as_deref())
    }

    /// Those that were tuned for this very case.
    pub fn tuned_multipliers(&self) -> Option<&Multipliers> {
        self.multipliers().filter(|_| self.history.tuned_for.is_some() || self.head_start.is_some())
    }

    /// Above this, its multipliers are stale. `None` if it has not been tuned.
    fn highest_cutoff(&self) -> Option<i64> {
        self.history.tuned_for.map(|old| old + (self.bound() - old) / STALE_DIVISOR)
    }

    /// Straight at the proof, for as long as that takes or its multipliers stay fresh.
    pub fn aim_of_a_part(&self, cutoff: i64) -> Aim {
        let highest_cutoff = self.highest_cutoff().unwrap_or(cutoff);
        Aim { highest_cutoff, is_for_a_part: true, ..Aim::new(cutoff, Effort::MAX) }
    }

    /// `size` is the effort of one bound, and `effort_left` what the run has time for.
    pub fn next(&self, cutoff: i64, size: Effort, effort_left: Effort) -> Next {
        if self.head_start.is_some() {
            return Next::Tune(Patience::NONE);
        }
        let is_fresh = Some(cutoff) <= self.highest_cutoff();
        let earned_rounds = self.history.earned / (size * ROUND_IN_BOUNDS);
        let Some(dual) = self.dual.as_ref().filter(|_| is_fresh) else { return Next::Tune(Patience::FOR_A_CASE) };
        if earned_rounds >= EARNED_ROUNDS.start {
            return Next::Tune(Patience::fixed(earned_rounds.min(EARNED_ROUNDS.end)));
        }
        Next::Dive(dual.clone(), self.history.pace.aim(self.bound(), cutoff, size, effort_left))
    }

    pub fn note_tuning(&mut self, bound: i64, dual: Arc<Dual>, cutoff: i64) {
        self.lower(bound);
        self.dual = Some(dual);
        self.head_start = None;
        self.history.tuned_for = Some(cutoff);
        self.history.earned = 0;
    }

    /// What a pass has searched stays searched, even if it was abandoned.
    pub fn note_pass(&mut self, pass: &Pass) {
        if pass.is_abandoned() {
            self.note_failed_pass(pass.effort());
        } else {
            self.history.pace.note_complete(self.bound() - pass.aim.threshold, pass.effort());
            self.history.earned += pass.effort() / 100 * TUNING_PERCENT;
            self.marks = pass.marks().into();
        }
        pass.lower(&mut self.cover);
    }

    /// Where diving fails, tuning gets as much: it may yet show that the finals cannot all be on time.
    fn note_failed_pass(&mut self, effort: Effort) {
        self.history.earned += if self.history.pace.has_dived() { effort } else { effort / 100 * TUNING_PERCENT };
        self.history.pace.note_failed();
    }

    /// Splits on the open final of which the relaxation makes nearest to a half, if one is open.
    pub fn split(self, intents: &[Intent]) -> Vec<Self> {
        let open = (0..intents.len()).filter(|&target| self.domain.choices[target] == Choice::Open);
        let doubt = |&target: &usize| (intents[target].made - 0.5).abs();
        let Some(target) = open.min_by(|first, second| doubt(first).total_cmp(&doubt(second))) else {
            return vec![self];
        };
        let child = |choice| {
            let mut child = Self {
                dual: self.dual.clone(),
                piece: self.piece,
                ..Self::new(self.domain.clone(), self.cover.clone())
            };
            child.domain.choices[target] = choice;
            child
        };
        vec![child(Choice::Skipped), child(Choice::Made)]
    }
}

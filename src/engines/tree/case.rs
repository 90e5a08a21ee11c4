//! A case: the schedules that make certain finals, and what to try on it next.

use std::sync::Arc;

use super::domain::{Choice, Domain};
use super::dual_search::Patience;
use super::lagrangian::Dual;
use crate::parameters::tree::{
    EARNED_ROUNDS, FIRST_STRIDES, LAST_PASS_GROWTH, LEAST_PASS_GROWTH, PASS_GROWTH, ROUND_IN_BOUNDS, SHORT_DIVE,
    STRIDE_GROWTH, TUNING_PERCENT,
};
use crate::units::{Effort, Real};

#[derive(Clone)]
pub struct Case {
    pub domain: Domain,
    pub bound: i64,
    /// Its own multipliers, or those of the case that it came from.
    pub dual: Option<Arc<Dual>>,
    history: History,
}

#[derive(Clone, Copy, Default)]
struct History {
    /// The cutoff for which its multipliers were tuned.
    tuned_for: Option<i64>,
    has_dived: bool,
    /// How far the last pass lowered the bound.
    stride: i64,
    last_effort: Effort,
    effort_before: Effort,
    earned: Effort,
}

pub enum Next {
    Tune(Patience),
    /// A short dive tries for the proof at once. After it, passes without a limit lower the bound in strides.
    Dive {
        dual: Arc<Dual>,
        threshold: i64,
        effort: Option<Effort>,
    },
}

impl Case {
    pub fn new(domain: Domain, bound: i64) -> Self {
        Self { domain, bound, dual: None, history: History::default() }
    }

    /// `size` is the effort of one bound, and `effort_left` what the run has time for.
    pub fn next(&self, cutoff: i64, size: Effort, effort_left: Effort) -> Next {
        let is_fresh = self.history.tuned_for.is_some_and(|old| (cutoff - old) * 4 <= self.bound - old);
        let earned_rounds = self.history.earned / (size * ROUND_IN_BOUNDS);
        match self.dual.clone().filter(|_| is_fresh) {
            None => Next::Tune(Patience::FOR_A_CASE),
            Some(_) if earned_rounds >= EARNED_ROUNDS.0 => {
                Next::Tune(Patience::fixed(earned_rounds.min(EARNED_ROUNDS.1)))
            }
            Some(dual) if self.history.has_dived => {
                Next::Dive { dual, threshold: self.threshold(cutoff, effort_left), effort: None }
            }
            Some(dual) => Next::Dive { dual, threshold: cutoff, effort: Some(size * SHORT_DIVE) },
        }
    }

    /// Effort grows by about the same factor with each point, so all passes before the last cost little.
    /// A pass that does not end proves nothing, so it aims at no more than there is time for.
    fn threshold(&self, cutoff: i64, effort_left: Effort) -> i64 {
        let History { stride, last_effort, effort_before, .. } = self.history;
        let gap = self.bound - cutoff;
        if effort_before == 0 {
            return self.bound - (gap / FIRST_STRIDES).max(1);
        }
        let growth_per_stride = (last_effort.real() / effort_before.real()).max(LEAST_PASS_GROWTH);
        let affordable_growth = (effort_left.real() / last_effort.real()).max(LEAST_PASS_GROWTH);
        let stride_for = |growth: f64, most_strides: f64| {
            let strides = growth.min(affordable_growth).log(growth_per_stride);
            (stride.real() * strides.min(most_strides)).round() as i64
        };
        if stride_for(LAST_PASS_GROWTH, STRIDE_GROWTH * STRIDE_GROWTH) >= gap {
            return cutoff;
        }
        self.bound - stride_for(PASS_GROWTH, STRIDE_GROWTH).max(1)
    }

    pub fn note_tuning(&mut self, bound: i64, dual: Arc<Dual>, cutoff: i64) {
        (self.bound, self.dual) = (self.bound.min(bound), Some(dual));
        (self.history.tuned_for, self.history.earned) = (Some(cutoff), 0);
    }

    /// `proved` is the pass's threshold, if it ran to its end.
    pub fn note_pass(&mut self, proved: Option<i64>, effort: Effort) {
        if let Some(threshold) = proved {
            self.history.stride = self.bound - threshold;
            self.history.effort_before = self.history.last_effort;
            self.history.last_effort = effort;
            self.bound = threshold;
        }
        self.history.has_dived = true;
        self.history.earned += effort * TUNING_PERCENT / 100;
    }

    /// Splits on the open final whose share `made` in the relaxation is nearest a half, if one is open.
    pub fn split(self, made: &[f32]) -> Vec<Self> {
        let open = (0..made.len()).filter(|&target| self.domain.choices[target] == Choice::Open);
        let doubt = |&target: &usize| (made[target] - 0.5).abs();
        let Some(target) = open.min_by(|first, second| doubt(first).total_cmp(&doubt(second))) else {
            return vec![self];
        };
        let child = |choice| {
            let mut child = Self { dual: self.dual.clone(), ..Self::new(self.domain.clone(), self.bound) };
            child.domain.choices[target] = choice;
            child
        };
        vec![child(Choice::Skipped), child(Choice::Made)]
    }
}

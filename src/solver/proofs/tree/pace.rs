//! How far each pass tries to lower a case's bound.
//!
//! A short dive tries for the proof at once. After it, passes lower the bound in *strides*. Effort grows by about the
//! same factor with each point, so all passes before the last cost little.

use super::parameters::{
    FIRST_STRIDES, LAST_PASS_GROWTH, LEAST_PASS_GROWTH, OVERRUN, PASS_GROWTH, SHORT_DIVE, STRIDE_GROWTH,
};
use crate::units::{Effort, Real};

#[derive(Clone, Copy)]
pub struct Aim {
    pub threshold: i64,
    /// After this, the pass is given up.
    pub most_effort: Effort,
    /// Or once the cutoff is above this, so that the multipliers are tuned again.
    pub highest_cutoff: i64,
    /// Whether it is a part's try for its proof.
    pub is_for_a_part: bool,
}

impl Aim {
    pub fn new(threshold: i64, most_effort: Effort) -> Self {
        Self { threshold, most_effort, highest_cutoff: i64::MAX, is_for_a_part: false }
    }
}

#[derive(Clone, Copy, Default)]
pub struct Pace {
    has_dived: bool,
    /// How far the last complete pass lowered the bound, its effort, and that of the one before.
    stride: i64,
    last_effort: Effort,
    effort_before: Effort,
    /// The passes given up since then.
    setbacks: i32,
}

impl Pace {
    pub fn has_dived(self) -> bool {
        self.has_dived
    }

    /// Of the latest complete pass.
    pub fn last_effort(self) -> Effort {
        self.last_effort
    }

    /// The logarithm of the factor by which the effort has grown for each point.
    pub fn growth_rate(self) -> Option<f64> {
        (self.effort_before > 0).then(|| self.growth_per_stride().ln() / self.stride.real())
    }

    /// `size` is the effort of one bound, and `effort_left` what the run has time for.
    pub fn aim(self, bound: i64, cutoff: i64, size: Effort, effort_left: Effort) -> Aim {
        let short_dive = size * SHORT_DIVE;
        if !self.has_dived {
            return Aim::new(cutoff, short_dive);
        }
        let gap = (bound - cutoff).real();
        let mut stride = gap / FIRST_STRIDES;
        let mut estimate = self.last_effort.real() * PASS_GROWTH;
        if self.effort_before > 0 {
            stride = self.next_stride(gap, effort_left).min(gap);
            estimate = self.last_effort.real() * self.growth_per_stride().powf(stride / self.stride.real());
        }
        let stride = (stride / STRIDE_GROWTH.powi(self.setbacks)).round() as i64;
        let most_effort = estimate.max(short_dive.real()) * OVERRUN.powi(self.setbacks + 1);
        Aim::new(bound - stride.max(1), most_effort as Effort)
    }

    /// A pass that does not end proves nothing, so it aims at no more than there is time for.
    fn next_stride(self, gap: f64, effort_left: Effort) -> f64 {
        let affordable_growth = (effort_left.real() / self.last_effort.real()).max(LEAST_PASS_GROWTH);
        let stride_for = |growth: f64, most_strides: f64| {
            let strides = growth.min(affordable_growth).log(self.growth_per_stride());
            self.stride.real() * strides.min(most_strides)
        };
        if stride_for(LAST_PASS_GROWTH, STRIDE_GROWTH * STRIDE_GROWTH) >= gap {
            return gap;
        }
        stride_for(PASS_GROWTH, STRIDE_GROWTH)
    }

    fn growth_per_stride(self) -> f64 {
        (self.last_effort.real() / self.effort_before.real()).max(LEAST_PASS_GROWTH)
    }

    pub fn note_complete(&mut self, stride: i64, effort: Effort) {
        *self = Self { has_dived: true, stride, last_effort: effort, effort_before: self.last_effort, setbacks: 0 };
    }

    pub fn note_failed(&mut self) {
        self.setbacks += i32::from(self.has_dived);
        self.has_dived = true;
    }
}

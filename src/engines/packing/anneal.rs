//! One run of simulated annealing on a layout. A step that stays hasty or late gets a higher weight,
//! as in the breakout method, and all weights rise, so that the layout ends as a real schedule.

use std::time::Instant;

use super::layout::{ABSENT, Layout};
use crate::construction::{Cooling, Random};
use crate::parameters::packing::{Profile, SWEEPS};
use crate::problem::Time;
use crate::schedule::Placed;
use crate::units::{Count, Effort, Real};

pub struct Annealing<'run> {
    pub layout: Layout<'run>,
    pub profile: Profile,
    effort: Effort,
    /// Between two adjustments of the weights.
    pub sweep_effort: Effort,
    /// When it began, and when it must have ended however little effort it has had.
    period: Option<[Instant; 2]>,
    cooling: Cooling,
    /// A typical production time.
    reach: Time,
    /// The weights of haste and of lateness at the start.
    weights: [f64; 2],
    idle_weight: f64,
}

impl<'run> Annealing<'run> {
    /// Scales the profile by the schedule: its finals are what a delay costs.
    pub fn new(
        mut layout: Layout<'run>,
        schedule: &[Placed],
        profile: Profile,
        effort: Effort,
        deadline: Option<Instant>,
    ) -> Self {
        let (reduced, steps) = (layout.reduced, schedule.len().max(1));
        let reach = (schedule.iter().map(|step| reduced.production[step.object]).sum::<Time>() / steps.signed()).max(1);
        let finals = layout.steps.iter().filter(|step| step.ships.is_some()).count().max(1).real();

        let hot = profile.heat * reach.real() * finals / steps.real();
        let haste = (0.5 * finals / reduced.lines.real()).clamp(0.3, profile.haste.max(0.3));
        let lateness = (profile.lateness * reduced.mean_prize() / reach.real()).max(2.0);
        let weights = [haste * profile.firmness, lateness * profile.firmness.sqrt()];
        let idle_weight = profile.idle * finals / (reach * steps.signed()).real();
        layout.set_weights(weights, idle_weight);
        Self {
            layout,
            profile,
            effort,
            sweep_effort: effort / SWEEPS,
            period: deadline.map(|deadline| [Instant::now(), deadline]),
            cooling: Cooling::new(hot, hot / profile.cooling),
            reach,
            weights,
            idle_weight,
        }
    }

    /// Goes on from another schedule.
    pub fn start_again(&mut self, schedule: &[Placed]) {
        let effort = self.layout.effort + self.sweep_effort;
        self.layout = Layout::new(self.layout.reduced, schedule);
        self.layout.effort = effort;
        self.layout.set_weights(self.weights, self.idle_weight);
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        let by_time =
            |[began, end]: [Instant; 2]| began.elapsed().div_duration_f64(end.saturating_duration_since(began)) * 1.03;
        (self.layout.effort.real() / self.effort.real()).max(self.period.map_or(0.0, by_time)).min(1.0)
    }

    /// Anneals for a small part of the run, then adjusts the weights.
    pub fn sweep(&mut self, random: &mut Random) {
        let (progress, until) = (self.progress(), self.layout.effort + self.sweep_effort);
        let (temperature, toggles) = (self.cooling.temperature(progress), progress > self.profile.settling);
        while self.layout.effort <= until {
            let limit = Cooling::tolerance_at(temperature, random);
            if self.layout.change(self.reach, toggles, limit, random) && self.layout.loss <= limit {
                self.layout.keep();
            } else {
                self.layout.undo();
            }
        }
        self.reweigh(progress);
    }

    fn reweigh(&mut self, progress: f64) {
        let (Profile { growth, relief, lift, spread, .. }, layout) = (self.profile, &mut self.layout);
        let least = self.weights.map(|weight| weight * lift.powf(progress * progress));
        let adjust = |weight: &mut f64, is_violated: bool, least: f64| {
            *weight = (*weight * if is_violated { 1.0 + growth } else { 1.0 - growth * relief })
                .min(least * spread)
                .max(least);
        };
        layout.violations.clear();
        for index in 0..layout.steps.len() {
            let step = layout.steps[index];
            let is_hasty = step.line != ABSENT && layout.ready(index, step.line) > step.start;
            let is_late = step.ships.is_some_and(|target| layout.lateness(target, &step) > 0);
            adjust(&mut layout.steps[index].haste_weight, is_hasty, least[0]);
            if let Some(target) = step.ships {
                adjust(&mut layout.lateness_weights[target], is_late, least[1]);
            }
            if is_hasty || is_late {
                layout.violations.push(index);
            }
        }
        layout.effort += layout.steps.len();
    }
}

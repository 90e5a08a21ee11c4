//! One run of simulated annealing on a layout. A step that stays hasty or late gets a higher weight,
//! as in the breakout method, and all weights rise, so that the layout ends as a real schedule.

use super::layout::{Layout, Weights};
use super::moves::Scope;
use super::parameters::{HASTE_BY_FINALS, LEAST_HASTE, MOST_HAUL, Profile};
use super::step::ABSENT;
use crate::problem::Time;
use crate::solver::engine::Context;
use crate::solver::plans::construction::{Annealing, Random};
use crate::solver::schedule::Placed;
use crate::units::{Effort, Real};

/// What a run's first layout is made from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Incumbent,
    /// The same, but it keeps its shape while finals are fitted in one by one.
    Insertion,
    Guide,
    /// The finals that regrouping has chosen, or all, at their deadlines.
    Deadlines,
}

pub struct Run<'run> {
    pub kind: Kind,
    pub layout: Layout<'run>,
    pub profile: Profile,
    pub annealing: Annealing,
    /// About how far in time a step moves.
    reach: Time,
    /// The moves in a thousand that change the copies.
    copying: u32,
    first_weights: Weights,
}

impl<'run> Run<'run> {
    /// Scales the profile by the layout: its finals are what a delay costs.
    pub fn new(context: &'run Context, kind: Kind, mut layout: Layout<'run>, profile: Profile, effort: Effort) -> Self {
        let reduced = &*context.reduced;
        let steps = layout.steps.len().max(1).real();
        let finals = layout.steps.iter().filter(|step| step.ships.is_some()).count().max(1).real();
        let production = reduced.typical_production(layout.steps.iter().map(|step| step.object));
        let haste = (HASTE_BY_FINALS * finals / reduced.lines.real()).min(profile.haste).max(LEAST_HASTE);
        let first_weights = Weights {
            haste: haste * profile.firmness,
            lateness: reduced.lateness_weight(profile.lateness, production) * profile.firmness.sqrt(),
            idle: profile.idle * finals / (production * steps),
        };
        layout.set_weights(first_weights);
        let hot = profile.heat * production * finals / steps;
        let annealing = Annealing::new(hot, profile.cooling, effort).ending_by(context.deadline);
        let copying = (1000.0 * (profile.copying * reduced.haul().min(MOST_HAUL)).min(0.5)) as u32;
        Self { kind, layout, profile, annealing, reach: production as Time, copying, first_weights }
    }

    /// Goes on from another schedule.
    pub fn start_again(&mut self, schedule: &[Placed]) {
        self.layout = Layout::new(self.layout.reduced, schedule, self.layout.heeds_scan);
        self.layout.set_weights(self.first_weights);
        self.annealing.spent += self.annealing.stage_length;
    }

    /// Anneals for a small part of the run, then adjusts the weights.
    pub fn sweep(&mut self, random: &mut Random) {
        let progress = self.annealing.progress();
        let scope = Scope { reach: self.reach, toggles: progress > self.profile.settling, copying: self.copying };
        let layout = &mut self.layout;
        self.annealing.spent += std::mem::take(&mut layout.effort);
        self.annealing.run_stage(random, |tolerance, random| {
            let is_changed = layout.change(scope, tolerance, random);
            if is_changed && layout.loss <= tolerance {
                layout.keep();
            } else {
                layout.undo();
            }
            std::mem::take(&mut layout.effort)
        });
        self.layout.choose_suppliers();
        self.reweigh(progress);
    }

    fn reweigh(&mut self, progress: f64) {
        let Profile { growth, relief, lift, spread, .. } = self.profile;
        let rise = lift.powf(progress * progress);
        let adjust = |weight: &mut f64, is_violated: bool, first: f64| {
            let factor = if is_violated { 1.0 + growth } else { 1.0 - growth * relief };
            let least = first * rise;
            *weight = (*weight * factor).clamp(least, least * spread);
        };
        let layout = &mut self.layout;
        layout.violations.clear();
        layout.usual_haste_weight = self.first_weights.haste * rise;
        for index in 0..layout.steps.len() {
            let step = layout.steps[index];
            let is_hasty = step.line != ABSENT && layout.ready(index, step.line) > step.start;
            let is_late = step.ships.is_some_and(|target| layout.lateness(target, &step) > 0);
            adjust(&mut layout.steps[index].haste_weight, is_hasty, self.first_weights.haste);
            if let Some(target) = step.ships {
                adjust(&mut layout.lateness_weights[target], is_late, self.first_weights.lateness);
            }
            if is_hasty || is_late {
                layout.violations.push(index);
            }
        }
        layout.effort += layout.steps.len();
    }
}

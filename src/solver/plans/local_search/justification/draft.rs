//! A schedule with the finals that it aims at, and the changes that the search makes to it.

use rand::RngExt;

use super::parameters::{HURRY_PERCENT, HURRY_POWERS, SHAKE_NOISE_POWERS, SHAKE_WIDTH_POWERS, TOGGLE_PERCENT};
use crate::problem::{NEVER, Time};
use crate::solver::engine::Guide;
use crate::solver::plans::construction::Random;
use crate::solver::presolve::Reduced;
use crate::solver::schedule::Placed;
use crate::units::Real;

#[derive(Clone, Default)]
pub struct Draft {
    pub steps: Vec<Placed>,
    /// For each target that is to be made, when it should be delivered.
    pub dues: Vec<Option<Time>>,
}

/// What the finals add to the score.
pub struct Gain {
    pub on_time: i64,
    /// The same if a late final lost its prize gradually.
    pub softened: f64,
}

/// What [`Draft::complete`] knows of one object.
#[derive(Clone, Copy)]
pub struct Entry {
    latest_end: Time,
    old_step: Option<Placed>,
}

impl Entry {
    pub const UNWANTED: Self = Self { latest_end: NEVER, old_step: None };
}

impl Draft {
    pub fn guided(reduced: &Reduced, guide: &Guide, least_made: f64) -> Self {
        let mut dues = vec![None; reduced.targets.len()];
        for index in guide.order(least_made) {
            let target = &reduced.targets[index];
            dues[index] = Some((guide.intents[index].start as Time).clamp(0, target.deadline) + reduced.lead(target));
        }
        Self { steps: Vec::new(), dues }
    }

    /// Keeps the first copy of each object.
    pub fn from_schedule(reduced: &Reduced, mut steps: Vec<Placed>) -> Self {
        steps.reverse();
        let mut draft = Self { steps, dues: vec![None; reduced.targets.len()] };
        draft.settle(reduced, 0.0);
        draft
    }

    /// Sets each due time to the delivery, or to the deadline if that is sooner.
    pub fn settle(&mut self, reduced: &Reduced, lateness_weight: f64) -> Gain {
        let mut gain = 0;
        let mut late_gain = 0.0;
        for step in &self.steps {
            let Some(index) = reduced.target_of[step.object] else { continue };
            let target = &reduced.targets[index];
            let delivery = step.delivery(reduced);
            if delivery <= target.deadline {
                gain += target.gain(delivery);
                self.dues[index] = Some(delivery);
            } else if self.dues[index].is_some() {
                late_gain += target.prize.real() - lateness_weight * (delivery - target.deadline).real();
                self.dues[index] = Some(target.deadline);
            }
        }
        Gain { on_time: gain, softened: gain.real() + late_gain }
    }

    /// Adds, drops or hurries a final, or shakes the steps round some moment. `reach` is a typical production time.
    pub fn vary(&mut self, reduced: &Reduced, reach: Time, random: &mut Random) {
        let made: Vec<usize> = (0..self.dues.len()).filter(|&target| self.dues[target].is_some()).collect();
        let kind = random.random_range(0..100);
        if made.is_empty() || self.steps.is_empty() || kind < TOGGLE_PERCENT {
            self.toggle(reduced, &made, random);
        } else if kind < TOGGLE_PERCENT + HURRY_PERCENT {
            let target = made[random.random_range(0..made.len())];
            let sooner = (reach.real() * random.random_range(HURRY_POWERS).exp2()) as Time + 1;
            self.dues[target] =
                self.dues[target].map(|due| (due - sooner).max(reduced.earliest_delivery(&reduced.targets[target])));
        } else {
            let moment = self.steps[random.random_range(0..self.steps.len())].start;
            let width = reach << random.random_range(SHAKE_WIDTH_POWERS);
            let noise = (reach << random.random_range(SHAKE_NOISE_POWERS)) / 2 + 1;
            for step in self.steps.iter_mut().filter(|step| (step.start - moment).abs() <= width) {
                step.start += random.random_range(-noise..=noise);
            }
        }
    }

    /// Drops a final, adds one, or both.
    fn toggle(&mut self, reduced: &Reduced, made: &[usize], random: &mut Random) {
        let index = random.random_range(0..self.dues.len());
        let target = &reduced.targets[index];
        if self.dues[index].take().is_none() {
            let mut due = random.random_range(reduced.earliest_delivery(target)..=2 * target.deadline);
            if !made.is_empty() && random.random_bool(0.5) {
                due = self.dues[made[random.random_range(0..made.len())]].take().unwrap_or(due);
            }
            self.dues[index] = Some(due.min(target.deadline));
        }
    }

    /// Makes the steps exactly those that the due finals need, none later than the due times allow.
    /// `entries` is working space, with one for each object.
    pub fn complete(&mut self, reduced: &Reduced, entries: &mut [Entry]) {
        entries.fill(Entry::UNWANTED);
        for step in self.steps.drain(..) {
            entries[step.object].old_step = Some(step);
        }
        for (target, due) in reduced.targets.iter().zip(&self.dues) {
            let trip = reduced.trip(target.object, reduced.lines - 1);
            entries[target.object].latest_end = due.map_or(NEVER, |due| due - trip);
        }
        for object in reduced.objects().rev() {
            let Entry { latest_end, old_step } = entries[object];
            if latest_end == NEVER {
                continue;
            }
            let latest = latest_end - reduced.production[object];
            let mut step = old_step.unwrap_or(Placed { object, line: 0, start: latest });
            step.start = step.start.min(latest);
            for &need in &reduced.needs[object] {
                entries[need].latest_end = entries[need].latest_end.min(step.start);
            }
            self.steps.push(step);
        }
    }
}

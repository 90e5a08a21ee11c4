//! A plan search for many finals, which anneals the lines' orders under soft constraints. See `models/plans.md`.

mod anneal;
mod graph;
mod insertion;
mod layout;
mod moves;
mod selection;
mod start;
#[cfg(test)]
mod tests;

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use self::anneal::Annealing;
use self::insertion::promise;
use self::layout::Layout;
use crate::construction::Random;
use crate::engines::{Context, Guide, Seat, StandDown, Statistics, Subsolver, Turn, require_memory};
use crate::gate::Source;
use crate::parameters::packing::{
    BYTES_PER_STEP, FOR_DEADLINES, FOR_DELIVERIES, FOR_INSERTION, INSERTION_SWEEP_PER_STEP, JITTER, LONGEST_RUN,
    MOST_FORCED, MOST_OBJECTS, MOST_SETBACK, OFFERS, Profile, RUN_PER_STEP, SCOUTED_HEATS,
};
use crate::presolve::Reduced;
use crate::schedule::{Placed, from_plan, value};
use crate::units::{Bytes, Effort, Real};

pub const SOURCE: Source = Source::named("packing");

/// Where a run starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Start {
    Incumbent,
    /// The same, but it keeps its shape while finals are fitted in one by one.
    Insertion,
    Guide,
    /// Every final, at its deadline.
    Deadlines,
}

pub struct Packing<'run> {
    context: &'run Context,
    random: Random,
    run: Option<(Annealing<'run>, Start)>,
    /// Profiles still to be tried in equally short runs, and the runs after those.
    scouts: Vec<Profile>,
    runs: usize,
    /// The best value of a run that started afresh, with its start and its profile.
    champion: (i64, Start, Profile),
    has_followed_guide: bool,
}

impl Subsolver for Packing<'_> {
    fn applies(Context { reduced, .. }: &Context, memory: Bytes) -> Result<(), StandDown> {
        if !(1..=MOST_OBJECTS).contains(&reduced.objects().len()) {
            return Err(format!("it takes 1 to {MOST_OBJECTS} objects"));
        }
        require_memory(bytes(reduced), memory)
    }

    fn start(Seat { context, seed, .. }: Seat<'_>) -> Box<dyn Subsolver + '_> {
        let profile = usual_profile(&context.reduced);
        let (random, champion) = (Random::seed_from_u64(seed), (i64::MIN, Start::Deadlines, profile));
        let scouts =
            SCOUTED_HEATS.iter().rev().map(|factor| Profile { heat: factor * profile.heat, ..profile }).collect();
        Box::new(Packing { context, random, run: None, scouts, runs: 0, champion, has_followed_guide: false })
    }

    fn advance(&mut self, effort: Effort) -> Turn {
        let (mut annealing, start) = self.run.take().unwrap_or_else(|| self.begin());
        let began = annealing.layout.effort;
        while annealing.layout.effort - began < effort && !self.context.gate.is_over() {
            let before = annealing.progress();
            annealing.sweep(&mut self.random);
            let progress = annealing.progress();
            let is_offer_due = (before * OFFERS).floor() != (progress * OFFERS).floor();
            // An insertion may gain many finals without ever settling, so it is offered all along.
            if is_offer_due && (progress > 0.5 || start == Start::Insertion) {
                self.offer(&annealing, start);
            }
            if start == Start::Insertion {
                self.insert_if_settled(&mut annealing);
            }
            if progress >= 1.0 {
                log::trace!(
                    "packing from {start:?} reached {} in {} with {:.2?}",
                    value(&self.context.reduced, &annealing.layout.schedule()),
                    annealing.layout.effort,
                    annealing.profile
                );
                return Turn::Worked(2 * (annealing.layout.effort - began));
            }
        }
        let spent = annealing.layout.effort - began;
        self.run = Some((annealing, start));
        // Its steps take about twice as long as a unit of effort.
        Turn::Worked(2 * spent)
    }

    fn statistics(&self) -> Statistics {
        Statistics { nodes: self.runs, conflicts: 0, memory: bytes(&self.context.reduced) }
    }
}

/// Whether much of the score is for meeting deadlines, and not for early delivery.
fn deadlines_count(reduced: &Reduced) -> bool {
    let mean_gain = (reduced.earliest_delivery_bound() - reduced.base).real() / reduced.targets.len().real();
    4.0 * reduced.mean_prize() > mean_gain
}

fn usual_profile(reduced: &Reduced) -> Profile {
    if deadlines_count(reduced) { FOR_DEADLINES } else { FOR_DELIVERIES }
}

fn bytes(reduced: &Reduced) -> Bytes {
    BYTES_PER_STEP * (reduced.objects().len() + reduced.needs.total() / 8)
}

impl<'run> Packing<'run> {
    fn begin(&mut self) -> (Annealing<'run>, Start) {
        let (reduced, guide) = (&*self.context.reduced, self.context.board.guide());
        let (start, profile) = self.choose_run(guide.is_some());
        let schedule = self.first_schedule(start, guide.as_deref(), profile);
        let effort = (RUN_PER_STEP.0 << self.runs.div_ceil(2).min(20)).min(RUN_PER_STEP.1) * schedule.len().max(10);
        let layout = Layout::new(reduced, &schedule);
        let mut annealing = Annealing::new(layout, &schedule, profile, effort.min(LONGEST_RUN), self.context.deadline);
        if start == Start::Incumbent {
            self.force_finals(&mut annealing.layout, guide.as_deref());
        }
        if start == Start::Insertion {
            annealing.sweep_effort = INSERTION_SWEEP_PER_STEP * annealing.layout.steps.len();
        }
        (annealing, start)
    }

    fn choose_run(&mut self, has_guide: bool) -> (Start, Profile) {
        if let Some(profile) = self.scouts.pop() {
            return (Start::Deadlines, profile);
        }
        self.runs += 1;
        // A guide's layout is nearer the goal, so what the scouts found says little about it.
        if has_guide && !std::mem::replace(&mut self.has_followed_guide, true) {
            return (Start::Guide, usual_profile(&self.context.reduced));
        }
        let draw = self.random.random_range(0..10);
        if draw < 5 && self.has_room_for_finals() {
            return (Start::Insertion, self.jittered(FOR_INSERTION));
        }
        let start = match draw {
            0..4 => Start::Incumbent,
            4..6 if has_guide => Start::Guide,
            // The guide has not paid so far.
            6..8 if has_guide && self.champion.1 != Start::Guide => Start::Incumbent,
            _ => self.champion.1,
        };
        (start, self.jittered(self.champion.2))
    }

    /// Whether the best plan misses a final, and the bound leaves room for one more.
    fn has_room_for_finals(&self) -> bool {
        let Context { reduced, gate, .. } = self.context;
        deadlines_count(reduced)
            && (gate.bound() - gate.score()).real() > MOST_SETBACK * reduced.mean_prize()
            && !Layout::new(reduced, &from_plan(reduced, &gate.plan())).missing_finals().is_empty()
    }

    /// Once the layout breaks nothing, it is offered and gets one more final.
    fn insert_if_settled(&mut self, annealing: &mut Annealing) {
        if !annealing.layout.violations.is_empty() {
            return;
        }
        let Context { reduced, gate, board, .. } = self.context;
        let value = self.offer(annealing, Start::Insertion);
        if (gate.score() - value).real() > MOST_SETBACK * reduced.mean_prize() {
            annealing.start_again(&from_plan(reduced, &gate.plan()));
        }
        annealing.layout.insert_final(board.guide().as_deref(), &mut self.random);
    }

    fn first_schedule(&mut self, start: Start, guide: Option<&Guide>, profile: Profile) -> Vec<Placed> {
        let reduced = &self.context.reduced;
        match (start, guide) {
            (Start::Incumbent | Start::Insertion, _) => from_plan(reduced, &self.context.gate.plan()),
            (Start::Guide, Some(guide)) => start::packed(reduced, guide, profile.caution, &mut self.random),
            _ => start::packed(reduced, &Guide::at_deadlines(reduced), 0.0, &mut self.random),
        }
    }

    fn jittered(&mut self, mut profile: Profile) -> Profile {
        let Profile { heat, haste, lateness, idle, growth, lift, caution, .. } = &mut profile;
        for setting in [heat, haste, lateness, idle, growth, lift, caution] {
            *setting *= self.random.random_range(-JITTER..JITTER).exp2();
        }
        profile
    }

    /// Forces in a few missing finals, preferring those that the guide makes. The run drops whichever do not fit.
    fn force_finals(&mut self, layout: &mut Layout, guide: Option<&Guide>) {
        let missing = layout.missing_finals();
        let promise = |&target: &usize| promise(guide, target);
        let hope: f64 = missing.iter().map(promise).sum();
        for _ in 0..self.random.random_range(0..=1 + (hope / 2.0) as usize) {
            let Ok(&target) = missing.choose_weighted(&mut self.random, promise) else { break };
            if !layout.is_shipped(target) && layout.add_final(target, MOST_FORCED, &mut self.random) {
                layout.keep();
            } else {
                layout.undo();
            }
        }
    }

    /// Returns the value of the layout's schedule.
    fn offer(&mut self, annealing: &Annealing, start: Start) -> i64 {
        let (Context { reduced, gate, .. }, schedule) = (self.context, annealing.layout.schedule());
        let value = value(reduced, &schedule);
        if matches!(start, Start::Guide | Start::Deadlines) && value > self.champion.0 {
            self.champion = (value, start, annealing.profile);
        }
        if value > gate.score() {
            gate.offer_schedule(reduced, &schedule, SOURCE);
        }
        value
    }
}

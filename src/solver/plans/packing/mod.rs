//! A plan search for many finals, which anneals the lines' orders under soft constraints. See `models/plans.md`.

mod building;
mod copies;
mod insertion;
mod layout;
mod moves;
mod parameters;
mod run;
mod selection;
mod start;
mod step;
mod suppliers;
#[cfg(test)]
mod tests;
mod timing;

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use self::insertion::promise;
use self::layout::Layout;
pub use self::parameters::Tuning;
use self::parameters::{
    BYTES_PER_STEP, CHOICE_SHARE, FEARSOME_HAUL, HARMFUL_SCAN, HEEDING_SHARE, HOPELESS_GAPS, INSERTION_SHARE,
    INSERTION_SWEEP_PER_STEP, JITTER, LONGEST_RUN, MOST_DOUBLINGS, MOST_FORCED, MOST_OBJECTS, MOST_SETBACK, ODDS,
    ODDS_IF_GUIDED, OFFERS, PRIZE_SHARE_THAT_COUNTS, Profile, SCOUTED_HEATS,
};
use self::run::{Kind, Run};
use super::construction::Random;
use super::starts::{Start, Starts};
use crate::solver::engine::{Context, Guide, Seat, StandDown, Statistics, Subsolver, Turn, require_memory};
use crate::solver::gate::Source;
use crate::solver::presolve::Reduced;
use crate::solver::schedule::{Placed, from_plan, value};
use crate::units::{Bytes, Effort, Real};

pub const SOURCE: Source = Source::named("packing");

pub struct Packing<'run> {
    context: &'run Context,
    random: Random,
    starts: Starts,
    run: Option<Run<'run>>,
    /// Profiles still to be tried in equally short runs, and the runs after those.
    scouts: Vec<Profile>,
    runs: usize,
    champion: Champion,
    /// Whether the first-line scan has spoilt a good layout.
    fears_scan: bool,
}

/// The best run that did not start from the best plan.
struct Champion {
    value: i64,
    kind: Kind,
    profile: Profile,
}

impl Subsolver for Packing<'_> {
    fn applies(Context { reduced, .. }: &Context, memory: Bytes) -> Result<(), StandDown> {
        if !(1..=MOST_OBJECTS).contains(&reduced.objects().len()) {
            return Err(format!("it takes 1 to {MOST_OBJECTS} objects"));
        }
        require_memory(bytes(reduced), memory)
    }

    fn start(Seat { context, seed, .. }: Seat<'_>) -> Box<dyn Subsolver + '_> {
        let profile = usual_profile(context);
        let scout = |factor: &f64| Profile { heat: factor * profile.heat, ..profile };
        Box::new(Packing {
            context,
            random: Random::seed_from_u64(seed),
            starts: Starts::default(),
            run: None,
            scouts: SCOUTED_HEATS.iter().rev().map(scout).collect(),
            runs: 0,
            champion: Champion { value: i64::MIN, kind: Kind::Deadlines, profile },
            fears_scan: context.reduced.haul() > FEARSOME_HAUL && context.reduced.scan_matters(),
        })
    }

    fn advance(&mut self, effort: Effort) -> Turn {
        let mut run = self.run.take().unwrap_or_else(|| self.begin());
        let began = run.annealing.spent;
        let mut is_over = false;
        while !is_over && run.annealing.spent - began < effort && !self.context.gate.is_over() {
            is_over = self.sweep(&mut run);
        }
        let spent = run.annealing.spent - began;
        if !is_over {
            self.run = Some(run);
        }
        // Its steps take about twice as long as a unit of effort.
        Turn::Worked(2 * spent)
    }

    fn statistics(&self) -> Statistics {
        Statistics { nodes: self.runs, conflicts: 0, memory: bytes(&self.context.reduced) }
    }
}

/// Whether much of the score is for meeting deadlines, and not for early delivery.
fn deadlines_count(reduced: &Reduced) -> bool {
    reduced.mean_prize() > PRIZE_SHARE_THAT_COUNTS * reduced.mean_gain()
}

fn usual_profile(Context { reduced, tunings, .. }: &Context) -> Profile {
    let tuning: Tuning = tunings.get();
    if deadlines_count(reduced) { tuning.deadlines } else { tuning.deliveries }
}

fn bytes(reduced: &Reduced) -> Bytes {
    BYTES_PER_STEP * (reduced.objects().len() + reduced.needs.total() / 8)
}

impl<'run> Packing<'run> {
    fn begin(&mut self) -> Run<'run> {
        if let Some(profile) = self.scouts.pop().filter(|_| !self.is_starting_afresh_hopeless()) {
            return self.fresh_run(profile);
        }
        self.runs += 1;
        let is_first_guide = self.starts.is_first_guide_due(self.context);
        if !is_first_guide && self.random.random_bool(INSERTION_SHARE) && self.has_room_for_finals() {
            let profile = self.jittered(self.context.tunings.get::<Tuning>().insertion);
            let mut run = self.run_from_incumbent(Kind::Insertion, profile);
            run.annealing.stage_length =
                INSERTION_SWEEP_PER_STEP * run.layout.steps.len().max(self.context.reduced.objects().len());
            return run;
        }
        // A guide's layout is nearer the goal, so what the scouts found says little about it.
        let profile = if is_first_guide { usual_profile(self.context) } else { self.jittered(self.champion.profile) };
        let mut odds = if self.champion.kind == Kind::Guide { ODDS_IF_GUIDED } else { ODDS };
        if self.is_starting_afresh_hopeless() {
            odds.incumbent = 1.0;
        }
        match self.starts.draw(self.context, odds, &mut self.random) {
            Start::Guide(guide) => self.guided_run(Kind::Guide, &guide, profile, profile.caution),
            Start::Afresh => self.fresh_run(profile),
            Start::Incumbent => {
                let mut run = self.run_from_incumbent(Kind::Incumbent, profile);
                self.force_finals(&mut run.layout, self.context.board.guide().as_deref());
                run
            }
        }
    }

    fn is_starting_afresh_hopeless(&self) -> bool {
        let gate = &self.context.gate;
        let lag = gate.score().saturating_sub(self.champion.value);
        self.champion.value > i64::MIN
            && lag.real() > HOPELESS_GAPS * (gate.bound() - gate.score()).real()
            && !deadlines_count(&self.context.reduced)
    }

    /// With the finals that another search has chosen, or else with all.
    fn fresh_run(&mut self, profile: Profile) -> Run<'run> {
        let choice = self.context.board.choice().filter(|_| self.random.random_bool(CHOICE_SHARE));
        let guide = choice.unwrap_or_else(|| Guide::at_deadlines(&self.context.reduced).into());
        self.guided_run(Kind::Deadlines, &guide, profile, 0.0)
    }

    fn guided_run(&mut self, kind: Kind, guide: &Guide, profile: Profile, caution: f64) -> Run<'run> {
        let schedule = start::packed(&self.context.reduced, guide, caution, &mut self.random);
        self.run_from(kind, &schedule, profile)
    }

    fn run_from_incumbent(&mut self, kind: Kind, profile: Profile) -> Run<'run> {
        let schedule = from_plan(&self.context.reduced, &self.context.gate.plan());
        self.run_from(kind, &schedule, profile)
    }

    fn run_from(&mut self, kind: Kind, schedule: &[Placed], profile: Profile) -> Run<'run> {
        let doublings = self.runs.div_ceil(2).min(MOST_DOUBLINGS);
        let for_each_step = (self.context.tunings.get::<Tuning>().first_run as Effort) << doublings;
        let effort = (for_each_step * schedule.len().max(10)).min(LONGEST_RUN);
        let heeds_scan = self.fears_scan && self.random.random_bool(HEEDING_SHARE);
        Run::new(self.context, kind, Layout::new(&self.context.reduced, schedule, heeds_scan), profile, effort)
    }

    /// Returns whether the run is over.
    fn sweep(&mut self, run: &mut Run) -> bool {
        let before = run.annealing.progress();
        run.sweep(&mut self.random);
        let progress = run.annealing.progress();
        let is_over = progress >= 1.0;
        let is_offer_due = is_over || (before * OFFERS).floor() != (progress * OFFERS).floor();
        // An insertion may gain many finals without ever settling, so it is offered all along.
        if is_offer_due && (progress > 0.5 || run.kind == Kind::Insertion) {
            let value = self.offer(run);
            if is_over {
                log::trace!("packing from {:?} reached {value} with {:.2?}", run.kind, run.profile);
            }
        }
        if run.kind == Kind::Insertion && run.layout.violations.is_empty() {
            self.insert_final(run);
        }
        is_over
    }

    /// Whether the best plan misses a final, and the bound leaves room for one more.
    fn has_room_for_finals(&self) -> bool {
        let Context { reduced, gate, .. } = self.context;
        if !deadlines_count(reduced) || (gate.bound() - gate.score()).real() <= MOST_SETBACK * reduced.mean_prize() {
            return false;
        }
        let mut is_made = vec![false; reduced.objects().len()];
        for step in from_plan(reduced, &gate.plan()) {
            is_made[step.object] = true;
        }
        reduced.targets.iter().any(|target| !is_made[target.object])
    }

    /// A layout that breaks nothing is offered, and gets one more final.
    fn insert_final(&mut self, run: &mut Run) {
        let Context { reduced, gate, board, .. } = self.context;
        let value = self.offer(run);
        if (gate.score() - value).real() > MOST_SETBACK * reduced.mean_prize() {
            run.start_again(&from_plan(reduced, &gate.plan()));
        }
        run.layout.insert_final(board.guide().as_deref(), &mut self.random);
    }

    fn jittered(&mut self, mut profile: Profile) -> Profile {
        let Profile { heat, haste, lateness, idle, growth, lift, caution, copying, .. } = &mut profile;
        for setting in [heat, haste, lateness, idle, growth, lift, caution, copying] {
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
            if layout.shipper(target).is_none() && layout.add_final(target, MOST_FORCED, &mut self.random) {
                layout.keep();
            } else {
                layout.undo();
            }
        }
    }

    /// Returns the value of the layout's schedule.
    fn offer(&mut self, run: &Run) -> i64 {
        let Context { reduced, gate, .. } = self.context;
        let schedule = run.layout.schedule();
        let mut value = value(reduced, &schedule);
        if value > gate.score() {
            let played = gate.offer_schedule(reduced, &schedule, SOURCE).unwrap_or(reduced.base);
            self.fears_scan |= (value - played).real() > HARMFUL_SCAN * (gate.bound() - gate.score()).real();
            value = played;
        }
        if matches!(run.kind, Kind::Guide | Kind::Deadlines) && value > self.champion.value {
            self.champion = Champion { value, kind: run.kind, profile: run.profile };
        }
        value
    }
}

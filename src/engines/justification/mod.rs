//! A plan search for few finals with deep graphs: it changes when the finals are due, schedules backward from there
//! and forward again, and anneals on the result. See `models/plans.md`.

mod draft;
mod passes;
#[cfg(test)]
mod tests;

use rand::{RngExt, SeedableRng};

use self::draft::{Draft, Entry};
use self::passes::Passes;
use crate::construction::{Annealing, Attempt, Random};
use crate::engines::{Context, Guide, Seat, StandDown, Start, Starts, Statistics, Subsolver, Turn, require_memory};
use crate::gate::Source;
use crate::parameters::justification::{
    BYTES_PER_OBJECT, COOLING, FIRST_RUN, HEATS, LATENESS, LEAST_MADE, MOST_DOUBLINGS, ODDS, ROUND_TRIPS,
};
use crate::problem::Time;
use crate::schedule::from_plan;
use crate::units::{Bytes, Effort, Real};

pub const SOURCE: Source = Source::named("justification");

struct Run {
    current: Draft,
    /// `None` until the first draft has been scheduled.
    value: Option<f64>,
    lateness_weight: f64,
}

pub struct Justification<'run> {
    context: &'run Context,
    random: Random,
    drafter: Drafter<'run>,
    starts: Starts,
    /// Its annealing counts schedules.
    run: Option<(Run, Annealing)>,
    runs: usize,
}

/// Varies drafts and schedules them.
struct Drafter<'run> {
    context: &'run Context,
    passes: Passes<'run>,
    entries: Vec<Entry>,
    typical_production: f64,
    schedules: usize,
}

impl Subsolver for Justification<'_> {
    fn applies(Context { reduced, .. }: &Context, memory: Bytes) -> Result<(), StandDown> {
        require_memory(BYTES_PER_OBJECT * reduced.objects().len(), memory)
    }

    fn start(Seat { context, seed, .. }: Seat<'_>) -> Box<dyn Subsolver + '_> {
        let reduced = &*context.reduced;
        let drafter = Drafter {
            context,
            passes: Passes::new(reduced),
            entries: vec![Entry::UNWANTED; reduced.objects().len()],
            typical_production: reduced.typical_production(reduced.objects()),
            schedules: 0,
        };
        let random = Random::seed_from_u64(seed);
        Box::new(Justification { context, random, drafter, starts: Starts::default(), run: None, runs: 0 })
    }

    fn advance(&mut self, effort: Effort) -> Turn {
        let began = self.drafter.passes.effort;
        while self.drafter.passes.effort - began < effort && !self.context.gate.is_over() {
            let (mut run, mut annealing) = self.run.take().unwrap_or_else(|| self.begin());
            annealing.run_stage(&mut self.random, |attempt, random| self.drafter.try_change(&mut run, attempt, random));
            if !annealing.is_over() {
                self.run = Some((run, annealing));
            }
        }
        Turn::Worked(self.drafter.passes.effort - began)
    }

    fn statistics(&self) -> Statistics {
        Statistics {
            nodes: self.drafter.schedules,
            conflicts: 0,
            memory: BYTES_PER_OBJECT * self.drafter.entries.len(),
        }
    }
}

impl Justification<'_> {
    fn begin(&mut self) -> (Run, Annealing) {
        let current = self.first_draft();
        let finals = current.dues.iter().flatten().count().max(1).real();
        let heat = self.random.random_range(HEATS.start.ln()..HEATS.end.ln()).exp();
        let length = FIRST_RUN << self.runs.min(MOST_DOUBLINGS);
        let mut annealing = Annealing::new(heat * self.drafter.typical_production * finals.sqrt(), COOLING, length);
        // On a large instance, one change is a whole turn.
        annealing.stage_length = 0;
        let lateness_weight = self.context.reduced.lateness_weight(LATENESS, self.drafter.typical_production);
        self.runs += 1;
        (Run { current, value: None, lateness_weight }, annealing)
    }

    fn first_draft(&mut self) -> Draft {
        let Context { reduced, gate, .. } = self.context;
        match self.starts.draw(self.context, ODDS, &mut self.random) {
            Start::Guide(guide) => Draft::guided(reduced, &guide, self.random.random_range(LEAST_MADE)),
            // The second run shows whether all finals fit.
            _ if self.runs == 1 => Draft::guided(reduced, &Guide::at_deadlines(reduced), 0.0),
            _ => Draft::from_schedule(reduced, from_plan(reduced, &gate.plan())),
        }
    }
}

impl Drafter<'_> {
    /// Returns the number of schedules that it took.
    fn try_change(&mut self, run: &mut Run, attempt: Attempt, random: &mut Random) -> usize {
        let Context { reduced, gate, .. } = self.context;
        let mut trial = run.current.clone();
        if run.value.is_some() {
            trial.vary(reduced, self.typical_production as Time, random);
        }
        for trips in 1..=ROUND_TRIPS {
            trial.complete(reduced, &mut self.entries);
            self.passes.backward(&mut trial.steps, &trial.dues);
            self.passes.forward(&mut trial.steps, &trial.dues);
            self.schedules += 1;
            let gain = trial.settle(reduced, run.lateness_weight);
            if reduced.base + gain.on_time > gate.score() {
                gate.offer_schedule(reduced, &trial.steps, SOURCE);
            }
            if run.value.is_none_or(|value| gain.softened >= value - attempt.tolerance) {
                run.current = trial;
                run.value = Some(gain.softened);
                return trips;
            }
        }
        ROUND_TRIPS
    }
}

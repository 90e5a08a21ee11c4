//! For few finals with deep graphs: it changes when the finals are due, schedules backward from there and forward
//! again, and anneals on the result.

mod draft;
mod parameters;
mod passes;

use rand::RngExt;

use self::draft::{Draft, Entry};
use self::parameters::{
    BYTES_PER_OBJECT, COOLING, FIRST_RUN, HEATS, LATENESS, LEAST_MADE, MOST_DOUBLINGS, ODDS, ROUND_TRIPS,
};
use self::passes::Passes;
use super::method::{Method, SOURCE};
use crate::problem::Time;
use crate::solver::engine::{Context, Guide};
use crate::solver::plans::construction::{Annealing, Random};
use crate::solver::plans::starts::{Start, Starts};
use crate::solver::presolve::Reduced;
use crate::solver::schedule::from_plan;
use crate::units::{Bytes, Effort, Real};

struct Run {
    current: Draft,
    /// `None` until the first draft has been scheduled.
    value: Option<f64>,
    lateness_weight: f64,
}

pub struct Justification<'run> {
    context: &'run Context,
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
}

impl Method for Justification<'_> {
    fn advance(&mut self, effort: Effort, random: &mut Random) -> Option<Effort> {
        let began = self.drafter.passes.effort;
        while self.drafter.passes.effort - began < effort && !self.context.gate.is_over() {
            let (mut run, mut annealing) = self.run.take().unwrap_or_else(|| self.begin(random));
            annealing.run_stage(random, |tolerance, random| self.drafter.try_change(&mut run, tolerance, random));
            if !annealing.is_over() {
                self.run = Some((run, annealing));
            }
        }
        Some(self.drafter.passes.effort - began)
    }
}

impl<'run> Justification<'run> {
    pub fn new(context: &'run Context) -> Self {
        let reduced = &*context.reduced;
        let drafter = Drafter {
            context,
            passes: Passes::new(reduced),
            entries: vec![Entry::UNWANTED; reduced.objects().len()],
            typical_production: reduced.typical_production(reduced.objects()),
        };
        Self { context, drafter, starts: Starts::default(), run: None, runs: 0 }
    }

    pub fn bytes(reduced: &Reduced) -> Bytes {
        BYTES_PER_OBJECT * reduced.objects().len()
    }

    fn begin(&mut self, random: &mut Random) -> (Run, Annealing) {
        let current = self.first_draft(random);
        let finals = current.dues.iter().flatten().count().max(1).real();
        let heat = random.random_range(HEATS.start.ln()..HEATS.end.ln()).exp();
        let length = FIRST_RUN << self.runs.min(MOST_DOUBLINGS);
        let mut annealing = Annealing::new(heat * self.drafter.typical_production * finals.sqrt(), COOLING, length);
        // On a large instance, one change is a whole turn.
        annealing.stage_length = 0;
        let lateness_weight = self.context.reduced.lateness_weight(LATENESS, self.drafter.typical_production);
        self.runs += 1;
        (Run { current, value: None, lateness_weight }, annealing)
    }

    fn first_draft(&mut self, random: &mut Random) -> Draft {
        let Context { reduced, gate, .. } = self.context;
        match self.starts.draw(self.context, ODDS, random) {
            Start::Guide(guide) => Draft::guided(reduced, &guide, random.random_range(LEAST_MADE)),
            // The second run shows whether all finals fit.
            _ if self.runs == 1 => Draft::guided(reduced, &Guide::at_deadlines(reduced), 0.0),
            _ => Draft::from_schedule(reduced, from_plan(reduced, &gate.plan())),
        }
    }
}

impl Drafter<'_> {
    /// Returns the number of schedules that it took.
    fn try_change(&mut self, run: &mut Run, tolerance: f64, random: &mut Random) -> usize {
        let Context { reduced, gate, .. } = self.context;
        let mut trial = run.current.clone();
        if run.value.is_some() {
            trial.vary(reduced, self.typical_production as Time, random);
        }
        for trips in 1..=ROUND_TRIPS {
            trial.complete(reduced, &mut self.entries);
            self.passes.backward(&mut trial.steps, &trial.dues);
            self.passes.forward(&mut trial.steps, &trial.dues);
            let gain = trial.settle(reduced, run.lateness_weight);
            if reduced.base + gain.on_time > gate.score() {
                gate.offer_schedule(reduced, &trial.steps, SOURCE);
            }
            if run.value.is_none_or(|value| gain.softened >= value - tolerance) {
                run.current = trial;
                run.value = Some(gain.softened);
                return trips;
            }
        }
        ROUND_TRIPS
    }
}

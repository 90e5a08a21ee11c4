//! A plan search for few finals with deep graphs: it changes when the finals are due, schedules backward from there
//! and forward again, and anneals on the result. See `models/plans.md`.

mod draft;
mod passes;
#[cfg(test)]
mod tests;

use rand::{RngExt, SeedableRng};

use self::draft::Draft;
use self::passes::Passes;
use crate::construction::{Cooling, Random};
use crate::engines::{Context, Guide, Seat, StandDown, Statistics, Subsolver, Turn, require_memory};
use crate::gate::Source;
use crate::parameters::justification::{
    BYTES_PER_OBJECT, COOLING, GUIDED_SHARE, HEATS, LATENESS, ROUND_TRIPS, RUN_LENGTHS,
};
use crate::problem::Time;
use crate::schedule::{Placed, from_plan};
use crate::units::{Bytes, Count, Effort, Real};

pub const SOURCE: Source = Source::named("justification");

struct Run {
    current: Draft,
    value: f64,
    cooling: Cooling,
    lateness_weight: f64,
    /// In schedules.
    length: usize,
    tried: usize,
}

pub struct Justification<'run> {
    context: &'run Context,
    random: Random,
    passes: Passes<'run>,
    table: Vec<(Time, Option<Placed>)>,
    /// A typical production time.
    reach: Time,
    has_followed_guide: bool,
    run: Option<Run>,
    runs: usize,
    schedules: usize,
}

impl Subsolver for Justification<'_> {
    fn applies(Context { reduced, .. }: &Context, memory: Bytes) -> Result<(), StandDown> {
        require_memory(BYTES_PER_OBJECT * reduced.objects().len(), memory)
    }

    fn start(Seat { context, seed, .. }: Seat<'_>) -> Box<dyn Subsolver + '_> {
        let (reduced, objects) = (&*context.reduced, context.reduced.objects().len());
        Box::new(Justification {
            context,
            random: Random::seed_from_u64(seed),
            passes: Passes::new(reduced),
            table: vec![(0, None); objects],
            reach: (reduced.production.iter().sum::<Time>() / objects.max(1).signed()).max(1),
            has_followed_guide: false,
            run: None,
            runs: 0,
            schedules: 0,
        })
    }

    fn advance(&mut self, effort: Effort) -> Turn {
        let began = self.passes.effort;
        while self.passes.effort - began < effort && !self.context.gate.is_over() {
            let mut run = self.run.take().unwrap_or_else(|| self.begin());
            self.try_change(&mut run);
            self.run = Some(run).filter(|run| run.tried < run.length);
        }
        Turn::Worked(self.passes.effort - began)
    }

    fn statistics(&self) -> Statistics {
        Statistics { nodes: self.schedules, conflicts: 0, memory: BYTES_PER_OBJECT * self.table.len() }
    }
}

impl Justification<'_> {
    fn begin(&mut self) -> Run {
        let (reduced, current) = (&self.context.reduced, self.first_draft());
        let finals = current.dues.iter().flatten().count().max(1).real();
        let hot = self.random.random_range(HEATS.0.ln()..HEATS.1.ln()).exp() * self.reach.real() * finals.sqrt();
        let lateness_weight = (LATENESS * reduced.mean_prize() / self.reach.real()).max(2.0);
        let length = (RUN_LENGTHS.0 << self.runs.min(20)).min(RUN_LENGTHS.1);
        self.runs += 1;
        Run { current, value: f64::MIN, cooling: Cooling::new(hot, hot / COOLING), lateness_weight, length, tried: 0 }
    }

    fn first_draft(&mut self) -> Draft {
        let (Context { reduced, gate, board, .. }, random) = (self.context, &mut self.random);
        let follows =
            |_: &_| !std::mem::replace(&mut self.has_followed_guide, true) || random.random_bool(GUIDED_SHARE);
        match board.guide().filter(follows) {
            Some(guide) => Draft::guided(reduced, &guide, self.random.random_range(0.3..0.7)),
            None if self.runs == 1 => Draft::guided(reduced, &Guide::at_deadlines(reduced), 0.0),
            None => Draft::from_schedule(reduced, from_plan(reduced, &gate.plan())),
        }
    }

    fn try_change(&mut self, run: &mut Run) {
        let (Context { reduced, gate, .. }, mut trial) = (self.context, run.current.clone());
        if run.tried > 0 {
            trial.vary(reduced, self.reach, &mut self.random);
        }
        let least = run.value - run.cooling.tolerance(run.tried.real() / run.length.real(), &mut self.random);
        for _ in 0..ROUND_TRIPS {
            trial.complete(reduced, &mut self.table);
            self.passes.backward(&mut trial.steps, &trial.dues);
            self.passes.forward(&mut trial.steps, &trial.dues);
            let (gain, value) = trial.settle(reduced, run.lateness_weight);
            (run.tried, self.schedules) = (run.tried + 1, self.schedules + 1);
            if reduced.base + gain > gate.score() {
                gate.offer_schedule(reduced, &trial.steps, SOURCE);
            }
            if value >= least {
                (run.current, run.value) = (trial, value);
                return;
            }
        }
    }
}

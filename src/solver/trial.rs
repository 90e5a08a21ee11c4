//! One instance on which a test runs engines by themselves.

use std::sync::Arc;
use std::time::Instant;

use crate::problem::{Instance, Rules};
use crate::solver::engine::{Context, Gauge, Seat, SharedState, Subsolver, Turn};
use crate::solver::gate::{Gate, Source};
use crate::solver::plans::greedy::Greedy;
use crate::solver::presolve::Reduced;
use crate::testing::Solved;
use crate::units::{Bytes, Effort};

pub const MEMORY: Bytes = 1 << 28;
/// Short, so that engines are paused often.
const TURN: Effort = 3_000;

pub struct Trial {
    context: Context,
    shared: SharedState,
    gauge: Gauge,
}

impl std::ops::Deref for Trial {
    type Target = Context;

    fn deref(&self) -> &Context {
        &self.context
    }
}

impl Trial {
    /// It starts from the empty plan, so that an engine has to find the optimum as well as prove it.
    pub fn new(instance: &Instance, rules: Rules) -> Self {
        Self::on(Reduced::sharpened(instance, rules))
    }

    pub fn on(reduced: Reduced) -> Self {
        let gate = Gate::new(&reduced.instance, reduced.rules, Instant::now(), 0);
        gate.offer_bound(reduced.earliest_delivery_bound(), Source::EarliestDelivery);
        Self {
            context: Context::new(reduced, Arc::new(gate), None),
            shared: SharedState::default(),
            gauge: Gauge::default(),
        }
    }

    pub fn trusting_highs(mut self) -> Self {
        self.context.trusts_highs = true;
        self
    }

    pub fn with_greedy_start(self) -> Self {
        self.run::<Greedy>(Effort::MAX);
        self
    }

    pub fn seat(&self, memory: Bytes) -> Seat<'_> {
        Seat { context: &self.context, memory, seed: 0, shared: &self.shared, gauge: &self.gauge }
    }

    /// Returns the last turn: one that ended the engine, or used up the effort or the gap.
    pub fn run<Worker: Subsolver>(&self, effort: Effort) -> Turn {
        self.run_within::<Worker>(effort, MEMORY)
    }

    pub fn run_within<Worker: Subsolver>(&self, effort: Effort, memory: Bytes) -> Turn {
        if self.gate.is_over() {
            return Turn::Finished;
        }
        if let Err(reason) = Worker::applies(self, memory) {
            return Turn::StoodDown(reason);
        }
        let mut worker = Worker::start(self.seat(memory));
        self.drive(effort, |turn| worker.advance(turn))
    }

    pub fn drive(&self, mut effort: Effort, mut advance: impl FnMut(Effort) -> Turn) -> Turn {
        loop {
            match advance(TURN) {
                Turn::Worked(spent) if spent < effort && !self.gate.is_over() => effort -= spent,
                Turn::Waiting => std::thread::yield_now(),
                last => return last,
            }
        }
    }

    /// The score and the bound. The gate hides a refuted bound, so its faults are checked here.
    #[track_caller]
    pub fn result(&self) -> (i64, i64) {
        assert_eq!(self.gate.faults(), [], "under {:?}:\n{}", self.reduced.rules, self.reduced.instance);
        (self.gate.score(), self.gate.bound())
    }

    pub fn beats_presolve(&self) -> bool {
        self.result().1 < self.reduced.earliest_delivery_bound()
    }
}

impl Solved {
    pub fn trial(&self) -> Trial {
        Trial::new(&self.instance, self.rules)
    }

    #[track_caller]
    pub fn assert_proved(&self, trial: &Trial) {
        assert_eq!(trial.result(), (self.optimum, self.optimum), "{self}");
    }

    #[track_caller]
    pub fn assert_bounded(&self, trial: &Trial) {
        let (score, bound) = trial.result();
        assert!((score..=bound).contains(&self.optimum), "{score} to {bound} {self}");
    }
}

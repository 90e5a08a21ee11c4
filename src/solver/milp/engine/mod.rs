//! The time-indexed model as an engine. Its prover lowers a bound on ever finer forms of the model, and its planner
//! has HiGHS pick the finals for plans. The arguments are in `models/time-indexed.md`.

mod chooser;
mod decoder;
mod exact;
mod neighbourhood;
mod planner;
mod prover;
mod relay;
mod sources;
#[cfg(test)]
mod tests;

pub use sources::{BRANCHED, COARSE, LINEAR, RELAXATION, SOURCE};

use self::exact::first_grid;
use self::planner::Planner;
use self::prover::{Prover, Reach};
use super::parameters::{BYTES_PER_OBJECT, FIRST_EFFORT_PER_ARC, LEAST_FIRST_EFFORT};
use crate::solver::engine::{Context, Seat, StandDown, Statistics, Subsolver, Turn, require_memory};
use crate::units::{Bytes, Effort, Real};

pub struct Milp<'run> {
    seat: Seat<'run>,
    prover: Prover<'run>,
    planner: Option<Planner<'run>>,
    /// The effort of each, with every piece divided by its weight at the time.
    prover_charge: f64,
    planner_charge: f64,
    is_waiting: bool,
}

impl Subsolver for Milp<'_> {
    fn applies(context: &Context, memory: Bytes) -> Result<(), StandDown> {
        require_memory(BYTES_PER_OBJECT * context.reduced.objects().len(), memory)
    }

    fn start(seat: Seat<'_>) -> Box<dyn Subsolver + '_> {
        let reach = if seat.context.trusts_highs { Reach::HighsWord } else { Reach::Exact };
        Box::new(Milp { planner: Some(Planner::new(seat)), ..Milp::new(seat, reach) })
    }

    fn advance(&mut self, effort: Effort) -> Turn {
        // The portfolio asks for the effort of the first form only after a turn.
        if self.is_waiting {
            self.is_waiting = false;
            return Turn::Worked(0);
        }
        let mut spent = 0;
        loop {
            match self.step() {
                Turn::Worked(more) => spent += more,
                end => return end,
            }
            if spent + self.next_effort() >= effort || self.seat.context.gate.is_over() {
                return Turn::Worked(spent);
            }
        }
    }

    fn next_effort(&self) -> Effort {
        match self.planner_if_next() {
            Some(planner) => planner.next_effort(),
            None if self.prover.has_begun() => self.prover.next_effort(),
            None => LEAST_FIRST_EFFORT + FIRST_EFFORT_PER_ARC * self.seat.context.reduced.needs.total(),
        }
    }

    fn promise(&self) -> f64 {
        self.planner.as_ref().map_or(0.0, Planner::promise)
    }

    fn statistics(&self) -> Statistics {
        self.seat.gauge.reading()
    }
}

impl<'run> Milp<'run> {
    fn new(seat: Seat<'run>, reach: Reach) -> Self {
        let prover = Prover::new(seat, reach);
        Self { seat, prover, planner: None, prover_charge: 0.0, planner_charge: 0.0, is_waiting: true }
    }

    /// Whichever of the two would be less ahead of its share after its next piece of work goes first.
    fn planner_if_next(&self) -> Option<&Planner<'run>> {
        let planner = self.planner.as_ref().filter(|planner| planner.has_work())?;
        let planner_end = self.planner_charge + planner.next_effort().real() / planner.weight();
        let prover_end = self.prover_charge + self.prover.next_effort().real();
        let is_next = if self.prover.end().is_some() { planner.has_hope() } else { planner_end <= prover_end };
        is_next.then_some(planner)
    }

    fn step(&mut self) -> Turn {
        let is_planner_next = self.planner_if_next().is_some();
        if let Some(planner) = self.planner.as_mut().filter(|_| is_planner_next) {
            let weight = planner.weight();
            let effort = planner.step();
            self.planner_charge += effort.real() / weight;
            return Turn::Worked(effort);
        }
        if let Some(end) = self.prover.end() {
            return end.clone();
        }
        let mut effort = self.prover.step();
        self.prover_charge += effort.real();
        effort += self.prover.hand_on_solutions(self.planner.as_mut());
        if !self.planner.as_ref().is_some_and(Planner::has_work) {
            self.planner_charge = self.planner_charge.max(self.prover_charge);
        }
        Turn::Worked(effort)
    }
}

/// Starts the same engine, with only its safe bounds from the coarse forms.
pub fn start_coarse(seat: Seat<'_>) -> Box<dyn Subsolver + '_> {
    Box::new(Milp::new(seat, Reach::Coarse))
}

/// The linear relaxation of the exact form, and nothing else.
pub struct Relaxed<'run>(Seat<'run>);

impl Subsolver for Relaxed<'_> {
    fn applies(context: &Context, memory: Bytes) -> Result<(), StandDown> {
        require_memory(first_grid(context).bytes(0.0), memory)
    }

    fn start(seat: Seat<'_>) -> Box<dyn Subsolver + '_> {
        Box::new(Relaxed(seat))
    }

    fn advance(&mut self, _effort: Effort) -> Turn {
        let Self(seat) = *self;
        match exact::relax(seat, first_grid(seat.context)) {
            Ok(relaxation) => {
                if let Some(bound) = relaxation.and_then(|relaxation| relaxation.bound()) {
                    seat.context.gate.offer_bound(bound, RELAXATION);
                }
                Turn::Finished
            }
            Err(reason) => Turn::StoodDown(reason),
        }
    }

    fn statistics(&self) -> Statistics {
        self.0.gauge.reading()
    }
}

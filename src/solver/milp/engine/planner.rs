//! The engine's work on plans, and how much of its time that deserves.

use std::sync::Arc;
use std::time::Instant;

use super::chooser::Chooser;
use super::sources::SOURCE;
use crate::solver::engine::{Context, Seat};
use crate::solver::milp::coarse::{Setting, Solution};
use crate::solver::milp::parameters::{FIRST_PATIENCE, LEAST_PLANNER_WEIGHT, MOST_PLANNER_WEIGHT, PATIENCE};
use crate::units::{Effort, Real};

pub struct Planner<'run> {
    context: &'run Context,
    chooser: Chooser<'run>,
    spent: Effort,
    spent_by_last_success: Option<Effort>,
    /// The whole solutions of leaves that were decoded since the last success, and those passed over since the last of them.
    decoded_leaves: usize,
    passed_leaves: usize,
}

impl<'run> Planner<'run> {
    pub fn new(seat: Seat<'run>) -> Self {
        Self {
            context: seat.context,
            chooser: Chooser::new(seat),
            spent: 0,
            spent_by_last_success: None,
            decoded_leaves: 0,
            passed_leaves: 0,
        }
    }

    pub fn has_work(&self) -> bool {
        self.chooser.has_work()
    }

    pub fn next_effort(&self) -> Effort {
        self.chooser.next_effort()
    }

    /// From 1 just after a success, down towards 0 the longer it has worked in vain.
    fn hope(&self, first_patience: Effort) -> f64 {
        let patience = self.spent_by_last_success.map_or(first_patience, |spent| PATIENCE + spent);
        let in_vain = self.spent - self.spent_by_last_success.unwrap_or(0);
        (patience.real() / (in_vain + 1).real()).min(1.0).powi(2)
    }

    /// Its claim on the portfolio's time.
    pub fn promise(&self) -> f64 {
        if self.chooser.has_work() { self.hope(FIRST_PATIENCE) } else { 0.0 }
    }

    /// Its share of the engine's time, against 1 for the prover.
    pub fn weight(&self) -> f64 {
        (MOST_PLANNER_WEIGHT * self.hope(FIRST_PATIENCE)).max(LEAST_PLANNER_WEIGHT)
    }

    /// Whether it is worth going on when the prover has ended.
    pub fn has_hope(&self) -> bool {
        self.has_work() && MOST_PLANNER_WEIGHT * self.hope(PATIENCE) > LEAST_PLANNER_WEIGHT
    }

    pub fn step(&mut self) -> Effort {
        self.accounted(|planner| planner.chooser.step())
    }

    /// Takes the first solution of a new form.
    pub fn take_relaxation(&mut self, setting: &Arc<Setting>, relaxation: Solution) -> Effort {
        self.accounted(|planner| planner.chooser.take_relaxation(setting, relaxation))
    }

    /// Decodes a leaf's solution, but ever fewer of them if they do not help.
    pub fn take_whole(&mut self, setting: &Setting, solution: &Solution) -> Effort {
        self.passed_leaves += 1;
        if self.passed_leaves <= self.decoded_leaves / 8 {
            return 0;
        }
        self.passed_leaves = 0;
        self.decoded_leaves += 1;
        self.accounted(|planner| planner.chooser.decoder.offer(setting, solution))
    }

    fn accounted(&mut self, work: impl FnOnce(&mut Self) -> Effort) -> Effort {
        let context = self.context;
        let plans_before = context.gate.finds(&[SOURCE]).plans;
        let began = Instant::now();
        let effort = context.effort_since(began, work(self));
        self.spent += effort;
        if context.gate.finds(&[SOURCE]).plans > plans_before {
            self.spent_by_last_success = Some(self.spent);
            self.decoded_leaves = 0;
        }
        effort
    }
}

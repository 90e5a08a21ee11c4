//! Linear relaxations. HiGHS's objective is never a bound: that comes from its multipliers, whatever they are.

use highs_sys::{MODEL_STATUS_INFEASIBLE, MODEL_STATUS_OPTIMAL, MODEL_STATUS_UNKNOWN};

use super::ffi::{Highs, Reply, Value};
use super::parameters::{EFFORT_PER_PIVOT, EFFORT_PER_SOLVE, SOLVE_EFFORT_PER_ENTRY};
use super::run::{method_name, prepare};
use super::{Method, Program, Settings};
use crate::units::Effort;

#[derive(Default)]
pub struct LinearSolution {
    /// Whatever HiGHS holds for each row, however early it stopped.
    pub multipliers: Vec<f64>,
    /// If it finds that the rows contradict each other, multipliers that show it. Their sign is not known.
    pub ray: Option<Vec<f64>>,
    /// Present if HiGHS finished with a solution.
    pub values: Option<Vec<f64>>,
    pub effort: Effort,
}

/// A program in HiGHS, which the simplex method solves again from its last basis.
pub struct Linear {
    highs: Highs,
    method: Method,
    /// Its rows and columns together, and its matrix entries.
    lines: usize,
    entries: usize,
}

impl Linear {
    pub fn new(program: &Program, settings: Settings) -> Result<Self, String> {
        let mut highs = prepare(program, &program.limits(), settings)?;
        highs.set(c"solve_relaxation", Value::Flag(true))?;
        highs.set(c"solver", method_name(settings.method))?;
        highs.set(c"run_crossover", Value::Word(c"off"))?;
        // Without a basis, the multipliers of a presolved program cannot be carried back exactly.
        highs.set(c"presolve", Value::Word(c"off"))?;
        settings.wishes.apply(&mut highs)?;
        let lines = program.row_count() + program.column_count();
        Ok(Self { highs, method: settings.method, lines, entries: program.entry_count() })
    }

    pub fn limit_first_columns(&mut self, limits: &[(f64, f64)]) -> Result<(), String> {
        self.highs.limit_first_columns(limits)
    }

    pub fn solve(&mut self, should_stop: &dyn Fn() -> bool) -> Result<LinearSolution, String> {
        let status = self.highs.run(&mut |_| if should_stop() { Reply::Stop } else { Reply::Continue })?;
        let effort = self.effort();
        let (values, multipliers) = self.highs.solution();
        // A log of every node would bury all else.
        self.highs.set(c"output_flag", Value::Flag(false))?;
        let has_ray = status == MODEL_STATUS_INFEASIBLE && matches!(self.method, Method::Simplex);
        let ray = if has_ray { self.highs.dual_ray() } else { None };
        let has_values = status == MODEL_STATUS_OPTIMAL || status == MODEL_STATUS_UNKNOWN;
        Ok(LinearSolution { multipliers, ray, values: has_values.then_some(values), effort })
    }

    /// That of the latest solve by the simplex method.
    fn effort(&self) -> Effort {
        let pivots = self.highs.count(c"simplex_iteration_count");
        EFFORT_PER_SOLVE + SOLVE_EFFORT_PER_ENTRY * self.entries + pivots * (EFFORT_PER_PIVOT + self.lines)
    }
}

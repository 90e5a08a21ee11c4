//! Linear relaxations. HiGHS's objective is never used: a bound comes from its multipliers, whatever they are.

use good_lp::Variable;
use highs_sys::{MODEL_STATUS_INFEASIBLE, MODEL_STATUS_OPTIMAL, MODEL_STATUS_UNKNOWN};

use super::ffi::{Highs, Reply, Value};
use super::run::{method_name, prepare};
use super::safe::SafeDual;
use super::{Program, Settings};

/// A proof of infeasibility is stretched to this length, so that its bound lies below every score.
const RAY_LENGTH: f64 = 1e13;

pub struct LinearSolution {
    /// It holds however early HiGHS stopped.
    pub bound: Option<i64>,
    pub dual: SafeDual,
    /// Present if HiGHS finished.
    pub values: Option<Vec<f64>>,
}

/// A program in HiGHS, which the simplex method solves again from its last basis.
pub struct Linear<'program> {
    program: &'program Program,
    highs: Highs,
    fixed: Vec<usize>,
}

impl<'program> Linear<'program> {
    pub fn new(program: &'program Program, settings: Settings) -> Result<Self, String> {
        let mut highs = prepare(program, settings)?;
        highs.set(c"solve_relaxation", Value::Flag(true))?;
        highs.set(c"solver", method_name(settings.method))?;
        highs.set(c"run_crossover", Value::Word(c"off"))?;
        // Without a basis, the multipliers of a presolved program cannot be carried back exactly.
        highs.set(c"presolve", Value::Word(c"off"))?;
        Ok(Self { program, highs, fixed: Vec::new() })
    }

    /// Solves with these binary variables, and no others, fixed.
    pub fn solve(
        &mut self,
        fixed: &[(Variable, bool)],
        should_stop: &dyn Fn() -> bool,
    ) -> Result<LinearSolution, String> {
        let limits = self.fix(fixed)?;
        let status = self.highs.run(&mut |_| if should_stop() { Reply::Stop } else { Reply::Continue })?;
        let (values, multipliers) = self.highs.solution();
        let dual = SafeDual::new(self.program, &limits, &multipliers);
        let rays = if status == MODEL_STATUS_INFEASIBLE { self.rays() } else { Vec::new() };
        let ray_bounds = rays.iter().filter_map(|ray| SafeDual::new(self.program, &limits, ray).bound());
        let bound = ray_bounds.chain(dual.bound()).min();
        let has_values = status == MODEL_STATUS_OPTIMAL || status == MODEL_STATUS_UNKNOWN;
        Ok(LinearSolution { bound, dual, values: has_values.then_some(values) })
    }

    /// Returns every column's limits.
    fn fix(&mut self, fixed: &[(Variable, bool)]) -> Result<Vec<(f64, f64)>, String> {
        let mut limits = self.program.limits();
        let mut changed = std::mem::take(&mut self.fixed);
        for &(variable, side) in fixed {
            let column = self.program.column(variable);
            limits[column] = (side.into(), side.into());
            self.fixed.push(column);
        }
        changed.extend(&self.fixed);
        for column in changed {
            self.highs.limit_column(column, limits[column])?;
        }
        Ok(limits)
    }

    /// HiGHS's evidence of infeasibility, in both directions, as its sign depends on the objective's sense.
    fn rays(&mut self) -> Vec<Vec<f64>> {
        let Some(ray) = self.highs.dual_ray() else { return Vec::new() };
        let longest = ray.iter().fold(f64::MIN_POSITIVE, |longest, entry| entry.abs().max(longest));
        [RAY_LENGTH, -RAY_LENGTH].map(|length| ray.iter().map(|entry| entry / longest * length).collect()).into()
    }
}

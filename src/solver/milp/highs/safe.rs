//! A bound from any multipliers, however inexact, with every rounding error added on. See `models/time-indexed.md`.

use super::Program;
use crate::units::Real;

/// Beyond this a bound says nothing, and no longer fits an integer.
const LARGEST: f64 = 1e18;

pub struct SafeDual {
    /// The bound before it is rounded down.
    value: f64,
    /// No more than this is lost to rounding in any sum of its terms.
    error: f64,
    reduced_costs: Vec<f64>,
    /// For each column, the multiplier of the row that says that it is at least the column before it.
    steps: Vec<f64>,
}

impl SafeDual {
    /// The program's coefficients must be exact.
    pub fn new(program: &Program, multipliers: &[f64]) -> Self {
        let limits = program.limits();
        let mut reduced_costs = program.costs.clone();
        let reach = |column: usize| {
            let (lower, upper) = limits[column];
            lower.abs().max(upper.abs())
        };
        let mut magnitude: f64 =
            program.costs.iter().enumerate().map(|(column, cost)| cost.abs() * reach(column)).sum();
        let signed = |(row, &multiplier): (usize, &f64)| {
            if program.row_lower[row].is_finite() { multiplier } else { multiplier.max(0.0) }
        };
        let multipliers: Vec<f64> = multipliers.iter().enumerate().map(signed).collect();
        let mut total = 0.0;
        let mut steps = vec![0.0; reduced_costs.len()];
        for (row, &multiplier) in multipliers.iter().enumerate() {
            if let Some(column) = program.rising_column(row) {
                steps[column] = multiplier;
            }
            total += multiplier * program.row_upper[row];
            magnitude += (multiplier * program.row_upper[row]).abs();
            for (column, factor) in program.row(row) {
                reduced_costs[column] -= multiplier * factor;
                magnitude += (multiplier * factor).abs() * reach(column);
            }
        }
        total += reduced_costs
            .iter()
            .zip(limits)
            .map(|(cost, (lower, upper))| (cost * lower).max(cost * upper))
            .sum::<f64>();
        let operations = (multipliers.len() + program.column_count() + 16).real();
        let error = f64::EPSILON * (operations * magnitude + 4.0 * program.constant.abs());
        Self { value: program.constant + total + error, error, reduced_costs, steps }
    }

    /// For a run of columns between 0 and 1, and each place in it: what the bound loses if they are 0 before
    /// that place and 1 from there on.
    pub fn switching_losses(&self, columns: &[usize]) -> Vec<f64> {
        let mut losses = vec![0.0; columns.len()];
        let mut before = 0.0;
        let mut after = 0.0;
        for (place, &column) in columns.iter().enumerate() {
            let is_step = place > 0 && columns[place - 1] + 1 == column;
            losses[place] = before + if is_step { self.steps[column] } else { 0.0 };
            before += self.reduced_costs[column].max(0.0);
        }
        for (loss, &column) in losses.iter_mut().zip(columns).rev() {
            after += (-self.reduced_costs[column]).max(0.0);
            *loss += after;
        }
        losses
    }

    /// Whether a solution that loses this much certainly stays below the objective `wanted`.
    pub fn rules_out(&self, loss: f64, wanted: i64) -> bool {
        self.value + 4.0 * self.error - loss < wanted.real()
    }

    pub fn bound(&self) -> Option<i64> {
        (self.value < LARGEST).then_some(self.value.max(-LARGEST).floor() as i64)
    }
}

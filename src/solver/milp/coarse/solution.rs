//! Between the values of a coarse model's variables and the finals' starts.

use std::sync::Arc;

use good_lp::Variable;

use super::grid::Strain;
use super::model::Model;
use super::setting::Setting;
use crate::problem::Time;
use crate::units::Real;

/// A value this close to a whole number counts as one.
pub const WHOLE: f64 = 1e-6;
/// A share of a final that is too small to call for a finer grid.
const SLIGHT: f64 = 0.05;

#[derive(Clone)]
pub struct Solution {
    pub model: Arc<Model>,
    pub values: Vec<f64>,
}

impl Solution {
    /// The solution in which each target has this start, or is missed.
    pub fn of_starts(setting: &Setting, model: Arc<Model>, starts: &[Option<Time>]) -> Self {
        let program = &model.program;
        let mut values = vec![0.0; program.column_count()];
        for (target, variables) in model.finals.iter().enumerate() {
            let Some(start) = starts[target] else { continue };
            values[target] = 1.0;
            values[starts.len()] += 1.0;
            for (cell, &started) in variables.cells.clone().zip(&variables.started) {
                let piece = model.grid.piece(cell, setting.workload.candidates[target]);
                let share = (piece.to - start).real() / (piece.to - piece.from).max(1).real();
                values[program.column(started)] = share.clamp(0.0, 1.0);
            }
        }
        for row in &model.progress_rows {
            let shortfall: f64 = program.row(row.row).map(|(column, factor)| factor * values[column]).sum();
            values[program.column(row.progress)] += shortfall.max(0.0);
        }
        Self { model, values }
    }

    /// For each target, the share of it that is on time.
    pub fn on_time(&self) -> &[f64] {
        &self.values[..self.model.finals.len()]
    }

    pub fn is_whole(&self) -> bool {
        self.on_time().iter().all(|share| share.min(1.0 - share) < WHOLE)
    }

    pub fn count(&self) -> f64 {
        self.values[self.model.finals.len()]
    }

    /// What the finals gain, by the model.
    pub fn gains(&self) -> f64 {
        self.model.program.objective(&self.values) * self.model.points
    }

    /// That of the share which is on time. A grid without cells knows only the deadline.
    pub fn mean_start(&self, setting: &Setting, target: usize) -> f64 {
        let candidate = setting.workload.candidates[target];
        let variables = &self.model.finals[target];
        let sooner_by = |(cell, &started): (usize, &Variable)| {
            let piece = self.model.grid.piece(cell, candidate);
            (piece.to - piece.from).real() * self.value(started)
        };
        let sooner: f64 = variables.cells.clone().zip(&variables.started).map(sooner_by).sum();
        let latest =
            if variables.cells.is_empty() { candidate.last } else { candidate.last.min(self.model.grid.end()) };
        latest.real() - sooner / self.values[target].max(f64::EPSILON)
    }

    /// For a grid without cells: about the points that a finer one will take off. The finals are credited with their
    /// earliest starts, and a quarter of the way to their latest is a cautious guess. Further deadlines may take any amount.
    pub fn overcredit(&self, setting: &Setting) -> f64 {
        if setting.moments.iter().flatten().any(|moment| !self.model.grid.moments.contains(moment)) {
            return f64::INFINITY;
        }
        let candidates = setting.workload.candidates.iter().zip(self.on_time());
        candidates.map(|(candidate, share)| share * (candidate.last - candidate.first).real() / 4.0).sum()
    }

    pub fn strain(&self, setting: &Setting) -> Strain {
        let mut strain = Strain { starts: vec![0.0; self.model.grid.cells()], pressed: Vec::new() };
        for (variables, moments) in self.model.finals.iter().zip(&setting.moments) {
            let mut before = 0.0;
            for (cell, &started) in variables.cells.clone().zip(&variables.started) {
                strain.starts[cell] += (self.value(started) - before).max(0.0);
                before = self.value(started);
            }
            let before_last_cell = variables.started.iter().nth_back(1).map_or(0.0, |&started| self.value(started));
            if self.value(variables.on_time) > before_last_cell + SLIGHT {
                strain.pressed.extend(moments);
            }
        }
        strain
    }

    fn value(&self, variable: Variable) -> f64 {
        self.values[self.model.program.column(variable)]
    }
}

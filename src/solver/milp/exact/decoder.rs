//! From the variables' values to steps.

use super::model::Model;
use crate::solver::schedule::Placed;

/// Every copy that the solution makes, in no particular order.
pub fn decode(model: &Model, values: &[f64]) -> Vec<Placed> {
    let mut steps = Vec::new();
    for (object, by_line) in model.variables.started.iter().enumerate() {
        for (line, series) in by_line.iter().enumerate() {
            let first = series.iter().find(|&(_, started)| values[model.program.column(started)] > 0.5);
            steps.extend(first.map(|(tick, _)| Placed { object, line, start: tick * model.grid.unit }));
        }
    }
    steps
}

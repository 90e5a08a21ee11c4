//! From a plan to the variables' values.

use super::model::Model;
use super::variables::Series;
use crate::problem::Plan;
use crate::solver::schedule::{Placed, from_plan};

/// A solution worth at least the plan's score, if the model's windows admit the plan.
pub fn encode(model: &Model, plan: &Plan) -> Option<Vec<f64>> {
    let reduced = model.grid.reduced;
    let variables = &model.variables;
    let steps = from_plan(reduced, plan);
    let mut values: Vec<f64> = model.program.limits().into_iter().map(|(lower, _)| lower).collect();
    for step in &steps {
        set_from(model, &variables.started[step.object][step.line], step, &mut values);
        if let Some(series) = &variables.begun[step.object] {
            set_from(model, series, step, &mut values);
        }
    }
    for (index, target) in reduced.targets.iter().enumerate() {
        let first = steps.iter().filter(|step| step.object == target.object).min_by_key(|step| step.delivery(reduced));
        if let Some(step) = first.filter(|step| step.delivery(reduced) <= target.deadline) {
            set_from(model, &variables.shipped[index][step.line], step, &mut values);
            values[model.program.column(variables.on_time[index])] = 1.0;
        }
    }
    model.program.admits(&values).then_some(values)
}

fn set_from(model: &Model, series: &Series, step: &Placed, values: &mut [f64]) {
    for (_, variable) in series.iter().filter(|&(tick, _)| tick * model.grid.unit >= step.start) {
        values[model.program.column(variable)] = 1.0;
    }
}

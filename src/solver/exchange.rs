//! Handing the time-indexed model to another solver, and taking its solution back.

use std::path::Path;

use crate::problem::format::{read_text, source_name};
use crate::problem::{Error, Instance, Plan, score};
use crate::solver::milp::exact::{self, ModelFormat, named_model, read_solution};
use crate::solver::portfolio::Options;
use crate::solver::presolve::Reduced;
use crate::solver::schedule::decoded_plan;
use crate::units::{Real, bytes};

/// The text of the time-indexed model. Of the options, only the rules and the memory limit count.
///
/// # Errors
/// If the model would pass the memory limit.
pub fn export(instance: &Instance, format: ModelFormat, options: &Options) -> Result<String, Error> {
    exact::export(&Reduced::new(instance, options.rules), format, bytes(options.memory_limit))
}

/// A plan as a start for another solver, in the format of MIPLIB's solutions: the objective, and then the name and
/// the value of each column of the [exported](export) model.
/// Steps that serve no final are left out, and the others start as early as they can.
///
/// # Errors
/// If the plan is not valid, or the model would pass the memory limit.
pub fn mip_start(instance: &Instance, plan: &Plan, options: &Options) -> Result<String, Error> {
    score(instance, plan, options.rules)?;
    exact::mip_start(&Reduced::new(instance, options.rules), plan, bytes(options.memory_limit))
}

/// Turns a file with another solver's solution of the [exported](export) model into a plan. `-` is standard input.
/// The log has a warning if the first-line scan makes the plan worth less than the solution.
///
/// # Errors
/// If the model would pass the memory limit, or the file holds no whole solution of this very model.
pub fn decode(instance: &Instance, solution: impl AsRef<Path>, options: &Options) -> Result<Plan, Error> {
    let path = solution.as_ref();
    let reduced = Reduced::new(instance, options.rules);
    let model = named_model(&reduced, bytes(options.memory_limit))?;
    let values = read_text(path).and_then(|text| read_solution(&text, &model.program));
    let values = values.map_err(|error| error.in_file(source_name(path)))?;
    let mut plan = decoded_plan(&reduced, &exact::decode(&model, &values));
    if plan.steps().is_empty() {
        plan = Plan::least(instance, options.rules);
    }
    let score = score(instance, &plan, options.rules)?;
    let objective = model.program.objective(&values).round();
    if score.real() < objective {
        log::warn!(
            "the solution is worth {objective} in the model, but under the first-line scan its plan scores {score}"
        );
    }
    Ok(plan)
}

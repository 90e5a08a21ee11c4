//! Solving under conditions, and explaining.

use pyo3::prelude::*;
use toliman::{Conditions, Outcome};

use crate::error::guarded;
use crate::instance::Instance;
use crate::plan::Plan;
use crate::settings::{RuleNames, Settings, rules_named};
use crate::solving::{Solution, observed};
use crate::task::Task;

#[derive(IntoPyObject)]
enum Ending {
    Met(Solution),
    Unmet { unmet: String, impossible: bool },
}

#[derive(IntoPyObject)]
struct Views {
    json: String,
    text: String,
    html: String,
}

#[pyfunction]
pub fn solve(instance: &Instance, settings: Settings, require: Vec<String>, forbid: Vec<String>) -> PyResult<Task> {
    observed(instance, settings.options()?, move |instance, options, observer| {
        let conditions = Conditions::new(instance, require, forbid)?;
        Ok(match toliman::solve_under(instance, &conditions, options, observer)? {
            Outcome::Met(solution) => Ending::Met(Solution::new(instance, *solution)),
            Outcome::Unmet(unmet) => {
                Ending::Unmet { unmet: unmet.message(&conditions), impossible: unmet.proved_by.is_some() }
            }
        })
    })
}

#[pyfunction]
pub fn meets(
    instance: &Instance,
    plan: &Plan,
    rules: RuleNames,
    require: Vec<String>,
    forbid: Vec<String>,
) -> PyResult<bool> {
    let rules = rules_named(&rules)?;
    let instance = &instance.0;
    guarded(|| {
        Ok(Conditions::new(instance, require, forbid)?
            .are_met_by(instance, &toliman::play(instance, &plan.plan, rules)?))
    })
}

#[pyfunction]
pub fn explain(instance: &Instance, settings: Settings, plan: Option<&Plan>) -> PyResult<Task> {
    let plan = plan.map(|plan| plan.plan.clone());
    observed(instance, settings.options()?, move |instance, options, _| {
        let explanation = toliman::explain(instance, plan.as_deref(), options)?;
        Ok(Views { json: explanation.json(), text: explanation.text(), html: explanation.html()? })
    })
}

//! The library's long calls, each as a task.

use std::path::PathBuf;

use pyo3::prelude::*;
use toliman::{Cancellation, Error, ModelFormat, Observer, Options};

use crate::certificate::Certificate;
use crate::error::{InputError, exception};
use crate::instance::Instance;
use crate::plan::Plan;
use crate::settings::{RuleNames, Settings, rules_named};
use crate::task::{Reporter, Task};

#[derive(IntoPyObject)]
struct Progress {
    seconds: f64,
    score: i64,
    bound: i64,
    relative_gap: f64,
    source: &'static str,
    plan: Plan,
}

#[derive(IntoPyObject)]
struct Milestone {
    seconds: f64,
    score: i64,
    bound: i64,
    source: &'static str,
}

#[derive(IntoPyObject)]
pub struct Solution {
    /// What `solve --json` prints of it.
    summary: String,
    plan: Plan,
    history: Vec<Milestone>,
}

#[derive(IntoPyObject)]
struct Verdict {
    score: i64,
    bound: i64,
    evidence: &'static str,
    relaxation: &'static str,
}

impl Solution {
    pub fn new(instance: &toliman::Instance, solution: toliman::Solution) -> Self {
        let history = solution.history.iter().map(|milestone| Milestone {
            seconds: milestone.elapsed.as_secs_f64(),
            score: milestone.score,
            bound: milestone.bound,
            source: milestone.source.name(),
        });
        Self { summary: solution.summary_json(), history: history.collect(), plan: Plan::new(instance, solution.plan) }
    }
}

struct Relay<'task> {
    instance: &'task toliman::Instance,
    reporter: &'task Reporter,
}

impl Observer for Relay<'_> {
    fn on_progress(&mut self, progress: &toliman::Progress) {
        self.reporter.tell(Progress {
            seconds: progress.elapsed.as_secs_f64(),
            score: progress.score,
            bound: progress.bound,
            relative_gap: progress.relative_gap,
            source: progress.source.name(),
            plan: Plan::new(self.instance, progress.plan.clone()),
        });
    }
}

/// Starts work whose progress goes to Python.
pub fn observed<Value: for<'py> IntoPyObject<'py> + Send + 'static>(
    instance: &Instance,
    options: Options,
    work: impl FnOnce(&toliman::Instance, &Options, &mut dyn Observer) -> Result<Value, Error> + Send + 'static,
) -> PyResult<Task> {
    let instance = instance.0.clone();
    let cancellation = options.cancellation.clone();
    Task::start(cancellation, move |reporter| work(&instance, &options, &mut Relay { instance: &instance, reporter }))
}

#[pyfunction]
pub fn bound(instance: &Instance, settings: Settings) -> PyResult<Task> {
    let mut options = settings.options()?;
    options.favours_bound = true;
    observed(instance, options, |instance, options, observer| {
        toliman::solve_observed(instance, options, observer).map(|solution| Solution::new(instance, solution))
    })
}

#[pyfunction]
pub fn certify(instance: &Instance, settings: Settings, output: Option<PathBuf>) -> PyResult<Task> {
    observed(instance, settings.options()?, move |instance, options, observer| {
        let (certificate, _) = toliman::certify_observed(instance, options, output.as_deref(), observer)?;
        Ok(Certificate::from(certificate))
    })
}

#[pyfunction]
pub fn verify(instance: &Instance, certificate: &Certificate, rules: RuleNames) -> PyResult<Task> {
    certificate.0.require_rules(rules_named(&rules)?).map_err(exception)?;
    let instance = instance.0.clone();
    let certificate = certificate.0.clone();
    Task::start(Cancellation::default(), move |_| {
        let toliman::Verdict { score, bound, evidence, relaxation, .. } = toliman::verify(&instance, &certificate)?;
        Ok(Verdict { score, bound, evidence, relaxation })
    })
}

/// Without a format, the name of the output decides.
#[pyfunction]
pub fn export(
    instance: &Instance,
    settings: Settings,
    format: Option<&str>,
    output: Option<PathBuf>,
) -> PyResult<Task> {
    let format = match (format, output) {
        (Some("lp"), _) | (None, None) => ModelFormat::Lp,
        (Some("mps"), _) => ModelFormat::Mps,
        (Some(other), _) => return Err(InputError::new_err(format!("there is no format {other}; choose lp or mps"))),
        (None, Some(path)) => ModelFormat::of_file(path).map_err(exception)?,
    };
    observed(instance, settings.options()?, move |instance, options, _| toliman::export(instance, format, options))
}

#[pyfunction]
pub fn mip_start(instance: &Instance, settings: Settings, plan: &Plan) -> PyResult<Task> {
    let plan = toliman::Plan::clone(&plan.plan);
    observed(instance, settings.options()?, move |instance, options, _| toliman::mip_start(instance, &plan, options))
}

#[pyfunction]
pub fn decode(instance: &Instance, settings: Settings, solution: PathBuf) -> PyResult<Task> {
    observed(instance, settings.options()?, |instance, options, _| {
        toliman::decode(instance, solution, options).map(|plan| Plan::new(instance, plan))
    })
}

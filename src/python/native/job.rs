//! One proof in parts.

use std::path::PathBuf;

use pyo3::prelude::*;

use crate::error::detached;
use crate::instance::Instance;
use crate::plan::Plan;
use crate::settings::{RuleNames, Settings, rules_named};
use crate::solving::observed;
use crate::task::Task;

#[derive(IntoPyObject)]
struct OpenPart {
    path: PathBuf,
    bound: i64,
    state: String,
    percent_done: u8,
}

#[derive(IntoPyObject)]
pub struct JobStatus {
    plan: Plan,
    score: i64,
    bound: i64,
    parts: usize,
    open: Vec<OpenPart>,
    needs_split: bool,
    processor_seconds: f64,
}

#[derive(IntoPyObject)]
struct PartReport {
    plan: Plan,
    score: i64,
    finished: bool,
    seconds: f64,
}

impl JobStatus {
    fn new(instance: &toliman::Instance, status: toliman::JobStatus) -> Self {
        let open = status.open.into_iter();
        Self {
            plan: Plan::new(instance, status.plan),
            score: status.score,
            bound: status.bound,
            parts: status.parts,
            open: open
                .map(|part| OpenPart {
                    path: part.path,
                    bound: part.bound,
                    state: part.state.to_string(),
                    percent_done: part.percent_done,
                })
                .collect(),
            needs_split: status.needs_split,
            processor_seconds: status.processor_time.as_secs_f64(),
        }
    }
}

#[pyfunction]
pub fn split(instance: &Instance, settings: Settings, job: PathBuf, parts: usize) -> PyResult<Task> {
    observed(instance, settings.options()?, move |instance, options, _| {
        toliman::split(instance, job, parts, options).map(|status| JobStatus::new(instance, status))
    })
}

#[pyfunction]
pub fn solve_part(instance: &Instance, settings: Settings, part: PathBuf) -> PyResult<Task> {
    observed(instance, settings.options()?, move |instance, options, _| {
        let report = toliman::solve_part(instance, part, options)?;
        let seconds = report.elapsed.as_secs_f64();
        Ok(PartReport {
            plan: Plan::new(instance, report.plan),
            score: report.score,
            finished: report.is_finished,
            seconds,
        })
    })
}

#[pyfunction]
pub fn merge(py: Python<'_>, instance: &Instance, job: PathBuf, rules: RuleNames) -> PyResult<JobStatus> {
    let rules = rules_named(&rules)?;
    detached(py, || toliman::merge(&instance.0, job, rules)).map(|status| JobStatus::new(&instance.0, status))
}

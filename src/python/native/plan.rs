//! Plans of an instance, and playing them.

use std::path::PathBuf;
use std::sync::Arc;

use pyo3::prelude::*;
use pyo3::pybacked::PyBackedStr;

use crate::error::{InvalidPlan, detached, guarded};
use crate::instance::Instance;
use crate::settings::{RuleNames, rules_named};

#[pyclass(frozen, module = "toliman._native")]
pub struct Plan {
    instance: toliman::Instance,
    pub plan: Arc<toliman::Plan>,
}

impl Plan {
    pub fn new(instance: &toliman::Instance, plan: impl Into<Arc<toliman::Plan>>) -> Self {
        Self { instance: instance.clone(), plan: plan.into() }
    }
}

#[derive(IntoPyObject)]
struct PlayedStep<'instance> {
    object: &'instance str,
    line: usize,
    start: i64,
    end: i64,
}

#[derive(IntoPyObject)]
struct Delivery<'instance> {
    object: &'instance str,
    deadline: i64,
    delivery: Option<i64>,
    on_time: bool,
    late_by: Option<i64>,
    points: i64,
}

#[derive(IntoPyObject)]
struct Playback<'instance> {
    score: i64,
    steps: Vec<PlayedStep<'instance>>,
    finals: Vec<Delivery<'instance>>,
}

#[pymethods]
impl Plan {
    #[staticmethod]
    fn from_pairs(instance: &Instance, pairs: &Bound<'_, PyAny>) -> PyResult<Self> {
        let mut steps = Vec::new();
        for (pair, row) in pairs.try_iter()?.zip(1_usize..) {
            let pair = pair?;
            steps.push(id_and_line(&pair).map_err(|_| {
                let message = format!("row {row}: a step is an id and a line from 0 up, as in ('o1', 0), not {pair:?}");
                InvalidPlan::new_err((message, row))
            })?);
        }
        let plan = guarded(|| toliman::Plan::from_ids(steps.iter().map(|(id, line)| (&**id, *line)), &instance.0))?;
        Ok(Self::new(&instance.0, plan))
    }

    #[staticmethod]
    fn read(py: Python<'_>, instance: &Instance, path: PathBuf, rules: RuleNames) -> PyResult<Self> {
        let rules = rules_named(&rules)?;
        detached(py, || toliman::Plan::read(path, &instance.0, rules)).map(|plan| Self::new(&instance.0, plan))
    }

    #[staticmethod]
    fn parse(py: Python<'_>, instance: &Instance, text: &str, rules: RuleNames) -> PyResult<Self> {
        let rules = rules_named(&rules)?;
        detached(py, || toliman::Plan::parse(text, &instance.0, rules)).map(|plan| Self::new(&instance.0, plan))
    }

    fn pairs(&self) -> PyResult<Vec<(&str, usize)>> {
        guarded(|| Ok(self.plan.steps().iter().map(|step| (self.instance.id(step.object), step.line)).collect()))
    }

    fn text(&self, rules: RuleNames) -> PyResult<String> {
        let rules = rules_named(&rules)?;
        guarded(|| Ok(self.plan.to_text(&self.instance, rules)))
    }

    fn score(&self, rules: RuleNames) -> PyResult<i64> {
        let rules = rules_named(&rules)?;
        guarded(|| toliman::score(&self.instance, &self.plan, rules))
    }

    fn play(&self, py: Python<'_>, rules: RuleNames) -> PyResult<Playback<'_>> {
        let rules = rules_named(&rules)?;
        let playback = detached(py, || toliman::play(&self.instance, &self.plan, rules))?;
        let steps = playback.steps.iter().map(|step| PlayedStep {
            object: self.instance.id(step.object),
            line: step.line,
            start: step.start,
            end: step.end,
        });
        let finals = playback.deliveries.iter().map(|delivery| Delivery {
            object: self.instance.id(delivery.object),
            deadline: delivery.deadline,
            delivery: delivery.time,
            on_time: delivery.is_on_time(),
            late_by: delivery.late_by(),
            points: delivery.points,
        });
        Ok(Playback { score: playback.score, steps: steps.collect(), finals: finals.collect() })
    }

    fn gantt(&self, py: Python<'_>, rules: RuleNames, bound: Option<i64>) -> PyResult<String> {
        let rules = rules_named(&rules)?;
        detached(py, || Ok(toliman::gantt(&self.instance, &toliman::play(&self.instance, &self.plan, rules)?, bound)))
    }
}

fn id_and_line(pair: &Bound<'_, PyAny>) -> PyResult<(PyBackedStr, usize)> {
    let [id, line] = pair.extract::<[Bound<'_, PyAny>; 2]>()?;
    Ok((id.extract()?, line.extract()?))
}

//! The one record of a result. `--json` prints it, a study reads it from its solves, and Python's `Result` is made from it.

use serde::{Deserialize, Serialize};

use super::record::EngineReport;
use super::solution::Solution;
use crate::problem::Conditions;
use crate::solver::gate::Fault;
use crate::units::seconds;

/// Its fields are part of the released interface.
#[derive(Serialize, Deserialize)]
pub struct Summary {
    pub status: String,
    #[serde(skip_deserializing, skip_serializing_if = "Conditions::is_empty")]
    conditions: Conditions,
    pub stop: String,
    pub score: i64,
    pub bound: i64,
    gap: i64,
    relative_gap: f64,
    plan_source: String,
    /// Who proved the bound.
    pub relaxation: String,
    rests_on_tolerances: bool,
    pub seconds: f64,
    #[serde(skip_deserializing)]
    faults: Vec<Fault>,
    engines: Vec<EngineWork>,
}

#[derive(Serialize, Deserialize)]
struct EngineWork {
    name: String,
    seconds: f64,
    plans: usize,
    bounds: usize,
    stood_down: Option<String>,
}

impl From<&EngineReport> for EngineWork {
    fn from(report: &EngineReport) -> Self {
        let &EngineReport { name, time, plans, bounds, .. } = report;
        Self { name: name.to_owned(), seconds: seconds(time), plans, bounds, stood_down: report.stood_down.clone() }
    }
}

impl Solution {
    pub(crate) fn summary(&self) -> Summary {
        Summary {
            status: if self.is_optimal() { "optimal" } else { "feasible" }.to_owned(),
            conditions: self.conditions.clone(),
            stop: self.stop.to_string(),
            score: self.score,
            bound: self.bound,
            gap: self.gap(),
            relative_gap: self.relative_gap,
            plan_source: self.plan_source.to_string(),
            relaxation: self.bound_source.to_string(),
            rests_on_tolerances: self.bound_source.rests_on_tolerances(),
            seconds: seconds(self.elapsed),
            faults: self.faults.clone(),
            engines: self.engines.iter().map(EngineWork::from).collect(),
        }
    }

    /// For the Python package; not part of the library's API.
    #[doc(hidden)]
    pub fn summary_json(&self) -> String {
        serde_json::to_string(&self.summary()).expect("the record has only text for keys")
    }
}

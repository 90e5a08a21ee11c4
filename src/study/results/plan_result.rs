//! One heuristic's result on one instance, and whether it can stand for the run that is asked for.

use super::execution::{Execution, LIMIT, Variant};
use super::plan_status::PlanStatus;

/// One heuristic's plan for the instance.
#[derive(Clone, Debug, PartialEq)]
pub struct PlanResult {
    /// The name of its columns.
    pub heuristic: String,
    pub status: PlanStatus,
    pub score: Option<i64>,
    pub gap: Option<i64>,
    pub relative_gap: Option<f64>,
    /// The way from the table to the heuristic's folder, which tells it from another of the same name.
    /// Tables of formats 1 and 2 leave it empty.
    pub folder: String,
    /// The plan's path within that folder.
    pub file: String,
    /// `None` for a plan from a folder.
    pub execution: Option<Execution>,
}

impl PlanResult {
    pub fn missing(heuristic: String) -> Self {
        Self {
            heuristic,
            status: PlanStatus::Missing,
            score: None,
            gap: None,
            relative_gap: None,
            folder: String::new(),
            file: String::new(),
            execution: None,
        }
    }

    /// Whether its run has crashed, timed out or run out of memory, even if it has handed in a plan before.
    pub fn has_ended_as(&self, status: PlanStatus) -> bool {
        self.status == status || self.execution.as_ref().is_some_and(|run| run.ending == status.name())
    }
}

impl Variant {
    /// Whether the saved run is of this program, and would have gone the same way under these limits.
    pub fn accepts(&self, plan: &PlanResult) -> bool {
        let Some(run) = &plan.execution else { return false };
        let saved = &run.variant;
        if !self.has_program_of(saved) || saved.memory_limit != self.memory_limit || saved.cores != self.cores {
            return false;
        }
        if saved.limit == self.limit {
            return true;
        }
        let (Some(seconds), Some(limit)) = (run.seconds, self.limit) else { return false };
        if self.command.contains(LIMIT) {
            false
        } else if plan.status == PlanStatus::TimedOut {
            seconds >= limit
        } else {
            !plan.has_ended_as(PlanStatus::TimedOut) && seconds <= limit
        }
    }
}

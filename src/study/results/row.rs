//! One instance's row of the table.

use super::outcome::{Outcome, UncheckedBound};
use super::plan_result::PlanResult;
use super::plan_status::PlanStatus;
use crate::solver::relative_gap;

/// The latest run on the instance, as the table has it. A table from release 0.1.0 leaves all of it empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Run {
    pub version: String,
    pub engine: String,
    pub seed: String,
    pub threads: String,
    pub time_limit: String,
    pub memory_limit: String,
}

/// Cells that someone else added, each with the name of its column.
pub type ForeignCells = Vec<(String, String)>;

/// What a study knows of one instance.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Row {
    pub(crate) instance: String,
    /// The path as it was given.
    pub(crate) file: String,
    pub(crate) rules: String,
    pub(crate) transport: String,
    pub(crate) checksum: String,
    pub(crate) outcome: Option<Outcome>,
    pub(crate) certified_bound: Option<i64>,
    pub(crate) unchecked_bound: Option<UncheckedBound>,
    pub(crate) run: Run,
    pub(crate) error: String,
    /// The first from a folder is the one in the `plan_` columns.
    pub(crate) plans: Vec<PlanResult>,
    pub(crate) others: ForeignCells,
}

impl Row {
    /// The name of its file, or the path where two share a name.
    pub fn instance(&self) -> &str {
        &self.instance
    }

    /// The best score known. `None` if the instance could not be solved.
    pub fn score(&self) -> Option<i64> {
        self.outcome.as_ref().map(|outcome| outcome.score)
    }

    /// The best bound known.
    pub fn bound(&self) -> Option<i64> {
        self.outcome.as_ref().map(|outcome| outcome.bound.value)
    }

    /// What this heuristic's plan scores, if it is there and valid. The run of `tabu` with seed 1 is `tabu#1`.
    pub fn score_of(&self, heuristic: &str) -> Option<i64> {
        self.plan(heuristic)?.score
    }

    /// `optimal`, `feasible` or `error`.
    pub fn status(&self) -> &'static str {
        self.outcome.as_ref().map_or("error", |outcome| if outcome.is_proved() { "optimal" } else { "feasible" })
    }

    pub(crate) fn plan(&self, heuristic: &str) -> Option<&PlanResult> {
        self.plans.iter().find(|plan| plan.heuristic == heuristic)
    }

    /// `None` without a bound, or where its source is not known.
    pub(crate) fn rests_on_tolerances(&self) -> Option<bool> {
        let bound = &self.outcome.as_ref()?.bound;
        if bound.relaxation.is_empty() { None } else { Some(bound.rests_on_tolerances()) }
    }

    pub(crate) fn has_rules_of(&self, other: &Self) -> bool {
        self.rules == other.rules && self.transport == other.transport
    }

    /// Returns by how much a score is above a bound, which is then dropped.
    pub(crate) fn absorb(&mut self, new: Outcome) -> Option<i64> {
        let Some(old) = self.outcome.take() else {
            self.outcome = Some(new);
            return None;
        };
        let merged = old.merge(new);
        self.outcome = merged.outcome;
        merged.excess
    }

    /// Takes over what is known of the same instance in another row. Returns as [`Self::absorb`] does.
    pub(crate) fn learn_from(&mut self, other: &Self) -> Option<i64> {
        self.certified_bound = self.certified_bound.into_iter().chain(other.certified_bound).min();
        let mut outcome = other.outcome.clone()?;
        if self.outcome.is_some() {
            outcome.seconds = 0.0;
        } else {
            self.run = other.run.clone();
        }
        self.absorb(outcome)
    }

    /// The imported bound, if that is below the row's own.
    pub(crate) fn lower_unchecked_bound(&self) -> Option<i64> {
        self.unchecked_bound.as_ref().map(|bound| bound.value).filter(|&value| Some(value) < self.bound())
    }

    /// The bound that heuristics are measured against.
    pub(crate) fn yardstick(&self) -> Option<i64> {
        self.lower_unchecked_bound().or(self.bound())
    }

    /// Drops an imported bound that a played plan beats, and returns it.
    pub(crate) fn take_refuted_bound(&mut self) -> Option<UncheckedBound> {
        let best = self.plans.iter().map(|plan| plan.score).fold(self.score(), Option::max);
        self.unchecked_bound.take_if(|bound| Some(bound.value) < best)
    }

    /// These take the place of any results with their names.
    pub(crate) fn enter_runs(&mut self, runs: Vec<PlanResult>) {
        self.plans.retain(|old| runs.iter().all(|new| new.heuristic != old.heuristic));
        self.plans.extend(runs);
    }

    /// Sets every plan's gaps by the bound as it now stands.
    pub(crate) fn measure_plans(&mut self, empty_score: i64) {
        let Some(bound) = self.yardstick() else { return };
        for plan in &mut self.plans {
            let Some(score) = plan.score else { continue };
            plan.status = if score > bound { PlanStatus::BeatsBound } else { PlanStatus::Valid };
            plan.gap = Some(bound - score);
            plan.relative_gap = Some(relative_gap(score, bound, empty_score));
        }
    }

    pub(crate) fn add_error(&mut self, error: &str) {
        if self.error.contains(error) {
            return;
        }
        if !self.error.is_empty() {
            self.error.push_str("; ");
        }
        self.error.push_str(error);
    }
}

//! How one heuristic did on one instance, over its seeds. A run without a valid plan counts as the empty plan.

use serde::Serialize;

use super::curve::Curve;
use super::statistics::{deviation, mean};
use crate::study::results::{Contender, Outcome, PlanResult, PlanStatus, Row};
use crate::units::Real;

/// Gaps are means over the seeds, unless their names say otherwise.
#[derive(Serialize)]
pub struct Figures {
    pub best_score: i64,
    pub mean_score: f64,
    /// The sample standard deviation of the scores. It needs two seeds.
    pub spread: Option<f64>,
    pub gap: f64,
    /// The part of the gap up to the best plan known. The rest may be the bound's.
    pub certain_gap: f64,
    pub relative_gap: f64,
    pub best_relative_gap: f64,
    pub relative_spread: Option<f64>,
    pub certain_relative_gap: f64,
    pub seconds: Option<f64>,
    pub cpu_seconds: Option<f64>,
    /// In megabytes.
    pub peak_memory: Option<f64>,
    /// Of each seed.
    #[serde(skip)]
    pub statuses: Vec<PlanStatus>,
    /// The relative gaps of the valid plans.
    #[serde(skip)]
    pub valid_gaps: Vec<f64>,
    /// Of each seed. Plans from folders have none.
    #[serde(skip)]
    pub curves: Vec<Curve>,
}

/// The scores of one instance that a plan is measured by.
#[derive(Clone, Copy)]
pub struct Scale {
    pub empty_score: i64,
    pub best_known: i64,
    pub bound: i64,
}

impl Figures {
    pub fn new(contender: &Contender, row: &Row, Scale { empty_score, best_known, bound }: Scale) -> Self {
        let plans: Vec<Option<&PlanResult>> =
            contender.columns.iter().map(|column| contender.plan(row, column)).collect();
        let score_of = |plan: &Option<&PlanResult>| plan.and_then(|plan| plan.score).unwrap_or(empty_score);
        let scores: Vec<f64> = plans.iter().map(|plan| score_of(plan).real()).collect();
        let gaps: Vec<f64> = plans.iter().map(|plan| plan.and_then(|plan| plan.relative_gap).unwrap_or(1.0)).collect();
        let runs = || plans.iter().flatten().filter_map(|plan| plan.execution.as_ref());
        let mean_score = mean(scores.iter().copied()).unwrap_or_default();
        let relative_gap = mean(gaps.iter().copied()).unwrap_or_default();
        let certain_gap = (best_known.real() - mean_score).max(0.0);
        let attainable = (bound - empty_score).real();
        let curve =
            |plan: &Option<&PlanResult>| plan.map(|plan| Curve::new(plan, bound, empty_score)).unwrap_or_default();
        Self {
            best_score: plans.iter().map(score_of).max().unwrap_or(empty_score),
            mean_score,
            spread: deviation(&scores),
            gap: bound.real() - mean_score,
            certain_gap,
            relative_gap,
            best_relative_gap: gaps.iter().copied().fold(1.0, f64::min),
            relative_spread: deviation(&gaps),
            certain_relative_gap: if attainable > 0.0 { certain_gap / attainable } else { relative_gap },
            seconds: mean(runs().filter_map(|run| run.seconds)),
            cpu_seconds: mean(runs().filter_map(|run| run.cpu_seconds)),
            peak_memory: runs().filter_map(|run| run.peak_memory).reduce(f64::max),
            statuses: plans.iter().map(|plan| plan.map_or(PlanStatus::Missing, |plan| plan.status)).collect(),
            valid_gaps: plans.iter().flatten().filter_map(|plan| plan.relative_gap).collect(),
            curves: if contender.variant.is_some() { plans.iter().map(curve).collect() } else { Vec::new() },
        }
    }

    pub fn beats_the_bound(&self) -> bool {
        self.statuses.contains(&PlanStatus::BeatsBound)
    }

    pub fn failures(&self) -> usize {
        self.statuses.len() - self.valid_gaps.len()
    }
}

pub struct Compared<'study> {
    pub row: &'study Row,
    pub outcome: &'study Outcome,
    /// The one that the heuristics are measured against.
    pub bound: i64,
    /// From the best plan known up to that.
    pub open_relative_gap: f64,
    pub family: String,
    /// For each heuristic.
    pub figures: Vec<Figures>,
}

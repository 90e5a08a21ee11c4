//! How each heuristic did over all instances that have a bound.

use serde::Serialize;

use super::row::{PlanStatus, Row};
use crate::units::Real;

#[derive(Debug, Serialize)]
pub struct Standing {
    pub name: String,
    pub instances: usize,
    pub mean_relative_gap: Option<f64>,
    pub worst_relative_gap: Option<f64>,
    /// Plans that reach the bound, and plans that no other heuristic's beats.
    pub optima: usize,
    pub wins: usize,
    pub missing: usize,
    /// Plans that cannot be read or played.
    pub invalid: usize,
    /// The relative gaps of the valid plans, ascending.
    #[serde(skip)]
    pub gaps: Vec<f64>,
}

impl Standing {
    /// A missing or invalid plan counts as the empty plan, whose relative gap is the largest there is.
    pub fn new(name: &str, all_names: &[String], rows: &[Row]) -> Self {
        let rows: Vec<&Row> = rows.iter().filter(|row| row.outcome.is_some()).collect();
        let plans = || rows.iter().filter_map(|row| row.plan(name));
        let mut gaps: Vec<f64> = plans().filter_map(|plan| plan.relative_gap).collect();
        gaps.sort_by(f64::total_cmp);
        let failed = rows.len() - gaps.len();
        let missing = plans().filter(|plan| plan.status == PlanStatus::Missing).count();
        let has_won = |row: &&&Row| {
            row.score_of(name).is_some() && all_names.iter().all(|other| row.score_of(other) <= row.score_of(name))
        };
        Self {
            name: name.to_owned(),
            instances: rows.len(),
            mean_relative_gap: (!rows.is_empty())
                .then(|| gaps.iter().fold(failed.real(), |sum, gap| sum + gap) / rows.len().real()),
            worst_relative_gap: if failed > 0 { Some(1.0) } else { gaps.last().copied() },
            optima: plans().filter(|plan| plan.gap == Some(0)).count(),
            wins: rows.iter().filter(has_won).count(),
            missing,
            invalid: failed - missing,
            gaps,
        }
    }
}

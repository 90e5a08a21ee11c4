//! How one heuristic did over some instances.

use serde::Serialize;

use super::comparison::Compared;
use super::figures::{Figures, mean};
use crate::study::row::PlanStatus;
use crate::units::Real;

/// Each figure is the mean of the instances' own, except for the counts, the worst gap and the peak.
#[derive(Serialize)]
pub struct Standing {
    pub name: String,
    pub instances: usize,
    pub runs: usize,
    pub mean_relative_gap: Option<f64>,
    pub best_relative_gap: Option<f64>,
    pub worst_relative_gap: Option<f64>,
    pub relative_spread: Option<f64>,
    pub certain_relative_gap: Option<f64>,
    /// From the best plan known up to the bound.
    pub open_relative_gap: Option<f64>,
    pub mean_gap: Option<f64>,
    pub certain_gap: Option<f64>,
    pub open_gap: Option<f64>,
    pub seconds: Option<f64>,
    pub peak_memory: Option<f64>,
    /// Instances on which some seed reaches the bound, and on which no other heuristic has a higher mean.
    pub optima: usize,
    pub wins: usize,
    pub missing: usize,
    /// Plans that cannot be read or played.
    pub invalid: usize,
    pub crashed: usize,
    pub timed_out: usize,
    /// The relative gaps of the valid plans, ascending.
    #[serde(skip)]
    pub gaps: Vec<f64>,
}

impl Standing {
    /// Of the heuristic at this position among each instance's figures.
    pub fn new(name: &str, position: usize, instances: &[&Compared]) -> Self {
        let all = || instances.iter().map(|instance| &instance.figures[position]);
        let mean_of = |figure: fn(&Figures) -> f64| mean(all().map(figure));
        let count = |status| all().flat_map(|own| &own.statuses).filter(|&&own| own == status).count();
        let mut gaps: Vec<f64> = all().flat_map(|own| own.valid_gaps.iter().copied()).collect();
        gaps.sort_by(f64::total_cmp);
        let failed: usize = all().map(Figures::failures).sum();
        let missing = count(PlanStatus::Missing);
        let crashed = count(PlanStatus::Crashed);
        let timed_out = count(PlanStatus::TimedOut);
        let with_a_plan = || instances.iter().filter(|instance| !instance.figures[position].valid_gaps.is_empty());
        let has_won = |instance: &&&Compared| {
            instance.figures.iter().all(|other| other.mean_score <= instance.figures[position].mean_score)
        };
        let is_optimal = |instance: &&&Compared| instance.figures[position].best_score == instance.outcome.bound.value;
        Self {
            name: name.to_owned(),
            instances: instances.len(),
            runs: gaps.len() + failed,
            mean_relative_gap: mean_of(|own| own.relative_gap),
            best_relative_gap: mean_of(|own| own.best_relative_gap),
            worst_relative_gap: if failed > 0 { Some(1.0) } else { gaps.last().copied() },
            relative_spread: mean(all().filter_map(|own| own.relative_spread)),
            certain_relative_gap: mean_of(|own| own.certain_relative_gap),
            open_relative_gap: mean(instances.iter().map(|instance| instance.outcome.relative_gap)),
            mean_gap: mean_of(|own| own.gap),
            certain_gap: mean_of(|own| own.certain_gap),
            open_gap: mean(instances.iter().map(|instance| instance.outcome.gap().real())),
            seconds: mean(all().filter_map(|own| own.seconds)),
            peak_memory: all().filter_map(|own| own.peak_memory).reduce(f64::max),
            optima: with_a_plan().filter(is_optimal).count(),
            wins: with_a_plan().filter(has_won).count(),
            missing,
            invalid: failed.saturating_sub(missing + crashed + timed_out),
            crashed,
            timed_out,
            gaps,
        }
    }
}

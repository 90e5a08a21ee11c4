//! How one heuristic did over some instances.

use serde::Serialize;

use super::curve::{Arrival, Curve, TARGETS};
use super::figures::{Compared, Figures};
use super::statistics::{Interval, interval, mean};
use crate::study::results::{Contender, PlanResult, PlanStatus};
use crate::units::Real;

/// Each figure is the mean of the instances' own, except for the counts, the worst gap and the peak.
#[derive(Serialize)]
pub struct Standing {
    pub name: String,
    /// The name, with the number of seeds if another heuristic has a different one.
    #[serde(skip)]
    pub label: String,
    pub seeds: usize,
    pub instances: usize,
    pub runs: usize,
    pub mean_relative_gap: Option<f64>,
    /// For that mean, with the instances as the samples.
    pub interval: Option<Interval>,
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
    pub cpu_seconds: Option<f64>,
    pub peak_memory: Option<f64>,
    pub primal_integral: Option<f64>,
    /// For each of [`TARGETS`], if the heuristic was run.
    pub arrivals: Vec<Arrival>,
    /// Instances on which some seed reaches the bound, and on which no other heuristic has a higher mean.
    pub optima: usize,
    pub wins: usize,
    pub missing: usize,
    /// Plans that cannot be read or played.
    pub invalid: usize,
    /// Runs that had no plan at the limit.
    pub timed_out: usize,
    /// These two include runs that had handed in a plan before.
    pub crashed: usize,
    pub out_of_memory: usize,
    /// Runs that have been made more than once.
    pub repeated: usize,
    /// The relative gaps of the valid plans, ascending.
    #[serde(skip)]
    pub gaps: Vec<f64>,
}

impl Standing {
    /// Of the heuristic at this position among each instance's figures.
    pub fn new(contenders: &[Contender], position: usize, instances: &[&Compared], horizon: f64) -> Self {
        let contender = &contenders[position];
        let plans = || instances.iter().flat_map(|instance| contender.plans(instance.row));
        let all = || instances.iter().map(|instance| &instance.figures[position]);
        let mean_of = |figure: fn(&Figures) -> f64| mean(all().map(figure));
        let count = |status| all().flat_map(|own| &own.statuses).filter(|&&own| own == status).count();
        let mut gaps: Vec<f64> = all().flat_map(|own| own.valid_gaps.iter().copied()).collect();
        gaps.sort_by(f64::total_cmp);
        let failed: usize = all().map(Figures::failures).sum();
        let ended_as = |status| plans().filter(|plan| plan.has_ended_as(status)).count();
        let is_repeated = |plan: &&PlanResult| plan.execution.as_ref().is_some_and(|run| run.attempts > Some(1));
        let unplayable = [PlanStatus::Invalid, PlanStatus::Unreadable, PlanStatus::Ambiguous, PlanStatus::Contested];
        let curves: Vec<&Curve> = all().flat_map(|own| &own.curves).collect();
        let targets = if contender.variant.is_some() { &TARGETS[..] } else { &[] };
        let with_a_plan = || instances.iter().filter(|instance| !instance.figures[position].valid_gaps.is_empty());
        let has_won = |instance: &&&Compared| {
            instance.figures.iter().all(|other| other.mean_score <= instance.figures[position].mean_score)
        };
        let is_optimal = |instance: &&&Compared| instance.figures[position].best_score == instance.bound;
        Self {
            name: contender.name.clone(),
            label: label(contender, contenders),
            seeds: contender.columns.len(),
            instances: instances.len(),
            runs: gaps.len() + failed,
            mean_relative_gap: mean_of(|own| own.relative_gap),
            interval: interval(&all().map(|own| own.relative_gap).collect::<Vec<_>>()).map(within_possible_gaps),
            best_relative_gap: mean_of(|own| own.best_relative_gap),
            worst_relative_gap: if failed > 0 { Some(1.0) } else { gaps.last().copied() },
            relative_spread: mean(all().filter_map(|own| own.relative_spread)),
            certain_relative_gap: mean_of(|own| own.certain_relative_gap),
            open_relative_gap: mean(instances.iter().map(|instance| instance.open_relative_gap)),
            mean_gap: mean_of(|own| own.gap),
            certain_gap: mean_of(|own| own.certain_gap),
            open_gap: mean(instances.iter().map(|instance| (instance.bound - instance.outcome.score).real())),
            seconds: mean(all().filter_map(|own| own.seconds)),
            cpu_seconds: mean(all().filter_map(|own| own.cpu_seconds)),
            primal_integral: mean(curves.iter().map(|curve| curve.primal_integral(horizon))),
            arrivals: targets.iter().map(|&gap| Arrival::new(gap, &curves)).collect(),
            peak_memory: all().filter_map(|own| own.peak_memory).reduce(f64::max),
            optima: with_a_plan().filter(is_optimal).count(),
            wins: with_a_plan().filter(has_won).count(),
            missing: count(PlanStatus::Missing),
            invalid: unplayable.into_iter().map(count).sum(),
            timed_out: count(PlanStatus::TimedOut),
            crashed: ended_as(PlanStatus::Crashed),
            out_of_memory: ended_as(PlanStatus::OutOfMemory),
            repeated: plans().filter(is_repeated).count(),
            gaps,
        }
    }
}

fn within_possible_gaps(Interval { low, high }: Interval) -> Interval {
    Interval { low: low.max(0.0), high: high.min(1.0) }
}

fn label(contender: &Contender, all: &[Contender]) -> String {
    match contender.columns.len() {
        seeds if all.iter().all(|other| other.columns.len() == seeds) => contender.name.clone(),
        1 => format!("{} (1 seed)", contender.name),
        seeds => format!("{} ({seeds} seeds)", contender.name),
    }
}

//! How the gap of one run has fallen over time.

use serde::Serialize;

use crate::solver::relative_gap;
use crate::study::results::{Improvement, PlanResult};

/// The relative gaps for which the time to reach them is shown.
pub const TARGETS: [f64; 4] = [0.1, 0.01, 0.001, 0.0];

#[derive(Clone, Copy)]
pub struct Fall {
    pub seconds: f64,
    pub gap: f64,
}

/// Before its first fall, the gap is that of the empty plan. After the last, it stays.
#[derive(Default)]
pub struct Curve(pub Vec<Fall>);

impl Curve {
    /// A run whose record is lost is known only by its end.
    pub fn new(plan: &PlanResult, bound: i64, empty_score: i64) -> Self {
        let (Some(run), Some(score)) = (&plan.execution, plan.score) else { return Self::default() };
        let end = run.seconds.map(|seconds| Improvement { seconds, score });
        let history = run.details.as_ref().map_or(end.as_slice(), |details| &details.history);
        let fall =
            |step: &Improvement| Fall { seconds: step.seconds, gap: relative_gap(step.score, bound, empty_score) };
        Self(history.iter().map(fall).collect())
    }

    pub fn gap_at(&self, seconds: f64) -> f64 {
        let so_far = &self.0[..self.0.partition_point(|fall| fall.seconds <= seconds)];
        so_far.last().map_or(1.0, |fall| fall.gap)
    }

    /// The area below the curve up to this time, in seconds.
    pub fn primal_integral(&self, horizon: f64) -> f64 {
        let mut area = 0.0;
        let mut last = Fall { seconds: 0.0, gap: 1.0 };
        for &fall in self.0.iter().take_while(|fall| fall.seconds < horizon) {
            area += last.gap * (fall.seconds - last.seconds);
            last = fall;
        }
        area + last.gap * (horizon - last.seconds)
    }

    fn seconds_to(&self, gap: f64) -> Option<f64> {
        self.0.iter().find(|fall| fall.gap <= gap).map(|fall| fall.seconds)
    }
}

/// How some runs have come within a gap.
#[derive(Serialize)]
pub struct Arrival {
    pub relative_gap: f64,
    pub runs: usize,
    /// When half of all runs had done so. Counting only those that ever do would flatter a heuristic that rarely does.
    pub median_seconds: Option<f64>,
}

impl Arrival {
    pub fn new(relative_gap: f64, curves: &[&Curve]) -> Self {
        let mut times: Vec<f64> = curves.iter().filter_map(|curve| curve.seconds_to(relative_gap)).collect();
        times.sort_by(f64::total_cmp);
        let middle = curves.len().saturating_sub(1) / 2;
        Self { relative_gap, runs: times.len(), median_seconds: times.get(middle).copied() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_curve_starts_at_the_empty_plan_and_stays_at_its_best() {
        let curve = Curve(vec![Fall { seconds: 1.0, gap: 0.5 }, Fall { seconds: 3.0, gap: 0.125 }]);
        assert_eq!([0.5, 1.0, 2.0, 9.0].map(|seconds| curve.gap_at(seconds)), [1.0, 0.5, 0.5, 0.125]);
        assert_eq!([0.5, 2.0, 11.0].map(|horizon| curve.primal_integral(horizon)), [0.5, 1.5, 3.0]);
        let failed = Curve::default();
        assert_eq!(Arrival::new(0.25, &[&curve, &failed]).median_seconds, Some(3.0));
        let rarely = Arrival::new(0.5, &[&curve, &failed, &failed]);
        assert_eq!((rarely.runs, rarely.median_seconds), (1, None));
    }
}

//! Simulated annealing, for whatever a plan search changes: the temperature, the clock and the loop.

use std::time::Instant;

use rand::RngExt;

use super::Random;
use crate::units::Real;

/// Temperatures in a run.
const STAGES: usize = 1_000;
/// A run that the deadline hurries cools this much faster than it must, so that its result is still handed in.
const HURRY: f64 = 1.03;

/// One run, in which the temperature falls geometrically from stage to stage.
pub struct Annealing {
    hot: f64,
    cooling: f64,
    /// The work of the whole run, of a stage and so far, in a unit that the search chooses.
    length: usize,
    pub stage_length: usize,
    pub spent: usize,
    began: Instant,
    deadline: Option<Instant>,
}

impl Annealing {
    /// The temperature begins at `hot` points, and ends `cooling` times lower.
    pub fn new(hot: f64, cooling: f64, length: usize) -> Self {
        Self { hot, cooling, length, stage_length: length / STAGES, spent: 0, began: Instant::now(), deadline: None }
    }

    /// It then cools faster if it must, since a run that ends hot is wasted.
    pub fn ending_by(self, deadline: Option<Instant>) -> Self {
        Self { deadline, ..self }
    }

    /// From 0 to 1.
    pub fn progress(&self) -> f64 {
        let by_work = self.spent.real() / self.length.max(1).real();
        let by_time = |deadline: Instant| {
            HURRY * self.began.elapsed().div_duration_f64(deadline.saturating_duration_since(self.began))
        };
        by_work.max(self.deadline.map_or(0.0, by_time)).min(1.0)
    }

    pub fn is_over(&self) -> bool {
        self.progress() >= 1.0
    }

    /// Tries at least one change at the present temperature. `try_change` is given the most points that it may lose
    /// and still be kept, and returns its work, which must not be 0.
    #[inline]
    pub fn run_stage(&mut self, random: &mut Random, mut try_change: impl FnMut(f64, &mut Random) -> usize) {
        let temperature = self.hot / self.cooling.powf(self.progress());
        let end = self.spent + self.stage_length;
        while self.spent <= end {
            // A loss of x is then kept with the probability exp(−x / temperature).
            let tolerance = -temperature * f64::from((1.0 - random.random::<f32>()).ln());
            self.spent += try_change(tolerance, random);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::SeedableRng;

    #[test]
    fn the_mean_tolerance_falls_from_the_first_temperature_to_the_last() {
        let mut annealing = Annealing::new(100.0, 10.0, 2_000_000);
        let mut random = Random::seed_from_u64(0);
        let mut means = Vec::new();
        while !annealing.is_over() {
            let mut sum = 0.0;
            annealing.run_stage(&mut random, |tolerance, _| {
                sum += tolerance;
                1
            });
            means.push(sum / annealing.stage_length.real());
        }
        assert!((90.0..110.0).contains(&means[0]) && (9.0..11.0).contains(&means[means.len() - 1]), "{means:?}");
    }
}

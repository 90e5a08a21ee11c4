//! Simulated annealing on a list of rows.

use rand::RngExt;

use super::Random;
use super::moves::{Mover, Scope};
use super::sequence::{Row, Sequence, Tally};
use crate::gate::Gate;
use crate::presolve::Reduced;

/// A geometric fall in temperature.
#[derive(Clone, Copy)]
pub struct Cooling {
    hot: f64,
    cold: f64,
}

impl Cooling {
    pub fn new(hot: f64, cold: f64) -> Self {
        Self { hot: hot.max(1e-9), cold: cold.max(1e-9) }
    }

    /// How much worse a move may be, at this share of the run.
    pub fn tolerance(self, progress: f64, random: &mut Random) -> f64 {
        -self.hot * (self.cold / self.hot).powf(progress) * (1.0 - random.random::<f64>()).ln()
    }
}

/// One run over the rows that follow the first `settled` rows played.
#[derive(Clone, Copy)]
pub struct Run {
    pub settled: usize,
    pub scope: Scope,
    pub cooling: Cooling,
    pub effort: u64,
    /// The points that each unit on a line's clock costs the finals that come after these rows.
    pub clock_price: f64,
}

pub struct Annealer<'reduced> {
    pub sequence: Sequence<'reduced>,
    mover: Mover<'reduced>,
}

impl<'reduced> Annealer<'reduced> {
    pub fn new(reduced: &'reduced Reduced) -> Self {
        Self { sequence: Sequence::new(reduced), mover: Mover::new(reduced) }
    }

    /// Replaces `rows` with the best found, and returns its worth.
    pub fn anneal(&mut self, rows: &mut Vec<Row>, run: Run, gate: &Gate, random: &mut Random) -> f64 {
        let Some((mut best, mut guide)) = self.worth(rows, 0, run) else { return f64::MIN };
        let (mut current, mut trial) = (rows.clone(), Vec::new());
        // How many of the rows now played are those of `current`.
        let mut played = rows.len();
        let began = self.sequence.effort;
        while self.sequence.effort - began < run.effort && !gate.is_over() {
            self.sequence.effort += 40;
            trial.clone_from(&current);
            self.mover.change(&mut trial, run.scope, random);
            let same = trial.iter().zip(&current).take_while(|(new, old)| new == old).count();
            if same == current.len() && same == trial.len() {
                continue;
            }
            let found = self.worth(&trial, played.min(same), run);
            played = same.min(self.sequence.floor.len() - run.settled);
            let Some((worth, trial_guide)) = found else { continue };
            if worth > best {
                best = worth;
                rows.clone_from(&trial);
            }
            let progress = (self.sequence.effort - began) as f64 / run.effort as f64;
            if trial_guide >= guide || trial_guide >= guide - run.cooling.tolerance(progress, random) {
                (guide, played) = (trial_guide, trial.len());
                std::mem::swap(&mut current, &mut trial);
            }
        }
        best
    }

    /// The true worth of the rows and the guide's view of it, given that the first `played` are played.
    pub fn worth(&mut self, rows: &[Row], played: usize, run: Run) -> Option<(f64, f64)> {
        let Tally { gain, guide } = self.sequence.replay(run.settled + played, &rows[played..])?;
        let delay = run.clock_price * self.sequence.clock_sum() as f64;
        Some((gain as f64 - delay, guide - delay))
    }
}

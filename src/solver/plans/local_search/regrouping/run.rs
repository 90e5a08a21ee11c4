//! One run of simulated annealing on an allotment.

use rand::RngExt;

use super::allotment::{Allotment, Place};
use super::parameters::Tuning;
use super::round::Rounds;
use crate::solver::engine::Context;
use crate::solver::plans::construction::{Annealing, Random};
use crate::units::{Effort, Real};

pub struct Run {
    pub annealing: Annealing,
    /// Each target's place in the allotment with the most gain so far.
    pub best: Vec<Option<Place>>,
    pub best_gain: f64,
    rounds: Rounds,
    current: Allotment,
    /// The share of the best gain that a tick of work costs, so that an allotment with room to spare counts for more.
    work_price: f64,
}

impl Run {
    /// It fills up the trial of the rounds, and begins there.
    pub fn new(context: &Context, mut rounds: Rounds, warmth: f64, effort: Effort, random: &mut Random) -> Self {
        let tuning = context.tunings.get::<Tuning>();
        rounds.refill(random);
        let current = rounds.trial.clone();
        let mean_gain = current.gain / current.pool().members.len().max(1).real();
        let hot = warmth * tuning.heat * random.random_range(0.3..1.0) * mean_gain;
        Self {
            annealing: Annealing::new(hot, tuning.cooling, effort).ending_by(context.deadline),
            best: current.places.clone(),
            best_gain: current.gain,
            work_price: tuning.price * random.random_range(0.5..1.0) / rounds.capacity().max(1).real(),
            rounds,
            current,
        }
    }

    pub fn is_over(&self) -> bool {
        self.annealing.is_over() || self.current.pool().members.len() == self.best.len()
    }

    /// Plays the rounds of one temperature.
    pub fn anneal(&mut self, random: &mut Random) {
        let Self { rounds, current, best, best_gain, .. } = self;
        let work_price = self.work_price * *best_gain;
        let worth = |allotment: &Allotment| allotment.gain - work_price * allotment.work.real();
        self.annealing.run_stage(random, |tolerance, random| {
            rounds.play(random);
            let trial = &mut rounds.trial;
            if trial.gain > *best_gain + 0.01 {
                *best_gain = trial.gain;
                best.clone_from(&trial.places);
            }
            if worth(trial) >= worth(current) - tolerance {
                current.copy_from(trial);
            } else {
                trial.copy_from(current);
            }
            20 + std::mem::take(&mut trial.effort) + std::mem::take(&mut current.effort)
        });
    }
}

//! Simulated annealing on a list of rows.

use super::moves::{Mover, Scope};
use super::sequence::{Row, Sequence, Tally};
use crate::construction::{Annealing, Attempt, Random};
use crate::gate::Gate;
use crate::presolve::Reduced;
use crate::schedule::Placed;
use crate::units::Effort;

#[derive(Clone, Copy)]
pub struct Settings {
    pub scope: Scope,
    /// The points that a late final loses for each tick, at the start and at the end of the run.
    pub first_lateness_weight: f64,
    pub last_lateness_weight: f64,
}

pub struct Annealer<'reduced> {
    sequence: Sequence<'reduced>,
    pub mover: Mover<'reduced>,
    current: Vec<Row>,
    tally: Tally,
    /// How many of the rows that the sequence has played are those of `current`.
    played: usize,
    trial: Vec<Row>,
    best: Vec<Row>,
    best_gain: i64,
}

impl<'reduced> Annealer<'reduced> {
    pub fn new(reduced: &'reduced Reduced) -> Self {
        Self {
            sequence: Sequence::new(reduced),
            mover: Mover::new(reduced),
            current: Vec::new(),
            tally: Tally::default(),
            played: 0,
            trial: Vec::new(),
            best: Vec::new(),
            best_gain: 0,
        }
    }

    /// Returns the gain of the best rows found. `None` if these rows cannot be played.
    pub fn anneal(
        &mut self,
        rows: Vec<Row>,
        mut annealing: Annealing,
        settings: Settings,
        gate: &Gate,
        random: &mut Random,
    ) -> Option<i64> {
        self.tally = self.sequence.replay(0, &rows)?;
        self.played = rows.len();
        self.best.clone_from(&rows);
        self.best_gain = self.tally.gain;
        self.current = rows;
        while !annealing.is_over() && !gate.is_over() {
            annealing.run_stage(random, |attempt, random| self.try_change(settings, attempt, random));
        }
        debug_assert_eq!(self.sequence.replay(0, &self.current), Some(self.tally), "resumed evaluation drifted");
        Some(self.best_gain)
    }

    pub fn best_schedule(&mut self) -> Vec<Placed> {
        self.sequence.replay(0, &self.best);
        self.sequence.partial.steps()
    }

    fn try_change(&mut self, settings: Settings, attempt: Attempt, random: &mut Random) -> Effort {
        let began = self.sequence.effort;
        self.sequence.effort += 30 + self.current.len() / 2;
        self.trial.clone_from(&self.current);
        self.mover.change(&mut self.trial, settings.scope, random);
        if let Some(found) = self.play_trial() {
            self.weigh_trial(found, settings, attempt);
        }
        self.sequence.effort - began
    }

    /// From its first row that differs. `None` if none does, or if it cannot be played.
    fn play_trial(&mut self) -> Option<Tally> {
        let same = self.trial.iter().zip(&self.current).take_while(|(new, old)| new == old).count();
        if same == self.current.len() && same == self.trial.len() {
            return None;
        }
        let kept = self.played.min(same);
        let found = self.sequence.replay(kept, &self.trial[kept..]);
        self.played = same.min(self.sequence.partial.len());
        found
    }

    fn weigh_trial(&mut self, found: Tally, settings: Settings, attempt: Attempt) {
        if found.gain > self.best_gain {
            self.best_gain = found.gain;
            self.best.clone_from(&self.trial);
        } else if found.overreaches(self.tally) {
            return;
        }
        let rise = settings.last_lateness_weight - settings.first_lateness_weight;
        let weight = settings.first_lateness_weight + rise * attempt.progress.powi(2);
        if self.tally.softened(weight) - found.softened(weight) <= attempt.tolerance {
            self.tally = found;
            self.played = self.trial.len();
            std::mem::swap(&mut self.current, &mut self.trial);
        }
    }
}

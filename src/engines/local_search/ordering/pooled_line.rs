//! Choosing and ordering finals on a stand-in for the factory: all lines pooled into one fast line.

use rand::RngExt;

use crate::construction::{Annealing, Random};
use crate::parameters::local_search::{DROPPING_SHARE, ORDER_COOLING, ORDER_REACH};
use crate::presolve::{Groups, Reduced};
use crate::problem::Time;
use crate::units::{Effort, Real};

pub struct PooledLine<'reduced> {
    reduced: &'reduced Reduced,
    groups: &'reduced Groups,
    /// For each target, the time from the end of its pooled work to its start.
    lags: Vec<f64>,
    /// For each group, the evaluation in which it was last made.
    made_in: Vec<usize>,
    evaluation: usize,
    pub effort: Effort,
}

impl<'reduced> PooledLine<'reduced> {
    /// `caution`, from 0 to 1, is how much of the waiting that a final has alone is expected in a crowd.
    pub fn new(reduced: &'reduced Reduced, groups: &'reduced Groups, caution: f64) -> Self {
        let lag = |(index, own_groups): (usize, &Vec<usize>)| {
            let object = reduced.targets[index].object;
            let work: Time = own_groups.iter().map(|&group| groups.all[group].work).sum();
            let own = reduced.production[object].real() / reduced.lines.real();
            let waiting = reduced.earliest[object].real() + own - work.real() / reduced.lines.real();
            caution * waiting.max(0.0) - own
        };
        let lags = groups.groups_of.iter().enumerate().map(lag).collect();
        Self { reduced, groups, lags, made_in: vec![0; groups.all.len()], evaluation: 0, effort: 0 }
    }

    /// The expected start of each final of the order that would be on time.
    pub fn starts(&mut self, order: &[usize]) -> Vec<(usize, Time)> {
        let mut starts = Vec::new();
        self.play(order, |target, start| starts.push((target, start as Time)));
        starts
    }

    /// Anneals an order by moving, adding, dropping and replacing finals.
    pub fn improved(&mut self, order: &[usize], heat: f64, effort: Effort, random: &mut Random) -> Vec<usize> {
        let targets = self.reduced.targets.len();
        let mut current = Vec::new();
        let mut value = self.play(order, |target, _| current.push(target));
        let mut best = order.to_vec();
        let mut best_value = value;
        let mut trial = Vec::new();
        let mut on_time = Vec::new();
        let work: Time = self.groups.all.iter().map(|group| group.work).sum();
        let time_for_a_final = work.real() / (self.reduced.lines * targets).real();
        let mut annealing = Annealing::new(heat * time_for_a_final, ORDER_COOLING, effort);
        while !annealing.is_over() {
            annealing.run_stage(random, |tolerance, random| {
                let began = self.effort;
                trial.clone_from(&current);
                vary(&mut trial, targets, random);
                on_time.clear();
                let found = self.play(&trial, |target, _| on_time.push(target));
                if found >= value - tolerance {
                    value = found;
                    std::mem::swap(&mut current, &mut on_time);
                }
                if found >= best_value {
                    best_value = found;
                    best.clone_from(&current);
                }
                self.effort - began
            });
        }
        best
    }

    /// Passes over the finals that would be late, and returns the gain of the others.
    fn play(&mut self, order: &[usize], mut on_time: impl FnMut(usize, f64)) -> f64 {
        self.evaluation += 1;
        self.effort += 30;
        let mut work = 0;
        let mut gain = 0.0;
        for &index in order {
            let target = &self.reduced.targets[index];
            let groups = &self.groups.groups_of[index];
            self.effort += 3 + groups.len();
            let unmade = groups.iter().filter(|&&group| self.made_in[group] != self.evaluation);
            let total = work + unmade.map(|&group| self.groups.all[group].work).sum::<Time>();
            let pooled = total.real() / self.reduced.lines.real() + self.lags[index];
            let start = pooled.max(self.reduced.earliest[target.object].real());
            let slack = (target.deadline - self.reduced.lead(target)).real() - start;
            if slack >= 0.0 {
                for &group in groups {
                    self.made_in[group] = self.evaluation;
                }
                work = total;
                gain = gain + target.prize.real() + slack;
                on_time(index, start);
            }
        }
        gain
    }
}

/// Takes a random final out, puts one in at a random place, or both.
pub fn vary(order: &mut Vec<usize>, targets: usize, random: &mut Random) {
    let mut place = random.random_range(0..=order.len());
    let mut chosen = random.random_range(0..targets);
    if place < order.len() && random.random() {
        chosen = order[place];
        place = (place + random.random_range(0..=2 * ORDER_REACH)).saturating_sub(ORDER_REACH);
    }
    let before = order.len();
    order.retain(|&target| target != chosen);
    if order.len() == before && before > 0 && random.random() {
        order.remove(random.random_range(0..before));
    }
    if order.len() == before || !random.random_bool(DROPPING_SHARE) {
        order.insert(place.min(order.len()), chosen);
    }
}

//! Choosing and ordering finals on a stand-in for the factory: all lines pooled into one fast line.

use rand::RngExt;

use super::workload::Workload;
use crate::problem::Time;
use crate::solver::plans::construction::{Annealing, Random};
use crate::solver::plans::local_search::parameters::{DROPPING_SHARE, ORDER_COOLING, ORDER_REACH};
use crate::solver::presolve::{Groups, Reduced};
use crate::units::{Effort, Real};

pub struct PooledLine<'reduced> {
    reduced: &'reduced Reduced,
    pub workload: Workload,
    /// For each target, the time that it waits when it is alone, beyond its pooled work.
    waits: Vec<f64>,
    /// From 0 to 1: how much of that waiting is expected in a crowd.
    pub caution: f64,
}

impl<'reduced> PooledLine<'reduced> {
    pub fn new(reduced: &'reduced Reduced, groups: &Groups) -> Self {
        let mut workload = Workload::new(reduced, groups);
        let mut waits = Vec::new();
        for (index, target) in reduced.targets.iter().enumerate() {
            let before = workload.make(index) - reduced.production[target.object];
            workload.undo_to(0);
            waits.push((reduced.earliest[target.object].real() - before.real() / reduced.lines.real()).max(0.0));
        }
        Self { reduced, workload, waits, caution: 0.0 }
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
        let time_for_a_final = self.workload.total().real() / (self.reduced.lines * targets).real();
        let mut annealing = Annealing::new(heat * time_for_a_final, ORDER_COOLING, effort);
        while !annealing.is_over() {
            annealing.run_stage(random, |tolerance, random| {
                let began = self.workload.effort;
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
                self.workload.effort - began
            });
        }
        best
    }

    /// Passes over the finals that would be late, and returns the gain of the others.
    pub fn play(&mut self, order: &[usize], mut on_time: impl FnMut(usize, f64)) -> f64 {
        self.workload.undo_to(0);
        self.workload.effort += 30;
        let mut work = 0;
        let mut gain = 0.0;
        for &index in order {
            let target = &self.reduced.targets[index];
            let mark = self.workload.mark();
            let total = work + self.workload.make(index);
            let before = total - self.reduced.production[target.object];
            let pooled = before.real() / self.reduced.lines.real() + self.caution * self.waits[index];
            let start = pooled.max(self.reduced.earliest[target.object].real());
            let slack = (target.deadline - self.reduced.lead(target)).real() - start;
            if slack >= 0.0 {
                work = total;
                gain = gain + target.prize.real() + slack;
                on_time(index, start);
            } else {
                self.workload.undo_to(mark);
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

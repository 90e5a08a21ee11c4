//! How fast the gradient changes, which says how long a step of the descent may be. Nothing here affects validity.
//!
//! The second derivative of a smoothed maximum is the covariance of its soft choice, over the width. Take a final's
//! work to be done all at its start. Between moments `i ≤ j`, the covariance of "has started" is then
//! `started(i) × (1 − started(j))`, times the square of that work. A row's sum bounds what any step does to its moment.

use super::multipliers::Multipliers;
use super::parameters::{CURVATURE_FADING, LEAST_CURVATURE_SHARE, VARIANCE_IN_A_CELL};
use super::relaxation::{Grid, Setting};
use super::smooth::Smooth;
use super::vectors::{add_scaled, fold, larger, sum};
use crate::units::Real;

pub struct Curvature {
    pub by_moment: Vec<f32>,
    /// For each final: the work that it pays for, and about how many cells its start is spread over.
    pub paid: Vec<f32>,
    pub spread: Vec<f32>,
    /// Of the final in hand.
    row_sums: Vec<f32>,
}

impl Curvature {
    pub fn new(setting: &Setting, grid: &Grid) -> Self {
        let finals = setting.spans.len();
        Self {
            by_moment: vec![0.0; grid.cells],
            paid: vec![0.0; finals],
            spread: vec![0.0; finals],
            row_sums: vec![0.0; grid.cells],
        }
    }

    pub fn estimate(&mut self, setting: &Setting, grid: &Grid, multipliers: &Multipliers, smooth: &Smooth) {
        self.paid.fill(0.0);
        for (index, link) in setting.links.iter().enumerate() {
            let moment = ((smooth.answers[link.target].start / grid.cell.single()) as usize).min(grid.cells - 1);
            self.paid[link.target] += setting.work(index).single() * multipliers.shares[index * grid.cells + moment];
        }
        self.by_moment.fill(0.0);
        for target in 0..self.paid.len() {
            self.sum_covariances(smooth.started_by_moment(grid, target));
            self.spread[target] = fold(&self.row_sums, VARIANCE_IN_A_CELL, larger);
            add_scaled(&mut self.by_moment, &self.row_sums, self.paid[target].powi(2));
        }
        self.extend_backward();
    }

    /// The mean of the work paid for, weighted by itself, and at least 1.
    pub fn typical_paid(&self) -> f32 {
        let squares: f32 = self.paid.iter().map(|paid| paid * paid).sum();
        let total: f32 = self.paid.iter().sum();
        (squares / total.max(1.0)).max(1.0)
    }

    fn sum_covariances(&mut self, started: &[f32]) {
        let mut started_so_far = 0.0;
        let mut unstarted_later = started.len().single() - sum(started);
        let mut before = 0.0;
        for (row_sum, &share) in self.row_sums.iter_mut().zip(started) {
            started_so_far += share;
            unstarted_later -= 1.0 - share;
            let within_the_cell = VARIANCE_IN_A_CELL * (share - before);
            *row_sum = (1.0 - share) * started_so_far + share * unstarted_later + within_the_cell;
            before = share;
        }
    }

    /// Work is really done before the start that demands it, and a start may jump to where there is no curvature yet.
    fn extend_backward(&mut self) {
        let least = LEAST_CURVATURE_SHARE * fold(&self.by_moment, 1.0, larger);
        let fading = 1.0 - CURVATURE_FADING / self.by_moment.len().single();
        let mut from_later = 0.0;
        for curvature in self.by_moment.iter_mut().rev() {
            from_later = larger(*curvature, from_later * fading);
            *curvature = larger(from_later, least);
        }
    }
}

//! The multipliers themselves.

use std::sync::Arc;

use super::forest::Forest;
use super::frame::Frame;
use super::row::Cell;
use super::table::Table;
use crate::engines::LineRates;
use crate::parameters::tree::LEAST_WEIGHT;
use crate::presolve::Reduced;
use crate::problem::Time;
use crate::units::Real;

#[derive(Clone)]
pub struct Multipliers {
    /// The worth of each cell of each line, in points, with the forest's stride.
    pub cells: Table<f32>,
    /// Each place's weight in splitting its object's cost, in the rows of `frame`; 0 outside its cells.
    pub weights: Table<f32>,
    pub frame: Arc<Frame>,
}

impl Multipliers {
    /// A line's time is worth about the finals that still wait, divided among the lines.
    pub fn new(forest: &Forest, reduced: &Reduced) -> Self {
        let busy = reduced.production.iter().sum::<Time>().real() / reduced.lines.real() + 1.0;
        let at_first = (reduced.targets.len().real() - 1.0) / reduced.lines.real();
        let cells = cells_with(forest, |_, time| at_first * (1.0 - time.real() / busy).max(0.0));
        Self { cells, weights: Table::default(), frame: Arc::default() }
    }

    /// The same split of shared costs, with another engine's multipliers on the lines.
    pub fn with_rates(&self, forest: &Forest, rates: &LineRates) -> Self {
        Self { cells: cells_with(forest, |line, time| rates.at(line, time + forest.cell / 2)), ..self.clone() }
    }

    pub fn scaled(&self, factor: f32) -> Self {
        let mut scaled = self.clone();
        for worth in scaled.cells.iter_mut() {
            *worth *= factor;
        }
        scaled
    }

    /// The worth of all time on all lines.
    pub fn worth(&self) -> f32 {
        self.cells.iter().sum()
    }

    /// The same multipliers in the aligned rows of another frame.
    pub fn reframed(&self, frame: &Frame) -> Self {
        let frame = frame.aligned();
        let mut weights = Table::zeros(frame.length);
        let unknown_weight = if self.weights.is_empty() { 1.0 } else { LEAST_WEIGHT };
        for (position, place) in frame.places.iter().enumerate() {
            let old_place = self.frame.place_of.get(place.vertex).copied().flatten();
            for (line, &cells) in frame.starts(position).iter().enumerate().filter(|(_, cells)| !cells.is_empty()) {
                weights[place.rows.entries(line, cells)].fill(unknown_weight);
                let Some(old_place) = old_place else { continue };
                let both = cells.within(self.frame.starts(old_place)[line]);
                if !both.is_empty() {
                    let known = &self.weights[self.frame.places[old_place].rows.entries(line, both)];
                    weights[place.rows.entries(line, both)].copy_from_slice(known);
                }
            }
        }
        Self { cells: self.cells.clone(), weights, frame: Arc::new(frame) }
    }
}

/// From the points for each tick, given a line and the start of a cell.
fn cells_with(forest: &Forest, rate: impl Fn(usize, Time) -> f64) -> Table<f32> {
    let mut cells = Table::zeros(forest.lines * forest.stride());
    for (line, worths) in cells.chunks_exact_mut(forest.stride()).enumerate() {
        for (cell, worth) in worths[..forest.cells].iter_mut().enumerate() {
            *worth = (rate(line, forest.time_of(cell as Cell)) * forest.cell.real()) as f32;
        }
    }
    cells
}

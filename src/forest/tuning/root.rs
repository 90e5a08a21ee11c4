//! A final's own choice: what a later start loses, and what it does on average.

use fearless_simd::prelude::*;

use crate::forest::frame::{Frame, Shipping};
use crate::forest::grid::Grid;
use crate::forest::row::{Cell, Rows};
use crate::forest::vector::{Reals, WIDTH, add_to, cells_from, reals};
use crate::lowering::Answer;
use crate::units::Real;

/// Turns a tree's cost at each start of its root into all that the final loses there.
/// A cell that reaches beyond an end of the window stands for that end.
#[inline(always)]
pub fn add_delays<S: Simd>(simd: S, grid: &Grid, frame: &Frame, tree: usize, costs: &mut [f32]) {
    let rows = Rows::new(frame.root(tree).rows.cells, 0);
    let beginning = grid.time_of(rows.cells.first);
    for (line, Shipping { window, detour }) in frame.shippings(tree).iter().enumerate() {
        for chunk in rows.chunks() {
            let cells_waited: Reals<S> = cells_from(simd, chunk.cell - rows.cells.first).to_float();
            let waited = cells_waited * grid.cell.single();
            let delay = waited.min((window.last - beginning).single()).max((window.first - beginning).single());
            add_to(costs, chunk.index + rows.shift(line), delay + detour.single());
        }
    }
}

/// How much of a final starts in each cell from `first` on, and the sum of that times its distance from the last line.
#[derive(Clone, Default)]
pub struct SoftChoice {
    pub first: Cell,
    pub starts: Vec<f32>,
    distances: f32,
}

impl SoftChoice {
    /// From the starts of the root, in a table that holds its rows alone.
    #[inline(always)]
    pub fn note<S: Simd>(&mut self, simd: S, grid: &Grid, rows: Rows, starts: &[f32]) {
        self.first = rows.cells.first;
        self.starts.resize(rows.cells.vectors() * WIDTH, 0.0);
        let mut distances = Reals::splat(simd, 0.0);
        for (line, class) in grid.classes.iter().enumerate() {
            for chunk in rows.chunks() {
                let started = reals(simd, starts, chunk.index + rows.shift(line));
                add_to(&mut self.starts, (chunk.cell - self.first) as usize, started);
                distances += started * class.distance.single();
            }
        }
        self.distances = distances.reduce_sum();
    }

    pub fn clear(&mut self) {
        self.starts.clear();
        self.distances = 0.0;
    }

    pub fn answer(&self, grid: &Grid) -> Answer {
        let made: f32 = self.starts.iter().sum();
        let cells: f32 = (self.first..).zip(&self.starts).map(|(cell, share)| cell as f32 * share).sum();
        let divisor = made.max(1e-6);
        Answer { made, start: cells / divisor * grid.cell.single(), distance: self.distances / divisor }
    }
}

//! A final's own choice: what a later start loses, and what it does on average.

use fearless_simd::prelude::*;

use crate::solver::bounds::descent::Answer;
use crate::solver::bounds::forest::frame::{Frame, Shipping};
use crate::solver::bounds::forest::grid::Grid;
use crate::solver::bounds::forest::row::{Cell, Rows};
use crate::solver::bounds::forest::vector::{Reals, WIDTH, add_to, cells_from, reals};
use crate::units::Real;

/// On a sloped grid, the cell just after a final's window stands for the window's end, so a part of what starts there
/// belongs to the cell before. Returns that part, with the cell's index in a table that holds the root's rows alone.
#[inline]
fn overhang(grid: &Grid, frame: &Frame, tree: usize, line: usize) -> Option<(usize, f32)> {
    let cells = frame.starts(frame.trees[tree].places.start)[line];
    if !grid.is_sloped || cells.count() < 2 {
        return None;
    }
    let index = Rows::new(frame.root(tree).rows.cells, 0).entries(line, cells).end - 1;
    let beyond = grid.time_of(cells.end - 1) - frame.shippings(tree)[line].window.last;
    Some((index, grid.in_cells(beyond.max(0))))
}

/// Hands those parts of the root's starts back.
#[inline]
pub fn return_overhangs(grid: &Grid, frame: &Frame, tree: usize, starts: &mut [f32]) {
    for (index, part) in (0..frame.lines).filter_map(|line| overhang(grid, frame, tree, line)) {
        starts[index - 1] += starts[index] * part;
        starts[index] *= 1.0 - part;
    }
}

/// Turns a tree's cost at each start of its root into all that the final loses there.
#[inline(always)]
pub fn add_delays<S: Simd>(simd: S, grid: &Grid, frame: &Frame, tree: usize, costs: &mut [f32]) {
    let rows = Rows::new(frame.root(tree).rows.cells, 0);
    let beginning = grid.time_of(rows.cells.first);
    for (line, Shipping { window, detour }) in frame.shippings(tree).iter().enumerate() {
        if let Some((index, part)) = overhang(grid, frame, tree, line) {
            costs[index] += (costs[index - 1] - costs[index]) * part;
        }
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

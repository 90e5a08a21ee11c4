//! A final's own choice: what a later start loses, the ends of its window, and what it does on average.

use fearless_simd::prelude::*;

use crate::forest::frame::{Frame, Shipping};
use crate::forest::grid::Grid;
use crate::forest::row::{Cell, Cells, Rows};
use crate::forest::vector::{Reals, WIDTH, add_to, cells_from, reals};
use crate::lowering::Answer;
use crate::units::Real;

/// One tree's root. The tables that it works on hold its rows alone.
#[derive(Clone, Copy)]
pub struct Root<'frame> {
    grid: &'frame Grid,
    shippings: &'frame [Shipping],
    starts: &'frame [Cells],
    rows: Rows,
}

/// On a sloped grid, the cell just outside each end of a window stands for that end. It takes a part of its neighbour.
struct Inset {
    index: usize,
    neighbour: usize,
    part: f32,
}

/// How much of a final starts in each cell from `first` on, and the sum of that times its distance from the last line.
#[derive(Clone, Default)]
pub struct SoftChoice {
    pub first: Cell,
    pub starts: Vec<f32>,
    distances: f32,
}

impl<'frame> Root<'frame> {
    pub fn new(grid: &'frame Grid, frame: &'frame Frame, tree: usize) -> Self {
        Self {
            grid,
            shippings: frame.shippings(tree),
            starts: frame.starts(frame.trees[tree].places.start),
            rows: Rows::new(frame.root(tree).rows.cells, 0),
        }
    }

    /// Turns the tree's cost at each start into all that the final loses there.
    #[inline(always)]
    pub fn add_delays<S: Simd>(self, simd: S, costs: &mut [f32]) {
        let Self { grid, rows, .. } = self;
        let beginning = grid.time_of(rows.cells.first);
        for (line, Shipping { window, detour }) in self.shippings.iter().enumerate() {
            if let Some(insets) = self.insets(line) {
                let changes = insets.each_ref().map(|inset| (costs[inset.neighbour] - costs[inset.index]) * inset.part);
                for (inset, change) in insets.iter().zip(changes) {
                    costs[inset.index] += change;
                }
            }
            for chunk in rows.chunks() {
                let cells_waited: Reals<S> = cells_from(simd, chunk.cell - rows.cells.first).to_float();
                let waited = cells_waited * grid.cell.single();
                let delay = waited.min((window.last - beginning).single()).max((window.first - beginning).single());
                add_to(costs, chunk.index + rows.shift(line), delay + detour.single());
            }
        }
    }

    /// Notes these starts as the final's choice, and hands those at the ends of its windows back to their cells.
    #[inline(always)]
    pub fn choose<S: Simd>(self, simd: S, starts: &mut [f32], choice: &mut SoftChoice) {
        let Self { grid, rows, .. } = self;
        choice.first = rows.cells.first;
        choice.starts.resize(rows.cells.vectors() * WIDTH, 0.0);
        let mut distances = Reals::splat(simd, 0.0);
        for (line, class) in grid.classes.iter().enumerate() {
            for chunk in rows.chunks() {
                let started = reals(simd, starts, chunk.index + rows.shift(line));
                add_to(&mut choice.starts, (chunk.cell - choice.first) as usize, started);
                distances += started * class.distance.single();
            }
            if let Some(insets) = self.insets(line) {
                let moved = insets.each_ref().map(|inset| starts[inset.index] * inset.part);
                for (inset, moved) in insets.iter().zip(moved) {
                    starts[inset.index] -= moved;
                    starts[inset.neighbour] += moved;
                }
            }
        }
        choice.distances = distances.reduce_sum();
    }

    #[inline]
    fn insets(self, line: usize) -> Option<[Inset; 2]> {
        let Self { grid, rows, .. } = self;
        let Cells { first, end } = self.starts[line];
        if !grid.is_sloped || end - first < 2 {
            return None;
        }
        let window = self.shippings[line].window;
        let entries = rows.entries(line, self.starts[line]);
        let early = grid.in_cells(window.first - grid.time_of(first)).max(0.0);
        let late = grid.in_cells(grid.time_of(end - 1) - window.last).max(0.0);
        Some([
            Inset { index: entries.start, neighbour: entries.start + 1, part: early },
            Inset { index: entries.end - 1, neighbour: entries.end - 2, part: late },
        ])
    }
}

impl SoftChoice {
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

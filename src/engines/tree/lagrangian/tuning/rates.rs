//! The worth of the lines' cells: what a step costs, and how the worth of crowded cells rises.

use fearless_simd::prelude::*;

use crate::engines::tree::lagrangian::Forest;
use crate::engines::tree::lagrangian::row::Cell;
use crate::engines::tree::lagrangian::table::Table;
use crate::engines::tree::lagrangian::vector::{Reals, WIDTH, add_to, cells_from, reals, store, sum_so_far};
use crate::parameters::tree::{MOST_EXCESS, MOST_MOMENTUM};
use crate::problem::Time;
use crate::units::Real;

/// Tables for each line and cell have the forest's stride.
pub struct Rates {
    worths: Table<f32>,
    /// The worth of the cells before each.
    sums: Table<f32>,
    /// How many steps take a cell whole: the change from the cell before. And the parts of it that they take besides.
    whole_changes: Table<f32>,
    parts_taken: Table<f32>,
    velocity: Table<f32>,
    steps: f32,
    /// For each object, its footprint's offsets as parts of a cell.
    fractions: Vec<Vec<Fractions>>,
    mean_length: f32,
}

#[derive(Clone, Copy)]
struct Fractions {
    start: f32,
    tail: f32,
    beyond: f32,
}

/// The worths of the three cells that a step may take a part of.
#[derive(Clone, Copy)]
struct Edges<S: Simd> {
    first: Reals<S>,
    tail: Reals<S>,
    beyond: Reals<S>,
}

impl<S: Simd> Edges<S> {
    #[inline(always)]
    fn cost(self, fractions: Fractions) -> Reals<S> {
        self.tail * fractions.tail + self.beyond * fractions.beyond - self.first * fractions.start
    }
}

impl Rates {
    pub fn new(forest: &Forest) -> Self {
        let table = || Table::zeros(forest.lines * forest.stride());
        let part = |ticks: Time| ticks.single() / forest.cell.single();
        let mut fractions = Vec::new();
        let mut length = 0.0;
        for footprint in &forest.footprints {
            let offsets = footprint.offsets.iter();
            let parts = offsets.map(|offset| Fractions {
                start: part(offset.start),
                tail: part(offset.tail),
                beyond: part(offset.beyond),
            });
            fractions.push(parts.collect());
            length += footprint.whole.single() + 0.5;
        }
        Self {
            worths: table(),
            sums: table(),
            whole_changes: table(),
            parts_taken: table(),
            velocity: table(),
            steps: 0.0,
            fractions,
            mean_length: length / forest.footprints.len().single(),
        }
    }

    pub fn halt(&mut self) {
        self.velocity.fill(0.0);
        self.steps = 0.0;
    }

    /// Begins a step from these worths.
    #[inline(always)]
    pub fn sum<S: Simd>(&mut self, simd: S, forest: &Forest, worths: &[f32]) {
        self.worths.copy_from_slice(worths);
        self.whole_changes.fill(0.0);
        self.parts_taken.fill(0.0);
        for (sums, worths) in self.sums.chunks_exact_mut(forest.stride()).zip(worths.chunks_exact(forest.stride())) {
            let mut sum = 0.0;
            for cell in (0..forest.cells).step_by(WIDTH) {
                let worth = reals(simd, worths, cell);
                let within_vector = sum_so_far(worth);
                store(within_vector - worth + sum, sums, cell);
                sum += within_vector[WIDTH - 1];
            }
            sums[forest.cells..].fill(sum);
        }
    }

    /// The least that a copy costs in each of the cells from `cell` on.
    #[inline(always)]
    pub fn cost<S: Simd>(&self, simd: S, forest: &Forest, object: usize, line: usize, cell: Cell) -> Reals<S> {
        let first = line * forest.stride() + cell as usize;
        let end = first + forest.footprints[object].whole;
        let whole_cells = reals(simd, &self.sums, end) - reals(simd, &self.sums, first);
        if forest.is_exact {
            return whole_cells;
        }
        let edges = self.edges(simd, first, end);
        let mut least = Reals::splat(simd, f32::MAX);
        for &fractions in &self.fractions[object] {
            least = least.min(edges.cost(fractions));
        }
        whole_cells + least
    }

    #[inline(always)]
    fn edges<S: Simd>(&self, simd: S, first: usize, end: usize) -> Edges<S> {
        Edges {
            first: reals(simd, &self.worths, first),
            tail: reals(simd, &self.worths, end),
            beyond: reals(simd, &self.worths, end + 1),
        }
    }

    /// Books the time of the copies that start in the cells from `cell` on, each at its cheapest offset.
    #[inline(always)]
    pub fn book<S: Simd>(&mut self, forest: &Forest, object: usize, line: usize, cell: Cell, copies: Reals<S>) {
        let simd = copies.token();
        let first = line * forest.stride() + cell as usize;
        let end = first + forest.footprints[object].whole;
        add_to(&mut self.whole_changes, first, copies);
        add_to(&mut self.whole_changes, end, -copies);
        if forest.is_exact {
            return;
        }
        let edges = self.edges(simd, first, end);
        let mut least = Reals::splat(simd, f32::MAX);
        let mut taken = Edges { first: copies, tail: copies, beyond: copies };
        for &fractions in &self.fractions[object] {
            let cost = edges.cost(fractions);
            let is_cheaper = cost.simd_lt(least);
            least = least.min(cost);
            taken.first = is_cheaper.select(copies * -fractions.start, taken.first);
            taken.tail = is_cheaper.select(copies * fractions.tail, taken.tail);
            taken.beyond = is_cheaper.select(copies * fractions.beyond, taken.beyond);
        }
        add_to(&mut self.parts_taken, first, taken.first);
        add_to(&mut self.parts_taken, end, taken.tail);
        add_to(&mut self.parts_taken, end + 1, taken.beyond);
    }

    /// Moves the worths by what was booked beyond each line's free time, with momentum. `step` is in points.
    #[inline(always)]
    pub fn adjust<S: Simd>(&mut self, simd: S, forest: &Forest, free: &[Time], worths: &mut [f32], step: f32) {
        self.steps += 1.0;
        let momentum = (1.0 - 3.0 / (self.steps + 20.0)).min(MOST_MOMENTUM);
        let step = step / self.mean_length;
        let zero = Reals::splat(simd, 0.0);
        for (line, &free) in free.iter().enumerate() {
            let free = free.single() / forest.cell.single();
            let mut running = 0.0;
            for cell in (0..forest.cells).step_by(WIDTH) {
                let index = line * forest.stride() + cell;
                let taken_whole = sum_so_far(reals(simd, &self.whole_changes, index)) + running;
                running = taken_whole[WIDTH - 1];
                let cells = cells_from(simd, cell as Cell);
                let available = (cells.to_float::<Reals<S>>() + (1.0 - free)).max(0.0).min(1.0);
                let overbooked = taken_whole + reals(simd, &self.parts_taken, index) - available;
                let push = overbooked.min(MOST_EXCESS) * step;
                let velocity = reals(simd, &self.velocity, index) * momentum + push;
                let worth = reals(simd, worths, index) + velocity * momentum + push;
                let is_priced = worth.simd_gt(0.0) & cells.simd_lt(forest.cells as Cell);
                store(is_priced.select(worth, zero), worths, index);
                store((is_priced & available.simd_gt(0.0)).select(velocity, zero), &mut self.velocity, index);
            }
        }
    }
}

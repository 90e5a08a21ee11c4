//! What a step costs under the lines' multipliers, and the time that steps take of each cell.

use fearless_simd::prelude::*;

use crate::solver::bounds::forest::grid::{Grid, Offset};
use crate::solver::bounds::forest::row::Cell;
use crate::solver::bounds::forest::table::Table;
use crate::solver::bounds::forest::vector::{Reals, WIDTH, add_to, reals, store, sum_so_far};

/// Each table has an entry for each line and cell, with the grid's stride.
pub struct Costs {
    multipliers: Table<f32>,
    /// The sum of the multipliers before each cell, in two parts: one number alone would lose a short step's cost.
    rough_sums: Table<f32>,
    fine_sums: Table<f32>,
    /// How many steps take a cell whole, as the change from the cell before; and the parts of it that they take besides.
    pub whole_changes: Table<f32>,
    pub parts_taken: Table<f32>,
}

/// For the three cells that a step may take a part of.
#[derive(Clone, Copy)]
struct Ends<S: Simd> {
    first: Reals<S>,
    tail: Reals<S>,
    beyond: Reals<S>,
}

impl<S: Simd> Ends<S> {
    #[inline(always)]
    fn cost(self, fractions: Offset<f32>) -> Reals<S> {
        self.tail * fractions.tail + self.beyond * fractions.beyond - self.first * fractions.start
    }
}

impl Costs {
    pub fn new(grid: &Grid) -> Self {
        let table = || Table::zeros(grid.lines() * grid.stride());
        Self {
            multipliers: table(),
            rough_sums: table(),
            fine_sums: table(),
            whole_changes: table(),
            parts_taken: table(),
        }
    }

    /// Begins a step of the descent from these multipliers.
    #[inline(always)]
    pub fn begin<S: Simd>(&mut self, simd: S, grid: &Grid, multipliers: &[f32]) {
        self.multipliers.copy_from_slice(multipliers);
        self.whole_changes.fill(0.0);
        self.parts_taken.fill(0.0);
        for line_start in (0..multipliers.len()).step_by(grid.stride()) {
            let mut sum = 0.0;
            for index in (line_start..line_start + grid.stride()).step_by(WIDTH) {
                let rough = sum as f32;
                let own = reals(simd, multipliers, index);
                let within_vector = sum_so_far(own);
                store(Reals::splat(simd, rough), &mut self.rough_sums, index);
                store(within_vector - own + (sum - f64::from(rough)) as f32, &mut self.fine_sums, index);
                sum += f64::from(within_vector[WIDTH - 1]);
            }
        }
    }

    /// The least that a copy costs in each of the cells from `cell` on.
    #[inline(always)]
    pub fn of_a_copy<S: Simd>(&self, simd: S, grid: &Grid, object: usize, line: usize, cell: Cell) -> Reals<S> {
        let footprint = &grid.footprints[object];
        let first = line * grid.stride() + cell as usize;
        let end = first + footprint.whole;
        let rough = reals(simd, &self.rough_sums, end) - reals(simd, &self.rough_sums, first);
        let whole_cells = rough + (reals(simd, &self.fine_sums, end) - reals(simd, &self.fine_sums, first));
        if grid.is_exact {
            return whole_cells;
        }
        let ends = self.ends(simd, first, end);
        let mut least = Reals::splat(simd, f32::MAX);
        for &fractions in &footprint.fractions {
            least = least.min(ends.cost(fractions));
        }
        whole_cells + least
    }

    #[inline(always)]
    fn ends<S: Simd>(&self, simd: S, first: usize, end: usize) -> Ends<S> {
        Ends {
            first: reals(simd, &self.multipliers, first),
            tail: reals(simd, &self.multipliers, end),
            beyond: reals(simd, &self.multipliers, end + 1),
        }
    }

    /// Books the time of the copies that start in the cells from `cell` on, each at its cheapest offset.
    #[inline(always)]
    pub fn book<S: Simd>(&mut self, grid: &Grid, object: usize, line: usize, cell: Cell, copies: Reals<S>) {
        let simd = copies.token();
        let footprint = &grid.footprints[object];
        let first = line * grid.stride() + cell as usize;
        let end = first + footprint.whole;
        if end > first {
            add_to(&mut self.whole_changes, first, copies);
            add_to(&mut self.whole_changes, end, -copies);
        }
        if grid.is_exact {
            return;
        }
        let ends = self.ends(simd, first, end);
        let mut least = Reals::splat(simd, f32::MAX);
        let mut taken = Ends { first: copies, tail: copies, beyond: copies };
        for &fractions in &footprint.fractions {
            let cost = ends.cost(fractions);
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
}

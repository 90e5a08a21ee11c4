//! Moving the lines' multipliers: those of crowded cells rise.

use fearless_simd::prelude::*;

use super::costs::Costs;
use crate::problem::Time;
use crate::solver::bounds::descent::{Boost, accelerate};
use crate::solver::bounds::forest::grid::Grid;
use crate::solver::bounds::forest::parameters::{BOOST_GROWTH, LINE_MOMENTUM, LINE_STEP, MOST_BOOST, MOST_EXCESS};
use crate::solver::bounds::forest::row::Cell;
use crate::solver::bounds::forest::table::Table;
use crate::solver::bounds::forest::vector::{Reals, WIDTH, cells_from, reals, store, sum_so_far};
use crate::solver::presolve::Reduced;
use crate::units::Real;

/// Its tables have an entry for each line and cell, with the grid's stride.
pub struct LineMover {
    /// By what share of its time a cell is overbooked.
    excess: Table<f32>,
    velocity: Table<f32>,
    boosts: Table<f32>,
    steps: f32,
    /// The production time that a tick of work belongs to, on average, in cells.
    typical_length: f32,
}

impl LineMover {
    pub fn new(reduced: &Reduced, grid: &Grid) -> Self {
        let table = || Table::zeros(grid.lines() * grid.stride());
        let work: Time = reduced.production.iter().sum();
        let squares: f64 = reduced.production.iter().map(|time| time.real().powi(2)).sum();
        let typical_production = (squares / work.max(1).real()).max(1.0);
        Self {
            excess: table(),
            velocity: table(),
            boosts: table(),
            steps: 0.0,
            typical_length: (typical_production / grid.cell.real()) as f32,
        }
    }

    pub fn halt(&mut self) {
        self.velocity.fill(0.0);
        self.boosts.fill(0.0);
        self.steps = 0.0;
    }

    /// Compares what was booked with each line's time from when it is free.
    #[inline(always)]
    pub fn find_excess<S: Simd>(&mut self, simd: S, grid: &Grid, costs: &Costs, free: &[Time]) {
        for (line, (class, &free)) in grid.classes.iter().zip(free).enumerate() {
            let free = grid.in_cells(free) + grid.part_before();
            let mut running = 0.0;
            for cell in (0..grid.priced_cells).step_by(WIDTH) {
                let index = line * grid.stride() + cell;
                let taken_whole = sum_so_far(reals(simd, &costs.whole_changes, index)) + running;
                running = taken_whole[WIDTH - 1];
                let taken = (taken_whole + reals(simd, &costs.parts_taken, index)) * class.lines.single().recip();
                let cells: Reals<S> = cells_from(simd, cell as Cell).to_float();
                let available = (cells + (1.0 - free)).max(0.0).min(1.0);
                store((taken - available).min(MOST_EXCESS), &mut self.excess, index);
            }
        }
    }

    #[inline(always)]
    pub fn step(&mut self, grid: &Grid, width: f32, multipliers: &mut [f32]) {
        self.steps += 1.0;
        let momentum = (1.0 - 3.0 / (self.steps + 20.0)).min(LINE_MOMENTUM);
        let step = LINE_STEP * width / self.typical_length;
        let boost = Boost { growth: BOOST_GROWTH, most: MOST_BOOST };
        let cells = grid.priced_cells;
        for line_start in (0..multipliers.len()).step_by(grid.stride()) {
            let multipliers = &mut multipliers[line_start..][..cells];
            let excess = &self.excess[line_start..][..cells];
            let velocity = &mut self.velocity[line_start..][..cells];
            let boosts = &mut self.boosts[line_start..][..cells];
            for cell in 0..cells {
                let push = boost.apply(&mut boosts[cell], excess[cell] * step, velocity[cell]);
                accelerate(&mut multipliers[cell], &mut velocity[cell], push, momentum, 0.0);
            }
        }
    }
}

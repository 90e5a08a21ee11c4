//! Reading a child's running minima for a vector of its parent's starts, and handing a flow back the same way.

use fearless_simd::prelude::*;

use crate::solver::bounds::forest::grid::Lag;
use crate::solver::bounds::forest::row::{Cell, Rows};
use crate::solver::bounds::forest::vector::{Reals, add_to, cells_from, reals};

#[derive(Clone, Copy)]
pub struct Lagged<S: Simd> {
    index: usize,
    /// On a sloped grid: where the cells before those stand, and how much they count.
    earlier_index: usize,
    earlier_part: Reals<S>,
    is_whole: bool,
}

impl<S: Simd> Lagged<S> {
    #[inline(always)]
    pub fn new(simd: S, rows: Rows, lag: Lag, parent_cell: Cell) -> Self {
        // The cell of the first arrival stands for that arrival, and has nothing before it.
        let is_first = cells_from(simd, parent_cell).simd_eq(lag.first_arrival);
        Self {
            index: rows.index(parent_cell - lag.whole),
            earlier_index: rows.index(parent_cell - lag.whole - 1),
            earlier_part: is_first.select(Reals::splat(simd, 0.0), Reals::splat(simd, lag.part)),
            is_whole: lag.part == 0.0,
        }
    }

    /// `shift` leads to the row.
    #[inline(always)]
    pub fn read(self, table: &[f32], shift: usize) -> Reals<S> {
        let simd = self.earlier_part.token();
        let cost = reals(simd, table, self.index + shift);
        if self.is_whole {
            return cost;
        }
        (reals(simd, table, self.earlier_index + shift) - cost).mul_add(self.earlier_part, cost)
    }

    #[inline(always)]
    pub fn hand(self, flow: Reals<S>, table: &mut [f32], shift: usize) {
        if self.is_whole {
            return add_to(table, self.index + shift, flow);
        }
        let earlier = flow * self.earlier_part;
        add_to(table, self.index + shift, flow - earlier);
        add_to(table, self.earlier_index + shift, earlier);
    }
}

//! The cheapest schedule of one tree, by dynamic programming from the leaves.

use fearless_simd::prelude::*;

use super::surcharges::Surcharges;
use super::{CEILING, Dual};
use crate::solver::bounds::forest::vector::{Wholes, are_within, cells_from, least_so_far, store, wholes};
use crate::solver::bounds::forest::{Cell, Frame, Grid, Place, Rows, Shipping, Table};

/// Tables in the rows of a frame.
#[derive(Default)]
pub struct Cheapest {
    pub surcharges: Surcharges,
    /// The least cost of a place's subtree, if it starts in a cell.
    pub starting: Table<i32>,
    /// The least such cost up to a cell, on each line and on any.
    pub by_then: Table<i32>,
    /// The same on each line with the premium, for a contested place.
    pub first_by_then: Table<i32>,
    /// Where a place has several children: the most that one saves by being the last on the line, and the most that another does.
    pub saving: Table<i32>,
    pub second_saving: Table<i32>,
}

/// The ways in which a child can reach a parent that starts in one vector of cells.
pub struct Supply<'tables, S: Simd> {
    by_then: &'tables [i32],
    first_by_then: &'tables [i32],
    is_contested: bool,
    rows: Rows,
    arrivals: &'tables [Cell],
    cells: Wholes<S>,
    carried: Wholes<S>,
    local_index: usize,
    queued_index: usize,
    later_index: usize,
    later_queued_index: usize,
}

impl<'tables, S: Simd> Supply<'tables, S> {
    /// From the child's running minima without the premium and with it.
    #[inline(always)]
    pub fn new(
        simd: S,
        [by_then, first_by_then]: [&'tables [i32]; 2],
        frame: &'tables Frame,
        child: &Place,
        cell: Cell,
    ) -> Self {
        let Place { rows, lags, .. } = *child;
        Self {
            by_then,
            first_by_then,
            is_contested: lags.is_contested(),
            rows,
            arrivals: frame.arrivals(child.object),
            cells: cells_from(simd, cell),
            carried: wholes(simd, by_then, rows.index(cell - lags.carried.whole) + rows.shift(frame.lines)),
            local_index: rows.index(cell - lags.local.whole),
            queued_index: rows.index(cell - lags.queued.whole),
            later_index: rows.index(cell - lags.later.whole),
            later_queued_index: rows.index(cell - lags.later.whole.max(lags.queued.whole)),
        }
    }

    /// What the part costs if it may be the last on the parent's line.
    #[inline(always)]
    pub fn last(&self, line: usize) -> Wholes<S> {
        self.on_line_or_not(line, self.local_index, self.later_index)
    }

    /// What it costs if another child is.
    #[inline(always)]
    pub fn queued(&self, line: usize) -> Wholes<S> {
        self.on_line_or_not(line, self.queued_index, self.later_queued_index)
    }

    /// A copy that is already placed is free once it has arrived.
    #[inline(always)]
    fn on_line_or_not(&self, line: usize, index: usize, later_index: usize) -> Wholes<S> {
        let simd = self.cells.token();
        let shift = self.rows.shift(line);
        let on_line = if self.is_contested {
            wholes(simd, self.first_by_then, index + shift).min(wholes(simd, self.by_then, later_index + shift))
        } else {
            wholes(simd, self.by_then, index + shift)
        };
        let new_copy = self.carried.min(on_line);
        self.cells.simd_lt(self.arrivals[line]).select(new_copy, Wholes::splat(simd, 0))
    }
}

impl Cheapest {
    pub fn prepare(&mut self, frame: &Frame) {
        for table in
            [&mut self.starting, &mut self.by_then, &mut self.first_by_then, &mut self.saving, &mut self.second_saving]
        {
            table.make_room(frame.length);
        }
    }

    /// The least cost of a tree. Its delay counts from its first cell.
    #[inline(always)]
    pub fn solve<S: Simd>(&mut self, simd: S, grid: &Grid, frame: &Frame, dual: &Dual, tree: usize) -> i32 {
        let places = frame.trees[tree].places.clone();
        let root_rows = frame.root(tree).rows;
        for place in places.clone().rev() {
            self.pay_own_share(simd, frame, dual, place);
            self.surcharges.add_to(&mut self.starting, grid, frame, place);
            if place == places.start {
                self.pay_delay(simd, grid, dual, frame.shippings(tree), root_rows);
            }
            let Place { rows, children, .. } = &frame.places[place];
            match &frame.places[children.clone()] {
                [] => {}
                [only_child] => self.pay_part(simd, frame, *rows, only_child),
                children => self.pay_parts(simd, frame, *rows, children),
            }
            self.run_minima(simd, frame.lines, dual, &frame.places[place]);
        }
        self.by_then[root_rows.back_margin + root_rows.shift(frame.lines)]
    }

    #[inline(always)]
    fn pay_own_share<S: Simd>(&mut self, simd: S, frame: &Frame, dual: &Dual, place: usize) {
        let Place { vertex, rows, .. } = frame.places[place];
        let cost_rows = dual.rows(vertex, rows.cells).share;
        let costs: &[i32] = &dual.costs;
        let starting: &mut [i32] = &mut self.starting;
        for chunk in rows.chunks() {
            let cells = cells_from(simd, chunk.cell);
            for (line, &allowed) in frame.starts(place).iter().enumerate() {
                let cost = wholes(simd, costs, cost_rows.index(line, chunk.cell));
                let cost = are_within(cells, allowed).select(cost, Wholes::splat(simd, CEILING));
                store(cost, starting, chunk.index + rows.shift(line));
            }
        }
    }

    #[inline(always)]
    fn pay_delay<S: Simd>(&mut self, simd: S, grid: &Grid, dual: &Dual, shippings: &[Shipping], rows: Rows) {
        let per_cell = dual.units(grid.cell);
        let starting: &mut [i32] = &mut self.starting;
        for (line, shipping) in shippings.iter().enumerate() {
            // The earliest start may lie within a cell.
            let least = dual.units((shipping.window.first - grid.time_of(rows.cells.first)).max(0));
            let detour = dual.units(shipping.detour);
            for chunk in rows.chunks() {
                let index = chunk.index + rows.shift(line);
                let waited = cells_from(simd, chunk.cell - rows.cells.first) * per_cell;
                store(wholes(simd, starting, index) + waited.max(least) + detour, starting, index);
            }
        }
    }

    #[inline(always)]
    fn pay_part<S: Simd>(&mut self, simd: S, frame: &Frame, rows: Rows, child: &Place) {
        let starting: &mut [i32] = &mut self.starting;
        for chunk in rows.chunks() {
            let supply = Supply::new(simd, [&self.by_then, &self.first_by_then], frame, child, chunk.cell);
            for line in 0..frame.lines {
                let index = chunk.index + rows.shift(line);
                store(wholes(simd, starting, index) + supply.last(line), starting, index);
            }
        }
    }

    /// Only one child can end on the line just before its parent. So each pays as if queued, less the best saving.
    #[inline(always)]
    fn pay_parts<S: Simd>(&mut self, simd: S, frame: &Frame, rows: Rows, children: &[Place]) {
        let starting: &mut [i32] = &mut self.starting;
        let savings: &mut [i32] = &mut self.saving;
        let second_savings: &mut [i32] = &mut self.second_saving;
        let zero = Wholes::splat(simd, 0);
        for chunk in rows.chunks() {
            for (position, child) in children.iter().enumerate() {
                let supply = Supply::new(simd, [&self.by_then, &self.first_by_then], frame, child, chunk.cell);
                for line in 0..frame.lines {
                    let index = chunk.index + rows.shift(line);
                    let best = if position == 0 { zero } else { wholes(simd, savings, index) };
                    let second = if position == 0 { zero } else { wholes(simd, second_savings, index) };
                    let queued = supply.queued(line);
                    let saving = queued - supply.last(line);
                    let new_best = best.max(saving);
                    store(new_best, savings, index);
                    store(second.max(best.min(saving)), second_savings, index);
                    store(wholes(simd, starting, index) + queued - (new_best - best), starting, index);
                }
            }
        }
    }

    #[inline(always)]
    fn run_minima<S: Simd>(&mut self, simd: S, lines: usize, dual: &Dual, place: &Place) {
        let rows = place.rows;
        let starting: &[i32] = &self.starting;
        let by_then: &mut [i32] = &mut self.by_then;
        let first_by_then: &mut [i32] = &mut self.first_by_then;
        let premium_rows = place.lags.is_contested().then(|| dual.premium_rows(place));
        let first_rows = if premium_rows.is_some() { lines } else { 0 };
        rows.fill_front_margins(CEILING, by_then, lines + 1);
        rows.fill_front_margins(CEILING, first_by_then, first_rows);
        for chunk in rows.chunks() {
            let mut anywhere = Wholes::splat(simd, CEILING);
            for line in 0..lines {
                let index = chunk.index + rows.shift(line);
                let cost = wholes(simd, starting, index);
                anywhere = anywhere.min(append(cost, by_then, index));
                if let Some(premium_rows) = premium_rows {
                    let premium = wholes(simd, &dual.costs, premium_rows.index(line, chunk.cell));
                    append(cost + premium, first_by_then, index);
                }
            }
            store(anywhere, by_then, chunk.index + rows.shift(lines));
        }
        rows.fill_back_margins(by_then, lines + 1);
        rows.fill_back_margins(first_by_then, first_rows);
    }
}

/// Extends the running minimum that stands before this vector.
#[inline(always)]
fn append<S: Simd>(costs: Wholes<S>, table: &mut [i32], index: usize) -> Wholes<S> {
    let least = least_so_far(costs).min(table[index - 1]);
    store(least, table, index);
    least
}

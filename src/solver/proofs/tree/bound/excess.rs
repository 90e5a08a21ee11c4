//! The *excess* of a start: how much more than its least a tree costs, if one vertex takes a new copy there.
//!
//! It is worked out from the root down. A parent's excess, less what the parent paid for a part, is its *offer* for that part.
//! A child's excess is its own cost and the least offer that it is in time for.

use fearless_simd::prelude::*;

use super::cheapest::{Cheapest, Supply};
use super::{CEILING, Dual};
use crate::solver::bounds::forest::vector::{WIDTH, Wholes, cells_from, least_from_here, store, wholes};
use crate::solver::bounds::forest::{Cell, Frame, Place, Rows, Table};

const NO_OFFER: i32 = 2 * CEILING;

#[derive(Default)]
pub struct Excess {
    /// In the rows of a frame: on each line, and the least on any.
    pub of_start: Table<i32>,
    /// The same on each line for a contested place, if its parent is the copy's first user.
    pub of_first_start: Table<i32>,
    /// For the link in hand, the least offer from each of the parent's cells on:
    /// to a child that is the last on the line, and to one that is not. An only child gets the second alone.
    to_last: Table<i32>,
    to_other: Table<i32>,
}

/// A child and its parent, in a solved tree.
#[derive(Clone, Copy)]
struct Link<'tables> {
    frame: &'tables Frame,
    cheapest: &'tables Cheapest,
    dual: &'tables Dual,
    child: &'tables Place,
    parent_rows: Rows,
    /// The parent's cells in the tables of offers.
    offer_rows: Rows,
    has_siblings: bool,
    /// After an arrival's cell, or from that cell on if the grid is exact, a placed copy serves and no new one.
    is_exact: bool,
}

impl Excess {
    pub fn prepare(&mut self, frame: &Frame) {
        self.of_start.make_room(frame.length);
        self.of_first_start.make_room(frame.length);
    }

    /// For a tree that `cheapest` has solved at this cost.
    #[inline(always)]
    pub fn solve<S: Simd>(
        &mut self,
        simd: S,
        frame: &Frame,
        (cheapest, dual): (&Cheapest, &Dual),
        tree: usize,
        cost: i32,
        is_exact: bool,
    ) {
        let places = &frame.places[frame.trees[tree].places.clone()];
        self.begin_at_root(simd, frame.lines, cheapest, places[0].rows, cost);
        for parent in places {
            let offer_rows = Rows::new(parent.rows.cells, 0);
            self.to_last.make_room(offer_rows.shift(frame.lines + 1));
            self.to_other.make_room(offer_rows.shift(frame.lines + 1));
            let has_siblings = parent.children.len() > 1;
            for child in &frame.places[parent.children.clone()] {
                let link =
                    Link { frame, cheapest, dual, child, parent_rows: parent.rows, offer_rows, has_siblings, is_exact };
                self.make_offers(simd, link);
                self.take_offers(simd, link);
            }
        }
    }

    #[inline(always)]
    fn begin_at_root<S: Simd>(&mut self, simd: S, lines: usize, cheapest: &Cheapest, rows: Rows, cost: i32) {
        let of_start: &mut [i32] = &mut self.of_start;
        for chunk in rows.chunks() {
            let mut anywhere = Wholes::splat(simd, CEILING);
            for line in 0..lines {
                let index = chunk.index + rows.shift(line);
                let excess = (wholes(simd, &cheapest.starting, index) - cost).min(CEILING);
                store(excess, of_start, index);
                anywhere = anywhere.min(excess);
            }
            store(anywhere, of_start, chunk.index + rows.shift(lines));
        }
    }

    #[inline(always)]
    fn make_offers<S: Simd>(&mut self, simd: S, link: Link) {
        let Link { frame, cheapest, child, parent_rows, offer_rows, has_siblings, is_exact, .. } = link;
        let of_start: &[i32] = &self.of_start;
        let savings: &[i32] = &cheapest.saving;
        let second_savings: &[i32] = &cheapest.second_saving;
        let to_last: &mut [i32] = &mut self.to_last;
        let to_other: &mut [i32] = &mut self.to_other;
        let no_offer = Wholes::splat(simd, NO_OFFER);
        for row in 0..=frame.lines {
            store(no_offer, to_other, offer_rows.back_margin + offer_rows.shift(row));
            store(no_offer, to_last, offer_rows.back_margin + offer_rows.shift(row));
        }
        for chunk in offer_rows.chunks().rev() {
            let supply = Supply::new(simd, [&cheapest.by_then, &cheapest.first_by_then], frame, child, chunk.cell);
            let cells = cells_from(simd, chunk.cell + Cell::from(is_exact));
            let mut anywhere = no_offer;
            for (line, &arrival) in frame.arrivals(child.object).iter().enumerate() {
                let offer_index = chunk.index + offer_rows.shift(line);
                let index = parent_rows.front_margin + offer_index;
                let is_needed = cells.simd_le(arrival);
                let excess = wholes(simd, of_start, index);
                let last = supply.last(line);
                let mut other_offer = excess - last;
                if has_siblings {
                    // The parent paid for each child as queued, less the best saving. A last child leaves the others none.
                    let queued = supply.queued(line);
                    let saving = wholes(simd, savings, index);
                    let last_offer = excess + saving - queued;
                    let saves_most = (queued - last).simd_eq(saving);
                    other_offer = last_offer - saves_most.select(wholes(simd, second_savings, index), saving);
                    prepend(is_needed.select(last_offer, no_offer), to_last, offer_index);
                }
                anywhere = anywhere.min(prepend(is_needed.select(other_offer, no_offer), to_other, offer_index));
            }
            store(anywhere, to_other, chunk.index + offer_rows.shift(frame.lines));
        }
        for row in 0..=frame.lines {
            let margin = offer_rows.shift(row);
            store(Wholes::splat(simd, to_other[margin + WIDTH]), to_other, margin);
            store(Wholes::splat(simd, to_last[margin + WIDTH]), to_last, margin);
        }
    }

    #[inline(always)]
    fn take_offers<S: Simd>(
        &mut self,
        simd: S,
        Link { frame, cheapest, dual, child, offer_rows, has_siblings, .. }: Link,
    ) {
        let Place { rows, lags, .. } = *child;
        let premium_rows = lags.is_contested().then(|| dual.premium_rows(child));
        let starting: &[i32] = &cheapest.starting;
        let to_other: &[i32] = &self.to_other;
        let to_last: &[i32] = if has_siblings { &self.to_last } else { to_other };
        let of_start: &mut [i32] = &mut self.of_start;
        for chunk in rows.chunks() {
            let offer_index = |lag: Cell| offer_rows.index(chunk.cell + lag);
            let carried = wholes(simd, to_other, offer_index(lags.carried.whole) + offer_rows.shift(frame.lines));
            let local_index = offer_index(lags.local.whole);
            let queued_index = offer_index(lags.queued.whole);
            let later_index = offer_index(lags.later.whole);
            let later_queued_index = offer_index(lags.later.whole.max(lags.queued.whole));
            let mut anywhere = Wholes::splat(simd, CEILING);
            for line in 0..frame.lines {
                let shift = offer_rows.shift(line);
                let index = chunk.index + rows.shift(line);
                let own_cost = wholes(simd, starting, index);
                let mut on_line =
                    wholes(simd, to_last, local_index + shift).min(wholes(simd, to_other, queued_index + shift));
                if let Some(premium_rows) = premium_rows {
                    let as_first = on_line + wholes(simd, &dual.costs, premium_rows.index(line, chunk.cell));
                    store((own_cost + as_first).min(CEILING), &mut self.of_first_start, index);
                    let later = wholes(simd, to_last, later_index + shift);
                    on_line = as_first.min(later).min(wholes(simd, to_other, later_queued_index + shift));
                }
                let excess = (own_cost + carried.min(on_line)).min(CEILING);
                store(excess, of_start, index);
                anywhere = anywhere.min(excess);
            }
            store(anywhere, of_start, chunk.index + rows.shift(frame.lines));
        }
    }
}

/// Extends the running minimum that stands behind this vector.
#[inline(always)]
fn prepend<S: Simd>(offers: Wholes<S>, table: &mut [i32], index: usize) -> Wholes<S> {
    let least = least_from_here(offers).min(table[index + WIDTH]);
    store(least, table, index);
    least
}

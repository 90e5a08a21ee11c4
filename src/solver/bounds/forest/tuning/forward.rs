//! The smoothed cost of one tree, in points, by dynamic programming from the leaves.

use fearless_simd::prelude::*;

use super::costs::Costs;
use super::lagged::Lagged;
use super::root::add_delays;
use super::slopes::{Slopes, StartSlopes};
use super::smoothing::Smoothing;
use crate::solver::bounds::forest::frame::{Frame, Place};
use crate::solver::bounds::forest::row::Rows;
use crate::solver::bounds::forest::table::Table;
use crate::solver::bounds::forest::vector::{Reals, are_within, cells_from, reals, store};
use crate::solver::bounds::forest::{Grid, Multipliers};

/// The cost of the impossible. Sums of it stay finite.
pub const IMPOSSIBLE: f32 = 1e28;

/// What stays the same while the trees are scheduled.
#[derive(Clone, Copy)]
pub struct Step<'step> {
    pub grid: &'step Grid,
    pub frame: &'step Frame,
    pub multipliers: &'step Multipliers,
}

#[derive(Default)]
pub struct Smoothed {
    /// The least cost of a place's subtree up to a cell, on each line and on any.
    by_then: Table<f32>,
    /// The same on each line with the premium, for a contested place.
    first_by_then: Table<f32>,
    /// For the place in hand, its cost with its children so far: if one of them is the last on the line, and if none is.
    one_last: Table<f32>,
    none_last: Table<f32>,
    /// Its premiums, in points.
    premiums: Table<f32>,
    pub slopes: Slopes,
}

impl Smoothed {
    pub fn prepare(&mut self, frame: &Frame) {
        self.by_then.make_room(frame.length);
        self.first_by_then.make_room(frame.length);
        let longest = frame.longest_rows();
        for table in [&mut self.one_last, &mut self.none_last, &mut self.premiums] {
            table.make_room(longest);
        }
    }

    #[inline(always)]
    pub fn solve<S: Simd>(&mut self, smoothing: Smoothing<S>, step: Step, costs: &Costs, tree: usize) -> f32 {
        let frame = step.frame;
        let places = frame.trees[tree].places.clone();
        self.slopes.clear();
        for place in places.clone().rev() {
            self.pay_own_share(smoothing.simd(), step, costs, place);
            for child in frame.places[place].children.clone() {
                self.pay_part(smoothing, frame, place, child);
            }
            if place == places.start {
                add_delays(smoothing.simd(), step.grid, frame, tree, &mut self.one_last);
            }
            self.run_minima(smoothing, frame, place);
        }
        let root_rows = frame.root(tree).rows;
        self.by_then[root_rows.back_margin + root_rows.shift(frame.lines)]
    }

    #[inline(always)]
    fn pay_own_share<S: Simd>(&mut self, simd: S, step: Step, costs: &Costs, place: usize) {
        let Step { grid, frame, multipliers } = step;
        let Place { vertex, object, rows, .. } = frame.places[place];
        let rows = Rows::new(rows.cells, 0);
        let share_rows = multipliers.layout.rows(vertex);
        let shares: &[f32] = &multipliers.shares;
        let one_last: &mut [f32] = &mut self.one_last;
        let impossible = Reals::splat(simd, IMPOSSIBLE);
        for (line, &allowed) in frame.starts(place).iter().enumerate() {
            for chunk in rows.chunks() {
                let cells = cells_from(simd, chunk.cell);
                let index = chunk.index + rows.shift(line);
                let mut cost = costs.of_a_copy(simd, grid, object, line, chunk.cell);
                if let Some(share_rows) = share_rows {
                    if let Some(premium) = share_rows.premium {
                        store(cost * reals(simd, shares, premium.index(line, chunk.cell)), &mut self.premiums, index);
                    }
                    cost *= reals(simd, shares, share_rows.share.index(line, chunk.cell));
                }
                store(are_within(cells, allowed).select(cost, impossible), one_last, index);
            }
        }
    }

    #[inline(always)]
    fn pay_part<S: Simd>(&mut self, smoothing: Smoothing<S>, frame: &Frame, parent: usize, child: usize) {
        let simd = smoothing.simd();
        let siblings = frame.places[parent].children.clone();
        let Place { rows, lags, object, .. } = frame.places[child];
        let parent_rows = Rows::new(frame.places[parent].rows.cells, 0);
        let by_then: &[f32] = &self.by_then;
        let if_last: &[f32] = if lags.is_contested() { &self.first_by_then } else { by_then };
        let if_queued = if lags.is_first_if_queued() { if_last } else { by_then };
        let one_last: &mut [f32] = &mut self.one_last;
        let none_last: &mut [f32] = &mut self.none_last;
        for chunk in parent_rows.chunks() {
            let cells = cells_from(simd, chunk.cell);
            let carried = Lagged::new(simd, rows, lags.carried, chunk.cell).read(by_then, rows.shift(frame.lines));
            let local = Lagged::new(simd, rows, lags.local, chunk.cell);
            let behind = Lagged::new(simd, rows, lags.queued, chunk.cell);
            let later = Lagged::new(simd, rows, lags.later, chunk.cell);
            let slopes = self.slopes.of_parts.push(frame.lines);
            for (line, (slopes, &arrival)) in slopes.iter_mut().zip(frame.arrivals(object)).enumerate() {
                let index = chunk.index + parent_rows.shift(line);
                let shift = rows.shift(line);
                let elsewhere = cells.simd_lt(arrival).select(carried, Reals::splat(simd, 0.0));
                let mut not_first = elsewhere;
                if lags.has_later_users() {
                    not_first = smoothing.least(elsewhere, later.read(by_then, shift), &mut slopes.not_later);
                }
                let last = smoothing.least(not_first, local.read(if_last, shift), &mut slopes.elsewhere_if_last);
                let so_far = reals(simd, one_last, index);
                if siblings.len() == 1 {
                    store(so_far + last, one_last, index);
                    continue;
                }
                let otherwise = if lags.is_first_if_queued() { not_first } else { elsewhere };
                let queued = smoothing.least(otherwise, behind.read(if_queued, shift), &mut slopes.elsewhere_if_queued);
                if child == siblings.start {
                    store(so_far + last, one_last, index);
                    store(so_far + queued, none_last, index);
                    continue;
                }
                let all_queued = reals(simd, none_last, index);
                let best = smoothing.least(so_far + queued, all_queued + last, &mut slopes.earlier_is_last);
                store(best, one_last, index);
                store(all_queued + queued, none_last, index);
            }
        }
    }

    #[inline(always)]
    fn run_minima<S: Simd>(&mut self, smoothing: Smoothing<S>, frame: &Frame, place: usize) {
        let simd = smoothing.simd();
        let Place { rows, lags, .. } = frame.places[place];
        let starting: &[f32] = &self.one_last;
        let by_then: &mut [f32] = &mut self.by_then;
        let first_by_then: &mut [f32] = &mut self.first_by_then;
        let first_rows = if lags.is_contested() { frame.lines } else { 0 };
        rows.fill_front_margins(IMPOSSIBLE, by_then, frame.lines + 1);
        rows.fill_front_margins(IMPOSSIBLE, first_by_then, first_rows);
        for chunk in rows.chunks() {
            let mut anywhere = Reals::splat(simd, IMPOSSIBLE);
            let slopes = self.slopes.of_starts.push(frame.lines);
            let first_slopes = self.slopes.of_first_starts.push(first_rows);
            for (line, (slopes, allowed)) in slopes.iter_mut().zip(frame.starts(place)).enumerate() {
                let index = chunk.index + rows.shift(line);
                let own_index = index - rows.front_margin;
                let cost = allowed.meet_vector(chunk.cell).then_some(reals(simd, starting, own_index));
                let least = append(smoothing, cost, by_then, index, slopes);
                anywhere = if line == 0 { least } else { smoothing.least(least, anywhere, &mut slopes.this_line) };
                if let Some(slopes) = first_slopes.get_mut(line) {
                    let as_first = reals(simd, starting, own_index) + reals(simd, &self.premiums, own_index);
                    append(smoothing, cost.and(Some(as_first)), first_by_then, index, slopes);
                }
            }
            store(anywhere, by_then, chunk.index + rows.shift(frame.lines));
        }
        rows.fill_back_margins(by_then, frame.lines + 1);
        rows.fill_back_margins(first_by_then, first_rows);
    }
}

/// Extends the running minimum that stands before this vector. There are no costs where nothing can start.
#[inline(always)]
fn append<S: Simd>(
    smoothing: Smoothing<S>,
    costs: Option<Reals<S>>,
    table: &mut [f32],
    index: usize,
    slopes: &mut StartSlopes,
) -> Reals<S> {
    let mut least = Reals::splat(smoothing.simd(), table[index - 1]);
    if let Some(mut here) = costs {
        let [by_one, by_two, by_four, by_eight] = &mut slopes.staying;
        here = smoothing.least(here, here.shift_elements_right::<1>(IMPOSSIBLE), by_one);
        here = smoothing.least(here, here.shift_elements_right::<2>(IMPOSSIBLE), by_two);
        here = smoothing.least(here, here.shift_elements_right::<4>(IMPOSSIBLE), by_four);
        here = smoothing.least(here, here.shift_elements_right::<8>(IMPOSSIBLE), by_eight);
        least = smoothing.least(here, least, &mut slopes.this_vector);
    }
    store(least, table, index);
    least
}

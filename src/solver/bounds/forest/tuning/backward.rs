//! The slope of a tree's smoothed cost in each place's cost: the share of the place that starts in each cell.
//!
//! A *flow* enters at the root and divides at each minimum, in the reverse of the order in which `forward` took them.

use fearless_simd::prelude::*;

use super::costs::Costs;
use super::forward::Step;
use super::lagged::Lagged;
use super::root::{SoftChoice, return_overhangs};
use super::slopes::{PartSlopes, Slopes, Stack, StartSlopes};
use super::smoothing::{Divided, Slope};
use crate::solver::bounds::forest::frame::{Frame, Place};
use crate::solver::bounds::forest::row::{Cell, Rows};
use crate::solver::bounds::forest::table::Table;
use crate::solver::bounds::forest::vector::{Reals, WIDTH, add_to, cells_from, reals, store};

/// Less flow than this is dropped, which saves time and keeps denormal numbers, which are slow, out of the tables.
const DUST: f32 = 1e-6;

#[derive(Default)]
pub struct Flows {
    /// What has reached the forward tables of the same names.
    by_then: Table<f32>,
    first_by_then: Table<f32>,
    one_last: Table<f32>,
    none_last: Table<f32>,
    /// For the place in hand: how much of it starts in each cell, and how much of that pays the premium.
    starts: Table<f32>,
    first_starts: Table<f32>,
}

/// Where a tree's starts are noted.
pub struct Ledger<'step> {
    pub costs: &'step mut Costs,
    pub payers: &'step mut [f32],
    pub choice: &'step mut SoftChoice,
}

impl Flows {
    pub fn prepare(&mut self, frame: &Frame) {
        self.by_then.make_room(frame.length);
        self.first_by_then.make_room(frame.length);
        let longest = frame.longest_rows();
        for table in [&mut self.one_last, &mut self.none_last, &mut self.starts, &mut self.first_starts] {
            table.make_room(longest);
        }
    }

    /// Traces the tree that was solved last, of which the share `made` is made.
    #[inline(always)]
    pub fn trace<S: Simd>(
        &mut self,
        simd: S,
        step: Step,
        tree: usize,
        made: f32,
        slopes: &mut Slopes,
        ledger: &mut Ledger,
    ) {
        let frame = step.frame;
        let places = frame.trees[tree].places.clone();
        let root_rows = frame.root(tree).rows;
        let last_rows = frame.places[places.end - 1].rows;
        self.by_then[..last_rows.front_margin + last_rows.shift(frame.lines + 1)].fill(0.0);
        self.by_then[root_rows.back_margin + root_rows.shift(frame.lines)] = made;
        for place in places.clone() {
            self.spread_over_starts(simd, frame, slopes, place);
            if place == places.start {
                ledger.choice.note(simd, step.grid, Rows::new(root_rows.cells, 0), &self.starts);
                return_overhangs(step.grid, frame, tree, &mut self.starts);
            }
            self.book(simd, step, &frame.places[place], ledger);
            for child in frame.places[place].children.clone().rev() {
                self.pass_to_child(simd, frame, &mut slopes.of_parts, place, child);
            }
        }
    }

    #[inline(always)]
    fn spread_over_starts<S: Simd>(&mut self, simd: S, frame: &Frame, slopes: &mut Slopes, place: usize) {
        let Place { rows, lags, .. } = frame.places[place];
        let by_then: &mut [f32] = &mut self.by_then;
        let first_by_then: &mut [f32] = &mut self.first_by_then;
        let starts: &mut [f32] = &mut self.starts;
        let first_rows = if lags.is_contested() { frame.lines } else { 0 };
        for row in 0..=frame.lines {
            let margin = rows.back_margin + rows.shift(row);
            hand_back(reals(simd, by_then, margin), by_then, margin);
            if row < first_rows {
                hand_back(reals(simd, first_by_then, margin), first_by_then, margin);
            }
        }
        for chunk in rows.chunks().rev() {
            let mut anywhere = reals(simd, by_then, chunk.index + rows.shift(frame.lines));
            let first_slopes = slopes.of_first_starts.pop(first_rows);
            for (line, slopes) in slopes.of_starts.pop(frame.lines).iter().enumerate().rev() {
                let index = chunk.index + rows.shift(line);
                let may_start = frame.starts(place)[line].meet_vector(chunk.cell);
                let mut flow = reals(simd, by_then, index);
                if line == 0 {
                    flow += anywhere;
                } else {
                    let lines = slopes.this_line.divide(anywhere);
                    flow += lines.first;
                    anywhere = lines.second;
                }
                let mut started = spread(flow, may_start.then_some(slopes), by_then, index);
                if let Some(slopes) = first_slopes.get(line) {
                    let as_first =
                        spread(reals(simd, first_by_then, index), may_start.then_some(slopes), first_by_then, index);
                    store(as_first, &mut self.first_starts, index - rows.front_margin);
                    started += as_first;
                }
                store(started, starts, index - rows.front_margin);
            }
        }
    }

    /// Notes who pays each share and premium, and books the time that they pay for.
    #[inline(always)]
    fn book<S: Simd>(&self, simd: S, Step { grid, multipliers, .. }: Step, place: &Place, ledger: &mut Ledger) {
        let rows = Rows::new(place.rows.cells, 0);
        let share_rows = multipliers.layout.rows(place.vertex);
        for line in 0..grid.lines() {
            for chunk in rows.chunks() {
                let index = chunk.index + rows.shift(line);
                let started = reals(simd, &self.starts, index);
                if started.simd_gt(0.0).all_false() {
                    continue;
                }
                let mut copies = started;
                if let Some(share_rows) = share_rows {
                    let share = share_rows.share.index(line, chunk.cell);
                    add_to(ledger.payers, share, started);
                    copies *= reals(simd, &multipliers.shares, share);
                    if let Some(premium) = share_rows.premium.map(|strip| strip.index(line, chunk.cell)) {
                        let as_first = reals(simd, &self.first_starts, index);
                        add_to(ledger.payers, premium, as_first);
                        copies += as_first * reals(simd, &multipliers.shares, premium);
                    }
                }
                ledger.costs.book(grid, place.object, line, chunk.cell, copies);
            }
        }
    }

    #[inline(always)]
    fn pass_to_child<S: Simd>(
        &mut self,
        simd: S,
        frame: &Frame,
        slopes: &mut Stack<PartSlopes>,
        parent: usize,
        child: usize,
    ) {
        let siblings = frame.places[parent].children.clone();
        let Place { rows, lags, object, .. } = frame.places[child];
        let parent_rows = Rows::new(frame.places[parent].rows.cells, 0);
        let by_then: &mut [f32] = &mut self.by_then;
        let first_by_then: &mut [f32] = &mut self.first_by_then;
        if lags.is_contested() {
            first_by_then[rows.front_margin..][..rows.shift(frame.lines)].fill(0.0);
        }
        let one_last: &mut [f32] = &mut self.one_last;
        let none_last: &mut [f32] = &mut self.none_last;
        let zero = Reals::splat(simd, 0.0);
        for chunk in parent_rows.chunks().rev() {
            let cells = cells_from(simd, chunk.cell);
            let local = Lagged::new(simd, rows, lags.local, chunk.cell);
            let behind = Lagged::new(simd, rows, lags.queued, chunk.cell);
            let later = Lagged::new(simd, rows, lags.later, chunk.cell);
            let mut carried = zero;
            for (line, (slopes, &arrival)) in slopes.pop(frame.lines).iter().zip(frame.arrivals(object)).enumerate() {
                let index = chunk.index + parent_rows.shift(line);
                let shift = rows.shift(line);
                let started = reals(simd, &self.starts, index);
                if started.simd_gt(0.0).all_false() {
                    continue;
                }
                let is_final_sibling = child + 1 == siblings.end;
                let undecided = if is_final_sibling { started } else { reals(simd, one_last, index) };
                let after_last = if is_final_sibling { zero } else { reals(simd, none_last, index) };
                let Divided { first: earlier_is_last, second: is_last } = if child == siblings.start {
                    Divided { first: zero, second: undecided }
                } else {
                    slopes.earlier_is_last.divide(undecided)
                };
                let Divided { first: mut not_first, second: on_line } = slopes.elsewhere_if_last.divide(is_last);
                local.hand(on_line, if lags.is_contested() { first_by_then } else { by_then }, shift);
                let mut elsewhere = zero;
                if siblings.len() > 1 {
                    let queued = slopes.elsewhere_if_queued.divide(earlier_is_last + after_last);
                    if lags.is_first_if_queued() {
                        behind.hand(queued.second, first_by_then, shift);
                        not_first += queued.first;
                    } else {
                        behind.hand(queued.second, by_then, shift);
                        elsewhere = queued.first;
                    }
                    store(earlier_is_last, one_last, index);
                    store(after_last + is_last, none_last, index);
                }
                if lags.has_later_users() {
                    let ways = slopes.not_later.divide(not_first);
                    later.hand(ways.second, by_then, shift);
                    not_first = ways.first;
                }
                carried += cells.simd_lt(arrival).select(elsewhere + not_first, zero);
            }
            Lagged::new(simd, rows, lags.carried, chunk.cell).hand(carried, by_then, rows.shift(frame.lines));
        }
    }
}

/// Returns what starts in one vector of a running minimum, and hands the rest to the vector before.
/// There are no slopes where nothing can start.
#[inline(always)]
fn spread<S: Simd>(flow: Reals<S>, slopes: Option<&StartSlopes>, by_then: &mut [f32], index: usize) -> Reals<S> {
    let zero = Reals::splat(flow.token(), 0.0);
    if flow.simd_gt(DUST).all_false() {
        return zero;
    }
    let Some(StartSlopes { staying: [by_one, by_two, by_four, by_eight], this_vector, .. }) = slopes else {
        hand_back(flow, by_then, index);
        return zero;
    };
    let Divided { first: mut flow, second: earlier } = this_vector.divide(flow);
    hand_back(earlier, by_then, index);
    flow = step_back::<S, 8>(by_eight, flow);
    flow = step_back::<S, 4>(by_four, flow);
    flow = step_back::<S, 2>(by_two, flow);
    flow = step_back::<S, 1>(by_one, flow);
    flow.simd_gt(DUST).select(flow, zero)
}

/// A vector that repeated the running minimum before it hands its flow back to that entry.
#[inline(always)]
fn hand_back<S: Simd>(flow: Reals<S>, by_then: &mut [f32], index: usize) {
    let simd = flow.token();
    let is_last = cells_from(simd, 1).simd_eq(WIDTH as Cell);
    add_to(by_then, index - WIDTH, is_last.select(Reals::splat(simd, flow.reduce_sum()), Reals::splat(simd, 0.0)));
}

#[inline(always)]
fn step_back<S: Simd, const CELLS: usize>(staying: &Slope, flow: Reals<S>) -> Reals<S> {
    let Divided { first: stays, second: moves } = staying.divide(flow);
    stays + moves.shift_elements_left::<CELLS>(0.0)
}

//! The slope of a tree's smoothed cost in each place's cost: the share of the place that starts in each cell.
//!
//! A *flow* enters at the root and divides at each minimum, in the reverse of the order in which `forward` took them.

use fearless_simd::prelude::*;

use super::forward::{PartSlopes, Slopes, Stack, StartSlopes};
use super::smoothing::{Divided, Slope};
use crate::engines::Intent;
use crate::engines::tree::lagrangian::Forest;
use crate::engines::tree::lagrangian::frame::{Frame, Place};
use crate::engines::tree::lagrangian::row::{Cell, Rows};
use crate::engines::tree::lagrangian::table::Table;
use crate::engines::tree::lagrangian::vector::{Reals, WIDTH, add_to, cells_from, reals, store};
use crate::units::Real;

/// Less flow than this is dropped, which saves time and keeps denormal numbers, which are slow, out of the tables.
const DUST: f32 = 1e-6;

#[derive(Default)]
pub struct Flows {
    /// In the rows of a frame.
    pub starts: Table<f32>,
    /// What has reached the forward tables of the same names.
    by_then: Table<f32>,
    one_last: Table<f32>,
    none_last: Table<f32>,
}

impl Flows {
    pub fn prepare(&mut self, frame: &Frame) {
        self.starts.make_room(frame.length);
        self.by_then.make_room(frame.length);
        let longest = frame.longest_rows();
        self.one_last.make_room(longest);
        self.none_last.make_room(longest);
    }

    /// Traces the tree that was solved last, of which the share `made` is made.
    #[inline(always)]
    pub fn trace<S: Simd>(&mut self, simd: S, frame: &Frame, slopes: &mut Slopes, target: usize, made: f32) {
        let places = frame.trees[target].clone();
        let root_rows = frame.places[places.start].rows;
        let last_rows = frame.places[places.end - 1].rows;
        self.by_then[root_rows.front_margin..last_rows.front_margin + last_rows.shift(frame.lines + 1)].fill(0.0);
        self.by_then[root_rows.back_margin + root_rows.shift(frame.lines)] = made;
        for place in places {
            self.spread_over_starts(simd, frame, &mut slopes.of_starts, place);
            for child in frame.places[place].children.clone().rev() {
                self.pass_to_child(simd, frame, &mut slopes.of_parts, place, child);
            }
        }
    }

    #[inline(always)]
    fn spread_over_starts<S: Simd>(&mut self, simd: S, frame: &Frame, slopes: &mut Stack<StartSlopes>, place: usize) {
        let rows = frame.places[place].rows;
        let by_then: &mut [f32] = &mut self.by_then;
        let starts: &mut [f32] = &mut self.starts;
        let zero = Reals::splat(simd, 0.0);
        for row in 0..=frame.lines {
            let margin = rows.back_margin + rows.shift(row);
            hand_back(reals(simd, by_then, margin), by_then, margin);
        }
        for chunk in rows.chunks().rev() {
            let mut anywhere = reals(simd, by_then, chunk.index + rows.shift(frame.lines));
            for (line, (slopes, allowed)) in slopes.pop(frame.lines).iter().zip(frame.starts(place)).enumerate().rev() {
                let index = chunk.index + rows.shift(line);
                let lines = if line == 0 {
                    Divided { first: anywhere, second: zero }
                } else {
                    slopes.this_line.divide(anywhere)
                };
                anywhere = lines.second;
                let flow = reals(simd, by_then, index) + lines.first;
                let mut started = zero;
                if flow.simd_gt(DUST).any_true() {
                    let mut earlier = flow;
                    if allowed.meet_vector(chunk.cell) {
                        let vectors = slopes.this_vector.divide(flow);
                        earlier = vectors.second;
                        started = spread_within_vector(&slopes.staying, vectors.first);
                    }
                    hand_back(earlier, by_then, index);
                }
                store(started, starts, index);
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
        let parent_starts = &self.starts[frame.places[parent].rows.front_margin..];
        let parent_rows = Rows::new(frame.places[parent].rows.cells, 0);
        let by_then: &mut [f32] = &mut self.by_then;
        let one_last: &mut [f32] = &mut self.one_last;
        let none_last: &mut [f32] = &mut self.none_last;
        let zero = Reals::splat(simd, 0.0);
        for chunk in parent_rows.chunks().rev() {
            let cells = cells_from(simd, chunk.cell);
            let local_index = rows.index(chunk.cell - lags.local);
            let queued_index = rows.index(chunk.cell - lags.queued);
            let mut carried = zero;
            for (line, (slopes, &arrival)) in slopes.pop(frame.lines).iter().zip(frame.arrivals(object)).enumerate() {
                let index = chunk.index + parent_rows.shift(line);
                let started = reals(simd, parent_starts, index);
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
                let Divided { first: mut elsewhere, second: local } = slopes.elsewhere_if_last.divide(is_last);
                add_to(by_then, local_index + rows.shift(line), local);
                if siblings.len() > 1 {
                    let queued = slopes.elsewhere_if_queued.divide(earlier_is_last + after_last);
                    add_to(by_then, queued_index + rows.shift(line), queued.second);
                    elsewhere += queued.first;
                    store(earlier_is_last, one_last, index);
                    store(after_last + is_last, none_last, index);
                }
                carried += cells.simd_lt(arrival).select(elsewhere, zero);
            }
            add_to(by_then, rows.index(chunk.cell - lags.carried) + rows.shift(frame.lines), carried);
        }
    }

    /// What a traced root does on average.
    pub fn intent(&self, forest: &Forest, rows: Rows) -> Intent {
        let mut made = 0.0;
        let mut cells = 0.0;
        let mut distances = 0.0;
        for line in 0..forest.lines {
            for (cell, &share) in (rows.cells.first..).zip(&self.starts[rows.entries(line, rows.cells)]) {
                made += f64::from(share);
                cells += f64::from(share) * f64::from(cell);
                distances += f64::from(share) * (forest.lines - 1 - line).real();
            }
        }
        let divisor = made.max(DUST.into());
        Intent { made, start: cells / divisor * forest.cell.real(), distance: Some(distances / divisor) }
    }
}

/// A vector that repeated the running minimum before it hands its flow back to that entry.
#[inline(always)]
fn hand_back<S: Simd>(flow: Reals<S>, by_then: &mut [f32], index: usize) {
    let simd = flow.token();
    let is_last = cells_from(simd, 1).simd_eq(WIDTH as Cell);
    add_to(by_then, index - WIDTH, is_last.select(Reals::splat(simd, flow.reduce_sum()), Reals::splat(simd, 0.0)));
}

#[inline(always)]
fn spread_within_vector<S: Simd>([by_one, by_two, by_four, by_eight]: &[Slope; 4], mut flow: Reals<S>) -> Reals<S> {
    flow = step_back::<S, 8>(by_eight, flow);
    flow = step_back::<S, 4>(by_four, flow);
    flow = step_back::<S, 2>(by_two, flow);
    flow = step_back::<S, 1>(by_one, flow);
    flow.simd_gt(DUST).select(flow, Reals::splat(flow.token(), 0.0))
}

#[inline(always)]
fn step_back<S: Simd, const CELLS: usize>(staying: &Slope, flow: Reals<S>) -> Reals<S> {
    let Divided { first: stays, second: moves } = staying.divide(flow);
    stays + moves.shift_elements_left::<CELLS>(0.0)
}

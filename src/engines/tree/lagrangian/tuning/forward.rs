//! The smoothed cost of one tree. It mirrors the exact one, in points, and keeps the slope of every minimum.

use fearless_simd::prelude::*;

use super::smoothing::{Slope, Smoothing};
use crate::engines::tree::lagrangian::frame::{Frame, Place, Scene};
use crate::engines::tree::lagrangian::row::Rows;
use crate::engines::tree::lagrangian::table::Table;
use crate::engines::tree::lagrangian::vector::{Reals, add_to, are_within, cells_from, reals, store};
use crate::units::Real;

/// The cost of the impossible. Sums of it stay finite.
pub const IMPOSSIBLE: f32 = 1e25;

#[derive(Default)]
pub struct Smoothed {
    /// The least cost of a place's subtree up to a cell, on each line and on any.
    by_then: Table<f32>,
    /// For the place in hand, its cost with its children so far: if one of them is the last on the line, and if none is.
    one_last: Table<f32>,
    none_last: Table<f32>,
    pub slopes: Slopes,
}

/// Two stacks, with an entry for each vector and line in the order of the work. `backward` empties them.
#[derive(Default)]
pub struct Slopes {
    pub of_starts: Stack<StartSlopes>,
    pub of_parts: Stack<PartSlopes>,
}

#[derive(Clone, Copy, Default)]
pub struct StartSlopes {
    /// Towards staying, against looking back by 1, 2, 4 and 8 cells, and then into the vector before.
    pub staying: [Slope; 4],
    pub this_vector: Slope,
    /// Against the lines before it.
    pub this_line: Slope,
}

#[derive(Clone, Copy, Default)]
pub struct PartSlopes {
    /// Towards coming from elsewhere, if this child may be the last on the parent's line and if another is.
    pub elsewhere_if_last: Slope,
    pub elsewhere_if_queued: Slope,
    pub earlier_is_last: Slope,
}

/// Its entries keep their old values when they are used again, which saves clearing them.
#[derive(Default)]
pub struct Stack<Entry> {
    entries: Vec<Entry>,
    height: usize,
}

impl<Entry: Clone + Default> Stack<Entry> {
    #[inline]
    fn push(&mut self, count: usize) -> &mut [Entry] {
        self.height += count;
        if self.entries.len() < self.height {
            self.entries.resize(self.height, Entry::default());
        }
        &mut self.entries[self.height - count..self.height]
    }

    #[inline]
    pub fn pop(&mut self, count: usize) -> &[Entry] {
        self.height -= count;
        &self.entries[self.height..self.height + count]
    }
}

impl Smoothed {
    pub fn prepare(&mut self, frame: &Frame) {
        self.by_then.make_room(frame.length);
        let longest = frame.longest_rows();
        self.one_last.make_room(longest);
        self.none_last.make_room(longest);
    }

    #[inline(always)]
    pub fn solve<S: Simd>(
        &mut self,
        simd: S,
        scene: Scene,
        frame: &Frame,
        costs: &[f32],
        target: usize,
        width: f32,
    ) -> f32 {
        let smoothing = Smoothing::new(simd, width);
        let root = frame.trees[target].start;
        let root_rows = frame.places[root].rows;
        for place in frame.trees[target].clone().rev() {
            self.pay_own_share(simd, frame, costs, place);
            if place == root {
                self.pay_delay(simd, scene, target, root_rows);
            }
            for child in frame.places[place].children.clone() {
                self.pay_part(smoothing, frame, place, child);
            }
            self.run_minima(smoothing, frame, place);
        }
        self.by_then[root_rows.back_margin + root_rows.shift(frame.lines)]
    }

    #[inline(always)]
    fn pay_own_share<S: Simd>(&mut self, simd: S, frame: &Frame, costs: &[f32], place: usize) {
        let rows = frame.places[place].rows;
        let one_last: &mut [f32] = &mut self.one_last;
        for chunk in rows.chunks() {
            let cells = cells_from(simd, chunk.cell);
            for (line, &allowed) in frame.starts(place).iter().enumerate() {
                let index = chunk.index + rows.shift(line);
                let cost = are_within(cells, allowed).select(reals(simd, costs, index), Reals::splat(simd, IMPOSSIBLE));
                store(cost, one_last, index - rows.front_margin);
            }
        }
    }

    #[inline(always)]
    fn pay_delay<S: Simd>(&mut self, simd: S, scene: Scene, target: usize, rows: Rows) {
        for line in 0..scene.forest.lines {
            let delay = scene.delay(target, line, rows.cells.first);
            for chunk in rows.chunks() {
                let cells_waited: Reals<S> = cells_from(simd, chunk.cell - rows.cells.first).to_float();
                let cost =
                    (cells_waited * scene.forest.cell.single()).max(delay.least.single()) + delay.detour.single();
                add_to(&mut self.one_last, chunk.index + rows.shift(line) - rows.front_margin, cost);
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
        let one_last: &mut [f32] = &mut self.one_last;
        let none_last: &mut [f32] = &mut self.none_last;
        for chunk in parent_rows.chunks() {
            let cells = cells_from(simd, chunk.cell);
            let carried = reals(simd, by_then, rows.index(chunk.cell - lags.carried) + rows.shift(frame.lines));
            let local_index = rows.index(chunk.cell - lags.local);
            let queued_index = rows.index(chunk.cell - lags.queued);
            let slopes = self.slopes.of_parts.push(frame.lines);
            for (line, (slopes, &arrival)) in slopes.iter_mut().zip(frame.arrivals(object)).enumerate() {
                let index = chunk.index + parent_rows.shift(line);
                let elsewhere = cells.simd_lt(arrival).select(carried, Reals::splat(simd, 0.0));
                let local = reals(simd, by_then, local_index + rows.shift(line));
                let last = smoothing.least(elsewhere, local, &mut slopes.elsewhere_if_last);
                let so_far = reals(simd, one_last, index);
                if siblings.len() == 1 {
                    store(so_far + last, one_last, index);
                    continue;
                }
                let behind = reals(simd, by_then, queued_index + rows.shift(line));
                let queued = smoothing.least(elsewhere, behind, &mut slopes.elsewhere_if_queued);
                if child == siblings.start {
                    store(so_far + last, one_last, index);
                    store(so_far + queued, none_last, index);
                    continue;
                }
                let all_queued = reals(simd, none_last, index);
                store(
                    smoothing.least(so_far + queued, all_queued + last, &mut slopes.earlier_is_last),
                    one_last,
                    index,
                );
                store(all_queued + queued, none_last, index);
            }
        }
    }

    #[inline(always)]
    fn run_minima<S: Simd>(&mut self, smoothing: Smoothing<S>, frame: &Frame, place: usize) {
        let simd = smoothing.simd();
        let rows = frame.places[place].rows;
        let starting: &[f32] = &self.one_last;
        let by_then: &mut [f32] = &mut self.by_then;
        let impossible = Reals::splat(simd, IMPOSSIBLE);
        for row in 0..=frame.lines {
            store(impossible, by_then, rows.front_margin + rows.shift(row));
        }
        for chunk in rows.chunks() {
            let mut anywhere = impossible;
            let slopes = self.slopes.of_starts.push(frame.lines);
            for (line, (slopes, allowed)) in slopes.iter_mut().zip(frame.starts(place)).enumerate() {
                let index = chunk.index + rows.shift(line);
                let mut least = Reals::splat(simd, by_then[index - 1]);
                if allowed.meet_vector(chunk.cell) {
                    let [by_one, by_two, by_four, by_eight] = &mut slopes.staying;
                    let mut here = reals(simd, starting, index - rows.front_margin);
                    here = smoothing.least(here, here.shift_elements_right::<1>(IMPOSSIBLE), by_one);
                    here = smoothing.least(here, here.shift_elements_right::<2>(IMPOSSIBLE), by_two);
                    here = smoothing.least(here, here.shift_elements_right::<4>(IMPOSSIBLE), by_four);
                    here = smoothing.least(here, here.shift_elements_right::<8>(IMPOSSIBLE), by_eight);
                    least = smoothing.least(here, least, &mut slopes.this_vector);
                }
                store(least, by_then, index);
                anywhere = if line == 0 { least } else { smoothing.least(least, anywhere, &mut slopes.this_line) };
            }
            store(anywhere, by_then, chunk.index + rows.shift(frame.lines));
        }
        for row in 0..=frame.lines {
            let margin = rows.back_margin + rows.shift(row);
            store(Reals::splat(simd, by_then[margin - 1]), by_then, margin);
        }
    }
}

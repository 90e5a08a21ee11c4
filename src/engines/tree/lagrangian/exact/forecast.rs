//! A bound for the node that a step leads to, read from the tables of the node before it.

use fearless_simd::prelude::*;

use super::{Bound, CEILING, Dual, Evaluation};
use crate::engines::tree::domain::Choice;
use crate::engines::tree::lagrangian::frame::{Frame, Scene};
use crate::engines::tree::lagrangian::row::{Cell, Cells, Rows};
use crate::engines::tree::lagrangian::vector::{Wholes, cells_from, wholes};
use crate::engines::tree::state::Branch;

/// A step, with the tables of the node that it follows.
pub struct Forecast<'tables> {
    pub scene: Scene<'tables>,
    pub frame: &'tables Frame,
    pub dual: &'tables Dual,
    pub evaluation: &'tables Evaluation,
    pub branch: Branch,
    /// Whether a copy that serves no vertex is dominated.
    pub must_serve: bool,
}

/// A vertex that the step's copy could serve: its excess there, and the share of the cost that it would no longer pay.
#[derive(Clone, Copy)]
pub struct Taker {
    target: usize,
    excess: i64,
    share: i64,
}

impl Forecast<'_> {
    /// `bound` is the earlier node's, and `takers` is room to work in. `None` if the step cannot beat the cutoff.
    #[inline(always)]
    pub fn bound<S: Simd>(&self, simd: S, bound: Bound, cutoff: i64, takers: &mut Vec<Taker>) -> Option<Bound> {
        let Scene { forest, state, node } = self.scene;
        let end = self.branch.start + state.reduced.production[self.branch.object];
        let step = Cells { first: forest.cell_of(self.branch.start), end: forest.cell_of(end) };
        let spare = bound.spare_units(cutoff);
        self.list_takers(step.first, takers);
        if self.must_serve && takers.is_empty() {
            return None;
        }
        // The trees that the copy could serve come first: only they can gain, so after them the loss only grows.
        let mut loss = self.lost_capacity(end);
        let mut for_serving = i64::MAX;
        for own in takers.chunk_by(|first, second| first.target == second.target) {
            let target = own[0].target;
            let pushed = self.pushed_back(simd, target, step);
            let served = least_loss(own, pushed.others);
            let is_made = node.domain.choices[target] == Choice::Made;
            let ships_here = self.branch.ships && state.reduced.targets[target].object == self.branch.object;
            let least = if is_made && ships_here { served } else { served.min(pushed.all) };
            loss += least;
            for_serving = for_serving.min(if is_made { served - least } else { 0 });
        }
        if self.must_serve {
            loss += for_serving;
        }
        for &target in &node.pending {
            if loss > spare {
                return None;
            }
            if takers.iter().all(|taker| taker.target != target) {
                loss += self.pushed_back(simd, target, step).all;
            }
        }
        Some(Bound { units: bound.units - loss, ..bound })
    }

    /// All later steps start no sooner than this one, and on its line only after it.
    fn lost_capacity(&self, end: i64) -> i64 {
        let Scene { forest, node, .. } = self.scene;
        let mut lost = 0;
        for (line, &free) in node.free.iter().enumerate() {
            let next_free = if line == self.branch.line { end } else { self.branch.start };
            if next_free > free {
                lost += self.dual.rounded.capacity(forest, line, free);
                lost -= self.dual.rounded.capacity(forest, line, next_free);
            }
        }
        lost
    }

    fn list_takers(&self, cell: Cell, takers: &mut Vec<Taker>) {
        let Scene { forest, node, .. } = self.scene;
        let line = self.branch.line;
        takers.clear();
        for place in self.frame.places_of(forest, self.branch.object) {
            let vertex = self.frame.places[place].vertex;
            let target = forest.vertices[vertex].target;
            let is_root = vertex == forest.roots[target];
            let is_kept = node.domain.vertex_cells[vertex * forest.lines + line].contains(cell);
            if is_kept && (self.branch.ships || !is_root) {
                let cells = Cells { first: cell, end: cell + 1 };
                let excess = self.evaluation.excess.of_start[self.frame.places[place].rows.entries(line, cells).start];
                let share = self.dual.rounded.costs[self.dual.rows(vertex, cells).entries(line, cells).start];
                takers.push(Taker { target, excess: excess.into(), share: share.into() });
            }
        }
    }

    /// What a tree loses because its necessary vertices must start after the step.
    #[inline(always)]
    fn pushed_back<S: Simd>(&self, simd: S, target: usize, step: Cells) -> Pushed {
        let mut pushed = Pushed::default();
        if self.scene.node.domain.choices[target] != Choice::Made {
            return pushed;
        }
        for position in self.frame.trees[target].clone() {
            let place = &self.frame.places[position];
            let is_same_object = place.object == self.branch.object;
            if !place.is_necessary || (!is_same_object && self.evaluation.last_best[position] >= step.end) {
                continue;
            }
            // A line has only one copy of an object.
            let first_on_line = if is_same_object { Cell::MAX } else { step.end };
            let least = self.least_excess(simd, place.rows, step.first, first_on_line);
            pushed.all = pushed.all.max(least);
            if !is_same_object {
                pushed.others = pushed.others.max(least);
            }
        }
        pushed
    }

    /// Over the starts from a cell on, and from another on the step's line.
    #[inline(always)]
    fn least_excess<S: Simd>(&self, simd: S, rows: Rows, first_elsewhere: Cell, first_on_line: Cell) -> i64 {
        let excesses: &[i32] = &self.evaluation.excess.of_start;
        let mut least = Wholes::splat(simd, CEILING);
        for chunk in rows.chunks() {
            let cells = cells_from(simd, chunk.cell);
            for line in 0..self.frame.lines {
                let first = if line == self.branch.line { first_on_line } else { first_elsewhere };
                let excess = wholes(simd, excesses, chunk.index + rows.shift(line));
                least = cells.simd_ge(first).select(least.min(excess), least);
            }
        }
        least.reduce_min().into()
    }
}

/// The greatest of the least excesses of some vertices: of all that are necessary, and of those of other objects.
#[derive(Clone, Copy, Default)]
struct Pushed {
    all: i64,
    others: i64,
}

/// The least that a tree loses if the copy serves some of these vertices. It may gain, since they then pay nothing.
///
/// The tree's excess is at least that of the dearest vertex served, so all cheaper ones may as well be served too.
fn least_loss(takers: &[Taker], least_excess: i64) -> i64 {
    let loss = |dearest: &Taker| {
        let served = takers.iter().filter(|taker| taker.excess <= dearest.excess);
        dearest.excess.max(least_excess) - served.map(|taker| taker.share).sum::<i64>()
    };
    takers.iter().map(loss).fold(i64::MAX, i64::min)
}

//! A bound for the node that a step leads to, read from the tables of the node before it.

use fearless_simd::prelude::*;

use super::evaluation::Evaluation;
use super::scene::Scene;
use super::{Bound, CEILING, Dual};
use crate::solver::bounds::forest::vector::{Wholes, cells_from, wholes};
use crate::solver::bounds::forest::{Cell, Cells, Frame, Rows, Tree};
use crate::solver::proofs::tree::domain::Choice;
use crate::solver::proofs::tree::state::Branch;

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

/// A way for a vertex to take the step's copy: its excess there, and what it would no longer pay.
/// A contested vertex has a second way, as the child of the first user, in which it is spared the premium too.
#[derive(Clone, Copy)]
pub struct Taker {
    target: usize,
    excess: i64,
    spared: i64,
    first_user: Option<usize>,
    /// Of its tree.
    pushed: Pushed,
}

/// The greatest of the least excesses of some vertices: of all that are necessary, and of those of other objects.
#[derive(Clone, Copy, Default)]
struct Pushed {
    all: i64,
    others: i64,
}

impl Forecast<'_> {
    /// `bound` is the earlier node's, and `takers` is room to work in. `None` if the step cannot beat the cutoff.
    #[inline(always)]
    pub fn bound<S: Simd>(&self, simd: S, bound: Bound, cutoff: i64, takers: &mut Vec<Taker>) -> Option<Bound> {
        let Scene { grid, state, .. } = self.scene;
        let end = self.branch.start + state.reduced.production[self.branch.object];
        let step = Cells { first: grid.cell_of(self.branch.start), end: grid.cell_of(end) };
        let spare = bound.spare_units(cutoff);
        self.list_takers(step.first, spare, takers);
        if self.must_serve && takers.is_empty() {
            return None;
        }
        // The trees that the copy could serve come first: only they can gain, so after them the loss only grows.
        for tree in &self.frame.trees {
            if takers.iter().any(|taker| taker.target == tree.target) {
                let pushed = self.pushed_back(simd, tree, step);
                takers.iter_mut().filter(|taker| taker.target == tree.target).for_each(|taker| taker.pushed = pushed);
            }
        }
        let mut loss = self.lost_capacity(end) + self.lost_surcharges(end) + self.least_loss_of(takers);
        for tree in &self.frame.trees {
            if loss > spare {
                return None;
            }
            if takers.iter().all(|taker| taker.target != tree.target) {
                loss += self.pushed_back(simd, tree, step).all;
            }
        }
        Some(Bound { units: bound.units - loss, ..bound })
    }

    /// All later steps start no sooner than this one, and on its line only after it.
    fn lost_capacity(&self, end: i64) -> i64 {
        let Scene { grid, node, .. } = self.scene;
        let mut lost = 0;
        for (line, &free) in node.free.iter().enumerate() {
            let next_free = if line == self.branch.line { end } else { self.branch.start };
            if next_free > free {
                lost += self.dual.capacity(grid, line, free);
                lost -= self.dual.capacity(grid, line, next_free);
            }
        }
        lost
    }

    /// The bound allows for surcharges that can no longer fall due after the step.
    fn lost_surcharges(&self, end: i64) -> i64 {
        let surcharges = &self.evaluation.cheapest.surcharges;
        let left = surcharges.most(|surcharge| {
            let is_in_the_way = surcharge.line == self.branch.line && surcharge.user != self.branch.object;
            let soonest = if is_in_the_way { end } else { self.branch.start };
            soonest < surcharge.until
        });
        surcharges.allowance - left
    }

    fn list_takers(&self, cell: Cell, spare: i64, takers: &mut Vec<Taker>) {
        let Scene { forest, grid, node, .. } = self.scene;
        let line = self.branch.line;
        let cells = Cells { first: cell, end: cell + 1 };
        let excesses = &self.evaluation.excess;
        takers.clear();
        for place in self.frame.places_of(forest, self.branch.object).map(|place| &self.frame.places[place]) {
            let target = forest.vertices[place.vertex].target;
            let is_root = place.vertex == forest.roots[target];
            let is_kept = node.domain.vertex_cells[place.vertex * grid.lines() + line].contains(cell);
            if !is_kept || (is_root && !self.branch.ships) {
                continue;
            }
            let index = place.rows.entries(line, cells).start;
            let cost_rows = self.dual.rows(place.vertex, cells);
            let taker = Taker {
                target,
                excess: excesses.of_start[index].into(),
                spared: self.dual.costs[cost_rows.share.index(line, cell)].into(),
                first_user: None,
                pushed: Pushed::default(),
            };
            takers.push(taker);
            let Some(premium) = cost_rows.premium.filter(|_| place.lags.is_contested()) else { continue };
            let excess = excesses.of_first_start[index].into();
            let spared = self.dual.costs[premium.index(line, cell)].into();
            if spared > 0 && excess <= spare {
                takers.push(Taker { excess, spared, first_user: Some(forest.vertices[place.vertex].user), ..taker });
            }
        }
    }

    /// What the takers' trees lose together, whichever user is the first.
    fn least_loss_of(&self, takers: &[Taker]) -> i64 {
        let mut least = i64::MAX;
        for (position, taker) in takers.iter().enumerate() {
            let is_new = takers[..position].iter().all(|earlier| earlier.first_user != taker.first_user);
            if taker.first_user.is_some() && is_new {
                least = least.min(self.loss_of(takers, taker.first_user));
            }
        }
        if least == i64::MAX { self.loss_of(takers, None) } else { least }
    }

    fn loss_of(&self, takers: &[Taker], first_user: Option<usize>) -> i64 {
        let Scene { state, node, .. } = self.scene;
        let mut loss = 0;
        let mut for_serving = i64::MAX;
        for own in takers.chunk_by(|first, second| first.target == second.target) {
            let Taker { target, pushed, .. } = own[0];
            let ways = own.iter().filter(|taker| taker.first_user.is_none() || taker.first_user == first_user);
            let served = least_loss(ways, pushed.others);
            let is_made = node.domain.choices[target] == Choice::Made;
            let ships_here = self.branch.ships && state.reduced.targets[target].object == self.branch.object;
            let least = if is_made && ships_here { served } else { served.min(pushed.all) };
            loss += least;
            for_serving = for_serving.min(if is_made { served - least } else { 0 });
        }
        if self.must_serve { loss + for_serving } else { loss }
    }

    /// What a tree loses because its necessary vertices must start after the step.
    #[inline(always)]
    fn pushed_back<S: Simd>(&self, simd: S, tree: &Tree, step: Cells) -> Pushed {
        let mut pushed = Pushed::default();
        if self.scene.node.domain.choices[tree.target] != Choice::Made {
            return pushed;
        }
        for position in tree.places.clone() {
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

/// The least that a tree loses if it takes the copy in some of these ways. It may gain, since they then pay nothing.
///
/// The tree's excess is at least that of the dearest way taken, so all cheaper ones may as well be taken too.
fn least_loss<'list>(ways: impl Iterator<Item = &'list Taker> + Clone, least_excess: i64) -> i64 {
    let loss = |dearest: &Taker| {
        let taken = ways.clone().filter(|way| way.excess <= dearest.excess);
        dearest.excess.max(least_excess) - taken.map(|way| way.spared).sum::<i64>()
    };
    ways.clone().map(loss).fold(i64::MAX, i64::min)
}

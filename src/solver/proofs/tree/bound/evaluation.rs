//! Bounding a node, and removing whatever alone would lose more than the bound has to spare.

use fearless_simd::prelude::*;

use super::cheapest::Cheapest;
use super::excess::Excess;
use super::scene::Scene;
use super::{Bound, CEILING, Dual};
use crate::solver::bounds::forest::vector::wholes;
use crate::solver::bounds::forest::{Cell, Cells, Forest, Frame, Grid, Rows, Tree};
use crate::solver::proofs::tree::domain::{Choice, Domain};
use crate::units::Real;

/// The tables of the node that was bounded last.
#[derive(Default)]
pub struct Evaluation {
    pub(super) cheapest: Cheapest,
    pub(super) excess: Excess,
    /// For each tree, its least cost.
    costs: Vec<TreeCost>,
    /// For each place, the last cell in which it can start without any excess.
    pub(super) last_best: Vec<Cell>,
}

#[derive(Clone, Copy)]
struct TreeCost {
    units: i32,
    /// The final's gain at its first cell, less that cost, in points.
    profit: f64,
}

impl Evaluation {
    /// `None` if the node cannot beat the cutoff.
    #[inline(always)]
    pub fn bound<S: Simd>(&mut self, simd: S, scene: Scene, frame: &Frame, dual: &Dual, cutoff: i64) -> Option<Bound> {
        let Scene { grid, state, node, .. } = scene;
        let reduced = state.reduced;
        let capacity = node.free.iter().enumerate().map(|(line, &free)| dual.capacity(grid, line, free)).sum();
        let mut bound = Bound { points: reduced.base + state.gain, units: capacity, scale: dual.scale };
        self.cheapest.prepare(frame);
        self.cheapest.surcharges.update(scene, frame, dual);
        bound.units += self.cheapest.surcharges.allowance;
        self.costs.clear();
        for (tree, &Tree { may_miss, .. }) in frame.trees.iter().enumerate() {
            if frame.root(tree).rows.cells.is_empty() {
                if !may_miss {
                    return None;
                }
                self.costs.push(TreeCost { units: CEILING, profit: f64::NEG_INFINITY });
                continue;
            }
            let units = self.cheapest.solve(simd, grid, frame, dual, tree);
            let gain = frame.first_gain(grid, tree);
            let profit = gain.real() - f64::from(units) / bound.scale;
            if !may_miss || profit > 0.0 {
                bound.points += gain;
                bound.units -= i64::from(units);
            }
            self.costs.push(TreeCost { units, profit });
        }
        (bound.rounded_down() > cutoff).then_some(bound)
    }

    /// After `bound`, with what that returned.
    #[inline(always)]
    pub fn narrow<S: Simd>(
        &mut self,
        simd: S,
        (forest, grid): (&Forest, &Grid),
        (frame, dual): (&Frame, &Dual),
        bound: Bound,
        cutoff: i64,
        domain: &mut Domain,
    ) {
        self.excess.prepare(frame);
        self.last_best.clear();
        self.last_best.resize(frame.places.len(), -1);
        domain.vertex_cells.clear();
        domain.vertex_cells.resize(forest.vertices.len() * grid.lines(), Cells::NONE);
        for (tree, &Tree { target, ref places, .. }) in frame.trees.iter().enumerate() {
            let TreeCost { units, profit } = self.costs[tree];
            let Some(spare) = decide(&mut domain.choices[target], profit, bound, cutoff) else { continue };
            self.excess.solve(simd, frame, (&self.cheapest, dual), tree, units, grid.is_exact);
            for place in places.clone() {
                let kept = &mut domain.vertex_cells[frame.places[place].vertex * grid.lines()..];
                let rows = frame.places[place].rows;
                for (line, (kept, &starts)) in kept.iter_mut().zip(frame.starts(place)).enumerate() {
                    *kept = affordable(simd, &self.excess.of_start, rows, line, spare).within(starts).or_none();
                }
                self.last_best[place] = affordable(simd, &self.excess.of_start, rows, grid.lines(), 0).end - 1;
            }
            narrow_windows(forest, grid, target, domain);
        }
    }
}

/// The cells of a row from the first to the last whose excess can be spared.
#[inline(always)]
fn affordable<S: Simd>(simd: S, excesses: &[i32], rows: Rows, row: usize, spare: i32) -> Cells {
    let mut cells = Cells::NONE;
    for chunk in rows.chunks() {
        let lanes = wholes(simd, excesses, chunk.index + rows.shift(row)).simd_le(spare).to_bitmask();
        let first = chunk.cell + lanes.trailing_zeros().cast_signed();
        let end = chunk.cell + (u64::BITS - lanes.leading_zeros()).cast_signed();
        cells = cells.spanning(std::hint::select_unpredictable(lanes == 0, Cells::NONE, Cells { first, end }));
    }
    cells
}

/// Settles an open final if the bound can afford only one choice. Returns the units that its tree may lose, unless it is skipped.
fn decide(choice: &mut Choice, profit: f64, bound: Bound, cutoff: i64) -> Option<i32> {
    let mut spare = bound.spare_units(cutoff);
    if *choice == Choice::Open {
        // What the other choice would lose, rounded down with a unit to spare for the subtraction behind `profit`.
        let loss = ((profit.abs() * bound.scale * (1.0 - 1e-12)) as i64 - 1).max(0);
        if profit > 0.0 && loss > spare {
            *choice = Choice::Made;
        }
        if profit <= 0.0 {
            spare -= loss;
        }
    }
    if spare < 0 {
        *choice = Choice::Skipped;
        return None;
    }
    Some(spare.min(CEILING.into()) as i32)
}

/// The final's windows follow its root's cells.
fn narrow_windows(forest: &Forest, grid: &Grid, target: usize, domain: &mut Domain) {
    for line in 0..grid.lines() {
        let cells = domain.vertex_cells[forest.roots[target] * grid.lines() + line];
        let window = &mut domain.windows_mut(target)[line];
        if cells.is_empty() {
            window.last = -1;
        } else {
            window.first = window.first.max(grid.time_of(cells.first));
            window.last = window.last.min(grid.time_of(cells.end) - 1);
        }
    }
}

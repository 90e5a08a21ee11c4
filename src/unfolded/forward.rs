//! The smoothed cost of one tree, by dynamic programming from the leaves.

use std::ops::{Add, Mul, Range};

use super::grid::{Lag, PADDING, Place};
use super::lanes::{IMPOSSIBLE, Lanes, Smoothing};
use super::multipliers::Multipliers;
use super::tables::{Tables, Tariff};
use crate::certificate::check::Vertex;

/// One final's tree, and the multipliers under which it is scheduled.
#[derive(Clone, Copy)]
pub struct Tree<'step, Vector> {
    pub vertices: &'step [Vertex],
    pub places: &'step [Place],
    pub tariff: &'step Tariff<Vector>,
    pub multipliers: &'step Multipliers,
    pub smoothing: Smoothing,
}

impl<Vector: Lanes> Tree<'_, Vector> {
    /// The part of its object's cost that a vertex pays.
    #[inline(always)]
    pub fn share(&self, place: &Place, edge: usize) -> Vector {
        let Some(offset) = place.shares else { return self.tariff.closed.filled(1.0) };
        let index = offset + edge - place.edges.start;
        if self.multipliers.share_lanes == 1 {
            self.tariff.closed.filled(self.multipliers.shares[index])
        } else {
            self.tariff.closed.read(&self.multipliers.shares, index)
        }
    }
}

/// Leaves the whole tree's cost, for a start at each of these edges, in `one_last`.
#[inline(always)]
pub fn solve<Vector: Lanes>(tree: Tree<Vector>, root_edges: Range<usize>, tables: &mut Tables<Vector>) {
    for position in (1..tree.places.len()).rev() {
        cost_at_each_start(tree, position, tree.places[position].edges.clone(), tables);
        cost_by_each_start(&tree.places[position], tree.smoothing, tables);
    }
    cost_at_each_start(tree, 0, root_edges, tables);
}

#[inline(always)]
fn cost_at_each_start<Vector: Lanes>(
    tree: Tree<Vector>,
    position: usize,
    edges: Range<usize>,
    tables: &mut Tables<Vector>,
) {
    let place = &tree.places[position];
    let impossible = tree.tariff.closed.filled(IMPOSSIBLE);
    for edge in edges.clone() {
        let cost = tree.tariff.cost(edge, place.length) * tree.share(place, edge) + tree.tariff.closed;
        tables.one_last[edge] = cost;
        tables.none_last[edge] = cost;
    }
    for child in tree.vertices[position].children.iter().map(|&child| &tree.places[child]) {
        let possible = child.local.from.clamp(edges.start, edges.end);
        tables.one_last[edges.start..possible].fill(impossible);
        for edge in possible..edges.end {
            let index = child.index(edge - child.local.whole);
            let mut otherwise =
                impossible.filled(lagged(&tables.anywhere, child, child.carried, edge).unwrap_or(IMPOSSIBLE));
            if let Some(lag) = child.queued {
                let queued = lagged(&tables.by_then, child, lag, edge).unwrap_or(impossible);
                let choice = tree.smoothing.choose(otherwise, queued);
                tables.carried[index] = choice.first;
                otherwise = choice.cost;
            }
            let local = lagged(&tables.by_then, child, child.local, edge).unwrap_or(impossible);
            let choice = tree.smoothing.choose(tables.one_last[edge] + otherwise, tables.none_last[edge] + local);
            tables.not_last[index] = choice.first;
            tables.one_last[edge] = choice.cost;
            tables.none_last[edge] += otherwise;
        }
    }
}

/// A child's entry for a parent at this edge. `None` if the child cannot start so soon.
#[inline(always)]
fn lagged<Cost>(table: &[Cost], child: &Place, lag: Lag, edge: usize) -> Option<Cost>
where
    Cost: Copy + Add<Output = Cost> + Mul<f32, Output = Cost>,
{
    if edge < lag.from {
        return None;
    }
    let index = child.index(edge - lag.whole);
    Some(table[index] * (1.0 - lag.part) + table[index - 1] * lag.part)
}

#[inline(always)]
fn cost_by_each_start<Vector: Lanes>(place: &Place, smoothing: Smoothing, tables: &mut Tables<Vector>) {
    let row = place.index(place.edges.start)..place.index(place.edges.end);
    let mut least = tables.one_last[0].filled(1e3 * IMPOSSIBLE);
    for (index, edge) in row.clone().zip(place.edges.clone()) {
        let choice = smoothing.choose(tables.one_last[edge], least);
        least = choice.cost;
        tables.by_then[index] = least;
        tables.now[index] = choice.first;
    }
    for index in row.clone() {
        let costs = tables.by_then[index];
        let least = costs.reduce_min();
        let weights = smoothing.weight(costs - least);
        let total = weights.reduce_sum();
        tables.anywhere[index] = least - smoothing.discount(total);
        tables.class[index] = weights * (1.0 / total);
    }
    // The earliest start lies somewhere in the first cell, so just before it the first edge stands in.
    for index in row.start - PADDING..row.start {
        tables.by_then[index] = tables.by_then[row.start];
        tables.anywhere[index] = tables.anywhere[row.start];
    }
}

//! The slope of a tree's smoothed cost: how much of each vertex starts at each edge, and what that takes of the lines.

use std::ops::Range;

use super::forward::Tree;
use super::grid::{Grid, Lag, PADDING, Place};
use super::lanes::Lanes;
use super::multipliers::Multipliers;
use super::tables::Tables;

/// Less of a final than this is not followed further.
const NEGLIGIBLE: f32 = 1e-5;

/// What all trees together take.
pub struct Usage<Vector> {
    /// By edge: the change in the steps that cover whole cells, and the ticks that steps take in their last cell.
    pub changes: Vec<Vector>,
    pub ticks: Vec<Vector>,
    /// Laid out as the shares are: how much of each vertex starts there. It is 0 between two steps of the descent.
    pub starts: Vec<f32>,
    /// For each vertex that shares its object, the edges outside which none of it starts.
    pub edges: Vec<Range<usize>>,
}

impl<Vector: Lanes> Usage<Vector> {
    pub fn new(grid: &Grid, multipliers: &Multipliers, zero: Vector) -> Self {
        let row = vec![zero; 2 * grid.cells + 3];
        let starts = vec![0.0; multipliers.shares.len()];
        Self { changes: row.clone(), ticks: row, starts, edges: vec![0..0; grid.share_rows.len()] }
    }
}

/// Follows a solved tree down from its root, whose starts at these edges are in `one_last`.
#[inline(always)]
pub fn trace<Vector: Lanes>(
    tree: Tree<Vector>,
    root_edges: Range<usize>,
    tables: &mut Tables<Vector>,
    usage: &mut Usage<Vector>,
) {
    tables.asked_edges.clear();
    tables.asked_edges.resize(tree.places.len(), 0..0);
    for (position, place) in tree.places.iter().enumerate() {
        let edges = if position == 0 { root_edges.clone() } else { find_starts(place, position, tables) };
        if let Some(shared) = tree.vertices[position].shared {
            usage.edges[shared] = edges.clone();
        }
        if !edges.is_empty() {
            add_usage(tree, place, edges.clone(), tables, usage);
            ask_children(tree, position, edges, tables);
        }
    }
}

/// Turns what is asked of a vertex by each edge into its starts, in `one_last`. Returns where it has any.
#[inline(always)]
fn find_starts<Vector: Lanes>(place: &Place, position: usize, tables: &mut Tables<Vector>) -> Range<usize> {
    let asked = tables.asked_edges[position].clone();
    if asked.is_empty() {
        return asked;
    }
    let zero = tables.one_last[0].filled(0.0);
    let first = place.index(place.edges.start);
    for index in first - PADDING..first {
        let early = std::mem::replace(&mut tables.asked[index], zero);
        tables.asked[first] += early;
        tables.asked_anywhere[first] += std::mem::take(&mut tables.asked_anywhere[index]);
    }
    let mut waiting = zero;
    for edge in (place.edges.start..asked.end).rev() {
        let index = place.index(edge);
        waiting += std::mem::replace(&mut tables.asked[index], zero);
        waiting += tables.class[index] * std::mem::take(&mut tables.asked_anywhere[index]);
        let starts = waiting * tables.now[index];
        tables.one_last[edge] = starts;
        waiting = (waiting - starts).only_where(waiting, 1e-9);
        if edge <= asked.start && waiting.reduce_sum() < NEGLIGIBLE {
            return edge..asked.end;
        }
    }
    place.edges.start..asked.end
}

#[inline(always)]
fn add_usage<Vector: Lanes>(
    tree: Tree<Vector>,
    place: &Place,
    edges: Range<usize>,
    tables: &Tables<Vector>,
    usage: &mut Usage<Vector>,
) {
    for edge in edges {
        let starts = tables.one_last[edge];
        let paid = starts * tree.share(place, edge);
        let end = edge + place.length.whole;
        usage.changes[edge] += paid;
        usage.changes[end] -= paid;
        usage.ticks[end] += paid * place.length.left;
        usage.ticks[end + 1] += paid * place.length.right;
        match place.shares.map(|offset| offset + edge - place.edges.start) {
            Some(index) if tree.multipliers.share_lanes == 1 => usage.starts[index] = starts.reduce_sum(),
            Some(index) => starts.write(&mut usage.starts, index),
            None => {}
        }
    }
}

#[inline(always)]
fn ask_children<Vector: Lanes>(tree: Tree<Vector>, position: usize, edges: Range<usize>, tables: &mut Tables<Vector>) {
    tables.none_last[edges.clone()].fill(tree.tariff.closed.filled(0.0));
    for &child_position in tree.vertices[position].children.iter().rev() {
        let child = &tree.places[child_position];
        let possible = edges.start.max(child.local.from)..edges.end;
        if possible.is_empty() {
            continue;
        }
        for edge in possible.clone() {
            let index = child.index(edge - child.local.whole);
            let not_last = tables.one_last[edge] * tables.not_last[index];
            let last = tables.one_last[edge] - not_last;
            let mut carried = not_last + tables.none_last[edge];
            tables.one_last[edge] = not_last;
            tables.none_last[edge] += last;
            ask(&mut tables.asked, child, child.local, edge, last);
            if let Some(lag) = child.queued {
                let queued = carried - carried * tables.carried[index];
                ask(&mut tables.asked, child, lag, edge, queued);
                carried -= queued;
            }
            ask(&mut tables.asked_anywhere, child, child.carried, edge, carried.reduce_sum());
        }
        let first =
            possible.start.saturating_sub(child.carried.whole.max(child.local.whole) + 1).max(child.edges.start);
        tables.asked_edges[child_position] = first..(possible.end - child.local.whole).max(first + 1);
    }
}

/// The transpose of reading a child's entry at a lag.
#[inline(always)]
fn ask<Share>(table: &mut [Share], child: &Place, lag: Lag, edge: usize, share: Share)
where
    Share: Copy + std::ops::AddAssign + std::ops::Mul<f32, Output = Share>,
{
    if edge >= lag.from {
        let index = child.index(edge - lag.whole);
        table[index] += share * (1.0 - lag.part);
        table[index - 1] += share * lag.part;
    }
}

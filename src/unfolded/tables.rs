//! The tables of one tree at a time, and the rates in the form in which costs are read from them.

use std::ops::Range;

use super::grid::{Grid, Length};
use super::lanes::{IMPOSSIBLE, Lanes};
use super::setting::Setting;

/// Each has a row for each vertex, laid out by `Place::index`.
pub struct Tables<Vector> {
    /// The least cost of a subtree whose top starts by an edge: in each class, and in any.
    pub by_then: Vec<Vector>,
    pub anywhere: Vec<f32>,
    /// The slopes of those two minima: towards starting at that very edge, and towards each class.
    pub now: Vec<Vector>,
    pub class: Vec<Vector>,
    /// At the edge of the parent less the child's local lag: the slopes towards the child not being the last on the
    /// parent's line, and then towards being carried.
    pub not_last: Vec<Vector>,
    pub carried: Vec<Vector>,
    /// How much of the final asks for each entry of the first two tables. Both are 0 between two trees.
    pub asked: Vec<Vector>,
    pub asked_anywhere: Vec<f32>,
    /// For each vertex, the edges outside which nothing is asked of it.
    pub asked_edges: Vec<Range<usize>>,
    /// By edge, for the vertex at hand. Forward: its cost if a child may be the last on its line, and if none is.
    /// Backward: how much of the final takes each.
    pub one_last: Vec<Vector>,
    pub none_last: Vec<Vector>,
}

impl<Vector: Lanes> Tables<Vector> {
    pub fn new(grid: &Grid, zero: Vector) -> Self {
        let table = vec![zero; grid.table_length];
        let row = vec![zero; grid.cells + 2];
        Self {
            by_then: table.clone(),
            anywhere: vec![0.0; table.len()],
            now: table.clone(),
            class: table.clone(),
            not_last: table.clone(),
            carried: table.clone(),
            asked_anywhere: vec![0.0; table.len()],
            asked: table,
            asked_edges: Vec::new(),
            one_last: row.clone(),
            none_last: row,
        }
    }
}

/// All rows are twice as long as the grid, so that a step may end beyond it.
pub struct Tariff<Vector> {
    pub rates: Vec<Vector>,
    /// The worth of all time before each edge, as the sum of two numbers: one alone would lose a short step's cost.
    worth: Vec<Vector>,
    remainder: Vec<Vector>,
    /// The cost of the lanes that hold no class.
    pub closed: Vector,
}

impl<Vector: Lanes> Tariff<Vector> {
    pub fn new(setting: &Setting, grid: &Grid, zero: Vector) -> Self {
        let row = vec![zero; 2 * grid.cells + 3];
        let mut closed = zero.filled(IMPOSSIBLE);
        closed.as_mut_slice()[..setting.forest.classes.len()].fill(0.0);
        Self { rates: row.clone(), worth: row.clone(), remainder: row, closed }
    }

    #[inline(always)]
    pub fn set(&mut self, grid: &Grid, rates: &[f32]) {
        for edge in 0..=grid.cells {
            self.rates[edge] = self.closed.read(rates, edge);
        }
        let [left, right] = grid.whole_cell();
        for edge in 1..self.rates.len() {
            let before = self.worth[edge - 1];
            let added = self.rates[edge - 1] * left + self.rates[edge] * right;
            self.worth[edge] = before + added;
            self.remainder[edge] = self.remainder[edge - 1] + (added - (self.worth[edge] - before));
        }
    }

    /// What a step pays that starts at this edge.
    #[inline(always)]
    pub fn cost(&self, edge: usize, length: Length) -> Vector {
        let end = edge + length.whole;
        let whole_cells = (self.worth[end] - self.worth[edge]) + (self.remainder[end] - self.remainder[edge]);
        whole_cells + self.rates[end] * length.left + self.rates[end + 1] * length.right
    }
}

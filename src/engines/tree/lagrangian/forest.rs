//! Each final's ancestors unfolded into a tree, and the grid of cells on which the multipliers are constant.

use std::ops::Range;

use super::row::Cell;
use super::vector::WIDTH;
use crate::engines::tree::shape::{has, only};
use crate::presolve::Reduced;
use crate::problem::Time;
use crate::units::{Bytes, Count};

/// One appearance of an object in a tree.
pub struct Vertex {
    pub object: usize,
    pub target: usize,
    pub children: Range<usize>,
}

/// How an object's step lies on the grid.
pub struct Footprint {
    /// The whole cells in its production.
    pub whole: usize,
    /// Its cost is linear in its start between these, so the least within a cell is at one of them.
    pub offsets: Vec<Offset>,
}

/// A start within a cell, in ticks. The step takes `whole` cells from that one on, less the ticks before its `start`,
/// and then `tail` ticks of the next cell and `beyond` ticks of the one after.
#[derive(Clone, Copy)]
pub struct Offset {
    pub start: Time,
    pub tail: Time,
    pub beyond: Time,
}

pub struct Forest {
    /// Parents come before their children.
    pub vertices: Vec<Vertex>,
    /// For each target, its tree's first vertex.
    pub roots: Vec<usize>,
    /// For each object, its vertices, tree by tree.
    pub appearances: Vec<Vec<usize>>,
    pub footprints: Vec<Footprint>,
    /// Whether no tree leaves out a link.
    pub is_complete: bool,
    /// The length of a cell. If it divides every time, the grid loses nothing.
    pub cell: Time,
    pub is_exact: bool,
    pub cells: usize,
    pub lines: usize,
}

impl Forest {
    /// Covers the times up to `horizon` with about `most_cells` cells at most. Past its share of
    /// `most_vertices`, a tree repeats no object; leaving out a link relaxes.
    pub fn new(reduced: &Reduced, horizon: Time, most_cells: usize, most_vertices: usize) -> Self {
        let unit = reduced.time_unit();
        let cell = unit * (horizon / unit / most_cells.signed() + 1);
        let mut forest = Self {
            vertices: Vec::new(),
            roots: Vec::new(),
            appearances: vec![Vec::new(); reduced.objects().len()],
            footprints: Vec::new(),
            is_complete: true,
            cell,
            is_exact: cell == unit,
            cells: (horizon / cell + 1) as usize,
            lines: reduced.lines,
        };
        for target in 0..reduced.targets.len() {
            forest.unfold(reduced, target, most_vertices / reduced.targets.len());
        }
        forest.footprints = reduced.production.iter().map(|&time| forest.footprint(time, unit)).collect();
        forest
    }

    fn unfold(&mut self, reduced: &Reduced, target: usize, allowance: usize) {
        let root = self.vertices.len();
        self.roots.push(root);
        self.add_vertex(reduced.targets[target].object, target);
        let mut seen = only(reduced.targets[target].object);
        let mut parent = root;
        while parent < self.vertices.len() {
            let first_child = self.vertices.len();
            for &need in &reduced.needs[self.vertices[parent].object] {
                if has(seen, need) && self.vertices.len() - root >= allowance {
                    self.is_complete = false;
                    continue;
                }
                seen |= only(need);
                self.add_vertex(need, target);
            }
            self.vertices[parent].children = first_child..self.vertices.len();
            parent += 1;
        }
    }

    fn add_vertex(&mut self, object: usize, target: usize) {
        self.appearances[object].push(self.vertices.len());
        self.vertices.push(Vertex { object, target, children: 0..0 });
    }

    /// Every start is a multiple of `unit`. The cost bends only where the step ends on the edge of a cell.
    fn footprint(&self, production: Time, unit: Time) -> Footprint {
        let rest = production % self.cell;
        let last = self.cell - unit;
        let mut starts = vec![0, (self.cell - rest).min(last), last];
        starts.dedup();
        let offset = |start: Time| Offset {
            start,
            tail: (start + rest).min(self.cell),
            beyond: (start + rest - self.cell).max(0),
        };
        Footprint { whole: self.cell_of(production) as usize, offsets: starts.into_iter().map(offset).collect() }
    }

    /// The cell of a time, or the whole cells in a duration; one past the last at most.
    #[inline]
    pub fn cell_of(&self, time: Time) -> Cell {
        if time >= self.cell * self.cells.signed() {
            self.cells as Cell
        } else if self.cell == 1 {
            time as Cell
        } else {
            (time / self.cell) as Cell
        }
    }

    #[inline]
    pub fn time_of(&self, cell: Cell) -> Time {
        Time::from(cell) * self.cell
    }

    /// The entries for one line in a table over all cells, with room to read past the end of any step.
    #[inline]
    pub fn stride(&self) -> usize {
        (2 * self.cells).next_multiple_of(WIDTH) + 2 * WIDTH
    }

    /// The most that a table with the rows of all vertices can take.
    pub fn table_bytes(&self) -> Bytes {
        size_of::<f32>() * (self.vertices.len() + 2) * (self.lines + 1) * (self.cells + 3 * WIDTH)
    }
}

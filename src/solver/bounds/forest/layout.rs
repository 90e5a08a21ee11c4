//! Where each vertex's shares and premiums stand in a table.

use std::ops::Range;

use super::frame::Frame;
use super::grid::Grid;
use super::row::{Cell, Cells};
use super::trees::Forest;
use super::vector::WIDTH;

#[derive(Default)]
pub struct Layout {
    by_vertex: Vec<Option<ShareRows>>,
    /// The rows of a strip: one for each line, or one for all.
    pub lines: usize,
    entries: usize,
}

#[derive(Clone, Copy)]
pub struct ShareRows {
    /// The part of its copy's cost that a vertex pays in any case.
    pub share: Strip,
    /// What it pays on top if its parent is the copy's first user.
    pub premium: Option<Strip>,
}

/// An entry for each line and each of some cells. It begins and ends with a vector.
#[derive(Clone, Copy)]
pub struct Strip {
    pub cells: Cells,
    offset: usize,
    /// From one line to the next; 0 if all lines have one row.
    pitch: usize,
}

impl Strip {
    #[inline]
    pub fn index(self, line: usize, cell: Cell) -> usize {
        self.offset + line * self.pitch + (cell - self.cells.first) as usize
    }

    #[inline]
    pub fn entries(self, line: usize, cells: Cells) -> Range<usize> {
        self.index(line, cells.first)..self.index(line, cells.end)
    }
}

impl Layout {
    pub fn empty(vertices: usize, lines: usize) -> Self {
        Self { by_vertex: vec![None; vertices], lines, entries: 0 }
    }

    /// A vertex that pays the whole cost needs no rows. On a flat grid it has them, for the tree's table of costs.
    pub fn new(forest: &Forest, grid: &Grid, frame: &Frame) -> Self {
        let mut layout = Self::empty(forest.vertices.len(), if grid.has_shares_by_class { grid.lines() } else { 1 });
        for place in &frame.places {
            if !grid.is_sloped || forest.is_shared(place.object) {
                let has_rivals = (place.lags.later.whole as usize) < grid.cells;
                let has_premium = has_rivals && place.lags.is_contested() && grid.has_premiums;
                layout.add(place.vertex, place.rows.cells, has_premium);
            }
        }
        layout
    }

    /// For twice as many cells. The vertices were added in order, so every entry stands at twice its index.
    pub fn doubled(&self) -> Self {
        let mut doubled = Self::empty(self.by_vertex.len(), self.lines);
        for (vertex, ShareRows { share: Strip { cells, .. }, premium }) in self.all() {
            doubled.add(vertex, Cells { first: 2 * cells.first, end: 2 * cells.end }, premium.is_some());
        }
        doubled
    }

    /// Rows that hold these cells.
    pub fn add(&mut self, vertex: usize, cells: Cells, has_premium: bool) {
        let first = cells.first - cells.first % WIDTH as Cell;
        let length = Cells { first, ..cells }.vectors() * WIDTH;
        let cells = Cells { first, end: first + length as Cell };
        let mut strip = || {
            let offset = self.entries;
            self.entries += length * self.lines;
            Strip { cells, offset, pitch: if self.lines > 1 { length } else { 0 } }
        };
        self.by_vertex[vertex] = Some(ShareRows { share: strip(), premium: has_premium.then(strip) });
    }

    #[inline]
    pub fn rows(&self, vertex: usize) -> Option<ShareRows> {
        self.by_vertex.get(vertex).copied().flatten()
    }

    /// The vertices that have rows.
    pub fn all(&self) -> impl Iterator<Item = (usize, ShareRows)> {
        self.by_vertex.iter().enumerate().filter_map(|(vertex, rows)| Some((vertex, (*rows)?)))
    }

    /// The entries of a table, with room to read a vector from any of them.
    pub fn length(&self) -> usize {
        self.entries + WIDTH
    }

    /// A place without a premium has nothing to lose by being the first user.
    pub fn drop_contests_without_premium(&self, frame: &mut Frame) {
        for place in &mut frame.places {
            if self.rows(place.vertex).is_none_or(|rows| rows.premium.is_none()) {
                place.lags.later = place.lags.local;
            }
        }
    }

    /// Where a place may start, for one of the rows of its strips.
    #[inline]
    pub fn starts(&self, frame: &Frame, place: usize, line: usize) -> Cells {
        if self.lines == 1 { frame.span(place) } else { frame.starts(place)[line] }
    }
}

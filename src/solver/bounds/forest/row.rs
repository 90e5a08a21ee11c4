//! Ranges of cells, and where their entries stand in the tables.

use std::ops::Range;

use serde::{Deserialize, Serialize};

/// The cells in a vector.
pub const WIDTH: usize = 16;

/// The number of a cell, or a number of cells.
pub type Cell = i32;

/// The cells from `first` up to `end`, which is not one of them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cells {
    pub first: Cell,
    pub end: Cell,
}

impl Cells {
    /// It begins after every cell and ends before every cell, so it adds nothing to a span.
    pub const NONE: Self = Self { first: 1 << 28, end: 0 };

    /// All empty ranges become one.
    #[inline]
    pub fn or_none(self) -> Self {
        if self.is_empty() { Self::NONE } else { self }
    }

    #[inline]
    pub fn is_empty(self) -> bool {
        self.end <= self.first
    }

    #[inline]
    pub fn contains(self, cell: Cell) -> bool {
        self.first <= cell && cell < self.end
    }

    #[inline]
    pub fn within(self, other: Self) -> Self {
        Self { first: self.first.max(other.first), end: self.end.min(other.end) }
    }

    /// The least range that holds both. An empty one must be `NONE`.
    #[inline]
    pub fn spanning(self, other: Self) -> Self {
        Self { first: self.first.min(other.first), end: self.end.max(other.end) }
    }

    /// Whether any of them lies in the vector that begins at this cell.
    #[inline]
    pub fn meet_vector(self, cell: Cell) -> bool {
        cell < self.end && self.first < cell + WIDTH as Cell
    }

    /// The first cell of each vector that covers them.
    #[inline]
    pub fn vector_starts(self) -> impl Iterator<Item = Cell> {
        (0..self.vectors()).map(move |number| self.first + (number * WIDTH) as Cell)
    }

    /// How many vectors cover them.
    #[inline]
    pub fn vectors(self) -> usize {
        self.count().div_ceil(WIDTH)
    }

    #[inline]
    pub fn count(self) -> usize {
        (self.end - self.first).max(0) as usize
    }
}

/// A vertex's entries in a table: a row for each line, and a last one for all lines together.
///
/// A row is filled up to whole vectors, and has a *margin* of one vector on each side. A table of running minima
/// keeps there what holds for all earlier and all later cells, so that any cells can be read.
/// Indices are those of the first row, and `shift` leads from there to another.
#[derive(Clone, Copy, Default)]
pub struct Rows {
    pub cells: Cells,
    pub front_margin: usize,
    pub back_margin: usize,
    pitch: usize,
}

/// One vector of a row: its first cell, and where that stands.
#[derive(Clone, Copy)]
pub struct Chunk {
    pub cell: Cell,
    pub index: usize,
}

impl Rows {
    #[inline]
    pub fn new(cells: Cells, front_margin: usize) -> Self {
        let pitch = (cells.vectors() + 2) * WIDTH;
        Self { cells, front_margin, back_margin: front_margin + pitch - WIDTH, pitch }
    }

    #[inline]
    pub fn shift(self, row: usize) -> usize {
        row * self.pitch
    }

    #[inline]
    pub fn chunks(self) -> impl DoubleEndedIterator<Item = Chunk> {
        let chunk = move |number: usize| Chunk {
            cell: self.cells.first + (number * WIDTH) as Cell,
            index: self.front_margin + (number + 1) * WIDTH,
        };
        (0..self.pitch / WIDTH - 2).map(chunk)
    }

    /// For the first `count` rows of a table of running minima: what holds before all cells.
    #[inline(always)]
    pub fn fill_front_margins<Entry: Copy>(self, value: Entry, table: &mut [Entry], count: usize) {
        for row in 0..count {
            table[self.front_margin + self.shift(row)..][..WIDTH].fill(value);
        }
    }

    /// The same after all cells, where the last entry holds.
    #[inline(always)]
    pub fn fill_back_margins<Entry: Copy>(self, table: &mut [Entry], count: usize) {
        for row in 0..count {
            let margin = self.back_margin + self.shift(row);
            let last = table[margin - 1];
            table[margin..][..WIDTH].fill(last);
        }
    }

    /// Where some of its cells stand on a line.
    #[inline]
    pub fn entries(self, line: usize, cells: Cells) -> Range<usize> {
        self.index(cells.first) + self.shift(line)..self.index(cells.end) + self.shift(line)
    }

    /// Where a vector that begins at this cell is read: in a margin, if all of it lies outside the row.
    #[inline]
    pub fn index(self, cell: Cell) -> usize {
        let from_margin = (cell - self.cells.first + WIDTH as Cell).max(0) as usize;
        (self.front_margin + from_margin).min(self.back_margin)
    }
}

//! The lines and cells that have multipliers, and how steps and lags lie on them.
//!
//! On a *flat* grid a multiplier holds throughout its cell, and a start is known only by its cell. On a *sloped* grid
//! it holds at the cell's first tick and runs straight to the next, and a start within a cell is interpolated.

use super::row::{Cell, Cells};
use super::vector::WIDTH;
use crate::problem::Time;
use crate::solver::presolve::{Reduced, Window};
use crate::units::{Bytes, Count, Real};

#[derive(Default)]
pub struct Grid {
    /// The length of a cell.
    pub cell: Time,
    pub cells: usize,
    /// Only this many cells may have a multiplier above 0.
    pub priced_cells: usize,
    pub is_sloped: bool,
    /// Whether every start and end lies on the edge of a cell, so that the grid loses nothing.
    pub is_exact: bool,
    pub classes: Vec<Class>,
    /// Whether each class has shares of its own. Only then can there be premiums.
    pub has_shares_by_class: bool,
    pub has_premiums: bool,
    /// For each object.
    pub footprints: Vec<Footprint>,
}

/// Lines that have the same multipliers. The tables treat them as one line.
#[derive(Clone, Copy)]
pub struct Class {
    pub lines: usize,
    /// From the nearest of them to the last line.
    pub distance: usize,
}

/// How an object's step lies on the grid.
pub struct Footprint {
    /// The whole cells in its production.
    pub whole: usize,
    /// Its least cost within a cell is at one of these.
    pub offsets: Vec<Offset<Time>>,
    /// The same in parts of a cell.
    pub fractions: Vec<Offset<f32>>,
}

/// A step pays for `whole` cells from its own on, less the `start` of the first,
/// and then for the `tail` of the next cell and for `beyond` of the one after.
#[derive(Clone, Copy)]
pub struct Offset<Length> {
    pub start: Length,
    pub tail: Length,
    pub beyond: Length,
}

/// The least time from a child's start to its parent's, in cells.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub struct Lag {
    pub whole: Cell,
    /// On a sloped grid: the rest, and the parent's cell in which the child can first arrive.
    pub part: f32,
    pub first_arrival: Cell,
}

impl Grid {
    /// Every line has its own multipliers, on about `most_cells` cells at most, up to `horizon`.
    pub fn flat(reduced: &Reduced, horizon: Time, most_cells: usize) -> Self {
        let unit = reduced.time_unit();
        let cell = unit * (horizon / unit / most_cells.signed() + 1);
        let classes = (0..reduced.lines).rev().map(|distance| Class { lines: 1, distance }).collect();
        let mut grid = Self { is_exact: cell == unit, ..Self::new(cell, horizon / cell + 1, classes) };
        grid.footprints = reduced.production.iter().map(|&time| grid.flat_footprint(time, unit)).collect();
        grid
    }

    /// Its last cell begins after `horizon`.
    pub fn sloped(reduced: &Reduced, horizon: Time, cell: Time, classes: Vec<Class>) -> Self {
        let mut grid = Self { is_sloped: true, ..Self::new(cell, horizon / cell + 3, classes) };
        grid.priced_cells -= 1;
        grid.footprints = reduced.production.iter().map(|&time| grid.sloped_footprint(time)).collect();
        grid
    }

    fn new(cell: Time, cells: i64, classes: Vec<Class>) -> Self {
        let cells = cells as usize;
        Self {
            cell,
            cells,
            priced_cells: cells,
            is_exact: cell == 1,
            classes,
            has_shares_by_class: true,
            has_premiums: true,
            ..Self::default()
        }
    }

    /// Every start is a multiple of `unit`. The cost bends only where the step ends on the edge of a cell.
    fn flat_footprint(&self, production: Time, unit: Time) -> Footprint {
        let rest = production % self.cell;
        let last = self.cell - unit;
        let mut starts = vec![0, (self.cell - rest).min(last), last];
        starts.dedup();
        let offset = |start: Time| Offset {
            start,
            tail: (start + rest).min(self.cell),
            beyond: (start + rest - self.cell).max(0),
        };
        let offsets: Vec<Offset<Time>> = starts.into_iter().map(offset).collect();
        let fraction = |offset: &Offset<Time>| Offset {
            start: self.in_cells(offset.start),
            tail: self.in_cells(offset.tail),
            beyond: self.in_cells(offset.beyond),
        };
        Footprint {
            whole: self.cell_of(production) as usize,
            fractions: offsets.iter().map(fraction).collect(),
            offsets,
        }
    }

    /// The step starts with its cell. Each tick is shared between the multipliers before and after it.
    fn sloped_footprint(&self, production: Time) -> Footprint {
        let rest = production % self.cell;
        let beyond = self.in_cells(rest) * self.in_cells(rest - 1) / 2.0;
        let start = self.part_before();
        let fractions = vec![Offset { start, tail: start + self.in_cells(rest) - beyond, beyond }];
        Footprint { whole: self.cell_of(production) as usize, offsets: Vec::new(), fractions }
    }

    /// The part of a multiplier that is paid for the ticks before its cell.
    pub fn part_before(&self) -> f32 {
        if self.is_sloped { self.in_cells(self.cell - 1) / 2.0 } else { 0.0 }
    }

    /// The rows of a table, which has one for each class.
    #[inline]
    pub fn lines(&self) -> usize {
        self.classes.len()
    }

    /// The row of the line at this distance from the last, where the classes stand in that order.
    pub fn line_at(&self, distance: usize) -> usize {
        self.classes.partition_point(|class| class.distance <= distance) - 1
    }

    #[inline]
    pub fn in_cells(&self, time: Time) -> f32 {
        time.single() / self.cell.single()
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

    /// One past the last cell that stands for the starts up to this time.
    #[inline]
    pub fn end_after(&self, last: Time) -> Cell {
        self.cell_of(if self.is_sloped { last + self.cell - 1 } else { last }) + 1
    }

    #[inline]
    pub fn all_cells(&self) -> Cells {
        Cells { first: 0, end: self.cells as Cell }
    }

    #[inline]
    pub fn cells_of(&self, window: Window) -> Cells {
        if window.is_empty() {
            return Cells::NONE;
        }
        Cells { first: self.cell_of(window.first), end: self.end_after(window.last) }
    }

    /// For a child that starts at `earliest` or later.
    #[inline]
    pub fn lag(&self, time: Time, earliest: Time) -> Lag {
        let whole = self.cell_of(time);
        if !self.is_sloped || whole as usize == self.cells {
            return Lag { whole, ..Lag::default() };
        }
        Lag { whole, part: self.in_cells(time % self.cell), first_arrival: self.cell_of(earliest + time) }
    }

    /// The entries for one line in a table over all cells, with room to read past the end of any step.
    #[inline]
    pub fn stride(&self) -> usize {
        (2 * self.cells).next_multiple_of(WIDTH) + 2 * WIDTH
    }

    /// What a vertex takes in a table at most: its [rows](super::row::Rows), each filled up and with two margins.
    pub fn bytes_per_vertex(&self) -> Bytes {
        size_of::<f32>() * (self.lines() + 1) * (self.cells + 3 * WIDTH)
    }
}

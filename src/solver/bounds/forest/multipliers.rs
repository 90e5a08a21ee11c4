//! The multipliers themselves, and carrying them to another frame or a finer grid.

use std::sync::Arc;

use fearless_simd::Simd;

use super::frame::Frame;
use super::grid::Grid;
use super::layout::{Layout, Strip};
use super::parameters::LEAST_SHARE;
use super::row::{Cell, Cells};
use super::sharing::Sharing;
use super::table::Table;
use super::trees::Forest;
use crate::problem::Time;
use crate::solver::bounds::descent::between;
use crate::units::Real;

#[derive(Clone)]
pub struct Multipliers {
    /// For each line and cell, with the grid's stride: the points that a whole cell costs.
    pub lines: Table<f32>,
    /// The shares and premiums. They are 0 where their vertex cannot start.
    pub shares: Table<f32>,
    pub layout: Arc<Layout>,
}

impl Multipliers {
    /// A tick costs about the finals that still wait, divided among the lines. None waits after `busy_until`.
    pub fn first(grid: &Grid, finals: f64, busy_until: f64) -> Self {
        let at_first = finals / grid.classes.iter().map(|class| class.lines).sum::<usize>().real();
        let lines = line_table(grid, |_, time| at_first * (1.0 - time.real() / busy_until).max(0.0));
        Self { lines, shares: Table::default(), layout: Arc::default() }
    }

    /// The same shares, with the points for each tick given by the line and the beginning of the cell.
    pub fn with_lines(&self, grid: &Grid, for_a_tick: impl Fn(usize, Time) -> f64) -> Self {
        Self { lines: line_table(grid, for_a_tick), ..self.clone() }
    }

    pub fn scaled(&self, factor: f32) -> Self {
        let mut scaled = self.clone();
        for multiplier in scaled.lines.iter_mut() {
            *multiplier *= factor;
        }
        scaled
    }

    /// What all time on all lines costs.
    pub fn capacity(&self, grid: &Grid) -> f64 {
        let mut capacity = 0.0;
        for (class, row) in grid.classes.iter().zip(self.lines.chunks_exact(grid.stride())) {
            let sum: f64 = row[..grid.priced_cells].iter().copied().map(f64::from).sum();
            capacity += class.lines.real() * (sum - f64::from(row[0] * grid.part_before()));
        }
        capacity
    }

    /// The cells of a strip's row from the first to the last in which its vertex can start.
    pub fn used_cells(&self, strip: Strip, line: usize) -> Cells {
        let is_used = |&cell: &Cell| self.shares[strip.index(line, cell)] > 0.0;
        let cells = strip.cells.first..strip.cells.end;
        let used = cells.clone().find(is_used).zip(cells.rev().find(is_used));
        used.map_or(Cells::NONE, |(first, last)| Cells { first, end: last + 1 })
    }

    /// The same for the places of an aligned frame, which learns where there are premiums.
    #[inline(always)]
    pub fn reframed<S: Simd>(&self, simd: S, forest: &Forest, grid: &Grid, frame: &mut Frame) -> (Self, Sharing) {
        let layout = Layout::new(forest, grid, frame);
        layout.drop_contests_without_premium(frame);
        let mut shares = self.shares_in(frame, &layout);
        let sharing = Sharing::new(forest, frame, &layout);
        for group in &sharing.groups {
            sharing.normalise(group, sharing.highest_premium(simd, group, &shares), &mut shares);
        }
        (Self { lines: self.lines.clone(), shares, layout: Arc::new(layout) }, sharing)
    }

    #[inline(always)]
    fn shares_in(&self, frame: &Frame, layout: &Layout) -> Table<f32> {
        let mut shares = Table::zeros(layout.length());
        for (position, place) in frame.places.iter().enumerate() {
            let Some(rows) = layout.rows(place.vertex) else { continue };
            let old_rows = self.layout.rows(place.vertex);
            let unknown_share = if old_rows.is_some() { LEAST_SHARE } else { 1.0 };
            for line in 0..layout.lines {
                let cells = layout.starts(frame, position, line);
                if cells.is_empty() {
                    continue;
                }
                let row = &mut shares[rows.share.entries(line, cells)];
                row.fill(unknown_share);
                self.copy_known(old_rows.map(|old| old.share), line, cells, row);
                if let Some(premium) = rows.premium {
                    let row = &mut shares[premium.entries(line, cells)];
                    row.fill(LEAST_SHARE);
                    self.copy_known(old_rows.and_then(|old| old.premium), line, cells, row);
                }
            }
        }
        shares
    }

    /// Raises a row for these cells to what one of the old strips has.
    #[inline(always)]
    fn copy_known(&self, old: Option<Strip>, line: usize, cells: Cells, row: &mut [f32]) {
        let Some(old) = old else { return };
        let both = cells.within(old.cells);
        if !both.is_empty() {
            let row = &mut row[(both.first - cells.first) as usize..];
            for (share, &known) in row.iter_mut().zip(&self.shares[old.entries(line, both)]) {
                *share = share.max(known);
            }
        }
    }

    /// The same on a sloped grid with cells of half the length.
    pub fn halved(&self, coarse: &Grid, fine: &Grid) -> Self {
        let for_a_tick = |line: usize, time: Time| {
            let line = coarse.line_at(fine.classes[line].distance);
            let row = &self.lines[line * coarse.stride()..][..coarse.stride()];
            f64::from(between(row, fine.cell_of(time) as usize)) / coarse.cell.real()
        };
        let mut shares = Table::zeros(2 * self.shares.len());
        for (index, share) in shares.iter_mut().enumerate() {
            *share = between(&self.shares, index);
        }
        Self { lines: line_table(fine, for_a_tick), shares, layout: Arc::new(self.layout.doubled()) }
    }
}

fn line_table(grid: &Grid, for_a_tick: impl Fn(usize, Time) -> f64) -> Table<f32> {
    let mut lines = Table::zeros(grid.lines() * grid.stride());
    for (line, row) in lines.chunks_exact_mut(grid.stride()).enumerate() {
        for (cell, multiplier) in (0..).zip(&mut row[..grid.priced_cells]) {
            *multiplier = (for_a_tick(line, grid.time_of(cell)) * grid.cell.real()) as f32;
        }
    }
    lines
}

//! The pooled relaxation as the search for a lower bound sees it.

use std::sync::Arc;

use super::descent::Descent;
use super::exact;
use super::multipliers::Multipliers;
use super::parameters::{FIRST_CELLS, MOST_ZOOM};
use super::relaxation::{Grid, Setting};
use crate::certificate::MOST_CELLS;
use crate::problem::{Span, Time};
use crate::solver::bounds::descent::{Answer, Relaxation, Size, Starts};
use crate::units::Count;

/// Sets of multipliers that the descent holds while it works.
const WORKING_SETS: usize = 5;

pub struct Pooling<'run> {
    pub setting: Setting<'run>,
    /// Those that multipliers have been on, from the coarsest.
    grids: Vec<Arc<Grid>>,
}

impl<'run> Pooling<'run> {
    pub fn new(setting: Setting<'run>) -> Self {
        Self { setting, grids: Vec::new() }
    }

    /// For each line and cell, what a tick of work there pays in all.
    pub fn line_multipliers(&self, Multipliers { pooled, on_lines, .. }: &Multipliers) -> Vec<Vec<f64>> {
        let mut later = vec![0.0; pooled.len()];
        for cell in (1..pooled.len()).rev() {
            later[cell - 1] = later[cell] + pooled[cell];
        }
        let multiplier = |distance: usize, cell: usize| {
            f64::from(later[cell] + on_lines.get(distance * pooled.len() + cell).unwrap_or(&0.0))
        };
        let of_line = |distance: usize| (0..pooled.len()).map(|cell| multiplier(distance, cell)).collect();
        (0..self.setting.reduced.lines).rev().map(of_line).collect()
    }

    fn add_grid(&mut self, cell: Time) {
        if self.grids.iter().all(|grid| grid.cell != cell) {
            self.grids.push(Arc::new(Grid::new(&self.setting, cell)));
        }
    }

    fn grid(&self, multipliers: &Multipliers) -> &Arc<Grid> {
        self.grids.iter().find(|grid| grid.cell == multipliers.cell).expect("multipliers are made with their grid")
    }

    /// How many times more cells are needed because half of all gain is due early in the horizon.
    fn zoom(&self) -> usize {
        let setting = &self.setting;
        let due = |(target, span): (usize, &Span)| (span.last, setting.top_gain(target) - span.first);
        let mut dues: Vec<(Time, i64)> = setting.spans.iter().enumerate().map(due).collect();
        dues.sort_unstable();
        let mut rest = dues.iter().map(|(_, gain)| gain).sum::<i64>() / 2;
        let mut median = 0;
        for (last, gain) in dues {
            median = last;
            rest -= gain;
            if rest <= 0 {
                break;
            }
        }
        usize::try_from(setting.horizon / (4 * median).max(1)).unwrap_or(1).clamp(1, MOST_ZOOM)
    }
}

impl Relaxation for Pooling<'_> {
    const NAME: &'static str = "pooled";
    type Multipliers = Multipliers;
    type Descent = Descent;

    fn spans(&self) -> &[Span] {
        &self.setting.spans
    }

    fn first_bound(&self) -> i64 {
        self.setting.reduced.earliest_delivery_bound()
    }

    fn choices(&self) -> usize {
        self.setting.spans.len().max(1)
    }

    fn first_multipliers(&mut self) -> Multipliers {
        let cell = 1 << (self.setting.horizon / (self.zoom() * FIRST_CELLS).signed()).max(1).ilog2();
        self.add_grid(cell);
        Multipliers::new(&self.setting, cell)
    }

    fn halved(&mut self, multipliers: &Multipliers) -> Option<Multipliers> {
        let cell = multipliers.cell / 2;
        if self.setting.cells(cell) > MOST_CELLS {
            return None;
        }
        self.add_grid(cell);
        Some(multipliers.halved(&self.setting))
    }

    fn size(&self, multipliers: &Multipliers) -> Size {
        let grid = self.grid(multipliers);
        let bytes = self.setting.bytes(grid.cell);
        Size {
            cell: grid.cell,
            bytes,
            descent_bytes: WORKING_SETS * bytes,
            step_effort: grid.effort,
            bound_effort: 2 * grid.effort,
            // Each line has a multiplier and a sum for each cell. The pool and one final's costs take as much again.
            bound_bytes: (size_of::<i64>() + size_of::<i128>()) * grid.cells * (self.setting.own_lines + 2),
        }
    }

    fn begin(&self, multipliers: Multipliers, spans: &[Span]) -> Descent {
        Descent::new(&self.setting, &self.grid(&multipliers).clone(), multipliers, spans.to_vec())
    }

    fn step(&self, descent: &mut Descent, width: f32) -> f64 {
        descent.step(&self.setting, self.grid(&descent.multipliers), width)
    }

    fn answers(&self, descent: &Descent) -> Vec<Answer> {
        descent.smooth.answers.clone()
    }

    fn starts(&self, descent: &Descent, target: usize) -> Starts {
        let grid = self.grid(&descent.multipliers);
        let started = descent.smooth.started_by_moment(grid, target).to_vec();
        Starts { started, work: descent.curvature.paid[target] }
    }

    fn finish(&self, descent: Descent) -> Multipliers {
        descent.multipliers
    }

    fn bound(&self, multipliers: &Multipliers, halvings: u32, spans: &[Span]) -> i64 {
        exact::bound(&self.setting, multipliers, multipliers.cell >> halvings, spans).unwrap_or(i64::MIN / 2)
    }
}

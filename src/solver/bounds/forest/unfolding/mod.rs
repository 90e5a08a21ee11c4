//! The forest of a whole instance, for up to thousands of objects: on sloped grids, with classes of lines,
//! and with the certificates' checker to work out the bound.

mod leaf;
mod relaxation;
#[cfg(test)]
mod tests;

use std::iter::repeat_n;

use self::leaf::Mirror;
use super::frame::Frame;
use super::grid::{Class, Grid};
use super::limits::Limits;
use super::parameters::{FEW_CLASSES, FIRST_CELLS, LINES_IN_EIGHT_CLASSES, MOST_SHARES_BY_CLASS, REPEATING_VERTICES};
use super::trees::Forest;
use crate::certificate::check::Facts;
use crate::problem::{NEVER, Span, Time};
use crate::solver::presolve::{Reduced, Window, Windows};
use crate::units::Count;

pub struct Unfolding<'run> {
    pub reduced: &'run Reduced,
    pub forest: Forest,
    /// The same forest for the checker.
    pub mirror: Mirror<'run>,
    /// For each target.
    pub spans: Vec<Span>,
    /// From this time on all multipliers are 0, since the lines have long had the time for all work.
    pub busy_until: Time,
    /// For each target, a start by which it can have all its ancestors made after that.
    free_starts: Vec<Time>,
    /// No step that is looked at ends later.
    pub horizon: Time,
}

impl<'run> Unfolding<'run> {
    /// `facts` has the earliest starts of `reduced`.
    /// `None` if no final has a start, or the trees would have more than `most_vertices` with no object twice in one.
    pub fn new(reduced: &'run Reduced, facts: Facts<'run>, windows: &Windows, most_vertices: usize) -> Option<Self> {
        let forest = Forest::new(reduced, REPEATING_VERTICES, most_vertices)
            .or_else(|| Forest::new(reduced, 0, most_vertices))?;
        let spans: Vec<Span> = (0..reduced.targets.len()).map(|target| windows.span(reduced, target)).collect();
        let open = || (0..spans.len()).filter(|&target| spans[target].first <= spans[target].last);
        let chains = chains(reduced);
        let chain = |target: usize| chains[reduced.targets[target].object];
        let production = |target: usize| reduced.production[reduced.targets[target].object];
        let work: Time = reduced.production.iter().sum();
        let busy_until = work / facts.lines() + open().map(|target| chain(target) + production(target)).max()?;
        let free_starts: Vec<Time> =
            (0..spans.len()).map(|target| spans[target].first.max(busy_until + chain(target))).collect();
        Some(Self {
            reduced,
            mirror: Mirror::new(reduced, facts, &forest, classes(reduced))?,
            horizon: open().map(|target| spans[target].last.min(free_starts[target]) + production(target)).max()?,
            forest,
            spans,
            busy_until,
            free_starts,
        })
    }

    /// The length of the first grid's cells.
    fn first_cell(&self) -> Time {
        1 << (self.horizon / FIRST_CELLS.signed()).max(1).ilog2()
    }

    pub fn grid(&self, cell: Time) -> Grid {
        let Self { reduced, forest, mirror, .. } = self;
        // The first grid only prepares the next, so it saves time on classes and shares.
        let is_first = cell == self.first_cell() && cell > 1;
        let merged = if is_first && mirror.classes.len() > FEW_CLASSES { 2 } else { 1 };
        let merge = |classes: &[Class]| Class { lines: classes.iter().map(|class| class.lines).sum(), ..classes[0] };
        let mut grid = Grid::sloped(reduced, self.horizon, cell, mirror.classes.chunks(merged).map(merge).collect());
        grid.priced_cells = grid.priced_cells.min(grid.cell_of(self.busy_until) as usize + 1);
        grid.has_shares_by_class = !is_first && forest.vertices.len() * grid.lines() <= MOST_SHARES_BY_CLASS;
        // Premiums slow every step, and say nothing until a rival's production takes a few cells.
        let mean_production = reduced.production.iter().sum::<Time>() / reduced.production.len().signed();
        grid.has_premiums = grid.has_shares_by_class && cell <= (mean_production / 2).max(1);
        grid
    }

    /// For the schedules in which each final starts within its span.
    pub fn frame(&self, grid: &Grid, spans: &[Span]) -> Frame {
        let reduced = self.reduced;
        let pending: Vec<usize> =
            (0..spans.len()).filter(|&target| spans[target].first <= spans[target].last).collect();
        let mut windows = Vec::new();
        for ((target, span), &free_start) in reduced.targets.iter().zip(spans).zip(&self.free_starts) {
            for class in &grid.classes {
                let on_time = target.deadline - reduced.lead(target) - reduced.detour(target.object, class.distance);
                windows.push(Window { first: span.first, last: span.last.min(free_start).min(on_time) });
            }
        }
        let earliest: Vec<Time> = reduced.earliest.iter().flat_map(|&start| repeat_n(start, grid.lines())).collect();
        let limits = Limits {
            reduced,
            forest: &self.forest,
            grid,
            pending: &pending,
            windows: &windows,
            free: &vec![0; grid.lines()],
            earliest: &earliest,
            latest: &vec![NEVER; reduced.objects().len()],
            arrivals: &vec![NEVER; earliest.len()],
            kept: &[],
        };
        let mut frame = Frame::default();
        frame.update(&limits, |target| spans[target].may_miss);
        frame
    }
}

/// Without trips all lines are alike, and the best multipliers are the same on each. Otherwise the lines near the
/// warehouse differ most, so the lines beyond one for each class go to the classes far from it.
fn classes(reduced: &Reduced) -> Vec<Class> {
    let lines = reduced.instance.line_count();
    let has_trips = reduced.targets.iter().any(|target| reduced.detour(target.object, lines - 1) > 0);
    let count = match lines {
        _ if !has_trips => 1,
        ..=LINES_IN_EIGHT_CLASSES => lines.min(8),
        _ => lines.min(12),
    };
    let lines_within = |classes: usize| classes + (lines - count) * classes.pow(6) / count.pow(6);
    let class = |nearer: usize| Class {
        lines: lines_within(nearer + 1) - lines_within(nearer),
        distance: lines_within(nearer),
    };
    (0..count).map(class).collect()
}

/// For each object, the longest path to its start if every part is carried.
fn chains(reduced: &Reduced) -> Vec<Time> {
    let can_travel = reduced.instance.line_count() > 1;
    let lag = |need: usize| if can_travel { reduced.carried_lag(need) } else { reduced.production[need] };
    let mut chains: Vec<Time> = Vec::new();
    for object in reduced.objects() {
        chains.push(reduced.needs[object].iter().map(|&need| chains[need] + lag(need)).max().unwrap_or(0));
    }
    chains
}

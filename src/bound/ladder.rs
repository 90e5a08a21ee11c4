//! Climbing from a very coarse grid to finer ones, so that the bound falls with time.

use std::time::Instant;

use super::grid::CoarseGrid;
use super::model::{CoarseModel, start_windows};
use crate::gate::{Gate, Source};
use crate::highs::{Limits, Listener, Method, MipEnd, Settings, solve_lp, solve_mip};
use crate::presolve::{Reduced, Shares, Windows};

const BYTES_PER_ENTRY: u64 = 700;
/// The first grid has about this many cells over all links between groups and finals.
const FIRST_CELLS: usize = 8_000;
/// With more links, groups are split among their finals.
const MOST_LINKS: usize = 4_000;
/// Branching is tried on models with at most this many entries, and so many nodes for each entry fewer.
const BRANCHING_ENTRIES: usize = 30_000;
const NODE_BUDGET: usize = 4_000_000;

pub struct Ladder<'run> {
    reduced: &'run Reduced,
    shares: &'run Shares,
    gate: &'run Gate,
    grid: CoarseGrid,
    most_entries: usize,
    seed: u64,
    /// The latest solution's choice and order of targets, until someone takes it.
    pub guide: Option<Vec<usize>>,
    /// The size of the latest model.
    pub entries: usize,
}

impl<'run> Ladder<'run> {
    pub fn new(reduced: &'run Reduced, shares: &'run Shares, gate: &'run Gate, memory: u64, seed: u64) -> Self {
        let windows = start_windows(reduced, &Windows::new(reduced, gate.score()));
        let end = windows.iter().map(|window| window.end() + 1).max().unwrap_or(1);
        let links: usize = shares.groups.iter().map(|group| group.targets.len()).sum();
        let cells = (FIRST_CELLS / links.max(1)).clamp(4, 12) as i64;
        let grid = CoarseGrid { splits_groups: links > MOST_LINKS, ..CoarseGrid::uniform(end, cells) };
        Self {
            reduced,
            shares,
            gate,
            grid,
            most_entries: (memory / BYTES_PER_ENTRY) as usize,
            seed,
            guide: None,
            entries: 0,
        }
    }

    /// Solves on the present grid and refines it. Returns whether there is a further rung.
    pub fn climb(&mut self, until: Option<Instant>) -> Result<bool, String> {
        let (gate, grid) = (self.gate, self.grid.clone());
        let windows = Windows::new(self.reduced, gate.score());
        let may_grow = |entries| entries <= self.most_entries && !gate.is_over();
        let Some(model) = CoarseModel::build(self.reduced, self.shares, &windows, &grid, &may_grow) else {
            return Ok(false);
        };
        self.entries = model.program.entry_count();
        let settings =
            Settings { method: Method::InteriorPoint, limits: Limits { until, nodes: None }, seed: self.seed };
        let (bound, values) = solve_lp(&model.program, settings, &|| gate.is_over())?;
        log::debug!("coarse grid of {} cells, {} entries: linear bound {bound:?}", grid.cells(), self.entries);
        bound.into_iter().for_each(|bound| gate.offer_bound(bound, Source::CoarseLp));
        let Some(mut values) = values else { return Ok(false) };
        self.grid.refine(&model.starts_in_cells(&values), &model.pressed_deadlines(&values));
        if self.entries <= BRANCHING_ENTRIES && !gate.is_over() {
            values = self.branch(&model, settings)?.unwrap_or(values);
        }
        self.guide = Some(model.order(&values));
        Ok(self.grid != grid && !settings.limits.has_expired())
    }

    fn branch(&self, model: &CoarseModel, settings: Settings) -> Result<Option<Vec<f64>>, String> {
        let limits = Limits { nodes: Some((NODE_BUDGET / self.entries.max(1000)) as i32), ..settings.limits };
        let mut relay = Relay { gate: self.gate, best: None };
        match solve_mip(&model.program, Settings { limits, ..settings }, &mut relay)? {
            MipEnd::Infeasible => {
                Err("HiGHS calls the coarse model infeasible, though a played plan fits it".to_owned())
            }
            _ => Ok(relay.best),
        }
    }
}

struct Relay<'run> {
    gate: &'run Gate,
    best: Option<Vec<f64>>,
}

impl Listener for Relay<'_> {
    fn should_stop(&self) -> bool {
        self.gate.is_over()
    }

    fn bound(&mut self, bound: i64, _held: f64) {
        self.gate.offer_bound(bound, Source::CoarseMilp);
    }

    fn solution(&mut self, values: &[f64]) {
        self.best = Some(values.to_vec());
    }
}

//! Refining a very coarse grid turn by turn, so that the bound falls with time.

use super::branching::Branching;
use super::grid::CoarseGrid;
use super::model::{CoarseModel, start_windows};
use super::{BRANCHED, LINEAR};
use crate::engines::{Context, Seat, StandDown, Statistics, Subsolver, Turn, require_memory};
use crate::highs::{Linear, Method, Settings};
use crate::parameters::coarse::{
    BRANCHING_ENTRIES, BYTES_PER_ENTRY, BYTES_PER_LINK, EFFORT_PER_ENTRY, FIRST_CELLS, FIRST_GRID, MOST_GAPS_BEHIND,
    MOST_LINKS, NODE_BUDGETS, NODE_EFFORT_PER_ENTRY,
};
use crate::presolve::Windows;
use crate::units::{Bytes, Count, Effort};

pub struct Coarse<'run> {
    seat: Seat<'run>,
    grid: CoarseGrid,
    /// The size of the latest model.
    entries: usize,
    nodes: usize,
    node_budget: usize,
}

impl Subsolver for Coarse<'_> {
    fn applies(context: &Context, memory: Bytes) -> Result<(), StandDown> {
        let reduced = &context.reduced;
        require_memory(BYTES_PER_LINK * reduced.objects().len() + BYTES_PER_ENTRY * 8 * reduced.targets.len(), memory)
    }

    fn start(seat: Seat<'_>) -> Box<dyn Subsolver + '_> {
        let Context { reduced, gate, .. } = seat.context;
        let windows = start_windows(reduced, &Windows::new(reduced, gate.score()));
        let end = windows.iter().map(|window| window.end() + 1).max().unwrap_or(1);
        let links = seat.context.groups().link_count();
        let cells = (FIRST_CELLS / links.max(1)).clamp(FIRST_GRID.start, FIRST_GRID.end).signed();
        let grid = CoarseGrid { splits_groups: links > MOST_LINKS, ..CoarseGrid::uniform(end, cells) };
        Box::new(Coarse { seat, grid, entries: 0, nodes: 0, node_budget: NODE_BUDGETS.start })
    }

    fn advance(&mut self, _effort: Effort) -> Turn {
        self.solve_and_refine().unwrap_or_else(Turn::StoodDown)
    }

    fn next_effort(&self) -> Effort {
        EFFORT_PER_ENTRY * self.entries
    }

    fn statistics(&self) -> Statistics {
        Statistics { nodes: self.nodes, conflicts: 0, memory: BYTES_PER_ENTRY * self.entries }
    }
}

impl Coarse<'_> {
    fn solve_and_refine(&mut self) -> Result<Turn, String> {
        let context = self.seat.context;
        let grid = self.grid.clone();
        let Context { reduced, gate, .. } = context;
        let windows = Windows::new(reduced, gate.score());
        let may_grow = |entries| entries * BYTES_PER_ENTRY <= self.seat.memory && !gate.is_over();
        let Some(model) = CoarseModel::build(reduced, context.groups(), &windows, &grid, &may_grow) else {
            return if gate.is_over() {
                Ok(Turn::Finished)
            } else {
                Err("a finer grid would pass its share of the memory limit".into())
            };
        };
        self.entries = model.program.entry_count();
        let solved =
            Linear::new(&model.program, self.settings(Method::InteriorPoint))?.solve(&[], &|| gate.is_over())?;
        log::debug!("coarse grid of {} cells, {} entries: linear bound {:?}", grid.cells(), self.entries, solved.bound);
        if let Some(bound) = solved.bound {
            gate.offer_bound(bound, LINEAR);
        }
        let Some(mut values) = solved.values else { return Ok(Turn::Finished) };
        self.grid.refine(&model.starts_in_cells(&values), &model.pressed_deadlines(&values));
        let bound = solved.bound.unwrap_or(i64::MAX);
        let could_lead = bound.saturating_sub(gate.bound()) <= MOST_GAPS_BEHIND * (gate.bound() - gate.score());
        let nodes_before = self.nodes;
        if self.entries <= BRANCHING_ENTRIES && could_lead {
            values = self.branch(&model)?.unwrap_or(values);
        }
        context.board.post_guide(LINEAR, model.guide(&values));
        let branching_effort = NODE_EFFORT_PER_ENTRY * self.entries * (self.nodes - nodes_before);
        Ok(if self.grid == grid { Turn::Finished } else { Turn::Worked(self.next_effort() + branching_effort) })
    }

    fn settings(&self, method: Method) -> Settings {
        Settings { method, seed: self.seat.seed }
    }

    /// Returns the solution of the best leaf.
    fn branch(&mut self, model: &CoarseModel) -> Result<Option<Vec<f64>>, String> {
        let Context { reduced, gate, .. } = self.seat.context;
        let linear = Linear::new(&model.program, self.settings(Method::Simplex))?;
        let mut branching = Branching::new(&model.program, model.indicators(reduced), linear);
        let most_nodes = self.node_budget / self.entries.max(1000);
        self.node_budget = (2 * self.node_budget).min(NODE_BUDGETS.end);
        while branching.nodes < most_nodes && !gate.is_over() && branching.step(&|| gate.is_over())? {
            if let Some(bound) = branching.bound() {
                gate.offer_bound(bound, BRANCHED);
            }
        }
        self.nodes += branching.nodes;
        Ok(branching.best_values().map(<[f64]>::to_vec))
    }
}

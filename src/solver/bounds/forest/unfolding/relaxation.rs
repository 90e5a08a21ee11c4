//! The forest relaxation as the search for a lower bound sees it.

use std::sync::Arc;

use super::Unfolding;
use crate::certificate::{ForestLeaf, MOST_CELLS};
use crate::problem::{Span, Time};
use crate::solver::bounds::descent::{Answer, Relaxation, Size, Starts};
use crate::solver::bounds::forest::parameters::{
    BYTES_PER_PLACE, OVERHEAD, SETS_IN_A_DESCENT, STEP_EFFORT_PER_PLACE, STEP_EFFORT_PER_VECTOR, TREE_TABLES,
    VERTICES_PER_CHOICE,
};
use crate::solver::bounds::forest::{Grid, Layout, Multipliers, ShareRows, Tuner};
use crate::units::Real;

/// A grid, and what the work on it takes.
struct Scale {
    grid: Grid,
    size: Size,
}

#[derive(Clone)]
pub struct OnGrid {
    scale: Arc<Scale>,
    pub(super) multipliers: Multipliers,
}

pub struct Descent {
    tuner: Tuner,
    moving: OnGrid,
}

impl Unfolding<'_> {
    fn scale(&self, cell: Time) -> Arc<Scale> {
        let Self { forest, spans, .. } = self;
        let grid = self.grid(cell);
        let frame = self.frame(&grid, spans);
        let starts: usize = frame.places.iter().map(|place| place.rows.cells.count() + 2).sum();
        let largest_tree = frame.trees.iter().map(|tree| tree.places.len()).max().unwrap_or(0);
        let frame = frame.aligned();
        let layout = Layout::new(forest, &grid, &frame);
        let line_bytes = size_of::<f32>() * grid.lines() * grid.stride();
        let bytes = line_bytes + size_of::<f32>() * layout.length() + size_of::<ShareRows>() * forest.vertices.len();
        let rows = 1 + grid.lines() * if grid.has_premiums { 2 } else { 1 };
        let size = Size {
            cell,
            bytes,
            descent_bytes: SETS_IN_A_DESCENT * bytes
                + 2 * line_bytes
                + BYTES_PER_PLACE * frame.places.len()
                + TREE_TABLES * size_of::<f32>() * frame.length,
            bound_bytes: size_of::<i64>() * (largest_tree + 4) * rows * grid.cells,
            step_effort: OVERHEAD + STEP_EFFORT_PER_VECTOR * frame.vectors + STEP_EFFORT_PER_PLACE * frame.places.len(),
            bound_effort: OVERHEAD + starts * grid.lines() * 3 / 2,
        };
        Arc::new(Scale { grid, size })
    }

    /// The multipliers for the checker, with each cell halved this often into steps.
    pub fn leaf(&self, on_grid: &OnGrid, halvings: u32) -> ForestLeaf {
        self.mirror.leaf(&self.forest, &on_grid.scale.grid, &on_grid.multipliers, halvings)
    }
}

impl Relaxation for Unfolding<'_> {
    const NAME: &'static str = "unfolded";
    type Multipliers = OnGrid;
    type Descent = Descent;

    fn spans(&self) -> &[Span] {
        &self.spans
    }

    fn first_bound(&self) -> i64 {
        self.mirror.facts.first_bound()
    }

    fn choices(&self) -> usize {
        self.spans.len().max(self.forest.vertices.len() / VERTICES_PER_CHOICE)
    }

    fn first_multipliers(&mut self) -> OnGrid {
        let scale = self.scale(self.first_cell());
        let multipliers = Multipliers::first(&scale.grid, self.spans.len().real(), self.busy_until.max(1).real());
        OnGrid { scale, multipliers }
    }

    fn halved(&mut self, OnGrid { scale: coarse, multipliers }: &OnGrid) -> Option<OnGrid> {
        if 2 * coarse.grid.cells > MOST_CELLS {
            return None;
        }
        let fine = self.scale(coarse.grid.cell / 2);
        Some(OnGrid { multipliers: multipliers.halved(&coarse.grid, &fine.grid), scale: fine })
    }

    fn size(&self, on_grid: &OnGrid) -> Size {
        on_grid.scale.size
    }

    fn begin(&self, OnGrid { scale, multipliers }: OnGrid, spans: &[Span]) -> Descent {
        let Self { reduced, forest, .. } = self;
        let grid = &scale.grid;
        let mut tuner = Tuner::new(reduced, grid);
        let multipliers = tuner.reframe(forest, grid, self.frame(grid, spans), &multipliers);
        Descent { tuner, moving: OnGrid { scale, multipliers } }
    }

    fn step(&self, descent: &mut Descent, width: f32) -> f64 {
        let OnGrid { scale, multipliers } = &mut descent.moving;
        let capacity = multipliers.capacity(&scale.grid);
        let profits = descent.tuner.step(&scale.grid, &vec![0; scale.grid.lines()], multipliers, width);
        self.reduced.base.real() + capacity + profits
    }

    fn answers(&self, descent: &Descent) -> Vec<Answer> {
        descent.tuner.choices.iter().map(|choice| choice.answer(&descent.moving.scale.grid)).collect()
    }

    fn starts(&self, descent: &Descent, target: usize) -> Starts {
        let Self { reduced, forest, .. } = self;
        let choice = &descent.tuner.choices[target];
        let mut started = vec![0.0; descent.moving.scale.grid.cells];
        for (own, &share) in started[choice.first as usize..].iter_mut().zip(&choice.starts) {
            *own = share;
        }
        for cell in 1..started.len() {
            started[cell] += started[cell - 1];
        }
        let work: Time = forest.tree(target).map(|vertex| reduced.production[forest.vertices[vertex].object]).sum();
        Starts { started, work: work.single() }
    }

    fn finish(&self, descent: Descent) -> OnGrid {
        descent.moving
    }

    fn bound(&self, on_grid: &OnGrid, halvings: u32, spans: &[Span]) -> i64 {
        self.mirror.bound(&self.leaf(on_grid, halvings), spans)
    }
}

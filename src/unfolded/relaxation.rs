//! The unfolded relaxation as the search for a lower bound sees it.

use std::sync::Arc;

use super::descent::{Descend, begin};
use super::grid::Grid;
use super::multipliers::Multipliers;
use super::setting::Setting;
use crate::certificate::MOST_CELLS;
use crate::certificate::check::{Meter, Span, forest_leaf_bound};
use crate::lowering::{Answer, Relaxation, Size, Starts};
use crate::parameters::unfolded::{FIRST_CELLS, VERTICES_PER_CHOICE};
use crate::problem::Time;
use crate::units::{Count, Real};

pub struct Unfolding<'run> {
    pub setting: Setting<'run>,
    /// Those that multipliers have been on, from the coarsest.
    grids: Vec<Arc<Grid>>,
}

impl<'run> Unfolding<'run> {
    pub fn new(setting: Setting<'run>) -> Self {
        Self { setting, grids: Vec::new() }
    }

    fn grid(&mut self, cell: Time) -> Arc<Grid> {
        if let Some(known) = self.grids.iter().find(|grid| grid.cell == cell) {
            return known.clone();
        }
        let grid = Arc::new(Grid::new(&self.setting, cell));
        self.grids.push(grid.clone());
        grid
    }
}

impl Relaxation for Unfolding<'_> {
    const NAME: &'static str = "unfolded";
    type Multipliers = Multipliers;
    type Descent = Box<dyn Descend>;

    fn spans(&self) -> &[Span] {
        &self.setting.spans
    }

    fn first_bound(&self) -> i64 {
        self.setting.facts.first_bound()
    }

    fn choices(&self) -> usize {
        self.setting.spans.len().max(self.setting.vertex_count() / VERTICES_PER_CHOICE)
    }

    fn first_multipliers(&mut self) -> Multipliers {
        let grid = self.grid(1 << (self.setting.horizon / FIRST_CELLS.signed()).max(1).ilog2());
        Multipliers::new(&self.setting, grid)
    }

    fn halved(&mut self, multipliers: &Multipliers) -> Option<Multipliers> {
        if 2 * multipliers.grid.cells > MOST_CELLS {
            return None;
        }
        let fine = self.grid(multipliers.grid.cell / 2);
        Some(multipliers.halved(&self.setting, fine))
    }

    fn size(&self, multipliers: &Multipliers) -> Size {
        let grid = &multipliers.grid;
        let bytes = size_of_val(&multipliers.rates[..]) + size_of_val(&multipliers.shares[..]);
        let classes = self.setting.forest.classes.len();
        let largest_tree = self.setting.largest_tree;
        Size {
            cell: grid.cell,
            bytes,
            // The descent's three sets, the rounded one in twice the bytes, and the tables of a tree.
            descent_bytes: 5 * bytes + 7 * size_of::<f32>() * self.setting.lanes * grid.table_length,
            bound_bytes: size_of::<i64>() * (largest_tree + 4) * (classes + 1) * (grid.cells + 1),
            step_effort: 500 + grid.entries * (self.setting.lanes + 40) / 5,
            bound_effort: 500 + grid.entries * classes * 3 / 2,
        }
    }

    fn begin(&self, multipliers: Multipliers, spans: &[Span]) -> Self::Descent {
        begin(&self.setting, spans, multipliers)
    }

    fn step(&self, descent: &mut Self::Descent, width: f32) -> f64 {
        descent.step(&self.setting, width)
    }

    fn answers(&self, descent: &Self::Descent) -> Vec<Answer> {
        descent.choices().iter().map(|choice| choice.answer).collect()
    }

    fn starts(&self, descent: &Self::Descent, target: usize) -> Starts {
        let choice = &descent.choices()[target];
        let mut started = vec![0.0; descent.multipliers().grid.cells + 1];
        started[choice.first_edge..][..choice.starts.len()].copy_from_slice(&choice.starts);
        for edge in 1..started.len() {
            started[edge] += started[edge - 1];
        }
        let productions =
            self.setting.trees.all[target].iter().map(|vertex| self.setting.facts.production(vertex.object));
        Starts { started, work: productions.sum::<Time>().single() }
    }

    fn finish(&self, descent: Self::Descent) -> Multipliers {
        descent.multipliers().clone()
    }

    fn bound(&self, multipliers: &Multipliers, halvings: u32, spans: &[Span]) -> i64 {
        let Setting { facts, trees, .. } = &self.setting;
        let leaf = multipliers.rounded(&self.setting, halvings);
        let checked = forest_leaf_bound(facts, trees, &leaf, spans, &mut Meter::unlimited());
        checked.expect("rounding keeps the multipliers within the checker's limits").max(i64::MIN / 2)
    }
}

//! The prices themselves.

use super::forest::Forest;
use super::lanes::{Lanes, gather};
use crate::presolve::Reduced;
use crate::problem::Time;

#[derive(Clone)]
pub struct Prices {
    /// The price of each cell of each line, by block.
    pub cells: Vec<Lanes>,
    /// Each node's weight in splitting its object's cost, in each cell.
    pub weights: Vec<Lanes>,
}

impl Prices {
    /// A line's time is worth about the finals that still wait, divided among the lines.
    pub fn new(forest: &Forest, reduced: &Reduced) -> Self {
        let busy = reduced.production.iter().sum::<Time>() as f32 / reduced.lines as f32 + 1.0;
        let at_first = (reduced.targets.len() as f32 - 1.0) / reduced.lines as f32 * forest.cell as f32;
        let price = |cell: usize| {
            at_first * (1.0 - (cell as Time * forest.cell) as f32 / busy).max(0.0) * f32::from(cell < forest.cells)
        };
        let row = |block| (0..forest.stride()).map(move |cell| gather(block, forest.lines, 0.0, |_| price(cell)));
        Self { cells: (0..forest.blocks).flat_map(row).collect(), weights: vec![Lanes::ONE; forest.table_size()] }
    }

    pub fn scaled(&self, factor: f32) -> Self {
        Self { cells: self.cells.iter().map(|&price| price * factor).collect(), weights: self.weights.clone() }
    }

    /// The price of all time on all lines.
    pub fn worth(&self) -> f32 {
        self.cells.iter().copied().sum::<Lanes>().reduce_add()
    }

    pub fn bytes(&self) -> usize {
        size_of::<Lanes>() * (self.cells.len() + self.weights.len())
    }
}

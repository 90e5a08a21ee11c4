//! What is still open, in ticks: at a node of the tree, or in a whole instance.

use super::grid::Grid;
use super::row::Cells;
use super::trees::Forest;
use crate::problem::Time;
use crate::solver::presolve::{Reduced, Window};

/// What a frame is made from. A line stands for its class.
#[derive(Clone, Copy)]
pub struct Limits<'open> {
    pub reduced: &'open Reduced,
    pub forest: &'open Forest,
    pub grid: &'open Grid,
    /// The targets that may still be shipped.
    pub pending: &'open [usize],
    /// For each target and line, when its shipped copy may start.
    pub windows: &'open [Window],
    /// For each line, the earliest start of any step.
    pub free: &'open [Time],
    /// Of a new copy that supplies another: the earliest start for each object and line, and the latest for each
    /// object, which is negative if there is no such copy.
    pub earliest: &'open [Time],
    pub latest: &'open [Time],
    /// For each object and line, when a copy that is already placed arrives there.
    pub arrivals: &'open [Time],
    /// For each vertex and line, the cells that earlier bounds have left to it. Empty if there were none.
    pub kept: &'open [Cells],
}

impl Limits<'_> {
    /// Those of these cells that are left to a vertex.
    #[inline]
    pub fn keep(&self, vertex: usize, line: usize, cells: Cells) -> Cells {
        self.kept.get(vertex * self.grid.lines() + line).map_or(cells, |&kept| cells.within(kept)).or_none()
    }
}

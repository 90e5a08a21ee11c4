//! What is still open, in ticks: at a node of the tree, or in a whole instance.

use super::grid::Grid;
use super::row::Cells;
use super::trees::Forest;
use crate::presolve::{Reduced, Window};
use crate::problem::Time;

/// What a frame is made from. A line stands for its class.
pub trait Limits {
    fn reduced(&self) -> &Reduced;
    fn forest(&self) -> &Forest;
    fn grid(&self) -> &Grid;

    /// The targets that may still be shipped.
    fn pending(&self) -> &[usize];
    fn may_miss(&self, target: usize) -> bool;
    /// When a target's shipped copy may start, and how much longer its trip is than from the last line.
    fn shipping(&self, target: usize, line: usize) -> Shipping;

    /// The earliest and the latest start of a new copy that supplies another. The latest is negative if there is none.
    fn earliest(&self, object: usize, line: usize) -> Time;
    fn latest(&self, object: usize) -> Time;
    /// The cells that earlier bounds have left to a vertex.
    fn kept(&self, vertex: usize, line: usize) -> Cells;
    /// When a copy that is already placed reaches the line.
    fn arrival(&self, object: usize, line: usize) -> Time;
}

#[derive(Clone, Copy)]
pub struct Shipping {
    pub window: Window,
    pub detour: Time,
}

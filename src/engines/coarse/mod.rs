//! Bounds for instances beyond the exact model: the time-indexed model on a coarse grid,
//! with merged objects and pooled lines. The argument is in `models/coarse.md`.

mod branching;
mod engine;
mod grid;
mod model;
#[cfg(test)]
mod tests;

pub use engine::Coarse;

use crate::gate::Source;

pub const SOURCE: Source = Source::named("coarse");
/// Its bounds from the linear program alone, and from branching on it.
pub const LINEAR: Source = Source::named("coarse-lp");
pub const BRANCHED: Source = Source::named("coarse-milp");

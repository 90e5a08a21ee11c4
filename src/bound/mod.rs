//! Bounds for instances beyond the exact model: the time-indexed model on a coarse grid,
//! with merged objects and pooled lines. The argument is in `models/coarse.md`.

mod grid;
mod ladder;
mod model;
mod profile;
#[cfg(test)]
mod tests;

pub use ladder::Ladder;

//! The exact time-indexed model. Its algebra, under the same names, is in `models/time-indexed.md`.

mod constraints;
mod decoder;
mod export;
mod grid;
mod lp;
mod model;
mod mps;
mod objective;
mod relaxation;
mod scan;
mod size;
mod solution;
#[cfg(test)]
mod tests;
mod variables;
mod warm_start;

pub use decoder::decode;
pub use export::{ModelFormat, export, mip_start, named_model};
pub use grid::Grid;
pub use model::Model;
pub use objective::score;
pub use relaxation::Relaxation;
pub use scan::Scan;
pub use solution::read_solution;
pub use warm_start::encode;

//! The exact time-indexed MILP. Its algebra, under the same names, is in `models/time-indexed.md`.

mod constraints;
mod decoder;
mod engine;
mod export;
mod grid;
mod model;
mod objective;
mod scan;
#[cfg(test)]
mod tests;
mod variables;
mod warm_start;

pub use engine::{Verdict, run};
pub use export::{ModelFormat, export};

//! A second search without a time grid, which learns from its dead ends. It decides lines and
//! orders rather than start times, so it suits factories with time to spare, where most early
//! steps do not matter. See `models/learning.md`.

mod encoding;
mod engine;
mod learner;
mod load;
mod loss;
mod parameters;
mod scan;
mod solver;
mod symmetry;
mod tasks;
#[cfg(test)]
mod tests;

pub use engine::Learning;

use crate::solver::gate::Source;

pub const SOURCE: Source = Source::named("learning");

//! The time-indexed model, exact and on coarse grids, with HiGHS and the engine that uses both. See `models/time-indexed.md`.

pub mod coarse;
mod engine;
pub mod exact;
pub mod highs;
mod parameters;
mod settings;

pub use engine::{BRANCHED, COARSE, LINEAR, Milp, RELAXATION, Relaxed, SOURCE, start_coarse};

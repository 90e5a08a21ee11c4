//! The Lagrangian relaxation of the time-indexed model with pooled lines, which scales to thousands of objects.
//! The `pooled` engine bounds a run with it, and `certify` takes its evidence from it. See `models/pooled.md`.

mod curvature;
mod descent;
mod engine;
mod exact;
mod multipliers;
pub mod parameters;
mod pooling;
mod relaxation;
mod smooth;
#[cfg(test)]
mod tests;
mod vectors;

pub use engine::{Pooled, SOURCE};
pub use multipliers::{Multipliers, SCALE};
pub use pooling::Pooling;
pub use relaxation::Setting;

//! The Lagrangian relaxation of the time-indexed model with pooled lines, which scales to thousands of objects.
//! The `pooled` engine bounds a run with it, and `certify` takes its evidence from it. See `models/pooled.md`.

mod curvature;
mod descent;
mod exact;
mod multipliers;
mod pooling;
mod relaxation;
mod smooth;
#[cfg(test)]
mod tests;
mod vectors;

pub use multipliers::{Multipliers, SCALE};
pub use pooling::Pooling;
pub use relaxation::Setting;

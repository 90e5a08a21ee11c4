//! The forest relaxation's bound for a node, and what follows from it. See `models/forest.md`.
//!
//! It is worked out in whole *units*: a power of two of them make a point.

mod cheapest;
mod dual;
mod evaluation;
mod excess;
mod forecast;
mod relaxation;
mod saved;
mod scene;
mod surcharges;
mod total;

pub use dual::Dual;
pub use relaxation::{Relaxation, first_multipliers};
pub use saved::SavedMultipliers;
pub use total::Bound;

/// Every cost is cut down to this, which only relaxes, and the impossible costs as much.
/// A vertex has fewer than 128 children, so no sum overflows.
const CEILING: i32 = 1 << 23;

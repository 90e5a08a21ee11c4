//! The Lagrangian bound. Multipliers replace the lines' capacity, each final takes the cheapest schedule of
//! its own ancestors, and finals that share an object split its cost. See `models/lagrangian.md`.
//!
//! The modules of `exact` decide, in whole numbers. Those of `tuning` only suggest multipliers.

mod exact;
mod forest;
mod frame;
mod multipliers;
mod relaxation;
mod row;
mod saved;
mod sharing;
mod table;
mod tuning;
mod vector;

pub use exact::{Bound, Dual};
pub use forest::Forest;
pub use multipliers::Multipliers;
pub use relaxation::Relaxation;
pub use row::Cells;
pub use saved::SavedMultipliers;

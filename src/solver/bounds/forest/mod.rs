//! The forest relaxation. Multipliers replace the lines' capacity, each final takes the cheapest schedule of its own
//! ancestors, and finals that share an object split its cost. See `models/forest.md`.
//!
//! Everything here only lays the relaxation out and suggests multipliers. Their bound is worked out in whole numbers:
//! by the tree for each of its nodes, and by the certificates' checker for an [`Unfolding`] of the whole instance.

mod engine;
mod frame;
mod grid;
mod lags;
mod layout;
mod limits;
mod multipliers;
pub mod parameters;
mod row;
mod sharing;
mod table;
mod trees;
mod tuning;
mod unfolding;
pub mod vector;

pub use engine::{SOURCE, Unfolded};
pub use frame::{Frame, Place, Shipping, Tree};
pub use grid::{Footprint, Grid};
pub use lags::Shortest;
pub use layout::{Layout, ShareRows, Strip};
pub use limits::Limits;
pub use multipliers::Multipliers;
pub use row::{Cell, Cells, Rows};
pub use sharing::{Sharing, total};
pub use table::Table;
pub use trees::Forest;
pub use tuning::Tuner;
pub use unfolding::Unfolding;

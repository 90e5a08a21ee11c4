//! The engines, and the one interface through which the portfolio runs them. No engine knows another.

mod context;
pub mod energy;
mod gauge;
pub mod greedy;
pub mod learning;
pub mod local_search;
mod lowerer;
pub mod milp;
mod notices;
pub mod packing;
pub mod pooled;
mod starts;
mod subsolver;
mod traits;
pub mod tree;
pub mod unfolded;

pub use context::{Context, Seat, SharedState};
pub use gauge::{Gauge, Statistics};
pub use notices::{Bookmark, Guide, Intent, LineMultipliers};
pub use starts::{Start, Starts};
pub use subsolver::{StandDown, Subsolver, Turn, require_memory};
pub use traits::Traits;

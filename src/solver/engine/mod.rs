//! What an engine is: the one interface through which the portfolio runs it, and what it may use. No engine knows another.

mod context;
mod gauge;
mod notices;
mod subsolver;
mod traits;
mod tunings;

pub use context::{Context, Seat, SharedState};
pub use gauge::{Gauge, Statistics};
pub use notices::{Bookmark, Guide, Intent, LineMultipliers};
pub use subsolver::{StandDown, Subsolver, Turn, require_memory};
pub use traits::Traits;
pub use tunings::Tunings;

//! Conflict-driven search over bounded integers, with clauses and conditional differences.
//! It knows nothing of factories.

mod activity;
mod analysis;
mod clauses;
mod edges;
mod search;
mod trail;

pub use search::{Outcome, Propagator, Solver};
pub use trail::{Conflict, Integer, Literal, Trail};

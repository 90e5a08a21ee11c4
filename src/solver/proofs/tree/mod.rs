//! The branch and bound that needs no time grid. Every rule is argued in `models/tree.md`.
//!
//! A queue holds *cases*, which say which finals are made. Each is bounded by multipliers on the
//! lines' time, then searched by a *dive* that adds steps in order of start.

mod allowance;
mod bound;
mod branches;
mod case;
mod cover;
mod dive;
mod domain;
mod dual_search;
mod engine;
mod memo;
mod node;
mod pace;
mod parameters;
mod parts;
mod pass;
mod path;
mod queue;
mod shape;
mod stage;
mod state;
#[cfg(test)]
mod tests;
mod workload;

pub use engine::Search;
pub use parts::{Cut, HeadStart, Landmark, Model, PartialSearch, Portion, Purpose, Remainder};

use crate::solver::gate::Source;

pub const SOURCE: Source = Source::named("tree");

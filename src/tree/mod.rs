//! The branch and bound that needs no time grid. Every rule is argued in `models/tree.md`.
//!
//! A queue holds *cases*, which say which finals are made. Each is bounded by prices on the
//! lines' time, then searched by a *dive* that adds steps in order of start.

mod branches;
mod case;
mod dive;
mod domain;
mod memo;
mod outlook;
mod prices;
mod queue;
mod search;
mod shape;
mod state;
#[cfg(test)]
mod tests;
mod tuning;
mod workload;

pub use search::Tree;

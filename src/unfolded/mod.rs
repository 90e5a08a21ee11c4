//! The Lagrangian relaxation that knows lines and transport, for up to thousands of objects. Rates replace the lines'
//! capacity, and each final takes the cheapest schedule of its unfolded ancestors. See `models/unfolded.md`.
//!
//! Everything here only suggests multipliers. Their bound is worked out by the certificates' checker.

mod backward;
mod descent;
mod forward;
mod grid;
mod lanes;
mod multipliers;
mod rates;
mod relaxation;
mod root;
mod setting;
mod shares;
mod tables;
#[cfg(test)]
mod tests;

pub use relaxation::Unfolding;
pub use setting::Setting;

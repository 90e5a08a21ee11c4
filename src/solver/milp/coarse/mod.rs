//! The coarse forms of the model, with pooled lines and a few cells, and the search that branches on them.
//! HiGHS only suggests multipliers: every bound is worked out from them in integers, by the certificates' checker.

mod costs;
mod form;
mod grid;
mod model;
mod refinement;
mod search;
mod setting;
mod solution;
#[cfg(test)]
mod tests;
mod transcript;

pub use search::{Round, Search, Top};
pub use setting::Setting;
pub use solution::Solution;

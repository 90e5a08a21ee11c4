//! The engines that only look for plans. See `models/plans.md`.

pub mod construction;
pub mod greedy;
pub mod local_search;
pub mod packing;
mod starts;

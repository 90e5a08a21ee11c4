//! What can be known before any search. The arguments are in `models/presolve.md`.

mod alone;
mod canonical;
mod earliest;
mod groups;
mod parameters;
mod profile;
mod reduced;
#[cfg(test)]
mod tests;
mod windows;

pub use earliest::{earliest_deliveries, own_time_bound};
pub use groups::{Group, Groups};
pub use profile::Profile;
pub use reduced::{Reduced, Target};
pub use windows::{Window, Windows};

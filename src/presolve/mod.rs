//! What can be known before any search. The arguments are in `models/presolve.md`.

mod canonical;
mod earliest;
mod reduced;
mod shares;
mod windows;

pub use reduced::{Reduced, Target};
pub use shares::{Group, Shares};
pub use windows::Windows;

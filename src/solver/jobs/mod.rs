//! One proof in independent parts, which meet only in a folder. `models/parts.md` has the argument and the files.

mod companion;
mod driver;
mod folder;
mod keeper;
mod merge;
mod parameters;
mod part;
mod publish;
mod records;
mod seal;
mod split;
#[cfg(test)]
mod tests;

pub use merge::{JobStatus, OpenPart, PartState, merge};
pub use part::{PartReport, solve_part};
pub use split::split;

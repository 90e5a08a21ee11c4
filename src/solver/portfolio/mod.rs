//! Running the engines: options, the clock, the portfolio and the loop that gives out turns.

mod adjustable;
mod arguments;
mod choice;
mod favour;
mod handover;
mod lineup;
mod observer;
mod options;
pub mod parameters;
mod record;
mod run;
mod scheduler;
mod sets;
mod solution;
mod summary;
mod table;
#[cfg(test)]
mod tests;
mod threads;
pub mod timing;

pub use arguments::{ARGUMENTS, Argument};
pub use choice::engine_names;
pub use observer::Observer;
pub use options::{Cancellation, Options};
pub use record::EngineReport;
pub use run::{bound, solve, solve_observed, solve_with_progress};
pub use sets::Engine;
pub use solution::{Solution, Stop};
pub use summary::Summary;
pub(crate) use threads::STACK_BYTES;

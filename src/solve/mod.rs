//! Running the engines: options, the clock, and who does what.

mod crew;
mod options;
mod run;
mod solution;
#[cfg(test)]
mod tests;
mod turns;
mod worker;

pub use options::{Cancellation, Engine, Options};
pub(crate) use run::{Hooks, run};
pub use run::{solve, solve_with_progress};
pub use solution::{Solution, Stop};

//! The questions that follow a plan. Each is answered by ordinary solves of changed instances, so no engine knows of
//! them. The arguments are in `models/questions.md`.

mod chain;
mod conditional;
mod differences;
mod enough;
mod explanation;
mod figure;
mod finals;
mod inquiry;
mod insertion;
mod parameters;
mod played;
mod relay;
mod scenario;
#[cfg(test)]
mod tests;

pub use chain::Link;
pub use conditional::{Outcome, Unmet, solve_under};
pub use differences::{Differences, Edit, Placing, StepDifference};
pub use explanation::{Change, Explanation, MissedFinal};
pub use figure::Figure;
pub use inquiry::explain;

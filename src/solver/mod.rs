//! Everything that finds plans and bounds. Its folders are private, so the rest of the crate sees only the names below.

mod bounds;
mod certify;
mod engine;
mod exchange;
mod gate;
mod jobs;
mod milp;
mod plans;
mod portfolio;
mod presolve;
mod proofs;
mod questions;
mod schedule;
#[cfg(test)]
mod trial;

pub use certify::{Proof, certify, certify_observed};
#[cfg(test)]
pub use certify::{back_solution, is_satisfiable, refuting_evidence, searched_evidence};
pub use exchange::{decode, export, mip_start};
pub use gate::{Fault, FaultKind, Milestone, Progress, Source, relative_gap};
pub use jobs::{JobStatus, OpenPart, PartReport, PartState, merge, solve_part, split};
pub use milp::exact::ModelFormat;
#[cfg(feature = "cli")]
pub use milp::highs::{exit_without_cleanup, share_one_heap};
pub use portfolio::{
    ARGUMENTS, Argument, Cancellation, Engine, EngineReport, Observer, Options, Solution, Stop, Summary, bound,
    engine_names, solve, solve_observed, solve_with_progress,
};
pub use presolve::earliest_deliveries;
#[cfg(test)]
pub use presolve::{Reduced, Windows};
pub use questions::{
    Change, Differences, Edit, Explanation, Figure, Link, MissedFinal, Outcome, Placing, StepDifference, Unmet,
    explain, solve_under,
};

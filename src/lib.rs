//! An exact optimizer for the Toliman 42 factory problem: plans, upper bounds and proofs of optimality.
//!
//! ```
//! use std::time::Duration;
//! use toliman::{Instance, Options, Plan, score, solve};
//!
//! let instance = Instance::builder(2)
//!     .object("frame", 12, 4, &[])
//!     .object("wheel", 14, 6, &[])
//!     .object("cart", 8, 2, &["frame", "wheel"])
//!     .final_object("cart", 40, 10)
//!     .build()?;
//!
//! let mut options = Options::default();
//! options.time_limit = Duration::from_secs(30);
//! let solution = solve(&instance, &options)?;
//! assert!(solution.is_optimal());
//! assert_eq!(solution.score, 1024);
//!
//! let mine = Plan::parse("frame 1\nwheel 1\ncart 1\n", &instance, options.rules)?;
//! assert_eq!(solution.bound - score(&instance, &mine, options.rules)?, 10);
//! # Ok::<(), toliman::Error>(())
//! ```
//!
//! Following a run, and cancelling it at the first plan that is good enough:
//!
//! ```
//! use toliman::{Instance, Options, solve_with_progress};
//!
//! let instance = Instance::read("inputs/example.txt")?;
//! let options = Options::default();
//! let solution = solve_with_progress(&instance, &options, |progress| {
//!     if progress.score >= 3100 {
//!         options.cancellation.cancel();
//!     }
//! })?;
//! assert!(solution.score >= 3100 && solution.bound >= 3127);
//! print!("{}", solution.plan.to_text(&instance, options.rules));
//! # Ok::<(), toliman::Error>(())
//! ```

#![deny(unsafe_code)]
#![warn(missing_docs)]

mod certificate;
#[cfg(feature = "cli")]
mod cli;
mod problem;
mod report;
mod solver;
mod study;
mod system;
#[cfg(test)]
mod testing;
mod units;

pub use certificate::{Certificate, SatProof, Verdict, verify};
pub use problem::{
    Conditions, Delivery, Error, ErrorKind, Final, Instance, InstanceBuilder, Plan, Playback, PlayedStep, Recipe,
    Rules, Scorer, Scoring, Step, Transport, generate, play, score,
};
pub use report::{Page, gantt};
pub use solver::ModelFormat;
pub use solver::{
    Cancellation, Engine, EngineReport, Observer, Options, Solution, Stop, bound, engine_names, solve, solve_observed,
    solve_with_progress,
};
pub use solver::{
    Change, Differences, Edit, Explanation, Figure, Link, MissedFinal, Outcome, Placing, StepDifference, Unmet,
    explain, solve_under,
};
pub use solver::{Fault, FaultKind, Milestone, Progress, Source};
pub use solver::{JobStatus, OpenPart, PartReport, PartState, merge, solve_part, split};
pub use solver::{certify, certify_observed};
pub use solver::{decode, export, mip_start};
pub use study::{BenchObserver, BenchOptions, Heuristic, Runner, Trial, bench, bench_observed, instance_files};
pub use study::{Row, Study, Style};
pub use system::files::write_file;
pub use system::supervise::{Ending, Exit};

/// The entry points of the binary and of the Python package's command; not part of the library's API.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::{run_command_line, run_hosted_command_line};
/// How the Python package has its functions run; not part of the library's API.
#[doc(hidden)]
pub use study::Host;

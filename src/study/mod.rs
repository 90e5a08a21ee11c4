//! A study of heuristics: running them, keeping the results, and showing those.

mod results;
mod running;
mod views;

pub use results::Row;
pub use running::{BenchObserver, BenchOptions, Heuristic, Host, Runner, Trial, bench, bench_observed, instance_files};
pub use views::{Study, Style};

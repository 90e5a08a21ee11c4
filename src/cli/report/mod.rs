//! What the commands print: tables for people, and JSON for programs.

mod engines;
mod json;
mod scores;
mod verdict;

pub use engines::engine_table;
pub use json::{bound_json, failure_json, scored_json, solution_json, status};
pub use scores::{Ceiling, Measure, Scored, deliveries_table, ranking_table};
pub use verdict::{refusal_json, verdict_json, verdict_text};

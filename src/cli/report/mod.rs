//! What the commands print: tables for people, and JSON for programs.

mod engines;
mod job;
mod json;
mod scores;
mod verdict;

pub use engines::engine_table;
pub use job::{job_json, job_open_parts, job_text, part_json, part_text};
pub use json::{bound_json, failure_json, scored_json, solution_json, unmet_json};
pub use scores::{Ceiling, Measure, Scored, deliveries_table, ranking_table};
pub use verdict::{refusal_json, verdict_json, verdict_text};

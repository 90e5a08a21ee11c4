//! Results for people and for programs: tables, JSON and the Gantt chart.

mod engines;
mod gantt;
mod json;
mod provenance;
mod scores;
mod table;
mod text;
mod verdict;

pub use engines::engine_table;
pub use gantt::gantt;
pub use json::{bound_json, failure_json, scored_json, solution_json};
pub use provenance::{Provenance, VERSION};
pub use scores::{Ceiling, Measure, Scored, deliveries_table, ranking_table};
pub use table::Table;
pub use text::{escaped, or_dash, percent, printable, shortened, status};
pub use verdict::{refusal_json, verdict_json, verdict_text};

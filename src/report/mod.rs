//! What results are shown with: the Gantt chart, tables, and text that stays text.

mod gantt;
mod provenance;
mod table;
mod text;

pub use gantt::gantt;
pub use provenance::{Provenance, VERSION};
pub use table::Table;
#[cfg(feature = "cli")]
pub use text::printable;
pub use text::{escaped, or_dash, outcome, percent, shortened};

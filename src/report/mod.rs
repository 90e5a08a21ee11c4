//! What results are shown with: the Gantt chart, plots, tables, pages, and text that stays text.

mod explanation;
mod gantt;
mod page;
mod plot;
mod provenance;
mod table;
mod text;

pub use gantt::gantt;
pub use page::{Document, Page};
pub use plot::{Axis, Plot, Point, Series, Weight};
pub use provenance::{Provenance, VERSION};
pub use table::{Mark, Table};
pub use text::{escaped, fine_percent, or_dash, outcome, percent, printable, shortened};

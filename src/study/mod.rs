//! A heuristic study: its instances and plans, the table of results, and how that is shown.

mod columns;
mod csv;
mod entries;
mod finding;
mod heuristic;
mod names;
mod outcome;
mod profile;
mod row;
mod shelf;
mod standings;
mod store;
mod subject;
mod table;
mod views;

pub use entries::{Entries, Entry};
pub use finding::{Certified, Finding, Scope};
pub use heuristic::Heuristic;
pub use outcome::{Bound, Outcome};
pub use row::{PlanStatus, Row, Run};
pub use shelf::Shelf;
pub use store::Store;
pub use subject::{Names, Subject};
pub use views::{Study, Style};

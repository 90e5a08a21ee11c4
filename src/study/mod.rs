//! A heuristic study: its instances and plans, the table of results, and how that is shown.

mod columns;
mod contender;
mod csv;
mod entries;
mod finding;
mod folder;
mod names;
mod outcome;
mod row;
mod shelf;
mod store;
mod subject;
mod table;
mod views;

pub use contender::{Column, Contender, run_column};
pub use entries::{Entries, Entry};
pub use finding::{Certified, Finding, Scope};
pub use folder::PlanFolder;
pub use outcome::{Bound, Outcome};
pub use row::{Execution, PlanResult, PlanStatus, Row, Run};
pub use shelf::Shelf;
pub use store::Store;
pub use subject::{Names, Subject};
pub use views::{Study, Style};

//! A heuristic study: its instances and plans, the table of results, and how that is shown.

mod columns;
mod contender;
mod csv;
mod entries;
mod execution;
mod finding;
mod folder;
mod known;
mod names;
mod outcome;
mod records;
mod row;
mod shelf;
mod spellings;
mod store;
mod subject;
mod table;
mod views;

pub use contender::{Column, Contender, run_column};
pub use entries::{Entries, Entry};
pub use execution::{Details, Execution, Improvement, LIMIT, Variant, ending_name};
pub use finding::{Certified, Finding, Scope};
pub use folder::PlanFolder;
pub use known::KnownBounds;
pub use outcome::{Bound, Outcome};
pub use records::Records;
pub use row::{PlanResult, PlanStatus, Row, Run};
pub use shelf::Shelf;
pub use spellings::Spelling;
pub use store::Store;
pub use subject::{Names, Subject};
pub use views::{Study, Style};

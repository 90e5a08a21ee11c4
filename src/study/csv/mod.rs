//! The table as a CSV file. It is read by its column names, in any format so far, and as spreadsheets save it.

mod cells;
mod read;
mod records;
mod write;

pub use read::{is_table, read_table};
pub use write::write_table;

const FORMAT: i64 = 3;
/// Each format adds its columns after those of the one before.
const COLUMNS: [&str; 29] = [
    "instance",
    "status",
    "score",
    "bound",
    "gap",
    "seconds",
    "relative_gap",
    "plan_status",
    "plan_score",
    "plan_gap",
    "plan_relative_gap",
    "rules",
    "transport",
    "checksum",
    "error",
    "format",
    "file",
    "relaxation",
    "certified_bound",
    "version",
    "engine",
    "seed",
    "threads",
    "time_limit",
    "memory_limit",
    "heuristic",
    "rests_on_tolerances",
    "other_bound",
    "other_relaxation",
];
/// Each folder of plans has these columns, after its name and a colon.
const PLAN_COLUMNS: [&str; 6] = ["status", "score", "gap", "relative_gap", "folder", "file"];
/// A heuristic that is run has these for each seed instead. The command tells its columns from a folder's.
const RUN_COLUMNS: [&str; 8] =
    ["status", "score", "gap", "relative_gap", "seconds", "peak_memory", "message", "command"];
/// How many of the first two kinds came before format 3. In an older row, a later name is that of someone's own column.
const EARLIER_COLUMNS: usize = 26;
const EARLIER_PLAN_COLUMNS: usize = 4;

/// A cell that starts with one of these is a formula to a spreadsheet; a leading `'` makes it text.
/// The quote itself is guarded too, so that reading can tell it from a guard.
const GUARDED: [char; 9] = ['=', '+', '-', '@', '\t', '\r', '\n', ' ', '\''];

fn guarded(text: &str) -> String {
    if text.starts_with(GUARDED) && text.parse::<f64>().is_err() { format!("'{text}") } else { text.to_owned() }
}

fn unguarded(text: &str) -> &str {
    text.strip_prefix('\'').unwrap_or(text)
}

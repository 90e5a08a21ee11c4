//! The table as a CSV file. It is read by its column names, in any format so far, and as spreadsheets save it.

mod cells;
mod read;
mod records;
mod sheet;
mod write;

pub use cells::whole_number;
pub use read::{is_table, read_table};
pub use sheet::Sheet;
pub use write::{csv_text, write_table};

const FORMAT: i64 = 4;
const SEPARATORS: [char; 3] = [',', ';', '\t'];
/// Each format adds its columns after those of the one before.
const COLUMNS: [&str; 31] = [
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
    "unchecked_bound",
    "unchecked_source",
];
/// Each folder of plans has these columns, after its name and a colon.
const PLAN_COLUMNS: [&str; 6] = ["status", "score", "gap", "relative_gap", "folder", "file"];
/// A heuristic that is run has these for each seed instead. The command tells its columns from a folder's.
const RUN_COLUMNS: [&str; 16] = [
    "status",
    "score",
    "gap",
    "relative_gap",
    "seconds",
    "peak_memory",
    "message",
    "command",
    "version",
    "limit",
    "memory_limit",
    "cores",
    "ending",
    "cpu_seconds",
    "attempts",
    "record",
];

/// The columns of each kind that a format has. In an older row, a later name is that of someone's own column.
struct Layout {
    columns: &'static [&'static str],
    plan_columns: &'static [&'static str],
    run_columns: &'static [&'static str],
}

impl Layout {
    fn of_format(format: i64) -> Self {
        match format {
            ..=2 => Self { columns: &COLUMNS[..26], plan_columns: &PLAN_COLUMNS[..4], run_columns: &RUN_COLUMNS[..8] },
            3 => Self { columns: &COLUMNS[..29], plan_columns: &PLAN_COLUMNS, run_columns: &RUN_COLUMNS[..8] },
            _ => Self { columns: &COLUMNS, plan_columns: &PLAN_COLUMNS, run_columns: &RUN_COLUMNS },
        }
    }
}

/// A cell that starts with one of these is a formula to a spreadsheet; a leading `'` makes it text.
/// The quote itself is guarded too, so that reading can tell it from a guard.
const GUARDED: [char; 9] = ['=', '+', '-', '@', '\t', '\r', '\n', ' ', '\''];

pub fn guarded(text: &str) -> String {
    if text.starts_with(GUARDED) && text.parse::<f64>().is_err() { format!("'{text}") } else { text.to_owned() }
}

fn unguarded(text: &str) -> &str {
    text.strip_prefix('\'').unwrap_or(text)
}

fn row_number(text_above: &str) -> usize {
    1 + text_above.replace("\r\n", "\n").matches(['\r', '\n']).count()
}

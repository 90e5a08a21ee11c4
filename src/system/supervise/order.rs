//! What a heuristic's run is to be.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::Duration;

use serde::{Deserialize, Serialize};

#[derive(Clone, Serialize, Deserialize)]
pub struct Limits {
    pub time: Duration,
    /// From SIGTERM to SIGKILL.
    pub grace: Duration,
    /// In bytes.
    pub memory: Option<u64>,
    /// The numbers of its cores. With none, it may use all.
    pub cores: Vec<usize>,
}

/// Its paths are strings of the system, since JSON takes no path that is not UTF-8.
#[derive(Serialize, Deserialize)]
pub struct Order {
    /// The program and its arguments.
    pub words: Vec<OsString>,
    /// The file that is its standard input, if any.
    pub input: Option<OsString>,
    /// The file to which it saves its plans. Without one, it prints them.
    pub plan: Option<OsString>,
    /// Where they are gathered.
    pub spool: OsString,
    pub limits: Limits,
    /// Whether it first prints the processor's seconds so far, those since 1970, and a separator. Its clock starts only then, and
    /// stops when it closes its output.
    pub greets: bool,
    /// The run is ended if this process ends.
    pub study: u32,
}

impl Order {
    /// Where a supervising process puts its account of the order in this file.
    pub fn answer_file(order: &Path) -> PathBuf {
        order.with_extension("answer")
    }
}

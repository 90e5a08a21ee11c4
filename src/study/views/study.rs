//! What a study returns.

use std::collections::HashMap;

use crate::problem::Error;
use crate::report::Provenance;
use crate::study::results::{Contender, Finding, Row};

/// The outcome of [`bench`](crate::bench).
#[derive(Debug)]
#[non_exhaustive]
pub struct Study {
    /// One for each instance that was reached, in the order given.
    pub rows: Vec<Row>,
    /// What went wrong with single instances, plans and files. A run that fails is a result, and is not listed.
    pub errors: Vec<Error>,
    /// Whether every instance was reached before the study was cancelled.
    pub is_complete: bool,
    /// False if the table's file could not be written at the end.
    pub is_saved: bool,
    pub(super) contenders: Vec<Contender>,
    /// By an instance's checksum.
    pub(super) empty_scores: HashMap<String, i64>,
    pub(super) provenance: Provenance,
    csv: Option<String>,
}

impl Study {
    pub(crate) fn new(
        rows: Vec<Row>,
        findings: &[Finding],
        contenders: Vec<Contender>,
        provenance: Provenance,
        csv: Option<String>,
    ) -> Self {
        let empty_scores =
            findings.iter().map(|finding| (finding.checksum().to_owned(), finding.empty_score)).collect();
        Self { rows, errors: Vec::new(), is_complete: true, is_saved: true, contenders, empty_scores, provenance, csv }
    }

    /// The table, if the study was given no file to keep it in.
    pub fn csv(&self) -> Option<&str> {
        self.csv.as_deref()
    }
}

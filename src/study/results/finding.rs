//! What a run has found out about one instance. It can be entered into any later state of the table.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::names::Entry;
use super::outcome::{Outcome, UncheckedBound};
use super::plan_result::PlanResult;
use super::row::{Row, Run};
use super::spellings::Spelling;
use crate::problem::Rules;
use crate::system::files::resolved;

/// What all findings of one run have in common.
pub struct Scope {
    /// Whether the run asked for bounds that rest on tolerances.
    pub accepts_tolerances: bool,
    /// Its instance files, as given and resolved.
    pub files: HashSet<PathBuf>,
    pub spellings: Vec<Spelling>,
}

impl Scope {
    pub(super) fn includes(&self, file: &str) -> bool {
        self.files.contains(Path::new(file)) || self.files.contains(&resolved(Path::new(file)))
    }
}

#[derive(Clone, Copy, Default)]
pub enum Certified {
    #[default]
    NotChecked,
    Bound(i64),
    Refused,
}

#[derive(Clone, Default)]
pub struct Finding {
    /// A row with nothing but what identifies the instance. It has no checksum if the file cannot be read.
    pub(super) blank: Row,
    /// What tables of format 1 know the file by.
    pub(super) old_checksum: String,
    pub empty_score: i64,
    pub outcome: Option<Outcome>,
    /// The settings, if a solver was run.
    pub run: Option<Run>,
    /// The score of the best plan that was played.
    pub best_score: Option<i64>,
    pub certified: Certified,
    pub unchecked_bound: Option<UncheckedBound>,
    pub plans: Vec<PlanResult>,
    /// Whether the row's earlier errors are out of date.
    pub clears_errors: bool,
    pub errors: Vec<String>,
}

impl Finding {
    /// Nothing yet, about a file that has not been read.
    pub fn unread(entry: &Entry, rules: Rules) -> Self {
        let [rules, transport] = rules.names().map(str::to_owned);
        let file = entry.path.display().to_string();
        Self {
            blank: Row { instance: entry.name.clone(), file, rules, transport, ..Row::default() },
            ..Self::default()
        }
    }

    /// It is empty if the file could not be read.
    pub fn checksum(&self) -> &str {
        &self.blank.checksum
    }

    pub(super) fn is_about(&self, row: &Row) -> bool {
        let has_content = row.checksum == self.blank.checksum || row.checksum == self.old_checksum;
        has_content && !row.checksum.is_empty() && row.has_rules_of(&self.blank)
    }

    /// Returns by how much a score is above a bound, if one is.
    pub(super) fn enter(&self, row: &mut Row, scope: &Scope) -> Option<i64> {
        let mut excess = self.outcome.clone().and_then(|outcome| row.absorb(outcome));
        if let Some(outcome) = &mut row.outcome {
            outcome.settle(scope.accepts_tolerances, self.empty_score);
            if let Some(score) = self.best_score {
                excess = excess.max(outcome.adopt(score));
                outcome.settle(scope.accepts_tolerances, self.empty_score);
            }
        }
        if let Some(run) = &self.run {
            row.run = run.clone();
        }
        match self.certified {
            Certified::NotChecked => {}
            Certified::Bound(bound) => row.certified_bound = Some(bound),
            Certified::Refused => row.certified_bound = None,
        }
        if self.unchecked_bound.is_some() {
            row.unchecked_bound.clone_from(&self.unchecked_bound);
        }
        if self.clears_errors {
            row.error.clear();
        }
        for error in &self.errors {
            row.add_error(error);
        }
        excess
    }
}

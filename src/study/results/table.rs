//! The table in memory: which row belongs to which instance, and what a finding makes of it.
//! Rows are found through indices, so that a run takes time in proportion to their number.

use std::collections::{BTreeSet, HashMap};
use std::path::Path;

use super::columns::Columns;
use super::finding::{Finding, Scope};
use super::names::{is_value, stem};
use super::outcome::UncheckedBound;
use super::plan_result::PlanResult;
use super::plan_status::PlanStatus;
use super::row::{ForeignCells, Row};
use crate::system::files::{file_name, is_same_file};

/// A row that is no result, such as a mean that someone added. It is kept as it is.
#[derive(Clone)]
pub struct Note {
    pub rows_above: usize,
    pub cells: ForeignCells,
}

/// What rows are looked up by. A row stays listed under a key that it no longer has.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Key {
    Name {
        checksum: String,
        name: String,
    },
    /// For all names that a spreadsheet may have rewritten.
    ValueName {
        checksum: String,
    },
    Path(String),
    Stem(String),
    Plan {
        folder: String,
        file: String,
    },
}

/// An instance under some rules, whatever its files are called.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Content {
    checksum: String,
    rules: String,
    transport: String,
}

#[derive(Clone, Default)]
pub struct Table {
    /// The rows above the heading.
    pub titles: Vec<Vec<String>>,
    pub notes: Vec<Note>,
    pub columns: Columns,
    rows: Vec<Row>,
    index: HashMap<Key, BTreeSet<usize>>,
    /// All that the rows with one content know together.
    known: HashMap<Content, Row>,
}

/// A row as a finding leaves it.
pub struct Revision {
    /// `None` for a row that is not yet in the table.
    position: Option<usize>,
    pub row: Row,
    /// By how much a score is above a bound, if one is.
    pub excess: Option<i64>,
    /// An imported bound that a plan beats, and that the row has therefore lost.
    pub refuted: Option<UncheckedBound>,
}

impl Revision {
    pub fn is_new(&self) -> bool {
        self.position.is_none()
    }
}

impl Table {
    pub fn rows(&self) -> &[Row] {
        &self.rows
    }

    /// Adds a row as it was read.
    pub fn push(&mut self, mut row: Row) {
        for plan in &mut row.plans {
            plan.heuristic = self.columns.name_for(&plan.heuristic, &plan.folder);
            self.columns.enrol(plan);
        }
        self.known.entry(content(&row.checksum, &row)).or_default().learn_from(&row);
        self.rows.push(row);
        self.list(self.rows.len() - 1);
    }

    /// Returns whether the table has changed.
    pub fn apply(&mut self, revision: &Revision) -> bool {
        let row = &revision.row;
        if revision.position.is_some_and(|position| self.rows[position] == *row) {
            return false;
        }
        for plan in &row.plans {
            self.columns.enrol(plan);
        }
        self.known.insert(content(&row.checksum, row), row.clone());
        match revision.position {
            Some(position) => self.rows[position] = row.clone(),
            None => self.rows.push(row.clone()),
        }
        self.list(revision.position.unwrap_or(self.rows.len() - 1));
        true
    }

    /// The instance's row with the finding entered, and with whatever is known of it under other names.
    pub fn revise(&self, finding: &Finding, scope: &Scope) -> Revision {
        let blank = &finding.blank;
        let position = self.own_row(finding, scope).or_else(|| self.failed_row(blank));
        let mut row = position.map_or(blank, |position| &self.rows[position]).clone();
        if !finding.is_about(&row) {
            row.plans.clear();
        }
        row.instance.clone_from(&blank.instance);
        row.file.clone_from(&blank.file);
        row.checksum.clone_from(&blank.checksum);
        let mut excess = None;
        for checksum in [&blank.checksum, &finding.old_checksum].into_iter().filter(|checksum| !checksum.is_empty()) {
            if let Some(known) = self.known.get(&content(checksum, blank)) {
                excess = excess.max(row.learn_from(known));
            }
        }
        excess = excess.max(finding.enter(&mut row, scope));
        self.enter_plans(&mut row, finding, scope);
        let refuted = row.take_refuted_bound();
        row.measure_plans(finding.empty_score);
        Revision { position, row, excess, refuted }
    }

    /// Whether the instance is the first in the table with its stem, and so has the files without a mark.
    pub fn is_first_of_its_stem(&self, finding: &Finding) -> bool {
        let rivals = self.listed(&Key::Stem(stem(&finding.blank.instance)));
        let mut rivals = rivals.filter(|(_, row)| row.has_rules_of(&finding.blank) && !row.checksum.is_empty());
        rivals.next().is_none_or(|(_, first)| finding.is_about(first))
    }

    fn list(&mut self, position: usize) {
        let row = &self.rows[position];
        let name = |path: &str| Key::Name { checksum: row.checksum.clone(), name: file_name(path.trim()) };
        let mut keys = vec![name(&row.instance), name(&row.file), Key::Stem(stem(&row.instance))];
        keys.push(Key::Path(if row.file.is_empty() { &row.instance } else { &row.file }.clone()));
        if is_value(&row.instance) {
            keys.push(Key::ValueName { checksum: row.checksum.clone() });
        }
        keys.extend(row.plans.iter().filter(|plan| plan.score.is_some() && plan.execution.is_none()).map(plan_key));
        for key in keys {
            self.index.entry(key).or_default().insert(position);
        }
    }

    fn listed(&self, key: &Key) -> impl Iterator<Item = (usize, &Row)> + use<'_> {
        self.index.get(key).into_iter().flatten().map(|&position| (position, &self.rows[position]))
    }

    /// The row with this content and path; or one with its name, unless that is another file's of this run.
    fn own_row(&self, finding: &Finding, scope: &Scope) -> Option<usize> {
        let Row { file, checksum, .. } = &finding.blank;
        if let Some((position, _)) = self.listed(&Key::Path(file.clone())).find(|(_, row)| finding.is_about(row)) {
            return Some(position);
        }
        let name = file_name(file.trim());
        let mut keys = Vec::new();
        for checksum in [checksum, &finding.old_checksum] {
            keys.push(Key::Name { checksum: checksum.clone(), name: name.clone() });
        }
        let is_free = |row: &Row| !scope.includes(&row.file) || is_same_file(row.file.as_ref(), file.as_ref());
        let namesake =
            keys.iter().flat_map(|key| self.listed(key)).find(|(_, row)| finding.is_about(row) && is_free(row));
        if namesake.is_some() || !is_value(&name) {
            return namesake.map(|(position, _)| position);
        }
        let keys = [checksum, &finding.old_checksum].map(|checksum| Key::ValueName { checksum: checksum.clone() });
        let is_orphan = |row: &Row| !scope.includes(&row.file) && !Path::new(&row.file).is_file();
        let rewritten =
            keys.iter().flat_map(|key| self.listed(key)).find(|(_, row)| finding.is_about(row) && is_orphan(row));
        rewritten.map(|(position, _)| position)
    }

    /// A row without a result about the file at the same path. Format 1 has only the name.
    fn failed_row(&self, blank: &Row) -> Option<usize> {
        let is_own =
            |row: &Row| if row.file.is_empty() { row.instance == blank.instance } else { row.file == blank.file };
        let keys = [&blank.file, &blank.instance].map(|path| Key::Path(path.clone()));
        let mut rows = keys.iter().flat_map(|key| self.listed(key));
        rows.find(|(_, row)| row.outcome.is_none() && row.has_rules_of(blank) && is_own(row))
            .map(|(position, _)| position)
    }

    fn enter_plans(&self, row: &mut Row, finding: &Finding, scope: &Scope) {
        if finding.plans.is_empty() {
            return;
        }
        let mut columns = self.columns.clone();
        let mut plans = finding.plans.clone();
        for plan in &mut plans {
            plan.heuristic = columns.name_for(&plan.heuristic, &plan.folder);
            columns.enrol(plan);
            if let Some(owner) = self.other_owner(plan, finding, scope) {
                let path = Path::new(&plan.folder).join(&plan.file);
                row.add_error(&contest(&path, owner.file.as_ref(), finding.blank.file.as_ref()));
                plan.status = PlanStatus::Contested;
                plan.score = None;
            }
        }
        let (runs, from_folders): (Vec<_>, Vec<_>) = plans.into_iter().partition(|plan| plan.execution.is_some());
        row.plans.retain(|old| from_folders.iter().all(|new| new.heuristic != old.heuristic));
        row.plans.splice(0..0, from_folders);
        row.enter_runs(runs);
    }

    /// An instance of another run that has been credited with the same plan file.
    fn other_owner(&self, plan: &PlanResult, finding: &Finding, scope: &Scope) -> Option<&Row> {
        let key = plan_key(plan);
        let is_credited = |row: &Row| row.plans.iter().any(|other| other.score.is_some() && plan_key(other) == key);
        let mut rows = self.listed(&key).map(|(_, row)| row).filter(|_| !plan.file.is_empty());
        rows.find(|row| {
            row.checksum != finding.blank.checksum
                && is_credited(row)
                && !scope.includes(&row.file)
                && Path::new(&row.file).is_file()
        })
    }
}

/// Says that one plan file fits two instances.
pub fn contest(plan: &Path, one: &Path, other: &Path) -> String {
    format!(
        "{} could be the plan of {} or of {}; name each plan after its instance's whole name, \
         or put it in a subfolder named as its instance's folder is",
        plan.display(),
        one.display(),
        other.display()
    )
}

fn content(checksum: &str, row: &Row) -> Content {
    Content { checksum: checksum.to_owned(), rules: row.rules.clone(), transport: row.transport.clone() }
}

fn plan_key(plan: &PlanResult) -> Key {
    Key::Plan { folder: plan.folder.clone(), file: plan.file.clone() }
}

//! An instance that has been read, and the files that hold its plans.

use std::path::{Path, PathBuf};

use super::finding::Finding;
use super::names::{Entry, mark, rules_suffix, stem};
use crate::problem::format::read_text;
use crate::problem::{Error, Instance, Plan, Played, Rules};
use crate::system::files::KeptPlan;

pub struct Subject<'run> {
    pub entry: &'run Entry,
    pub instance: Instance,
    pub rules: Rules,
    blank: Finding,
}

/// The two names that an instance's file may have in a folder.
pub struct Names {
    pub plain: PathBuf,
    /// With the end of the checksum, for an instance whose stem another one has taken.
    pub marked: PathBuf,
}

impl<'run> Subject<'run> {
    pub fn new(entry: &'run Entry, instance: Instance, rules: Rules) -> Self {
        let mut blank = Finding::unread(entry, rules);
        blank.blank.checksum = instance.checksum();
        blank.old_checksum = checksum_of_format_1(&entry.path).unwrap_or_default();
        blank.empty_score = rules.empty_score(instance.final_count());
        Self { entry, instance, rules, blank }
    }

    /// One that says nothing yet.
    pub fn finding(&self) -> Finding {
        self.blank.clone()
    }

    pub fn checksum(&self) -> &str {
        self.blank.checksum()
    }

    pub fn names_in(&self, folder: &Path, extension: &str) -> Names {
        let name = |mark: &str| format!("{}{mark}{}.{extension}", stem(&self.entry.name), rules_suffix(self.rules));
        Names { plain: folder.join(name("")), marked: folder.join(name(&mark(self.checksum()))) }
    }

    pub fn play(&self, path: &Path) -> Result<Played, Error> {
        self.played(Plan::read(path, &self.instance, self.rules)?)
    }

    pub fn played(&self, plan: Plan) -> Result<Played, Error> {
        Played::new(&self.instance, plan, self.rules)
    }

    pub fn kept<'own>(&'own self, path: &'own Path) -> KeptPlan<'own> {
        KeptPlan { path, instance: &self.instance, rules: self.rules }
    }
}

/// FNV-1a of the file's text.
fn checksum_of_format_1(path: &Path) -> Option<String> {
    // A pipe cannot be read again.
    if !path.is_file() {
        return None;
    }
    let mut hash: u64 = 0xcbf2_9ce4_8422_2325;
    for byte in read_text(path).ok()?.bytes() {
        hash = (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    }
    Some(format!("h{hash:016x}"))
}

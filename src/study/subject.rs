//! An instance that has been read, and the files that hold its plans.

use std::borrow::Cow;
use std::path::{Path, PathBuf};

use super::entries::Entry;
use super::finding::Finding;
use super::names::{mark, rules_suffix, stem};
use crate::files;
use crate::format::read_text;
use crate::problem::{Error, Instance, Plan, Rules, score};

pub struct Subject<'run> {
    pub entry: &'run Entry,
    pub instance: Instance,
    pub rules: Rules,
    blank: Finding,
}

#[derive(Clone, PartialEq, Eq)]
pub struct Played {
    pub plan: Plan,
    pub score: i64,
}

impl Played {
    pub fn best(plans: impl IntoIterator<Item = Option<Self>>) -> Option<Self> {
        plans.into_iter().flatten().max_by_key(|played| played.score)
    }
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
        &self.blank.blank.checksum
    }

    pub fn names_in(&self, folder: &Path, extension: &str) -> Names {
        let name = |mark: &str| format!("{}{mark}{}.{extension}", stem(&self.entry.name), rules_suffix(self.rules));
        Names { plain: folder.join(name("")), marked: folder.join(name(&mark(self.checksum()))) }
    }

    pub fn play(&self, path: &Path) -> Result<Played, Error> {
        self.played(Plan::read(path, &self.instance, self.rules)?)
    }

    pub fn played(&self, plan: Plan) -> Result<Played, Error> {
        Ok(Played { score: score(&self.instance, &plan, self.rules)?, plan })
    }

    /// The plan that toliman wrote to this file, if any. The empty plan is then no cause for a warning.
    pub fn play_saved(&self, path: &Path) -> Option<Played> {
        if path.metadata().ok()?.len() == 0 && self.rules.is_toliman() {
            return self.played(Plan::default()).ok();
        }
        self.play(path).ok()
    }

    /// Writes the plan, unless the file holds one that is as good.
    pub fn keep_better(&self, path: &Path, new: &Played) -> Result<(), Error> {
        let is_better = || self.play_saved(path).is_none_or(|old| old.score < new.score);
        if !is_better() {
            return Ok(());
        }
        files::probe(path).map_err(|cause| files::unwritable(path, &cause))?;
        files::update(path, || Ok(is_better().then(|| Cow::Owned(new.plan.to_text(&self.instance, self.rules)))))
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

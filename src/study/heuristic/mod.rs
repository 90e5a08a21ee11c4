//! A folder of one heuristic's plans, and how they fare.

mod matching;

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use self::matching::Matcher;
use super::entries::{Entries, named};
use super::row::{PlanResult, PlanStatus};
use super::subject::Subject;
use crate::files::{folder_of, relative_to, resolved};
use crate::kept::Played;
use crate::problem::{Error, ErrorKind, Rules};

pub struct Heuristic {
    /// The folder's name, or its path where two share a name. A table may have to call it otherwise.
    pub name: String,
    pub folder: PathBuf,
    /// The way to the folder from the table's, which stays the same wherever a run is started.
    pub(super) place: String,
    /// By the path of an instance, the files that could be its plan.
    plans: HashMap<PathBuf, Vec<PathBuf>>,
}

/// How one heuristic did on one instance.
pub struct Judgement {
    pub result: PlanResult,
    /// The plan, or what is wrong with it. `None` if it is missing.
    pub played: Option<Result<Played, Error>>,
}

impl Heuristic {
    /// Refuses a plan file that could belong to two instances.
    pub fn all(folders: &[PathBuf], entries: &Entries, rules: Rules, table: Option<&Path>) -> Result<Vec<Self>, Error> {
        let home = table.map(|table| folder_of(&resolved(table)).to_owned()).unwrap_or_default();
        let mut matcher = Matcher::new(entries, rules);
        let mut heuristics = Vec::new();
        for given in named(folders) {
            let Some(real) = given.path.canonicalize().ok().filter(|real| real.is_dir()) else {
                return Err(Error::input("--plans needs a folder").in_file(given.path.display()));
            };
            let place = if table.is_some() { relative_to(&home, &real) } else { given.path.clone() };
            let instances = entries.all.iter().map(|entry| entry.path.clone());
            let plans = instances.zip(matcher.plans_in(&given.path)?).collect();
            heuristics.push(Self { name: given.name, folder: given.path, place: place.display().to_string(), plans });
        }
        Ok(heuristics)
    }

    pub fn has_plans(&self) -> bool {
        self.plans.values().any(|files| !files.is_empty())
    }

    pub fn judge(&self, subject: &Subject) -> Judgement {
        let mut files = self.play_all(subject);
        let mut result = PlanResult {
            heuristic: self.name.clone(),
            status: PlanStatus::Missing,
            score: None,
            gap: None,
            relative_gap: None,
            folder: self.place.clone(),
            file: String::new(),
        };
        if files.is_empty() {
            return Judgement { result, played: None };
        }
        let (path, played) = files.remove(0);
        if let Some((other, _)) = files.iter().find(|(_, other)| *other != played) {
            let cause = format!("both {} and {} could be its plan; remove one", path.display(), other.display());
            result.status = PlanStatus::Ambiguous;
            return Judgement { result, played: Some(Err(Error::input(cause).in_file(subject.entry.path.display()))) };
        }
        result.file = path.strip_prefix(&self.folder).unwrap_or(path).display().to_string();
        result.score = played.as_ref().ok().map(|played| played.score);
        result.status = match &played {
            Ok(_) => PlanStatus::Valid,
            Err(error) if error.kind() == ErrorKind::InvalidPlan => PlanStatus::Invalid,
            Err(_) => PlanStatus::Unreadable,
        };
        Judgement { result, played: Some(played) }
    }

    /// A file that is no plan at all, such as a log, is passed over if another one is.
    fn play_all(&self, subject: &Subject) -> Vec<(&Path, Result<Played, Error>)> {
        let paths = self.plans[&subject.entry.path].iter();
        let files = paths.map(|path| (path.as_path(), subject.play(path)));
        let is_plan =
            |played: &Result<Played, Error>| !matches!(played, Err(error) if error.kind() == ErrorKind::Input);
        let (plans, mut others): (Vec<_>, Vec<_>) = files.partition(|(_, played)| is_plan(played));
        let Some((chosen, _)) = plans.first() else {
            others.truncate(1);
            return others;
        };
        for error in others.iter().filter_map(|(_, played)| played.as_ref().err()) {
            log::warn!("{error}; {} is taken as the plan instead", chosen.display());
        }
        plans
    }
}

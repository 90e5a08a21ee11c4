//! A folder of one heuristic's plans, and how they fare.

mod matching;
mod seeds;

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use self::matching::Matcher;
use self::seeds::SeedFolder;
use super::entries::{Entries, named};
use super::names::Entry;
use super::plan_result::PlanResult;
use super::plan_status::PlanStatus;
use super::subject::Subject;
use crate::problem::{Error, ErrorKind, Played, Rules};
use crate::system::files::{folder_of, relative_to, resolved};

pub struct PlanFolder {
    /// Its own, or its path where two share a name. A table may have to call it otherwise.
    pub name: String,
    pub path: PathBuf,
    /// The way to it from the table's folder, which stays the same wherever a run is started.
    pub place: String,
    /// Where a heuristic has a folder for each seed: its name, and this folder's seed.
    member: Option<(String, u64)>,
    /// By the path of an instance, the files that could be its plan.
    plans: HashMap<PathBuf, Vec<PathBuf>>,
}

/// How one heuristic did on one instance.
pub struct Judgement {
    pub result: PlanResult,
    /// The plan, or what is wrong with it. `None` if it is missing.
    pub played: Option<Result<Played, Error>>,
}

impl PlanFolder {
    /// Those of one heuristic stand together. Refuses a plan file that could belong to two instances.
    pub fn all(given: &[PathBuf], entries: &Entries, rules: Rules, table: Option<&Path>) -> Result<Vec<Self>, Error> {
        let home = table.map(|table| folder_of(&resolved(table)).to_owned());
        let mut matcher = Matcher::new(entries, rules);
        let mut open = |name: String, path: PathBuf| {
            let Some(real) = path.canonicalize().ok().filter(|real| real.is_dir()) else {
                return Err(Error::input("--plans needs a folder").in_file(path.display()));
            };
            let place = home.as_ref().map_or_else(|| path.clone(), |home| relative_to(home, &real));
            let instances = entries.all.iter().map(|entry| entry.path.clone());
            let plans = instances.zip(matcher.plans_in(&path)?).collect();
            Ok(Self { name, path, place: place.display().to_string(), member: None, plans })
        };
        let mut folders = Vec::new();
        for Entry { mut name, path } in named(given) {
            let for_seeds;
            if seeds::is_pattern(&path) {
                name = seeds::name_among(&path, given);
                for_seeds = seeds::matching(&path);
                if for_seeds.is_empty() {
                    return Err(Error::input("no folder has a number in place of {seed}").in_file(path.display()));
                }
            } else {
                let whole = open(name.clone(), path)?;
                for_seeds = if whole.has_plans() { Vec::new() } else { seeds::numbered_in(&whole.path) };
                if for_seeds.is_empty() {
                    folders.push(whole);
                }
            }
            for SeedFolder { seed, path } in for_seeds {
                folders.push(Self { member: Some((name.clone(), seed)), ..open(format!("{name}/{seed}"), path)? });
            }
        }
        Ok(folders)
    }

    /// The heuristic's name, if it has a folder for each seed.
    pub fn group(&self) -> Option<&str> {
        self.member.as_ref().map(|(name, _)| name.as_str())
    }

    pub fn seed(&self) -> Option<u64> {
        self.member.as_ref().map(|&(_, seed)| seed)
    }

    pub fn is_with(&self, other: &Self) -> bool {
        self.group().is_some() && self.group() == other.group()
    }

    pub fn has_plans(&self) -> bool {
        self.plans.values().any(|files| !files.is_empty())
    }

    pub fn judge(&self, subject: &Subject) -> Judgement {
        let mut files = self.play_all(subject);
        let mut result = PlanResult { folder: self.place.clone(), ..PlanResult::missing(self.name.clone()) };
        if files.is_empty() {
            return Judgement { result, played: None };
        }
        let (path, played) = files.remove(0);
        if let Some((other, _)) = files.iter().find(|(_, other)| *other != played) {
            let cause = format!("both {} and {} could be its plan; remove one", path.display(), other.display());
            result.status = PlanStatus::Ambiguous;
            return Judgement { result, played: Some(Err(Error::input(cause).in_file(subject.entry.path.display()))) };
        }
        result.file = path.strip_prefix(&self.path).unwrap_or(path).display().to_string();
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

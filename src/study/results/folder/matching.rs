//! Which files in a heuristic's folder are the plans of which instance. No file goes to two.

use std::cell::OnceCell;
use std::collections::hash_map::Entry::{Occupied, Vacant};
use std::collections::{HashMap, HashSet};
use std::path::{Component, Path, PathBuf};

use crate::problem::{Error, Instance, Rules};
use crate::study::results::entries::{Entries, files_in};
use crate::study::results::names::{Entry, mark, rules_suffix, split_mark, stem, whole_name};
use crate::study::results::table::contest;
use crate::system::files::{folder_of, resolved};

const PLAN_EXTENSIONS: [&str; 4] = ["plan", "out", "sol", "txt"];

/// One way to take a file's name apart, as `NAME[-MARK][.RULES][.EXTENSION][.gz]`.
#[derive(Clone)]
struct Reading {
    path: PathBuf,
    name: String,
    mark: Option<String>,
    has_rules: bool,
    has_extension: bool,
}

/// How closely a file's path points to an instance. Earlier fields count more.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Fit {
    has_mark: bool,
    /// How many of the instance's folders it mirrors.
    depth: usize,
    has_rules: bool,
    /// False for `n8_t0.plan` as the plan of `n8_t0.3`.
    has_whole_stem: bool,
}

struct Candidate {
    path: PathBuf,
    fit: Fit,
    /// Whether it has the whole stem, in the same letter case.
    is_exact: bool,
}

/// A folder's readings, by their names in lower case.
type Listing = HashMap<String, Vec<Reading>>;

pub struct Matcher<'run> {
    entries: &'run Entries,
    rules: Rules,
    listings: HashMap<PathBuf, Listing>,
    /// An instance is read here only if the names leave a doubt.
    checksums: Vec<OnceCell<Option<String>>>,
}

impl<'run> Matcher<'run> {
    pub fn new(entries: &'run Entries, rules: Rules) -> Self {
        Self { entries, rules, listings: HashMap::new(), checksums: vec![OnceCell::new(); entries.all.len()] }
    }

    /// For each entry, the files that fit it best. Refuses a file that would go to two different instances.
    pub fn plans_in(&mut self, folder: &Path) -> Result<Vec<Vec<PathBuf>>, Error> {
        let mut candidates = Vec::new();
        for entry in 0..self.entries.all.len() {
            candidates.push(self.candidates(folder, entry)?);
        }
        let exact: HashSet<PathBuf> =
            candidates.iter().flatten().filter(|file| file.is_exact).map(|file| file.path.clone()).collect();
        for own in &mut candidates {
            own.retain(|file| file.is_exact || !exact.contains(&file.path));
        }
        let best: Vec<Vec<PathBuf>> = candidates.iter().map(|own| best_fitting(own)).collect();
        let mut owners: HashMap<&PathBuf, usize> = HashMap::new();
        for (entry, paths) in best.iter().enumerate() {
            for path in paths {
                self.check_claim(path, *owners.entry(path).or_insert(entry), entry)?;
            }
        }
        // A name that is cut short says too little to go to whichever instance has no better one.
        for (entry, own) in candidates.iter().enumerate().filter(|(_, own)| own.iter().all(|file| !file.fit.has_mark)) {
            for file in own.iter().filter(|file| !file.fit.has_whole_stem) {
                self.check_claim(&file.path, owners.get(&file.path).copied().unwrap_or(entry), entry)?;
            }
        }
        Ok(best)
    }

    fn check_claim(&self, path: &Path, owner: usize, claimant: usize) -> Result<(), Error> {
        if owner == claimant || self.checksum(owner) == self.checksum(claimant) {
            return Ok(());
        }
        Err(Error::input(contest(path, &self.entries.all[owner].path, &self.entries.all[claimant].path)))
    }

    fn checksum(&self, entry: usize) -> Option<&String> {
        let path = &self.entries.all[entry].path;
        // A pipe could not be read again.
        let read = || if path.is_file() { Instance::read(path).ok().map(|instance| instance.checksum()) } else { None };
        self.checksums[entry].get_or_init(read).as_ref()
    }

    fn candidates(&mut self, folder: &Path, entry: usize) -> Result<Vec<Candidate>, Error> {
        let Entry { path, .. } = &self.entries.all[entry];
        let whole = whole_name(path);
        let stem = stem(path);
        let cut = Path::new(&whole).file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let mut names = vec![&whole, &stem, &cut];
        names.dedup();
        let mut candidates = Vec::new();
        for mirror in mirrors(path) {
            let depth = mirror.components().count();
            for &name in &names {
                for reading in self.readings(&folder.join(&mirror), name)? {
                    let is_own_mark = |given: &String| self.checksum(entry).is_some_and(|own| mark(own) == *given);
                    if !reading.mark.as_ref().is_none_or(is_own_mark) || !(reading.has_extension || *name == whole) {
                        continue;
                    }
                    let has_whole_stem = name.len() >= stem.len();
                    let fit =
                        Fit { has_mark: reading.mark.is_some(), depth, has_rules: reading.has_rules, has_whole_stem };
                    let is_exact = has_whole_stem && reading.name == *name;
                    candidates.push(Candidate { path: reading.path, fit, is_exact });
                }
            }
        }
        Ok(candidates)
    }

    fn readings(&mut self, folder: &Path, name: &str) -> Result<Vec<Reading>, Error> {
        let listing = match self.listings.entry(folder.to_owned()) {
            Occupied(known) => known.into_mut(),
            Vacant(new) => new.insert(listing(folder, self.entries, self.rules)?),
        };
        Ok(listing.get(&name.to_lowercase()).cloned().unwrap_or_default())
    }
}

fn best_fitting(candidates: &[Candidate]) -> Vec<PathBuf> {
    let best = candidates.iter().map(|file| file.fit).max();
    let mut paths: Vec<PathBuf> =
        candidates.iter().filter(|file| Some(file.fit) == best).map(|file| file.path.clone()).collect();
    paths.sort();
    paths.dedup();
    paths
}

/// The subfolders that mirror the place of `set/a/1.txt`: none, `a`, `set/a` and so on, through links or not.
fn mirrors(instance: &Path) -> Vec<PathBuf> {
    let folder = folder_of(instance);
    let mut mirrors = vec![PathBuf::new()];
    for place in [std::path::absolute(folder), folder.canonicalize()].iter().flatten() {
        let mut mirror = PathBuf::new();
        for part in place.components().rev().take_while(|part| matches!(part, Component::Normal(_))) {
            mirror = Path::new(&part).join(mirror);
            mirrors.push(mirror.clone());
        }
    }
    mirrors.sort();
    mirrors.dedup();
    mirrors
}

fn listing(folder: &Path, entries: &Entries, rules: Rules) -> Result<Listing, Error> {
    let mut listing = Listing::new();
    if !folder.is_dir() {
        return Ok(listing);
    }
    for path in files_in(folder)?.iter().filter(|path| !entries.files.contains(&resolved(path))) {
        for reading in readings_of(path, rules) {
            listing.entry(reading.name.to_lowercase()).or_default().push(reading);
        }
    }
    Ok(listing)
}

fn readings_of(path: &Path, rules: Rules) -> Vec<Reading> {
    let whole = whole_name(path);
    let bare =
        Reading { path: path.to_owned(), name: whole.clone(), mark: None, has_rules: false, has_extension: false };
    let is_plan = |extension: &str| PLAN_EXTENSIONS.iter().any(|known| known.eq_ignore_ascii_case(extension));
    let Some((name, _)) = whole.rsplit_once('.').filter(|(_, extension)| is_plan(extension)) else { return vec![bare] };
    let plain = Reading { name: name.to_owned(), has_extension: true, ..bare.clone() };
    let mut readings = vec![plain.clone()];
    let suffix = rules_suffix(rules);
    if let Some(before) = name.strip_suffix(&suffix).filter(|_| !suffix.is_empty()) {
        readings.push(Reading { name: before.to_owned(), has_rules: true, ..plain });
    }
    for reading in readings.clone() {
        if let Some((before, mark)) = split_mark(&reading.name) {
            readings.push(Reading { name: before.to_owned(), mark: Some(mark.to_owned()), ..reading.clone() });
        }
    }
    readings.push(bare);
    readings
}

//! Which files are the instances, what they are called, and where the user's plans for them are.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use crate::problem::{Error, Rules};

/// Files with these extensions in a folder are not instances.
const OTHER_EXTENSIONS: [&str; 14] =
    ["certificate", "cnf", "lrat", "plan", "out", "sol", "md", "svg", "json", "lp", "mps", "log", "py", "sh"];
const PLAN_EXTENSIONS: [&str; 4] = ["plan", "out", "sol", "txt"];

pub struct Entry {
    /// The file's name, or its path where two files share a name.
    pub name: String,
    pub path: PathBuf,
}

pub fn collect(sources: &[PathBuf]) -> Result<Vec<Entry>, Error> {
    let mut paths = Vec::new();
    for source in sources {
        paths.extend(if source.is_dir() { instances_in(source)? } else { vec![source.clone()] });
    }
    Ok(named(paths).map(|(name, path)| Entry { name, path }).collect())
}

/// Each distinct file or folder, with a name that tells it from the others.
fn named(mut paths: Vec<PathBuf>) -> impl Iterator<Item = (String, PathBuf)> {
    let mut seen = std::collections::BTreeSet::new();
    paths.retain(|path| seen.insert(path.canonicalize().unwrap_or_else(|_| path.clone())));
    let mut uses: BTreeMap<String, usize> = BTreeMap::new();
    paths.iter().for_each(|path| *uses.entry(file_name(path)).or_default() += 1);
    paths.into_iter().map(move |path| {
        (if uses[&file_name(&path)] > 1 { path.display().to_string() } else { file_name(&path) }, path)
    })
}

fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}

fn instances_in(folder: &Path) -> Result<Vec<PathBuf>, Error> {
    let unreadable = |cause: std::io::Error| Error::input(format!("cannot be read: {cause}")).in_file(folder.display());
    let listed: Result<Vec<PathBuf>, _> =
        folder.read_dir().map_err(unreadable)?.map(|entry| entry.map(|entry| entry.path())).collect();
    let mut paths = listed.map_err(unreadable)?;
    paths.retain(|path| is_instance(path));
    paths.sort();
    if paths.is_empty() {
        Err(Error::input("the folder holds no instance files").in_file(folder.display()))
    } else {
        Ok(paths)
    }
}

/// A CSV file is an instance saved from a spreadsheet, unless it is a table of results.
fn is_instance(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let is_table = || crate::format::read_text(path).is_ok_and(|text| crate::study::is_table(&text));
    let is_other = file_name(path).starts_with('.')
        || OTHER_EXTENSIONS.contains(&extension.as_str())
        || (extension == "csv" && is_table());
    path.is_file() && !is_other
}

/// A folder of one heuristic's plans.
pub struct Heuristic {
    /// The folder's name, or its path where two share a name.
    pub name: String,
    folder: PathBuf,
}

impl Heuristic {
    pub fn all(folders: &[PathBuf]) -> Result<Vec<Self>, Error> {
        if let Some(folder) = folders.iter().find(|folder| !folder.is_dir()) {
            return Err(Error::input("--plans needs a folder").in_file(folder.display()));
        }
        Ok(named(folders.to_vec()).map(|(name, folder)| Self { name, folder }).collect())
    }

    pub fn plan_for(&self, instance: &Path, rules: Rules) -> Option<PathBuf> {
        let (stem, name) = (instance.file_stem()?, instance.file_name()?);
        let mut with_rules = stem.to_owned();
        with_rules.push(rules_suffix(rules));
        let named = [&with_rules, stem, name]
            .into_iter()
            .flat_map(|name| PLAN_EXTENSIONS.map(|extension| self.folder.join(name).with_added_extension(extension)));
        named.chain([self.folder.join(name)]).find(|path| path.is_file() && !crate::files::is_same_file(path, instance))
    }
}

/// What keeps apart the files for one instance under different rules. It is empty for the default.
pub fn rules_suffix(rules: Rules) -> String {
    let names = rules.names().into_iter().zip(Rules::default().names());
    names.filter(|(own, usual)| own != usual).map(|(own, _)| format!(".{own}")).collect()
}

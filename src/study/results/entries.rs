//! Which files are the instances, and what they are called.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use super::csv::is_table;
use super::names::Entry;
use crate::problem::Error;
use crate::problem::format::read_text;
use crate::system::files::{file_name, resolved, without_gzip};

/// Files with these extensions in a folder are not instances.
const OTHER_EXTENSIONS: [&str; 23] = [
    "certificate",
    "previous",
    "refused",
    "cnf",
    "lrat",
    "plan",
    "out",
    "sol",
    "mst",
    "md",
    "svg",
    "svgz",
    "html",
    "htm",
    "tex",
    "pdf",
    "aux",
    "json",
    "lp",
    "mps",
    "log",
    "py",
    "sh",
];

pub struct Entries {
    pub all: Vec<Entry>,
    /// Their paths, as given and resolved.
    pub files: HashSet<PathBuf>,
}

impl Entries {
    /// The files given, and the instances in the folders given.
    pub fn collect(sources: &[impl AsRef<Path>]) -> Result<Self, Error> {
        let mut paths = Vec::new();
        for source in sources.iter().map(AsRef::as_ref) {
            paths.extend(if source.is_dir() { instances_in(source)? } else { vec![source.to_owned()] });
        }
        let all = named(&paths);
        let files = all.iter().flat_map(|entry| [entry.path.clone(), resolved(&entry.path)]).collect();
        Ok(Self { all, files })
    }
}

/// Each distinct file or folder, with a name that tells it from the others.
pub(super) fn named(paths: &[PathBuf]) -> Vec<Entry> {
    let mut seen = HashSet::new();
    let mut uses: HashMap<String, usize> = HashMap::new();
    let mut distinct = Vec::new();
    for path in paths {
        if seen.insert(path.canonicalize().unwrap_or_else(|_| path.clone())) {
            *uses.entry(file_name(path)).or_default() += 1;
            distinct.push(path);
        }
    }
    let entry = |path: &PathBuf| {
        let is_shared = uses[&file_name(path)] > 1;
        Entry { name: if is_shared { path.display().to_string() } else { file_name(path) }, path: path.clone() }
    };
    distinct.into_iter().map(entry).collect()
}

/// The files in a folder that are not hidden, in the order of their names: `i2` before `i10`.
pub(super) fn files_in(folder: &Path) -> Result<Vec<PathBuf>, Error> {
    let unreadable = |cause: std::io::Error| Error::input(format!("cannot be read: {cause}")).in_file(folder.display());
    let mut paths = Vec::new();
    for entry in folder.read_dir().map_err(unreadable)? {
        paths.push(entry.map_err(unreadable)?.path());
    }
    paths.retain(|path| path.is_file() && !file_name(path).starts_with('.'));
    paths.sort_by(|first, second| alphanumeric_sort::compare_str(file_name(first), file_name(second)));
    Ok(paths)
}

fn instances_in(folder: &Path) -> Result<Vec<PathBuf>, Error> {
    let mut paths = files_in(folder)?;
    paths.retain(|path| is_instance(path));
    if paths.is_empty() {
        return Err(Error::input("the folder holds no instance files").in_file(folder.display()));
    }
    Ok(paths)
}

/// A CSV file is an instance saved from a spreadsheet, unless it is a table of results.
fn is_instance(path: &Path) -> bool {
    let extension = without_gzip(path).extension().unwrap_or_default().to_string_lossy().to_lowercase();
    let holds_results = || read_text(path).is_ok_and(|text| is_table(&text));
    !(OTHER_EXTENSIONS.contains(&extension.as_str()) || (extension == "csv" && holds_results()))
}

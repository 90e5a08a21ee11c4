//! Which files are the instances, what they are called, and where the user's plans for them are.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use crate::problem::Error;

/// Files with these extensions in a folder are not instances.
const OTHER_EXTENSIONS: [&str; 11] = ["plan", "out", "sol", "md", "svg", "json", "lp", "mps", "log", "py", "sh"];
const PLAN_EXTENSIONS: [&str; 4] = ["plan", "out", "sol", "txt"];

pub struct Entry {
    /// The file's name, or its path where two files share a name.
    pub name: String,
    pub path: PathBuf,
    pub plan: Option<PathBuf>,
}

pub fn collect(sources: &[PathBuf], plans: Option<&Path>) -> Result<Vec<Entry>, Error> {
    if let Some(folder) = plans.filter(|folder| !folder.is_dir()) {
        return Err(Error::input("--plans needs a folder").in_file(folder.display()));
    }
    let mut paths = Vec::new();
    for source in sources {
        paths.extend(if source.is_dir() { instances_in(source)? } else { vec![source.clone()] });
    }
    let mut seen = std::collections::BTreeSet::new();
    paths.retain(|path| seen.insert(path.canonicalize().unwrap_or_else(|_| path.clone())));
    let mut uses: BTreeMap<String, usize> = BTreeMap::new();
    paths.iter().for_each(|path| *uses.entry(file_name(path)).or_default() += 1);
    let entry = |path: PathBuf| Entry {
        name: if uses[&file_name(&path)] > 1 { path.display().to_string() } else { file_name(&path) },
        plan: plans.and_then(|folder| plan_for(&path, folder)),
        path,
    };
    Ok(paths.into_iter().map(entry).collect())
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
    let is_table = || {
        crate::format::read_text(path)
            .is_ok_and(|text| text.trim_start_matches(['\u{feff}', '"']).starts_with("instance"))
    };
    let is_other = file_name(path).starts_with('.')
        || OTHER_EXTENSIONS.contains(&extension.as_str())
        || (extension == "csv" && is_table());
    path.is_file() && !is_other
}

fn plan_for(instance: &Path, folder: &Path) -> Option<PathBuf> {
    let names = [instance.file_stem()?, instance.file_name()?];
    let named = names
        .into_iter()
        .flat_map(|name| PLAN_EXTENSIONS.map(|extension| folder.join(name).with_added_extension(extension)));
    named
        .chain([folder.join(names[1])])
        .find(|path| path.is_file() && !crate::cli::output::is_same_file(path, instance))
}

impl Entry {
    /// Tells whether a saved row is about this very file; empty if the file cannot be read.
    pub fn checksum(&self) -> String {
        // FNV-1a, which never changes. The letter keeps a spreadsheet from reading a number.
        let hash = |text: String| {
            text.bytes()
                .fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
        };
        let text = self.path.is_file().then(|| crate::format::read_text(&self.path).ok()).flatten();
        text.map(|text| format!("h{:016x}", hash(text))).unwrap_or_default()
    }
}

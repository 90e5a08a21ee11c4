//! The folders that hold one heuristic's plans for several seeds.

use std::path::{Path, PathBuf};

use crate::system::files::file_name;

const SEED: &str = "{seed}";
/// What may stand between a heuristic's name and its seed.
const SEPARATORS: [char; 5] = ['-', '_', '.', '=', ' '];

pub struct SeedFolder {
    pub seed: u64,
    pub path: PathBuf,
}

pub fn is_pattern(path: &Path) -> bool {
    !path.is_dir() && path.to_string_lossy().contains(SEED)
}

/// The folders that have a number where the path has `{seed}`.
pub fn matching(pattern: &Path) -> Vec<SeedFolder> {
    let text = pattern.to_string_lossy();
    let Some((before, after)) = text.split_once(SEED) else { return Vec::new() };
    let (parent, prefix) = before.split_at(before.rfind('/').map_or(0, |slash| slash + 1));
    let found = |name: String| {
        let rest = name.strip_prefix(prefix)?;
        let digits = &rest[..rest.find(|character: char| !character.is_ascii_digit()).unwrap_or(rest.len())];
        let path = format!("{before}{digits}{}", after.replace(SEED, digits));
        let is_this_one = Path::new(&path).starts_with(format!("{parent}{name}"));
        let folder = SeedFolder { seed: digits.parse().ok()?, path: path.into() };
        Some(folder).filter(|folder| is_this_one && folder.path.is_dir())
    };
    by_seed(names_in(&Path::new(".").join(parent)).filter_map(found).collect())
}

/// The subfolders whose names differ only in a closing number, as `1` and `2` or `seed-1` and `seed-2` do.
pub fn numbered_in(folder: &Path) -> Vec<SeedFolder> {
    let mut prefixes = Vec::new();
    for name in names_in(folder).filter(|name| folder.join(name).is_dir()) {
        let prefix = name.trim_end_matches(|character: char| character.is_ascii_digit());
        if prefix != name && !prefixes.iter().any(|known| known == prefix) {
            prefixes.push(prefix.to_owned());
        }
    }
    let [prefix] = &prefixes[..] else { return Vec::new() };
    matching(&folder.join(format!("{prefix}{SEED}")))
}

/// The heuristic's name, or the whole pattern if another of the paths given has that name too.
pub fn name_among(pattern: &Path, given: &[PathBuf]) -> String {
    let name = name_in(pattern);
    let is_shared = given.iter().any(|other| other != pattern && name_in(other) == name);
    if is_shared { pattern.display().to_string() } else { name }
}

/// `tabu` for `runs/tabu-{seed}`, `runs/tabu/seed{seed}` and `runs/{seed}/tabu`.
fn name_in(pattern: &Path) -> String {
    let without_seed = |part| {
        let name = file_name(part);
        let Some((before, after)) = name.split_once(SEED) else { return name };
        let before = before.trim_end_matches(SEPARATORS).trim_end_matches("seed").trim_end_matches(SEPARATORS);
        format!("{before}{after}").trim_matches(SEPARATORS).to_owned()
    };
    pattern.iter().rev().map(without_seed).find(|name| !name.is_empty()).unwrap_or_else(|| "plans".to_owned())
}

fn names_in(folder: &Path) -> impl Iterator<Item = String> + use<> {
    folder.read_dir().into_iter().flatten().flatten().filter_map(|entry| entry.file_name().into_string().ok())
}

fn by_seed(mut folders: Vec<SeedFolder>) -> Vec<SeedFolder> {
    folders.sort_by_key(|folder| (folder.seed, folder.path.clone()));
    folders
}

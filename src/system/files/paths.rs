//! What a path really names.

use std::fs;
use std::path::{Component, Path, PathBuf};

/// Symbolic links followed before a path counts as a loop.
const MOST_LINKS: usize = 40;

/// The path, then each one that its links lead to, whether or not the last exists.
fn hops(path: &Path) -> impl Iterator<Item = PathBuf> {
    let in_folder = |path: &Path| Some(folder_of(path).canonicalize().ok()?.join(path.file_name()?));
    let settled = move |path: &Path| in_folder(path).unwrap_or_else(|| path.to_owned());
    let followed = move |link: &PathBuf| Some(settled(&folder_of(link).join(fs::read_link(link).ok()?)));
    std::iter::successors(Some(settled(path)), followed).take(MOST_LINKS)
}

pub fn resolved(path: &Path) -> PathBuf {
    hops(path).last().unwrap_or_default()
}

/// The open descriptor that the path names, as `/dev/stdout` does. A file behind it is not ours to replace.
pub fn descriptor(path: &Path) -> Option<u32> {
    if path == Path::new("-") {
        return Some(1);
    }
    let is_table =
        |folder: &Path| folder == Path::new("/dev/fd") || (folder.starts_with("/proc") && folder.ends_with("fd"));
    hops(path).find(|hop| is_table(folder_of(hop)))?.file_name()?.to_str()?.parse().ok()
}

pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

pub fn file_name(path: impl AsRef<Path>) -> String {
    let path = path.as_ref();
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}

pub fn is_same_file(first: &Path, second: &Path) -> bool {
    let second = if second == Path::new("-") { Path::new("/dev/stdin") } else { second };
    resolved(first) == resolved(second)
}

/// The path less a closing `.gz`, whose extension then says what the file holds.
pub fn without_gzip(path: &Path) -> PathBuf {
    let is_compressed = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("gz"));
    if is_compressed { path.with_extension("") } else { path.to_owned() }
}

/// The way from a folder to a path. Both are absolute and free of links.
pub fn relative_to(folder: &Path, path: &Path) -> PathBuf {
    let common = folder.components().zip(path.components()).take_while(|(one, other)| one == other).count();
    let upward = folder.components().skip(common).map(|_| Component::ParentDir);
    let way: PathBuf = upward.chain(path.components().skip(common)).collect();
    if way.as_os_str().is_empty() { PathBuf::from(".") } else { way }
}

/// The name with `_` for each character that a shell or a file system might take for more than text.
pub fn plain_name(name: &str) -> String {
    name.replace(|character: char| !character.is_ascii_alphanumeric() && !"._-".contains(character), "_")
}

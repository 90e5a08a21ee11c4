//! Owners, groups and permissions, so that what one member of a group writes stays open to the others.

use std::fs::{self, File, Metadata};
use std::io;
use std::path::Path;

use super::paths::folder_of;

/// Gives a draft the access of the file that it replaces, or opens a new file to those who share its folder.
pub(super) fn take_over_access(draft: &File, target: &Path) -> io::Result<()> {
    if let Ok(existing) = fs::metadata(target) {
        take_over_owners(draft, &existing);
        return draft.set_permissions(existing.permissions());
    }
    if let Some(folder) = shared_folder_of(target) {
        take_over_group(draft, &folder);
    }
    Ok(())
}

/// Whether a file lies in a shared folder and its owner may write to it. The usual umask leaves it closed to the
/// others, though they may replace it.
pub(super) fn is_common_property(path: &Path) -> bool {
    shared_folder_of(path).is_some() && path.metadata().is_ok_and(|file| !file.permissions().readonly())
}

/// Creates a folder that whoever may write to its parent may write to as well.
pub fn create_shared_folder(path: &Path) -> io::Result<()> {
    if !path.is_dir() {
        fs::create_dir_all(path)?;
        share(path);
    }
    Ok(())
}

/// Opens a file or folder of ours to those who may write to the folder that holds it, as far as that is allowed.
#[cfg(unix)]
pub fn share(path: &Path) {
    use std::os::unix::fs::PermissionsExt;
    const GROUP_AND_OTHERS: u32 = 0o2077;
    const READ_AND_WRITE: u32 = 0o666;

    let Some(folder) = shared_folder_of(path) else { return };
    // Whoever shares the folder could have left a link to a private file in it.
    if path.is_symlink() {
        return;
    }
    let Ok(file) = File::open(path) else { return };
    let Ok(own) = file.metadata() else { return };
    take_over_group(&file, &folder);
    let offered = folder.permissions().mode() & GROUP_AND_OTHERS;
    let added = if own.is_dir() { offered } else { offered & READ_AND_WRITE };
    _ = file.set_permissions(fs::Permissions::from_mode(own.permissions().mode() | added));
}

#[cfg(not(unix))]
pub fn share(_path: &Path) {}

/// The path's folder, if its group may replace what it holds.
#[cfg(unix)]
fn shared_folder_of(path: &Path) -> Option<Metadata> {
    use std::os::unix::fs::MetadataExt;
    const GROUP_WRITES: u32 = 0o020;
    const STICKY: u32 = 0o1000;

    fs::metadata(folder_of(path)).ok().filter(|folder| folder.mode() & (GROUP_WRITES | STICKY) == GROUP_WRITES)
}

#[cfg(not(unix))]
fn shared_folder_of(_path: &Path) -> Option<Metadata> {
    None
}

/// Only a member may give a file to a group. For anyone else it keeps the group that it has.
fn take_over_group(file: &File, model: &Metadata) {
    #[cfg(unix)]
    drop(std::os::unix::fs::fchown(file, None, Some(std::os::unix::fs::MetadataExt::gid(model))));
}

/// Only root may give a file away.
fn take_over_owners(file: &File, model: &Metadata) {
    take_over_group(file, model);
    #[cfg(unix)]
    drop(std::os::unix::fs::fchown(file, Some(std::os::unix::fs::MetadataExt::uid(model)), None));
}

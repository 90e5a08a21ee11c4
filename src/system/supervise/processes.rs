//! What Linux tells of a process. Elsewhere, a process seems to have no children, no memory and no open files.

use std::fs;
use std::io::ErrorKind;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use nix::unistd::Pid;

pub const IS_INSPECTABLE: bool = cfg!(target_os = "linux");

fn entries(process: Pid, folder: &str) -> impl Iterator<Item = PathBuf> {
    fs::read_dir(format!("/proc/{process}/{folder}")).into_iter().flatten().flatten().map(|entry| entry.path())
}

pub fn children(process: Pid) -> Vec<Pid> {
    let lists = entries(process, "task").filter_map(|thread| fs::read_to_string(thread.join("children")).ok());
    lists.collect::<String>().split_whitespace().flat_map(str::parse).map(Pid::from_raw).collect()
}

/// False from the moment that it begins to exit, which is before its files are closed.
pub fn is_alive(process: Pid) -> bool {
    if !IS_INSPECTABLE {
        return nix::sys::signal::kill(process, None).is_ok();
    }
    let has_program =
        |thread: PathBuf| !fs::read_link(thread.join("exe")).is_err_and(|cause| cause.kind() == ErrorKind::NotFound);
    entries(process, "task").any(has_program)
}

/// The path must be canonical.
pub fn is_writing(process: Pid, file: &Path) -> bool {
    const OWNER_WRITES: u32 = 0o200;
    let mut descriptors = entries(process, "fd").filter(|link| fs::read_link(link).is_ok_and(|target| target == file));
    descriptors.any(|link| link.symlink_metadata().is_ok_and(|link| link.permissions().mode() & OWNER_WRITES != 0))
}

/// The most resident bytes since it began its present program.
pub fn peak_memory(process: Pid) -> u64 {
    bytes_in(process, "status", "VmHWM:")
}

/// Its resident bytes, with each page divided among the processes that share it.
pub fn share_of_memory(process: Pid) -> u64 {
    bytes_in(process, "smaps_rollup", "Pss:")
}

fn bytes_in(process: Pid, file: &str, label: &str) -> u64 {
    let text = fs::read_to_string(format!("/proc/{process}/{file}")).unwrap_or_default();
    let figure = text.lines().find_map(|row| row.strip_prefix(label)?.split_whitespace().next());
    figure.and_then(|kilobytes| kilobytes.parse::<u64>().ok()).map_or(0, |kilobytes| 1024 * kilobytes)
}

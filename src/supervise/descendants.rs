//! Ending and measuring all that a program has started.

use std::os::unix::process::CommandExt;
use std::process::Command;

use nix::sys::signal::{Signal, killpg};
use nix::unistd::Pid;

/// Gives the program a process group of its own, which Ctrl-C at the terminal does not reach.
pub fn set_apart(command: &mut Command) {
    command.process_group(0);
}

pub fn end_group(leader: u32) {
    _ = killpg(Pid::from_raw(leader.cast_signed()), Signal::SIGKILL);
}

/// From now on, a descendant whose parent ends becomes a child of this process. Only Linux can do that.
#[cfg(feature = "cli")]
pub fn adopt_orphans() {
    #[cfg(target_os = "linux")]
    let _ = nix::sys::prctl::set_child_subreaper(true);
}

/// Each child that ends leaves its own children to this process, so this ends them all.
#[cfg(feature = "cli")]
pub fn end_children() {
    loop {
        let threads = std::fs::read_dir("/proc/self/task").into_iter().flatten().flatten();
        let lists = threads.filter_map(|thread| std::fs::read_to_string(thread.path().join("children")).ok());
        let mut has_ended_one = false;
        for child in lists.collect::<String>().split_whitespace().flat_map(str::parse).map(Pid::from_raw) {
            if nix::sys::signal::kill(child, Signal::SIGKILL).is_ok() {
                has_ended_one |= nix::sys::wait::waitpid(child, None).is_ok();
            }
        }
        if !has_ended_one {
            return;
        }
    }
}

/// The resident bytes of the largest descendant that has ended.
#[cfg(feature = "cli")]
pub fn peak_memory() -> Option<u64> {
    use nix::sys::resource::{UsageWho, getrusage};
    let unit = if cfg!(target_os = "macos") { 1 } else { 1024 };
    let peak = getrusage(UsageWho::RUSAGE_CHILDREN).ok()?.max_rss();
    u64::try_from(peak).ok().map(|peak| peak * unit)
}

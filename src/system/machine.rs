//! What the machine and the process's limits allow. Where the system does not say, there is no limit.

use std::path::Path;
use std::sync::OnceLock;

/// The memory limit where nothing else limits the process, in bytes.
const USUAL_MEMORY: u64 = 2000 << 20;
/// What a process may take beyond its memory limit.
const BEYOND_THE_LIMIT: u64 = 50 << 20;
/// Address space for the program, its libraries and its helper threads; and for each working thread's stack.
const ADDRESS_SPACE_AT_START: u64 = 40 << 20;
const ADDRESS_SPACE_PER_THREAD: u64 = 33 << 20;

pub fn cores() -> usize {
    // Asking takes several system calls, which show in the time of a small instance.
    static CORES: OnceLock<usize> = OnceLock::new();
    *CORES.get_or_init(|| std::thread::available_parallelism().map_or(1, usize::from))
}

/// Its name, processor, cores and system, for the record of a run.
pub fn description() -> String {
    let host = nix::unistd::gethostname().unwrap_or_default();
    let processors = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = processors.lines().find_map(|row| row.strip_prefix("model name")?.split_once(':'));
    let processor = model.map_or(std::env::consts::ARCH, |(_, name)| name.trim());
    format!("{}: {processor}, {} cores, {}", host.to_string_lossy(), cores(), std::env::consts::OS)
}

/// The memory limit, in bytes, for each of some processes that run side by side with this many threads.
pub fn default_memory_limit(processes: u64, threads: usize) -> u64 {
    const LEAST: u64 = 1 << 20;
    static CONTROL_GROUP: OnceLock<Option<u64>> = OnceLock::new();
    let read = |path: &Path| std::fs::read_to_string(path).ok();
    let by_group = CONTROL_GROUP.get_or_init(|| control_group_limit(&read));
    let by_group = by_group.map(|limit| (limit / processes).saturating_sub(BEYOND_THE_LIMIT));
    // A table that grows reserves up to twice what it fills.
    let reserved = ADDRESS_SPACE_AT_START + threads as u64 * ADDRESS_SPACE_PER_THREAD;
    let by_addresses = address_space_limit().map(|limit| limit.saturating_sub(reserved) / 2);
    by_group.into_iter().chain(by_addresses).fold(USUAL_MEMORY, u64::min).max(LEAST)
}

/// What `ulimit -v` and `ulimit -d` allow.
#[cfg(unix)]
pub fn address_space_limit() -> Option<u64> {
    use nix::sys::resource::{RLIM_INFINITY, Resource, getrlimit};
    let limits = [Resource::RLIMIT_AS, Resource::RLIMIT_DATA].into_iter().flat_map(getrlimit);
    limits.map(|(soft, _)| soft).filter(|&limit| limit != RLIM_INFINITY).min()
}

#[cfg(not(unix))]
pub fn address_space_limit() -> Option<u64> {
    None
}

/// The least memory limit of the process's control group and those above it, in either version of Linux's interface.
fn control_group_limit(read: &dyn Fn(&Path) -> Option<String>) -> Option<u64> {
    let mut limits = Vec::new();
    for membership in read(Path::new("/proc/self/cgroup"))?.lines() {
        let Some((controllers, group)) = membership.split_once(':').and_then(|(_, rest)| rest.split_once(":/")) else {
            continue;
        };
        let (root, file) = match controllers {
            "" => ("/sys/fs/cgroup", "memory.max"),
            _ if controllers.split(',').any(|name| name == "memory") => {
                ("/sys/fs/cgroup/memory", "memory.limit_in_bytes")
            }
            _ => continue,
        };
        let texts = Path::new(group).ancestors().filter_map(|above| read(&Path::new(root).join(above).join(file)));
        limits.extend(texts.filter_map(|text| text.trim().parse::<u64>().ok()));
    }
    limits.into_iter().min()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn limit_among(files: &[(&str, &str)]) -> Option<u64> {
        control_group_limit(&|path| Some(files.iter().find(|(name, _)| Path::new(name) == path)?.1.to_owned()))
    }

    #[test]
    fn the_tightest_control_group_above_the_process_counts() {
        let second_version = [
            ("/proc/self/cgroup", "0::/slurm/job/step\n"),
            ("/sys/fs/cgroup/slurm/job/step/memory.max", "max\n"),
            ("/sys/fs/cgroup/slurm/job/memory.max", "300\n"),
            ("/sys/fs/cgroup/slurm/memory.max", "900\n"),
            ("/sys/fs/cgroup/other/memory.max", "5\n"),
        ];
        assert_eq!(limit_among(&second_version), Some(300));
        let first_version_in_a_container = [
            ("/proc/self/cgroup", "5:cpu,cpuacct:/docker/x\n4:memory:/docker/x\n"),
            ("/sys/fs/cgroup/memory/memory.limit_in_bytes", "700\n"),
        ];
        assert_eq!(limit_among(&first_version_in_a_container), Some(700));
        assert_eq!(limit_among(&second_version[..2]), None);
    }
}

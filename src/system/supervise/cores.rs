//! Holding a process to some of the cores. Only Linux can do that.

#[cfg(target_os = "linux")]
pub use linux::{allowed_cores, hold_to};
#[cfg(not(target_os = "linux"))]
pub use other::{allowed_cores, hold_to};

#[cfg(target_os = "linux")]
mod linux {
    use std::io;

    use nix::sched::{CpuSet, sched_getaffinity, sched_setaffinity};
    use nix::unistd::Pid;

    /// The numbers of the cores that this thread may use.
    pub fn allowed_cores() -> Vec<usize> {
        let Ok(set) = sched_getaffinity(Pid::from_raw(0)) else { return Vec::new() };
        (0..CpuSet::count()).filter(|&core| set.is_set(core) == Ok(true)).collect()
    }

    /// It holds for the processes that this one starts too. 0 is the calling thread, and no cores mean no change.
    pub fn hold_to(process: u32, cores: &[usize]) -> io::Result<()> {
        if cores.is_empty() {
            return Ok(());
        }
        let mut set = CpuSet::new();
        for &core in cores {
            set.set(core)?;
        }
        Ok(sched_setaffinity(Pid::from_raw(process.cast_signed()), &set)?)
    }
}

#[cfg(not(target_os = "linux"))]
mod other {
    pub fn allowed_cores() -> Vec<usize> {
        Vec::new()
    }

    pub fn hold_to(_process: u32, _cores: &[usize]) -> std::io::Result<()> {
        Ok(())
    }
}

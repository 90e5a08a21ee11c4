//! HiGHS has no memory limit of its own, and its tree grows without one, so the process is watched instead.

use std::cell::Cell;
use std::time::{Duration, Instant};

use crate::units::Bytes;

const INTERVAL: Duration = Duration::from_millis(50);

pub struct MemoryWatch {
    start: Bytes,
    allowance: Bytes,
    checked: Cell<Instant>,
    growth: Cell<Bytes>,
}

impl MemoryWatch {
    /// Allows the process to grow by `allowance` from now on.
    pub fn new(allowance: Bytes) -> Self {
        Self { start: resident().unwrap_or(0), allowance, checked: Cell::new(Instant::now()), growth: Cell::new(0) }
    }

    /// The most by which the process has been seen to grow.
    pub fn growth(&self) -> Bytes {
        if self.checked.get().elapsed() > INTERVAL {
            self.checked.set(Instant::now());
            self.growth.set(resident().unwrap_or(0).saturating_sub(self.start).max(self.growth.get()));
        }
        self.growth.get()
    }

    pub fn is_exceeded(&self) -> bool {
        self.growth() > self.allowance
    }
}

/// `None` where the system does not say.
fn resident() -> Option<Bytes> {
    resident_now().or_else(resident_at_peak)
}

fn resident_now() -> Option<Bytes> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let kilobytes: Bytes = status.split_once("VmRSS:")?.1.split_whitespace().next()?.parse().ok()?;
    Some(kilobytes << 10)
}

#[cfg(unix)]
fn resident_at_peak() -> Option<Bytes> {
    use nix::sys::resource::{UsageWho, getrusage};
    let unit = if cfg!(target_vendor = "apple") { 1 } else { 1 << 10 };
    Some(Bytes::try_from(getrusage(UsageWho::RUSAGE_SELF).ok()?.max_rss()).ok()? * unit)
}

#[cfg(not(unix))]
fn resident_at_peak() -> Option<Bytes> {
    None
}

#[cfg(all(test, unix))]
mod tests {
    use crate::units::MEGABYTE;

    #[test]
    fn the_peak_is_known_without_the_process_table() {
        let held = std::hint::black_box(vec![1_u8; 40 * MEGABYTE]);
        assert!((held.len()..1000 * held.len()).contains(&super::resident_at_peak().unwrap()));
    }
}

//! Signals end a run in good order, or end the process if it is stuck on a pipe.

use std::sync::Arc;
use std::sync::atomic::{AtomicI32, Ordering::SeqCst};
use std::time::{Duration, Instant};

use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM, SIGXFSZ};
use signal_hook::iterator::Signals;

use crate::Cancellation;
use crate::solver::exit_without_cleanup;
use crate::system::lock::{Guard, Lock};

/// How long after a signal a read or a write may stay blocked.
const PATIENCE: Duration = Duration::from_millis(700);
pub const POLL: Duration = Duration::from_millis(20);
pub const INTERRUPTED: i32 = 130;

static RECEIVED: AtomicI32 = AtomicI32::new(0);
/// What the process is waiting for, and since when.
static BLOCKED: Lock<Option<(&str, Instant)>> = Lock::new(None);

/// From here on, Ctrl-C, SIGTERM and a hang-up cancel what is returned. Under `nohup`, a hang-up stays ignored.
pub fn listen() -> Cancellation {
    let cancellation = Cancellation::default();
    let on_signal = cancellation.clone();
    let wanted = [SIGINT, SIGTERM].into_iter().chain(ends_on_hang_up().then_some(SIGHUP));
    let listening = Signals::new(wanted).and_then(|mut signals| {
        std::thread::Builder::new().spawn(move || {
            RECEIVED.store(signals.forever().next().unwrap_or(SIGTERM), SeqCst);
            on_signal.cancel();
            exit_when_stuck();
        })
    });
    if let Err(error) = listening {
        log::warn!("signals will end the run abruptly: {error}");
    }
    cancellation
}

/// A write beyond `ulimit -f` then fails as one to a full disk does, instead of ending the process.
pub fn survive_the_file_size_limit() {
    _ = signal_hook::flag::register(SIGXFSZ, Arc::default());
}

/// Where the system does not say, a hang-up is left as the caller set it.
fn ends_on_hang_up() -> bool {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let ignored = status
        .split_once("SigIgn:")
        .and_then(|(_, rest)| u64::from_str_radix(rest.split_whitespace().next()?, 16).ok());
    ignored.is_some_and(|mask| mask & 1 << (SIGHUP - 1) == 0)
}

/// The shell's code for the signal received, if there was one.
pub fn exit_code() -> Option<i32> {
    Some(RECEIVED.load(SeqCst)).filter(|&signal| signal != 0).map(|signal| 128 + signal)
}

fn blocked() -> Guard<'static, Option<(&'static str, Instant)>> {
    BLOCKED.lock()
}

/// Runs a step that a silent pipe can hold up for ever. `doing` completes "interrupted while".
pub fn interruptible<Outcome>(doing: &'static str, step: impl FnOnce() -> Outcome) -> Outcome {
    *blocked() = Some((doing, Instant::now()));
    let outcome = step();
    *blocked() = None;
    outcome
}

fn exit_when_stuck() -> ! {
    std::thread::sleep(PATIENCE);
    loop {
        let stuck = blocked().filter(|(_, since)| since.elapsed() >= PATIENCE);
        if let Some((doing, _)) = stuck {
            log::error!("interrupted while {doing}");
            exit_without_cleanup(INTERRUPTED);
        }
        std::thread::sleep(POLL);
    }
}

/// Ends this process when the parent that holds its standard input ends, however that happens.
pub fn die_with_parent() {
    std::thread::spawn(|| {
        _ = std::io::copy(&mut std::io::stdin(), &mut std::io::sink());
        exit_without_cleanup(INTERRUPTED);
    });
}

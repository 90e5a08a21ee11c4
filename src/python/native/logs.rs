//! The library's log, kept until a Python thread fetches it. An engine's thread thus never waits for the interpreter.

use std::sync::{Arc, LazyLock, Mutex, Once, PoisonError};

use arc_swap::ArcSwap;
use log::{Level, LevelFilter, Log, Metadata, Record};
use pyo3::prelude::*;

/// A level of Python's `logging`, and a text.
type Message = (u8, String);

/// The lock can be replaced, since a process may be forked while another thread holds it.
static WAITING: LazyLock<ArcSwap<Mutex<Vec<Message>>>> = LazyLock::new(ArcSwap::default);

struct Collector;

impl Log for Collector {
    fn enabled(&self, _metadata: &Metadata) -> bool {
        true
    }

    fn log(&self, record: &Record) {
        let level = match record.level() {
            Level::Error => 40,
            Level::Warn => 30,
            Level::Info => 20,
            Level::Debug | Level::Trace => 10,
        };
        let message = (level, record.args().to_string());
        WAITING.load().lock().unwrap_or_else(PoisonError::into_inner).push(message);
    }

    fn flush(&self) {}
}

/// Not done on import, because the `toliman` command has a logger of its own.
pub fn listen() {
    static LISTENING: Once = Once::new();
    LISTENING.call_once(|| {
        if log::set_logger(&Collector).is_ok() {
            log::set_max_level(LevelFilter::Debug);
        }
    });
}

#[pyfunction]
pub fn take_log() -> Vec<Message> {
    std::mem::take(&mut *WAITING.load().lock().unwrap_or_else(PoisonError::into_inner))
}

/// For a process that has just been forked.
#[pyfunction]
pub fn reset_log() {
    WAITING.store(Arc::default());
}

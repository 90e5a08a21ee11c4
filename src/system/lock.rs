//! A mutex that outlives a panic. An engine that panics is reported, and the run goes on with the others.

use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

pub type Guard<'lock, Content> = MutexGuard<'lock, Content>;

#[derive(Debug, Default)]
pub struct Lock<Content>(Mutex<Content>);

impl<Content> Lock<Content> {
    pub const fn new(content: Content) -> Self {
        Self(Mutex::new(content))
    }

    pub fn lock(&self) -> Guard<'_, Content> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Lets go of the lock until the signal comes or the time is up. It may also return sooner.
pub fn wait<'lock, Content>(signal: &Condvar, guard: Guard<'lock, Content>, time: Duration) -> Guard<'lock, Content> {
    let (guard, _) = signal.wait_timeout(guard, time).unwrap_or_else(PoisonError::into_inner);
    guard
}

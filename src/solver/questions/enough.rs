//! A solve that ends as soon as it has shown what was asked.

use crate::problem::{Error, Instance};
use crate::solver::gate::Progress;
use crate::solver::portfolio::{Cancellation, Observer, Options, Solution, solve_observed};

struct Watch<'run, Test> {
    is_enough: Test,
    /// The caller's switch is only read, since the caller may go on to other solves.
    callers: &'run Cancellation,
    own: Cancellation,
    clock: &'run mut dyn Observer,
}

impl<Test: FnMut(&Progress) -> bool> Observer for Watch<'_, Test> {
    fn on_progress(&mut self, progress: &Progress) {
        if (self.is_enough)(progress) {
            self.own.cancel();
        }
    }

    fn on_tick(&mut self) {
        if self.callers.is_cancelled() {
            self.own.cancel();
        }
        self.clock.on_tick();
    }
}

/// `clock` hears only the ticks, since the scores mean nothing to the caller.
pub fn solve_until(
    instance: &Instance,
    options: &Options,
    clock: &mut dyn Observer,
    is_enough: impl FnMut(&Progress) -> bool,
) -> Result<Solution, Error> {
    let own = Cancellation::default();
    let mut watch = Watch { is_enough, callers: &options.cancellation, own: own.clone(), clock };
    solve_observed(instance, &Options { cancellation: own, gap: 0, ..options.clone() }, &mut watch)
}

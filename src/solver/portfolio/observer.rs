//! Following a run from the thread that called it.

use super::Solution;
use crate::solver::gate::Progress;

/// Hears of a run as it goes. Every method is called on the caller's thread, and does nothing by default.
pub trait Observer {
    /// The plan or the bound has changed. If this is slow, it skips changes that later ones have overtaken.
    fn on_progress(&mut self, _progress: &Progress) {}

    /// Called many times a second while the engines run, whether or not anything has changed.
    fn on_tick(&mut self) {}

    /// The engines have ended. A run that certifies goes on to seek its evidence.
    fn on_solution(&mut self, _solution: &Solution) {}
}

impl Observer for () {}

pub(super) struct OnProgress<Function>(pub Function);

impl<Function: FnMut(&Progress)> Observer for OnProgress<Function> {
    fn on_progress(&mut self, progress: &Progress) {
        (self.0)(progress);
    }
}

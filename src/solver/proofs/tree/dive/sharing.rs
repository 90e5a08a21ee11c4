//! What a dive tells its pass: how far it has come, where its effort went, and what other threads may take over.

use super::{Dive, Diver};
use crate::solver::proofs::tree::cover::Stretch;
use crate::solver::proofs::tree::parameters::{LEAST_MARK_SPACING, LEAST_SHARE, MARKS_IN_A_PASS};
use crate::solver::proofs::tree::pass::Mark;
use crate::units::Effort;

impl Diver<'_> {
    /// Tells the pass how far the dive has come.
    pub fn report(&self, dive: &mut Dive) {
        let reached = dive.path.next_position().unwrap_or_else(|| dive.stretch.to.clone());
        dive.pass.note_progress(dive.share, reached, self.effort() - dive.reported);
        dive.reported = self.effort();
    }

    /// `spent` is the pass's effort so far. The marks thin out as that grows.
    pub(super) fn mark_if_due(&mut self, dive: &Dive, spent: Effort) {
        let Some(marked) = self.marked else { return };
        let effort = self.effort() - marked;
        if effort >= (LEAST_MARK_SPACING * self.relaxation.size()).max(spent / MARKS_IN_A_PASS) {
            dive.pass.mark(Mark { position: dive.path.steps().collect(), effort });
            self.marked = Some(self.effort());
        }
    }

    /// One share is kept on offer at all times, so that a thread which runs out of work need not wait.
    pub(super) fn offer_share(&self, dive: &mut Dive) {
        if self.effort() - dive.traded < LEAST_SHARE * self.relaxation.size() {
            return;
        }
        let Some(path) = dive.path.give_away() else { return };
        let from = path.next_position().expect("a path that is given away has a step left");
        let to = std::mem::replace(&mut dive.stretch.to, from.clone());
        dive.pass.offer(Stretch { from, to }, Some(path));
        dive.traded = self.effort();
    }
}

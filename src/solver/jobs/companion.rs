//! The engines that run beside a part's tree. They work on the whole instance, at a fixed share of the tree's effort.

use super::parameters::{EFFORT_BEFORE_COMPANIONS, SHARES_OF_THE_TREE};
use crate::solver::engine::{Seat, Subsolver, Turn};
use crate::solver::plans::local_search::Search;
use crate::solver::proofs::learning::Learning;
use crate::units::Effort;

pub struct Companion<'run> {
    seat: Seat<'run>,
    start: fn(Seat<'run>) -> Box<dyn Subsolver + 'run>,
    /// Its effort for each [`SHARES_OF_THE_TREE`] of the tree's.
    shares: usize,
    /// It is built for its first turn, which a short part never gives it.
    engine: Option<Box<dyn Subsolver + 'run>>,
    has_ended: bool,
    tree_effort: Effort,
    own_effort: Effort,
}

impl<'run> Companion<'run> {
    /// For every part, since the tree is slow to improve a plan that is far from the best.
    pub fn local_search(seat: Seat<'run>) -> Option<Self> {
        Self::new::<Search>(seat, 1)
    }

    /// For the first of so many parts, in case the tree is far the worse at the proof. It gets a share for each.
    pub fn learning(seat: Seat<'run>, parts: usize) -> Option<Self> {
        Self::new::<Learning>(seat, parts.min(SHARES_OF_THE_TREE))
    }

    /// `None` if the engine does not fit the seat's memory.
    fn new<Engine: Subsolver>(seat: Seat<'run>, shares: usize) -> Option<Self> {
        Engine::applies(seat.context, seat.memory).ok()?;
        Some(Self { seat, start: Engine::start, shares, engine: None, has_ended: false, tree_effort: 0, own_effort: 0 })
    }

    /// Takes the turn that this further effort of the tree has earned it.
    pub fn keep_pace(&mut self, effort: Effort) {
        self.tree_effort += effort;
        let earned = self.tree_effort.saturating_sub(EFFORT_BEFORE_COMPANIONS) / SHARES_OF_THE_TREE * self.shares;
        if self.has_ended || earned <= self.own_effort {
            return;
        }
        let engine = self.engine.get_or_insert_with(|| (self.start)(self.seat));
        match engine.advance(earned - self.own_effort) {
            Turn::Worked(spent) => self.own_effort += spent,
            Turn::Waiting | Turn::Finished | Turn::StoodDown(_) => {
                self.has_ended = true;
                self.engine = None;
            }
        }
    }
}

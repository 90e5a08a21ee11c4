//! When to try a finer grid, and when to give up on them.

use super::solution::Solution;
use crate::solver::milp::parameters::{
    FINER_EFFORT_FACTOR, FRUITLESS_GRIDS, LEAST_FRUIT, LONGEST_WAIT, SECOND_EFFORT_FACTOR, SHORTEST_WAIT,
    WORTH_ADOPTING,
};
use crate::units::{Effort, Real};

#[derive(Default)]
pub struct Refinement {
    /// The solution on the finest grid that was tried, if the search did not move to that grid.
    pub rejected: Option<Solution>,
    /// About what the next grid will take, and the points that it may take off the bound.
    pub next_effort: Effort,
    hope: f64,
    /// What branching has taken since the latest grid, and the points that it has taken off.
    branched: Effort,
    branched_fall: f64,
    /// The latest grids in a row that lowered the bound by next to nothing.
    fruitless: usize,
    is_exhausted: bool,
}

impl Refinement {
    pub fn is_possible(&self) -> bool {
        !self.is_exhausted && self.fruitless < FRUITLESS_GRIDS
    }

    /// At once if the next grid is likely to pay. Otherwise once branching has shown that it is slower, or has had long.
    pub fn is_due(&self, gap: i64) -> bool {
        let wait = self.branched.real() / self.next_effort.real();
        let is_faster = wait >= SHORTEST_WAIT && self.hope * wait >= self.branched_fall;
        self.is_possible() && (self.hope >= WORTH_ADOPTING * gap.real() || is_faster || wait >= LONGEST_WAIT)
    }

    pub fn give_up(&mut self) {
        self.is_exhausted = true;
    }

    pub fn note_branching(&mut self, effort: Effort, fall: i64) {
        self.branched += effort;
        self.branched_fall += fall.real();
    }

    pub fn note_first_grid(&mut self, effort: Effort, hope: f64) {
        self.next_effort = SECOND_EFFORT_FACTOR * effort;
        self.hope = hope;
    }

    /// Notes what a grid took, and how far it lowered the bound. Returns whether that is worth its slower nodes.
    pub fn note_grid(&mut self, effort: Effort, fall: i64, gap: i64) -> bool {
        let share = fall.real() / gap.max(1).real();
        self.next_effort = FINER_EFFORT_FACTOR * effort;
        self.hope = fall.real();
        let beats_branching = self.branched > 0 && fall.real() > self.branched_fall;
        self.branched = 0;
        self.branched_fall = 0.0;
        self.fruitless = if share < LEAST_FRUIT { self.fruitless + 1 } else { 0 };
        share >= WORTH_ADOPTING || beats_branching
    }

    /// With whole finals the gap is narrower, and a grid that brought nothing before may matter now.
    pub fn forget_failures(&mut self) {
        self.fruitless = 0;
    }
}

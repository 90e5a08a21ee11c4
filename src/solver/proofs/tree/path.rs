//! The nodes from the root to where a dive stands, and the steps that each has left to try.

use std::sync::Arc;

use super::bound::Dual;
use super::cover::Position;
use super::node::Node;
use super::state::Branch;
use crate::problem::Time;
use crate::solver::presolve::Reduced;
use crate::units::{Bytes, Effort};

/// A step, with a bound on all that can follow from it.
#[derive(Clone, Copy)]
pub struct Prospect {
    pub branch: Branch,
    pub bound: i64,
}

#[derive(Clone)]
pub struct Level {
    /// The step that led here; none at the root.
    pub step: Option<Branch>,
    pub node: Box<Node>,
    /// The steps that remain to be tried, the next one last.
    pub prospects: Vec<Prospect>,
    pub dual: Arc<Dual>,
    /// Whether its multipliers were improved for it, and so take memory of their own.
    pub has_own_dual: bool,
    /// Whether some of its subtree belongs to another share.
    pub is_shared: bool,
    pub began: Effort,
    /// The effort of one bound here.
    pub size: f64,
}

impl Level {
    /// About what one holds beside its domain. For each object and line it has a branch and four times: the three of
    /// its node, and the arrival that its step has replaced.
    pub fn bytes(reduced: &Reduced) -> Bytes {
        (size_of::<Branch>() + size_of::<[Time; 4]>()) * (reduced.objects().len() + 1) * reduced.lines
    }
}

#[derive(Default)]
pub struct Path {
    pub levels: Vec<Level>,
}

impl Path {
    /// The steps down to the deepest level.
    pub fn steps(&self) -> impl Iterator<Item = Branch> {
        self.levels.iter().filter_map(|level| level.step)
    }

    /// The first sequence that is still to be tried.
    pub fn next_position(&self) -> Option<Position> {
        let depth = self.levels.iter().rposition(|level| !level.prospects.is_empty())?;
        let next = self.levels[depth].prospects.last()?;
        Some(self.steps().take(depth).chain([next.branch]).collect())
    }

    /// Parts with the steps that the highest level has left, which are the last in the order of the search.
    /// The deepest level keeps its own, so that something stays.
    pub fn give_away(&mut self) -> Option<Self> {
        let (_, above) = self.levels.split_last_mut()?;
        let depth = above.iter().position(|level| !level.prospects.is_empty())?;
        for level in &mut above[..=depth] {
            level.is_shared = true;
        }
        let given = Self { levels: above[..=depth].to_vec() };
        above[depth].prospects.clear();
        Some(given)
    }
}

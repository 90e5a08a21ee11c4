//! Entering a node: pruning it, offering it as a schedule, or listing the steps that may follow.

use std::sync::Arc;

use super::{Dive, Diver, Spare};
use crate::solver::proofs::tree::SOURCE;
use crate::solver::proofs::tree::bound::{Bound, Dual};
use crate::solver::proofs::tree::branches::Brancher;
use crate::solver::proofs::tree::node::Node;
use crate::solver::proofs::tree::parameters::NODE_EFFORT;
use crate::solver::proofs::tree::path::{Level, Prospect};
use crate::solver::schedule::{Ordering, order_rows};
use crate::units::Real;

impl Diver<'_> {
    /// The present state as a level, unless it is pruned or complete.
    pub(super) fn open(&mut self, dive: &Dive, parent: &Node, dual: &Arc<Dual>) -> Option<Level> {
        self.relaxation.effort += NODE_EFFORT * self.shape.reduced.objects().len() * self.shape.reduced.lines;
        self.nodes += 1;
        let Spare { mut node, mut prospects } = self.spare.pop().unwrap_or_default();
        node.inherit(parent);
        let Some(bound) = self.assess(dive, &mut node, dual) else {
            self.spare.push(Spare { node, prospects });
            return None;
        };
        Brancher { shape: self.shape, state: &self.state, node: &node }.list_branches(&mut self.branches);
        let all_branches = self.branches.len();
        dive.stretch.keep_own(&self.state, &mut self.branches);
        prospects.clear();
        prospects.extend(self.branches.iter().rev().map(|&branch| Prospect { branch, bound: i64::MAX }));
        let mut level = Level {
            step: self.state.taken.last().map(|taken| taken.branch),
            node,
            prospects,
            dual: dual.clone(),
            has_own_dual: false,
            is_shared: self.branches.len() < all_branches,
            began: self.effort(),
            size: self.relaxation.size().real(),
        };
        self.forecast(&mut level, bound, self.cutoff().max(dive.pass.aim.threshold));
        Some(level)
    }

    /// Drops the steps that cannot beat the cutoff. The level's node must be the one that was bounded last.
    pub(super) fn forecast(&mut self, level: &mut Level, bound: Bound, cutoff: i64) {
        for prospect in &mut level.prospects {
            let forecast =
                self.relaxation.forecast(&level.dual, &self.state, &level.node, bound, prospect.branch, cutoff);
            prospect.bound = prospect.bound.min(forecast);
        }
        level.prospects.retain(|prospect| prospect.bound > cutoff);
    }

    /// The node's bound, unless it is pruned or complete.
    fn assess(&mut self, dive: &Dive, node: &mut Node, dual: &Dual) -> Option<Bound> {
        let cutoff = self.cutoff().max(dive.pass.aim.threshold);
        if !node.update(self.shape, &self.state, cutoff) {
            return None;
        }
        if node.pending.is_empty() {
            self.offer();
            return None;
        }
        if !self.shape.has_scan && self.is_dominated(dive, node) {
            return None;
        }
        self.relaxation.bound(dual, &self.state, node, cutoff)
    }

    fn is_dominated(&self, dive: &Dive, node: &Node) -> bool {
        let brancher = Brancher { shape: self.shape, state: &self.state, node };
        if brancher.is_wasteful() {
            return true;
        }
        // A state on the way to the share's beginning belongs to an earlier share, and would be dominated by itself.
        if self.state.next_in(&dive.stretch.from).is_some() {
            return false;
        }
        dive.pass.memo.dominates(&self.state, node, dive.share, |other| dive.pass.is_before(other, dive.share))
    }

    fn offer(&mut self) {
        let reduced = self.state.reduced;
        let steps = self.state.schedule();
        let value = reduced.base + self.state.gain;
        let is_settled = if self.shape.has_scan {
            let (rows, ordering) = order_rows(reduced, &steps);
            self.gate.offer_rows(reduced, &rows, SOURCE);
            ordering == Ordering::Impossible
        } else {
            self.gate.offer_schedule(reduced, &steps, SOURCE);
            false
        };
        if !is_settled && self.gate.score() < value {
            self.unattained = self.unattained.max(Some(value));
        }
    }
}

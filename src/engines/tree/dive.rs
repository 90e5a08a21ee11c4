//! Depth-first search through one case, adding steps in order of start. It keeps its own stack, so that it can pause.

use std::sync::Arc;

use super::SOURCE;
use super::allowance::Allowance;
use super::branches::Brancher;
use super::domain::Domain;
use super::dual_search::{Bounded, DualSearch};
use super::lagrangian::{Bound, Dual, Forest, Multipliers, Relaxation};
use super::memo::Memo;
use super::node::Node;
use super::pass::Pass;
use super::shape::Shape;
use super::state::{Branch, State};
use crate::gate::Gate;
use crate::parameters::tree::{LATEST_SUBTREE_WEIGHT, NODE_EFFORT, Patience, WORTH_TUNING};
use crate::schedule::{Ordering, order_rows};
use crate::units::{Bytes, Effort, Real};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DiveEnd {
    Complete,
    /// It ran out of effort or of memory.
    CutShort,
}

/// A step, with a bound on all that can follow from it.
#[derive(Clone, Copy)]
struct Prospect {
    branch: Branch,
    bound: i64,
}

/// A node on the path from the root, and how far its branches have been explored.
struct Level {
    node: Box<Node>,
    /// The steps that remain to be tried, the next one last.
    prospects: Vec<Prospect>,
    dual: Arc<Dual>,
    /// Whether its multipliers were improved for it, and so take memory of their own.
    has_own_dual: bool,
    began: Effort,
    /// The effort of one bound here.
    size: f64,
}

/// The memory of a level that has ended, for the next to use.
#[derive(Default)]
struct Spare {
    node: Box<Node>,
    prospects: Vec<Prospect>,
}

/// A case's bound, and the multipliers that give it.
pub struct Settled {
    pub bound: i64,
    pub dual: Arc<Dual>,
}

/// One worker's part of a pass.
pub struct Dive {
    pub pass: Arc<Pass>,
    pub began: Effort,
    path: Vec<Level>,
}

pub struct Diver<'run> {
    shape: &'run Shape,
    pub gate: &'run Gate,
    allowance: Allowance,
    state: State<'run>,
    /// The states down to the shared depth, and the turn of the subtree that it is in.
    shallow_memo: Memo,
    turn: u32,
    /// The most that a pass's table of states has taken.
    memo_bytes: Bytes,
    pub relaxation: Relaxation<'run>,
    spare: Vec<Spare>,
    branches: Vec<Branch>,
    /// For each depth, the recent effort of a subtree there, in bounds.
    subtree_sizes: Vec<f64>,
    /// The best value of a schedule that no row order was found to attain.
    pub unattained: i64,
    pub nodes: usize,
}

impl<'run> Diver<'run> {
    pub fn new(shape: &'run Shape, forest: &'run Forest, gate: &'run Gate, allowance: Allowance) -> Self {
        Self {
            shape,
            gate,
            allowance,
            state: State::new(shape),
            shallow_memo: Memo::new(0, 1),
            turn: 0,
            memo_bytes: 0,
            relaxation: Relaxation::new(forest, shape.has_scan),
            spare: Vec::new(),
            branches: Vec::new(),
            subtree_sizes: vec![0.0; shape.reduced.objects().len() * shape.reduced.lines + 1],
            unattained: i64::MIN + 1,
            nodes: 0,
        }
    }

    pub fn effort(&self) -> Effort {
        self.relaxation.effort
    }

    pub fn bytes(&self) -> Bytes {
        self.allowance.tables + self.memo_bytes
    }

    /// Only more than this is worth finding. An equal of an unattained schedule may yet be attained.
    pub fn cutoff(&self) -> i64 {
        self.gate.score().max(self.unattained - 1)
    }

    /// Narrows a case's domain and tunes its multipliers. `None` if it cannot beat the cutoff.
    pub fn settle_case(
        &mut self,
        domain: &mut Domain,
        starts: impl Iterator<Item = Multipliers>,
        patience: Patience,
        on_bound: &dyn Fn(i64),
    ) -> Option<Settled> {
        let mut node = Node::new(domain.clone());
        let Bounded { bound, dual } =
            DualSearch { on_bound, ..self.dual_search(self.cutoff()) }.settle(&mut node, starts, patience)?;
        *domain = node.domain;
        Some(Settled { bound: bound.rounded_down().min(node.bound), dual })
    }

    fn dual_search(&mut self, cutoff: i64) -> DualSearch<'_, 'run> {
        DualSearch {
            shape: self.shape,
            gate: self.gate,
            state: &self.state,
            relaxation: &mut self.relaxation,
            cutoff,
            on_bound: &|_| (),
        }
    }

    pub fn begin(&mut self, pass: Arc<Pass>) -> Dive {
        self.shallow_memo = Memo::new(self.allowance.shallow_memo, 1);
        self.subtree_sizes.fill(0.0);
        let began = self.effort();
        let root = self.open(&pass, &Node::new(pass.domain.clone()), &pass.dual);
        Dive { pass, began, path: root.into_iter().collect() }
    }

    /// Explores until the effort reaches `until`, the run is over, or the dive ends.
    pub fn resume(&mut self, dive: &mut Dive, until: Effort) -> Option<DiveEnd> {
        let end = self.explore(dive, until);
        self.memo_bytes = self.memo_bytes.max(dive.pass.memo.bytes());
        end
    }

    fn explore(&mut self, dive: &mut Dive, until: Effort) -> Option<DiveEnd> {
        while !dive.path.is_empty() {
            if self.effort() - dive.began > dive.pass.aim.most_effort || dive.path.len() > self.allowance.depth {
                for _ in 1..dive.path.len() {
                    self.state.pop();
                }
                return Some(DiveEnd::CutShort);
            }
            if self.effort() >= until || self.gate.is_over() {
                return None;
            }
            match self.next_branch(dive) {
                Some(branch) => self.descend(dive, branch),
                None => self.ascend(dive),
            }
        }
        Some(DiveEnd::Complete)
    }

    /// `None` once no further branch of the deepest node can beat the cutoff.
    fn next_branch(&mut self, Dive { pass, path, .. }: &mut Dive) -> Option<Branch> {
        let (level, above) = path.split_last_mut()?;
        let cutoff = self.cutoff().max(pass.aim.threshold);
        level.prospects.retain(|prospect| prospect.bound > cutoff);
        if !level.prospects.is_empty() && self.is_worth_tuning(level, above) {
            let Bounded { bound, dual } =
                self.dual_search(cutoff).improve(&mut level.node, level.dual.clone(), Patience::IN_A_DIVE)?;
            level.dual = dual;
            level.has_own_dual = true;
            self.forecast(level, bound, cutoff);
        }
        level.prospects.pop().map(|prospect| prospect.branch)
    }

    fn is_worth_tuning(&self, level: &Level, above: &[Level]) -> bool {
        let spent = (self.effort() - level.began).real() / level.size;
        !level.has_own_dual
            && !above.is_empty()
            && self.subtree_sizes[above.len()].max(spent) > WORTH_TUNING
            && above.iter().filter(|level| level.has_own_dual).count() < self.allowance.duals_on_path
    }

    /// Drops the steps that cannot beat the cutoff. The level's node must be the one that was bounded last.
    fn forecast(&mut self, level: &mut Level, bound: Bound, cutoff: i64) {
        for prospect in &mut level.prospects {
            let forecast =
                self.relaxation.forecast(&level.dual, &self.state, &level.node, bound, prospect.branch, cutoff);
            prospect.bound = prospect.bound.min(forecast);
        }
        level.prospects.retain(|prospect| prospect.bound > cutoff);
    }

    fn descend(&mut self, dive: &mut Dive, branch: Branch) {
        self.state.push(branch);
        match dive.path.last().and_then(|parent| self.open(&dive.pass, &parent.node, &parent.dual)) {
            Some(level) => dive.path.push(level),
            None => self.state.pop(),
        }
    }

    fn ascend(&mut self, dive: &mut Dive) {
        let Some(level) = dive.path.pop() else { return };
        let spent = (self.effort() - level.began).real() / level.size;
        let typical = &mut self.subtree_sizes[dive.path.len()];
        *typical += LATEST_SUBTREE_WEIGHT * (spent - *typical);
        self.spare.push(Spare { node: level.node, prospects: level.prospects });
        self.state.pop();
    }

    /// The present state as a level, unless it is pruned, complete or another worker's.
    fn open(&mut self, pass: &Pass, parent: &Node, dual: &Arc<Dual>) -> Option<Level> {
        self.relaxation.effort += NODE_EFFORT * self.shape.reduced.objects().len() * self.shape.reduced.lines;
        self.nodes += 1;
        let Spare { mut node, mut prospects } = self.spare.pop().unwrap_or_default();
        node.inherit(parent);
        let Some(bound) = self.assess(pass, &mut node, dual) else {
            self.spare.push(Spare { node, prospects });
            return None;
        };
        Brancher { shape: self.shape, state: &self.state, node: &node }.list_branches(&mut self.branches);
        prospects.clear();
        prospects.extend(self.branches.iter().rev().map(|&branch| Prospect { branch, bound: i64::MAX }));
        let size = self.relaxation.size().real();
        let mut level = Level { node, prospects, dual: dual.clone(), has_own_dual: false, began: self.effort(), size };
        self.forecast(&mut level, bound, self.cutoff().max(pass.aim.threshold));
        Some(level)
    }

    /// The node's bound, unless it is pruned, complete or another worker's.
    fn assess(&mut self, pass: &Pass, node: &mut Node, dual: &Dual) -> Option<Bound> {
        let cutoff = self.cutoff().max(pass.aim.threshold);
        if !node.update(self.shape, &self.state, cutoff) {
            return None;
        }
        if node.pending.is_empty() {
            self.offer();
            return None;
        }
        if !self.shape.has_scan && self.is_dominated(pass, node) {
            return None;
        }
        if self.state.taken.len() == pass.shared_depth {
            self.turn = pass.claim(&self.state)?;
        }
        self.relaxation.bound(dual, &self.state, node, cutoff)
    }

    fn is_dominated(&self, pass: &Pass, node: &Node) -> bool {
        let brancher = Brancher { shape: self.shape, state: &self.state, node };
        if brancher.is_wasteful() {
            return true;
        }
        if self.state.taken.len() <= pass.shared_depth {
            return self.shallow_memo.dominates(&self.state, node, 0);
        }
        pass.memo.dominates(&self.state, node, self.turn)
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
            self.unattained = self.unattained.max(value);
        }
    }
}

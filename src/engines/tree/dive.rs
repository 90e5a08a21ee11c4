//! Depth-first search through one case, adding steps in order of start. It keeps its own stack, so that it can pause.

use std::sync::Arc;

use super::SOURCE;
use super::allowance::Allowance;
use super::branches::Brancher;
use super::cover::{Stretch, common_steps};
use super::domain::Domain;
use super::dual_search::{Bounded, DualSearch};
use super::lagrangian::{Bound, Dual, Forest, Multipliers, Relaxation};
use super::node::Node;
use super::pass::{Mark, Pass, Share};
use super::path::{Level, Path, Prospect};
use super::shape::Shape;
use super::state::{Branch, State};
use crate::gate::Gate;
use crate::parameters::parts::{LEAST_MARK_SPACING, MARKS_IN_A_PASS, TRUNK_STEPS};
use crate::parameters::tree::{LATEST_SUBTREE_WEIGHT, LEAST_SHARE, NODE_EFFORT, Patience, WORTH_TUNING};
use crate::schedule::{Ordering, order_rows};
use crate::units::{Bytes, Effort, Real};

/// Why a dive has stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Halt {
    Paused,
    /// Its share is searched, or the pass has run out of effort or of memory.
    Ended,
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

/// One worker's share of a pass.
pub struct Dive {
    pub pass: Arc<Pass>,
    share: u32,
    stretch: Stretch,
    path: Path,
    /// The worker's effort when it last reported to the pass, and when it last took or gave a share.
    reported: Effort,
    traded: Effort,
}

pub struct Diver<'run> {
    shape: &'run Shape,
    pub gate: &'run Gate,
    allowance: Allowance,
    state: State<'run>,
    /// Whether other workers would take over a part of its share.
    pub has_colleagues: bool,
    /// In a survey, its effort when it last marked its place.
    pub marked: Option<Effort>,
    /// The most that a pass's table of states has taken.
    memo_bytes: Bytes,
    pub relaxation: Relaxation<'run>,
    spare: Vec<Spare>,
    branches: Vec<Branch>,
    /// For each depth, the recent effort of a subtree there, in bounds.
    subtree_sizes: Vec<f64>,
    /// The best value of a schedule that no row order was found to attain.
    pub unattained: Option<i64>,
    pub nodes: usize,
}

impl<'run> Diver<'run> {
    pub fn new(shape: &'run Shape, forest: &'run Forest, gate: &'run Gate, allowance: Allowance) -> Self {
        Self {
            shape,
            gate,
            allowance,
            state: State::new(shape),
            has_colleagues: false,
            marked: None,
            memo_bytes: 0,
            relaxation: Relaxation::new(forest, shape.has_scan),
            spare: Vec::new(),
            branches: Vec::new(),
            subtree_sizes: vec![0.0; shape.reduced.objects().len() * shape.reduced.lines + 1],
            unattained: None,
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
        self.gate.score().max(self.unattained.map_or(i64::MIN, |value| value - 1))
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

    /// To be called before the first share of a pass.
    pub fn forget_subtrees(&mut self) {
        self.subtree_sizes.fill(0.0);
    }

    pub fn begin(&mut self, pass: Arc<Pass>, Share { number, stretch, path }: Share) -> Dive {
        let began = self.effort();
        self.marked = self.marked.and(Some(began));
        let mut dive = Dive { pass, share: number, stretch, path: Path::default(), reported: began, traded: began };
        match path {
            Some(path) => dive.path = path,
            None => {
                let root = self.open(&dive, &Node::new(dive.pass.domain.clone()), &dive.pass.dual);
                dive.path.levels.extend(root);
            }
        }
        for level in &mut dive.path.levels {
            level.began = began;
        }
        for step in dive.path.steps() {
            self.state.push(step);
        }
        dive
    }

    /// Explores until the effort reaches `until`, the run is over, or the dive ends.
    pub fn resume(&mut self, dive: &mut Dive, until: Effort) -> Halt {
        let halt = self.explore(dive, until);
        self.memo_bytes = self.memo_bytes.max(dive.pass.memo.bytes());
        // Cases are tuned, and dives begin, at the empty state.
        while halt == Halt::Ended && !self.state.taken.is_empty() {
            self.state.pop();
        }
        halt
    }

    /// Tells the pass how far the dive has come.
    pub fn report(&self, dive: &mut Dive) {
        let reached = dive.path.next_position().unwrap_or_else(|| dive.stretch.to.clone());
        dive.pass.note_progress(dive.share, reached, self.effort() - dive.reported);
        dive.reported = self.effort();
    }

    fn explore(&mut self, dive: &mut Dive, until: Effort) -> Halt {
        while !dive.path.levels.is_empty() {
            let spent = dive.pass.effort() + (self.effort() - dive.reported);
            let aim = dive.pass.aim;
            let is_too_deep = dive.path.levels.len() > self.allowance.depth;
            if spent > aim.most_effort || self.cutoff() > aim.highest_cutoff || is_too_deep {
                dive.pass.abandon();
            }
            if dive.pass.is_abandoned() {
                return Halt::Ended;
            }
            if self.effort() >= until || self.gate.is_over() {
                return Halt::Paused;
            }
            self.mark_if_due(dive, spent);
            if self.has_colleagues && !dive.pass.has_offer() {
                self.offer_share(dive);
            }
            match self.next_branch(dive) {
                Some(branch) => self.descend(dive, branch),
                None => self.ascend(dive),
            }
        }
        Halt::Ended
    }

    /// `spent` is the pass's effort so far. The marks thin out as that grows.
    fn mark_if_due(&mut self, dive: &Dive, spent: Effort) {
        let Some(marked) = self.marked else { return };
        let effort = self.effort() - marked;
        if effort >= (LEAST_MARK_SPACING * self.relaxation.size()).max(spent / MARKS_IN_A_PASS) {
            dive.pass.mark(Mark { position: dive.path.steps().collect(), effort });
            self.marked = Some(self.effort());
        }
    }

    /// One share is kept on offer at all times, so that a thread which runs out of work need not wait.
    fn offer_share(&self, dive: &mut Dive) {
        if self.effort() - dive.traded < LEAST_SHARE * self.relaxation.size() {
            return;
        }
        let Some(path) = dive.path.give_away() else { return };
        let from = path.next_position().expect("a path that is given away has a step left");
        let to = std::mem::replace(&mut dive.stretch.to, from.clone());
        dive.pass.offer(Stretch { from, to }, Some(path));
        dive.traded = self.effort();
    }

    /// `None` once no further branch of the deepest node can beat the cutoff.
    fn next_branch(&mut self, dive: &mut Dive) -> Option<Branch> {
        let is_trunk = dive.pass.aim.is_for_a_part && self.is_on_the_trunk(&dive.stretch);
        let Dive { pass, path, .. } = dive;
        let (level, above) = path.levels.split_last_mut()?;
        let cutoff = self.cutoff().max(pass.aim.threshold);
        level.prospects.retain(|prospect| prospect.bound > cutoff);
        if !level.prospects.is_empty() && self.is_worth_tuning(level, above, is_trunk) {
            let Bounded { bound, dual } =
                self.dual_search(cutoff).improve(&mut level.node, level.dual.clone(), Patience::IN_A_DIVE)?;
            level.dual = dual;
            level.has_own_dual = true;
            self.forecast(level, bound, cutoff);
        }
        level.prospects.pop().map(|prospect| prospect.branch)
    }

    /// Whether the state is one of the first on the way to an end of the stretch. A part has seen no subtree yet
    /// when it passes those, but much of its work lies below them.
    fn is_on_the_trunk(&self, Stretch { from, to }: &Stretch) -> bool {
        let is_on_the_way = self.state.next_in(from).or(self.state.next_in(to)).is_some();
        is_on_the_way && self.state.taken.len() < common_steps(from, to) + TRUNK_STEPS
    }

    fn is_worth_tuning(&self, level: &Level, above: &[Level], is_trunk: bool) -> bool {
        let spent = (self.effort() - level.began).real() / level.size;
        !level.has_own_dual
            && !above.is_empty()
            && (is_trunk || self.subtree_sizes[above.len()].max(spent) > WORTH_TUNING)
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
        match dive.path.levels.last().and_then(|parent| self.open(dive, &parent.node, &parent.dual)) {
            Some(level) => dive.path.levels.push(level),
            None => self.state.pop(),
        }
    }

    fn ascend(&mut self, dive: &mut Dive) {
        let Some(level) = dive.path.levels.pop() else { return };
        let spent = (self.effort() - level.began).real() / level.size;
        let typical = &mut self.subtree_sizes[dive.path.levels.len()];
        // A part of a subtree says only that the whole is at least as large.
        if !level.is_shared || spent > *typical {
            *typical += LATEST_SUBTREE_WEIGHT * (spent - *typical);
        }
        self.spare.push(Spare { node: level.node, prospects: level.prospects });
        self.state.pop();
    }

    /// The present state as a level, unless it is pruned or complete.
    fn open(&mut self, dive: &Dive, parent: &Node, dual: &Arc<Dual>) -> Option<Level> {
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

//! Depth-first search through one case, adding steps in order of start. It keeps its own stack, so that it can pause.

mod opening;
mod sharing;
mod tuning;

use std::sync::Arc;

use super::allowance::{Allowance, Fitting};
use super::bound::Relaxation;
use super::cover::Stretch;
use super::node::Node;
use super::parameters::LATEST_SUBTREE_WEIGHT;
use super::pass::{Pass, Share};
use super::path::{Path, Prospect};
use super::shape::Shape;
use super::state::{Branch, State};
use crate::solver::gate::Gate;
use crate::units::{Bytes, Effort, Real};
pub use tuning::Settled;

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
    pub fn new(shape: &'run Shape, fitting: &'run Fitting, gate: &'run Gate) -> Self {
        Self {
            shape,
            gate,
            allowance: fitting.allowance,
            state: State::new(shape),
            has_colleagues: false,
            marked: None,
            memo_bytes: 0,
            relaxation: Relaxation::new(shape, &fitting.forest, &fitting.grid),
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
}

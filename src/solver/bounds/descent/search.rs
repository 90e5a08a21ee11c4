//! The tree of nodes, each with its own multipliers and bound. The leaf with the highest bound goes first.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::branching::Branching;
use super::parameters::{BOUND_EFFORT_DIVISOR, BRANCH_BLURS, BRANCH_STEPS, HALVINGS};
use super::relaxation::{Answer, MOST_BOUND_BYTES, Relaxation, Size};
use super::root::{RootTuning, Spell};
use super::run::{Cooling, Run};
use super::split::{Split, choose_split};
use crate::problem::Span;
use crate::units::{Bytes, Effort, Real};

const ROOT: usize = 0;

/// Multipliers, and how finely the starts were looked at for their bound.
pub struct Proof<Multipliers> {
    pub multipliers: Multipliers,
    pub halvings: u32,
}

pub struct Node<Multipliers> {
    spans: Vec<Span>,
    pub bound: i64,
    /// What proves its bound. `None` where that is the relaxation's first bound.
    pub proof: Option<Arc<Proof<Multipliers>>>,
    /// Where its next descent, and those of its children, start.
    latest: Arc<Proof<Multipliers>>,
    /// Whether `latest` was tuned for this very node.
    is_tuned: bool,
    pub split: Option<Split>,
    pub children: Option<[usize; 2]>,
}

pub struct Search<Kind: Relaxation> {
    pub relaxation: Kind,
    pub memory: Bytes,
    /// The root comes first.
    pub nodes: Vec<Node<Kind::Multipliers>>,
    leaves: BTreeSet<(i64, usize)>,
    /// Of all nodes but the root.
    node_bytes: Bytes,
    run: Option<Run<Kind::Descent>>,
    root: RootTuning,
    branching: Branching,
    /// The latest run's soft choices, until someone takes them.
    pub answers: Option<Vec<Answer>>,
}

impl<Kind: Relaxation> Search<Kind> {
    pub fn new(mut relaxation: Kind, memory: Bytes) -> Self {
        let bound = relaxation.first_bound();
        let root = Node {
            spans: relaxation.spans().to_vec(),
            bound,
            proof: None,
            latest: Arc::new(Proof { multipliers: relaxation.first_multipliers(), halvings: 0 }),
            is_tuned: false,
            split: None,
            children: None,
        };
        Self {
            relaxation,
            memory,
            nodes: vec![root],
            leaves: BTreeSet::from([(bound, ROOT)]),
            node_bytes: 0,
            run: None,
            root: RootTuning::new(),
            branching: Branching::default(),
            answers: None,
        }
    }

    pub fn bound(&self) -> i64 {
        self.leaves.last().map_or(i64::MAX, |&(bound, _)| bound)
    }

    pub fn root_multipliers(&self) -> &Kind::Multipliers {
        &self.nodes[ROOT].latest.multipliers
    }

    pub fn bytes(&self) -> Bytes {
        let size = self.size(ROOT);
        size.descent_bytes + 2 * size.bytes + self.node_bytes
    }

    /// What it takes even on its first grid, for a descent or for the exact bound after that.
    pub fn least_bytes(&self) -> Bytes {
        peak_bytes(self.size(ROOT))
    }

    /// Takes one step of a descent, and returns its effort. `None` once nothing more can be done.
    /// The score of the best plan says only how fine the work must be.
    pub fn step(&mut self, score: i64) -> Option<Effort> {
        let mut run = self.run.take().or_else(|| self.next_run(score))?;
        let Some(width) = run.width() else { return Some(self.conclude(run)) };
        let smoothed = self.relaxation.step(&mut run.descent, width);
        run.note(smoothed, self.relaxation.choices());
        // A branch that is well below the best plan need not be tuned any further.
        if run.node != ROOT && smoothed < score.real() - 2.0 * self.root.grid_loss {
            run.end_early();
        }
        let effort = self.size(run.node).step_effort;
        run.effort += effort;
        self.run = Some(run);
        Some(effort)
    }

    fn size(&self, node: usize) -> Size {
        self.relaxation.size(&self.nodes[node].latest.multipliers)
    }

    fn next_run(&mut self, score: i64) -> Option<Run<Kind::Descent>> {
        if self.bound() <= score {
            return None;
        }
        let gap = (self.bound() - score).real();
        let gap_width = (gap / self.relaxation.choices().real()) as f32;
        if self.branching.has_the_turn(&self.root, gap) {
            self.run_for_a_leaf(gap_width).or_else(|| self.run_for_the_root(gap, gap_width))
        } else {
            self.run_for_the_root(gap, gap_width).or_else(|| self.run_for_a_leaf(gap_width))
        }
    }

    fn run_for_the_root(&mut self, gap: f64, gap_width: f32) -> Option<Run<Kind::Descent>> {
        if self.root.wants_a_finer_grid(gap) && self.refine(ROOT) {
            self.root.note_finer_grid();
        }
        let cooling = self.root.next_cooling(gap, gap_width)?;
        Some(self.begin(ROOT, cooling))
    }

    /// Tunes the leaf with the highest bound, after splitting it if it has been tuned on the root's grid.
    fn run_for_a_leaf(&mut self, gap_width: f32) -> Option<Run<Kind::Descent>> {
        let &(_, leaf) = self.leaves.last().filter(|_| self.bytes() < self.memory)?;
        let is_coarser = self.size(leaf).cell > self.size(ROOT).cell;
        if self.nodes[leaf].is_tuned && !(is_coarser && self.refine(leaf)) {
            self.branch(leaf)?;
        }
        let &(_, leaf) = self.leaves.last()?;
        let widths = BRANCH_BLURS.iter().map(|blur| blur * gap_width).collect();
        Some(self.begin(leaf, Cooling { widths, most_steps: BRANCH_STEPS }))
    }

    fn refine(&mut self, node: usize) -> bool {
        let room = self.memory.saturating_sub(self.node_bytes);
        let size = self.size(node);
        if size.cell == 1 || !fits(size, room / 2, MOST_BOUND_BYTES / 2) {
            return false;
        }
        let Some(multipliers) = self.relaxation.halved(&self.nodes[node].latest.multipliers) else { return false };
        // A finer grid may have further kinds of multipliers, and then takes more than twice as much.
        if !fits(self.relaxation.size(&multipliers), room, MOST_BOUND_BYTES) {
            return false;
        }
        self.nodes[node].latest = Arc::new(Proof { multipliers, halvings: 0 });
        true
    }

    fn begin(&self, node: usize, cooling: Cooling) -> Run<Kind::Descent> {
        let Node { latest, spans, .. } = &self.nodes[node];
        Run::new(node, self.relaxation.begin(latest.multipliers.clone(), spans), cooling)
    }

    fn branch(&mut self, parent: usize) -> Option<()> {
        let Split { target, time } = self.nodes[parent].split?;
        let bound = self.nodes[parent].bound;
        let first = self.nodes.len();
        for side in self.nodes[parent].spans[target].sides(time) {
            let Node { spans, proof, latest, .. } = &self.nodes[parent];
            let mut child = Node {
                spans: spans.clone(),
                bound,
                proof: proof.clone(),
                latest: latest.clone(),
                is_tuned: false,
                split: None,
                children: None,
            };
            child.spans[target] = side;
            self.node_bytes += size_of_val(&child.spans[..]);
            self.leaves.insert((bound, self.nodes.len()));
            self.nodes.push(child);
        }
        self.leaves.remove(&(bound, parent));
        self.nodes[parent].children = Some([first, first + 1]);
        Some(())
    }

    /// Works out the run's exact bound, and returns the effort of that.
    fn conclude(&mut self, run: Run<Kind::Descent>) -> Effort {
        let size = self.size(run.node);
        let Node { spans, bound: own_before, .. } = &self.nodes[run.node];
        let split = choose_split(spans, size.cell, |target| self.relaxation.starts(&run.descent, target));
        self.answers = Some(self.relaxation.answers(&run.descent));
        let halvings = self.halvings(size, run.effort);
        let proof = Arc::new(Proof { multipliers: self.relaxation.finish(run.descent), halvings });
        let exact = self.relaxation.bound(&proof.multipliers, halvings, spans);
        let bound_effort = size.bound_effort << halvings;
        let spell = Spell { effort: run.effort + bound_effort, fall: (own_before - exact).max(0).real() };

        let before = self.bound();
        self.keep(run.node, proof, exact, split);
        if run.node == ROOT {
            log::debug!("{} relaxation on cells of {} ticks: bound {exact}", Kind::NAME, size.cell);
            self.root.note_run(spell, exact.real() - run.smoothed, run.course);
            self.branching.note_root_run();
            self.drop_overtaken_branches();
        } else {
            self.node_bytes += size.bytes;
            self.branching.note_run(spell.effort, before, self.bound(), &self.root);
        }
        bound_effort
    }

    /// Looking at starts in steps loses about a step for each final, so they are as short as time and memory allow.
    fn halvings(&self, size: Size, run_effort: Effort) -> u32 {
        let room = MOST_BOUND_BYTES.min(self.memory.saturating_sub(self.node_bytes) / 2);
        let is_affordable = |halvings: u32| {
            let is_quick =
                halvings <= *HALVINGS.start() || size.bound_effort << halvings <= run_effort / BOUND_EFFORT_DIVISOR;
            is_quick && size.bound_bytes << halvings <= room
        };
        (1..=size.cell.ilog2().min(*HALVINGS.end())).rfind(|&halvings| is_affordable(halvings)).unwrap_or(0)
    }

    fn keep(&mut self, index: usize, proof: Arc<Proof<Kind::Multipliers>>, bound: i64, split: Option<Split>) {
        let node = &mut self.nodes[index];
        if node.children.is_none() {
            node.split = split;
            self.leaves.remove(&(node.bound, index));
            self.leaves.insert((node.bound.min(bound), index));
        }
        if bound < node.bound {
            node.bound = bound;
            node.proof = Some(proof.clone());
        }
        node.latest = proof;
        node.is_tuned = true;
    }

    /// Branching then begins again from the root's better multipliers.
    fn drop_overtaken_branches(&mut self) {
        if self.nodes[ROOT].bound < self.bound() {
            self.nodes.truncate(1);
            self.nodes[ROOT].children = None;
            self.leaves = BTreeSet::from([(self.nodes[ROOT].bound, ROOT)]);
            self.node_bytes = 0;
        }
    }
}

fn peak_bytes(size: Size) -> Bytes {
    size.descent_bytes.max(size.bound_bytes) + 2 * size.bytes
}

fn fits(size: Size, room: Bytes, room_for_a_bound: Bytes) -> bool {
    peak_bytes(size) <= room && size.bound_bytes <= room_for_a_bound
}

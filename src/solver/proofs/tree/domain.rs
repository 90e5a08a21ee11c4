//! What is still open for each final: whether it is made, where, and when.

use serde::{Deserialize, Serialize};

use crate::problem::Time;
use crate::solver::bounds::forest::{Cells, Forest};
use crate::solver::presolve::{Reduced, Window, Windows};
use crate::units::Bytes;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Choice {
    Open,
    /// Delivered on time.
    Made,
    Skipped,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Domain {
    pub choices: Vec<Choice>,
    /// For each target and line.
    pub windows: Vec<Window>,
    /// For each vertex of the relaxation and each line, where a new copy may serve it. Empty until the first bound.
    pub vertex_cells: Vec<Cells>,
    lines: usize,
}

impl Domain {
    /// Everything that might score more than `cutoff`.
    pub fn new(reduced: &Reduced, cutoff: i64) -> Self {
        let due = Windows::new(reduced, cutoff + 1).due;
        let mut windows = Vec::new();
        for (target, due) in reduced.targets.iter().zip(due) {
            let last = |line| due - reduced.trip(target.object, line) - reduced.production[target.object];
            windows.extend(
                (0..reduced.lines).map(|line| Window { first: reduced.earliest[target.object], last: last(line) }),
            );
        }
        Self {
            choices: vec![Choice::Open; reduced.targets.len()],
            windows,
            vertex_cells: Vec::new(),
            lines: reduced.lines,
        }
    }

    /// What one holds once it has been narrowed.
    pub fn bytes(reduced: &Reduced, forest: &Forest) -> Bytes {
        let per_target = size_of::<Choice>() + size_of::<Window>() * reduced.lines;
        per_target * reduced.targets.len() + size_of::<Cells>() * forest.vertices.len() * reduced.lines
    }

    pub fn copy_from(&mut self, other: &Self) {
        self.choices.clone_from(&other.choices);
        self.windows.clone_from(&other.windows);
        self.vertex_cells.clone_from(&other.vertex_cells);
        self.lines = other.lines;
    }

    /// A target's window on each line.
    #[inline]
    pub fn windows(&self, target: usize) -> &[Window] {
        &self.windows[target * self.lines..][..self.lines]
    }

    #[inline]
    pub fn windows_mut(&mut self, target: usize) -> &mut [Window] {
        &mut self.windows[target * self.lines..][..self.lines]
    }

    /// The latest start on any line.
    pub fn last_start(&self, target: usize) -> Option<Time> {
        self.windows(target).iter().filter(|window| !window.is_empty()).map(|window| window.last).max()
    }
}

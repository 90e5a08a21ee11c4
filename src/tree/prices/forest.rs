//! Each final's ancestors unfolded into a tree, and the grid of cells on which time is priced.

use std::ops::Range;

use super::lanes::WIDTH;
use crate::presolve::Reduced;
use crate::problem::Time;
use crate::tree::shape::{Set, has, only};

/// One appearance of an object in a tree.
pub struct Node {
    pub object: usize,
    pub children: Range<usize>,
}

pub struct Forest {
    /// Parents come before their children.
    pub nodes: Vec<Node>,
    /// For each target, its tree's nodes; the first is the root.
    pub trees: Vec<Range<usize>>,
    /// For each object, its nodes.
    pub appearances: Vec<Vec<usize>>,
    /// The length of a cell. If it divides every time, the grid loses nothing.
    pub cell: Time,
    pub is_exact: bool,
    pub cells: usize,
    pub lines: usize,
    /// Lines are handled in this many blocks of lanes.
    pub blocks: usize,
}

impl Forest {
    /// Covers the times up to `horizon` with about `most_cells` cells at most. Past its share of
    /// `most_nodes`, a tree repeats no object; leaving out a link relaxes.
    pub fn new(reduced: &Reduced, horizon: Time, most_cells: usize, most_nodes: usize) -> Self {
        let (mut nodes, mut trees) = (Vec::new(), Vec::new());
        for target in &reduced.targets {
            let root = nodes.len();
            unfold(reduced, target.object, most_nodes / reduced.targets.len(), &mut nodes);
            trees.push(root..nodes.len());
        }
        let mut appearances = vec![Vec::new(); reduced.objects().len()];
        nodes.iter().enumerate().for_each(|(index, node)| appearances[node.object].push(index));
        let unit = reduced.time_unit();
        let cell = unit * (horizon / unit / most_cells as Time + 1);
        let (cells, lines) = ((horizon / cell + 1) as usize, reduced.lines);
        Self { nodes, trees, appearances, cell, is_exact: cell == unit, cells, lines, blocks: lines.div_ceil(WIDTH) }
    }

    /// The cell of a time, or the whole cells in a duration; one past the last at most.
    #[inline]
    pub fn cell_of(&self, time: Time) -> usize {
        match time {
            _ if time >= self.cell * self.cells as Time => self.cells,
            _ if self.cell == 1 => time as usize,
            _ => (time as u32 / self.cell as u32) as usize,
        }
    }

    /// The entries in a row of a table: one for each cell, and two to spare.
    #[inline]
    pub fn stride(&self) -> usize {
        self.cells + 2
    }

    /// Where the row of a node and a block starts.
    #[inline]
    pub fn row(&self, node: usize, block: usize) -> usize {
        (node * self.blocks + block) * self.stride()
    }

    pub fn table_size(&self) -> usize {
        self.row(self.nodes.len(), 0)
    }
}

fn unfold(reduced: &Reduced, root: usize, allowance: usize, nodes: &mut Vec<Node>) {
    let (first, mut seen): (usize, Set) = (nodes.len(), only(root));
    nodes.push(Node { object: root, children: 0..0 });
    let mut next = first;
    while next < nodes.len() {
        let first_child = nodes.len();
        for &need in &reduced.needs[nodes[next].object] {
            if !has(seen, need) || nodes.len() - first < allowance {
                seen |= only(need);
                nodes.push(Node { object: need, children: 0..0 });
            }
        }
        nodes[next].children = first_child..nodes.len();
        next += 1;
    }
}

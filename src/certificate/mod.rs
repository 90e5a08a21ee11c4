//! Certificates, and their checker. Outside its tests, nothing here imports more than `problem` and `format`.
//! `models/certificate.md` gives the format and the argument.

pub mod check;
mod read;
#[cfg(test)]
mod second_checker_tests;
#[cfg(test)]
mod term_tests;
#[cfg(test)]
mod tests;
mod write;

pub use write::{dimacs, lrat};

use crate::problem::{Plan, Rules, Time};

const HEADING: &str = "toliman-certificate";
const VERSION: i64 = 1;
pub const MOST_CELLS: usize = 1 << 12;

/// Objects and finals are named by their positions in the instance, from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Certificate {
    pub rules: Rules,
    pub checksum: String,
    pub bound: i64,
    pub plan: Plan,
    pub evidence: Evidence,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Evidence {
    /// Every final at its own earliest delivery.
    Earliest,
    Multipliers(Tree),
    Refutation(Refutation),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tree {
    pub groups: Vec<Group>,
    /// Each split is followed by its first side, then its second.
    pub nodes: Vec<Node>,
}

/// Objects, and finals that need all of them. Each such pair of a group and a final is a link.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Group {
    pub objects: Vec<usize>,
    pub finals: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Node {
    /// The final is on time and starts by then; or it starts later or is missed.
    Split {
        target: usize,
        time: Time,
    },
    Leaf(Leaf),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Leaf {
    /// Units to a point.
    pub scale: i64,
    /// Starts are looked at in steps of `step` ticks. There are `cells` cells of `parts` steps each.
    pub step: Time,
    pub parts: usize,
    pub cells: usize,
    /// For each link, the beginnings of cells at which its final pays, and how many units for each tick of work.
    pub charges: Vec<Vec<(usize, i64)>>,
    /// For the last line, the one before it and so on: the units that a shipped copy pays for a tick in each cell.
    pub rates: Vec<Vec<i64>>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Refutation {
    pub radix: Radix,
    /// For each lemma, its literals, 0, the clauses that imply it, and 0. Lemmas are numbered on from the formula's clauses.
    pub lemmas: Vec<i32>,
}

/// A number in the formula has this many low digits in this base, and a top digit for the rest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Radix {
    pub base: i64,
    pub low_digits: usize,
}

impl Evidence {
    pub fn name(&self) -> &'static str {
        match self {
            Self::Earliest => "earliest",
            Self::Multipliers(_) => "multipliers",
            Self::Refutation(_) => "refutation",
        }
    }

    /// How many numbers it holds, give or take its headings.
    pub fn size(&self) -> usize {
        match self {
            Self::Earliest => 0,
            Self::Multipliers(tree) => tree.size(),
            Self::Refutation(refutation) => refutation.lemmas.len(),
        }
    }
}

impl Tree {
    pub fn size(&self) -> usize {
        let of_node = |node: &Node| match node {
            Node::Split { .. } => 2,
            Node::Leaf(leaf) => {
                leaf.charges.iter().map(|link| 1 + 2 * link.len()).chain(leaf.rates.iter().map(Vec::len)).sum()
            }
        };
        self.nodes.iter().map(of_node).chain(self.groups.iter().map(|group| group.objects.len())).sum()
    }
}

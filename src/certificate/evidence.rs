//! A certificate, and each kind of evidence that it may hold.

use crate::problem::{Plan, Rules, Time};

pub const HEADING: &str = "toliman-certificate";
/// The newest that is read. A file is written in the oldest version that has its evidence.
pub const VERSION: i64 = 4;
/// A share of two to this power is the whole cost.
pub const WHOLE_SHARE_BITS: u32 = 16;
pub const MOST_CELLS: usize = 1 << 12;
/// A plan and a bound, with evidence for the bound. It is only a claim until [`verify`] accepts it.
/// It displays as its file, and parses from that.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Certificate {
    /// The rules under which it holds.
    pub rules: Rules,
    /// The [checksum](crate::Instance::checksum) of its instance.
    pub checksum: String,
    /// It claims that no plan scores more.
    pub bound: i64,
    /// The best plan that was known.
    pub plan: Plan,
    pub(crate) evidence: Evidence,
}

/// Objects and finals are named by their positions in the instance, from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Evidence {
    /// Every final at its own earliest delivery.
    Earliest,
    Multipliers(Tree),
    Forest(Forest),
    Cases(Cases),
    Refutation(Refutation),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tree {
    pub groups: Vec<Group>,
    /// Each split is followed by its first side, then its second.
    pub nodes: Vec<Node<Leaf>>,
}

/// Objects, and finals that need all of them. Each such pair of a group and a final is a link.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Group {
    pub objects: Vec<usize>,
    pub finals: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Node<Leaf> {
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
    /// For each link.
    pub charges: Vec<Vec<Charge>>,
    /// For the last line, the one before it and so on: the units that a shipped copy pays for a tick in each cell.
    pub rates: Vec<Vec<i64>>,
}

/// A final pays this many units for each tick of a group's work that must be done when the cell begins.
/// In a [`PriceLeaf`], `cell` is the position of a period, and the work is that done on average over it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Charge {
    pub cell: usize,
    pub amount: i64,
}

/// Each final's ancestors as a tree, in which an object may be several vertices.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Forest {
    /// How many lines have their rates in common, from the last line backward.
    pub classes: Vec<usize>,
    /// For each final, the vertices after the first, which is the final itself.
    pub trees: Vec<Vec<Branch>>,
    pub nodes: Vec<Node<ForestLeaf>>,
}

/// A vertex for one dependency of an earlier vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Branch {
    pub parent: usize,
    pub object: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ForestLeaf {
    /// Units to a point.
    pub scale: i64,
    /// Starts are looked at in steps of `step` ticks. There are `cells` cells, each halved this often into steps.
    pub step: Time,
    pub halvings: u32,
    pub cells: usize,
    /// For each class and each edge of a cell, the units that a tick costs.
    pub rates: Vec<Vec<i64>>,
    /// For each vertex whose object has several.
    pub shares: Vec<Shares>,
    /// The same for what it pays on top if its parent is the copy's first user; or none at all.
    pub premiums: Vec<Shares>,
}

/// The part of its object's cost that a vertex pays, at the edges from `first` on. It is 0 at all others.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Shares {
    pub first: usize,
    /// One for all classes, or one for each.
    pub rows: Vec<Vec<i64>>,
}

impl Shares {
    pub fn none() -> Self {
        Self { first: 0, rows: vec![Vec::new()] }
    }

    pub fn is_none(&self) -> bool {
        self.rows.iter().all(Vec::is_empty)
    }

    #[inline(always)]
    pub fn at(&self, edge: usize, class: usize) -> i64 {
        let row = &self.rows[if self.rows.len() == 1 { 0 } else { class }];
        edge.checked_sub(self.first).and_then(|index| row.get(index)).copied().unwrap_or(0)
    }
}

/// A tree of cases on which finals are on time, with multipliers for the coarse form of the time-indexed model.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cases {
    pub groups: Vec<Group>,
    /// Depth first. A split is followed by its first side and then its second, and a narrowing by what it leaves.
    pub nodes: Vec<CaseNode>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum CaseNode {
    Split(Question),
    /// Decides each final whose other fate these multipliers hold to the claimed bound.
    Narrow(PriceLeaf),
    Leaf(PriceLeaf),
}

/// The first side of a split answers no, and the second yes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Question {
    IsOnTime(usize),
    AreMoreOnTime(usize),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PriceLeaf {
    /// Units to a point.
    pub scale: i64,
    /// The units that each final pays for being on time. It may be negative.
    pub toll: i64,
    /// The ends of the cells, rising from 0.
    pub edges: Vec<Time>,
    pub periods: Vec<Period>,
    /// For each period, the units that a tick of the lines' time before it is worth.
    pub prices: Vec<i64>,
    /// For each link.
    pub charges: Vec<Vec<Charge>>,
}

/// A stretch of time, or a single moment.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Period {
    pub from: Time,
    pub to: Time,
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
            Self::Forest(_) => "forest",
            Self::Cases(_) => "cases",
            Self::Refutation(_) => "refutation",
        }
    }

    /// The first version of the format that has it.
    pub(super) fn version(&self) -> i64 {
        match self {
            Self::Earliest | Self::Multipliers(_) | Self::Refutation(_) => 1,
            Self::Forest(forest) if forest.has_premiums() => 4,
            Self::Forest(_) => 2,
            Self::Cases(_) => 3,
        }
    }

    /// How many numbers it holds, give or take its headings.
    pub fn size(&self) -> usize {
        match self {
            Self::Earliest => 0,
            Self::Multipliers(tree) => tree.size(),
            Self::Forest(forest) => forest.size(),
            Self::Cases(cases) => cases.size(),
            Self::Refutation(refutation) => refutation.lemmas.len(),
        }
    }
}

impl Tree {
    pub fn size(&self) -> usize {
        let of_node = |node: &Node<Leaf>| match node {
            Node::Split { .. } => 2,
            Node::Leaf(leaf) => {
                leaf.charges.iter().map(|link| 1 + 2 * link.len()).chain(leaf.rates.iter().map(Vec::len)).sum()
            }
        };
        self.nodes.iter().map(of_node).chain(self.groups.iter().map(|group| group.objects.len())).sum()
    }
}

impl Forest {
    pub(super) fn has_premiums(&self) -> bool {
        self.nodes.iter().any(|node| matches!(node, Node::Leaf(leaf) if !leaf.premiums.is_empty()))
    }

    fn size(&self) -> usize {
        let of_node = |node: &Node<ForestLeaf>| match node {
            Node::Split { .. } => 2,
            Node::Leaf(leaf) => {
                let shares = leaf.shares.iter().chain(&leaf.premiums).flat_map(|shares| &shares.rows);
                leaf.rates.iter().chain(shares).map(Vec::len).sum()
            }
        };
        self.nodes.iter().map(of_node).chain(self.trees.iter().map(|tree| 2 * tree.len())).sum()
    }
}

impl Cases {
    fn size(&self) -> usize {
        let of_node = |node: &CaseNode| match node {
            CaseNode::Split(_) => 1,
            CaseNode::Narrow(leaf) | CaseNode::Leaf(leaf) => leaf.size(),
        };
        self.nodes.iter().map(of_node).chain(self.groups.iter().map(|group| group.objects.len())).sum()
    }
}

impl PriceLeaf {
    pub fn size(&self) -> usize {
        let charges: usize = self.charges.iter().map(|link| 1 + 2 * link.len()).sum();
        self.edges.len() + 3 * self.periods.len() + charges
    }
}

//! The forest and its multipliers in the checker's terms: the instance's own numbers, and whole units.

use crate::certificate::check::{Facts, Meter, Trees, forest_leaf_bound};
use crate::certificate::{self, Branch, ForestLeaf, Shares, WHOLE_SHARE_BITS};
use crate::problem::Span;
use crate::solver::bounds::forest::grid::{Class, Grid};
use crate::solver::bounds::forest::layout::Strip;
use crate::solver::bounds::forest::multipliers::Multipliers;
use crate::solver::bounds::forest::row::Cells;
use crate::solver::bounds::forest::trees::Forest;
use crate::solver::presolve::Reduced;
use crate::units::Real;

const WHOLE: i64 = 1 << WHOLE_SHARE_BITS;

pub struct Mirror<'run> {
    pub facts: Facts<'run>,
    /// From the last line backward. The checker counts all of the instance's lines.
    pub classes: Vec<Class>,
    /// The evidence without its nodes.
    pub outline: certificate::Forest,
    trees: Trees,
    /// For each target, its position among the instance's finals.
    pub positions: Vec<usize>,
    /// For each vertex, its place among those to which the checker gives shares.
    shared: Vec<Option<usize>>,
}

impl<'run> Mirror<'run> {
    /// `None` if the checker refuses the trees as too large.
    pub fn new(reduced: &Reduced, facts: Facts<'run>, forest: &Forest, classes: Vec<Class>) -> Option<Self> {
        let positions = reduced.final_positions();
        let mut trees = vec![Vec::new(); facts.instance.final_count()];
        let mut orders = Vec::new();
        for (&root, &position) in forest.roots.iter().zip(&positions) {
            let (order, branches) = in_rising_order(reduced, forest, root);
            orders.push(order);
            trees[position] = branches;
        }
        let sizes = classes.iter().map(|class| class.lines).collect();
        let outline = certificate::Forest { classes: sizes, trees, nodes: Vec::new() };
        let trees = Trees::new(&facts, &outline, &mut Meter::unlimited()).ok()?;
        let mut shared = vec![None; forest.vertices.len()];
        for (order, &position) in orders.iter().zip(&positions) {
            for (&vertex, checked) in order.iter().zip(&trees.all[position]) {
                shared[vertex] = checked.shared;
            }
        }
        Some(Self { facts, classes, outline, trees, positions, shared })
    }

    /// `spans` are the targets'. Presolve has dropped only finals that cannot be on time.
    pub fn bound(&self, leaf: &ForestLeaf, spans: &[Span]) -> i64 {
        let mut all_spans = vec![Span { first: 0, last: -1, may_miss: true }; self.facts.instance.final_count()];
        for (&position, &span) in self.positions.iter().zip(spans) {
            all_spans[position] = span;
        }
        let checked = forest_leaf_bound(&self.facts, &self.trees, leaf, &all_spans, &mut Meter::unlimited());
        checked.expect("rounding keeps the multipliers within the checker's limits").max(i64::MIN / 2)
    }

    /// With each cell halved this often into the steps at which starts are looked at.
    pub fn leaf(&self, forest: &Forest, grid: &Grid, multipliers: &Multipliers, halvings: u32) -> ForestLeaf {
        let usable = |&multiplier: &f32| if multiplier.is_finite() { f64::from(multiplier).max(0.0) } else { 0.0 };
        let row = |class: &Class| &multipliers.lines[grid.line_at(class.distance) * grid.stride()..][..grid.cells];
        let rows = || self.classes.iter().map(|class| row(class).iter().map(usable));
        let dearest_line = rows().map(Iterator::sum).fold(0.0, f64::max);
        // Units to a point, as many as the checker's sums have room for.
        let room = (1_u64 << 45) as f64 / dearest_line.max(1.0);
        let scale = room.clamp(1.0, (1 << 20) as f64).log2().floor().exp2();
        let for_a_tick = |multiplier: f64| (multiplier / grid.cell.real() * scale.min(room)) as i64;
        let mut leaf = ForestLeaf {
            scale: scale as i64,
            step: grid.cell >> halvings,
            halvings,
            cells: grid.cells - 1,
            rates: rows().map(|row| row.map(for_a_tick).collect()).collect(),
            shares: vec![Shares::none(); self.trees.shared_count],
            premiums: vec![Shares::none(); self.trees.shared_count],
        };
        for vertices in &forest.appearances {
            self.split_cost(forest, grid, multipliers, vertices, &mut leaf);
        }
        if leaf.premiums.iter().all(Shares::is_none) {
            leaf.premiums.clear();
        }
        leaf
    }

    /// For the vertices of one object. Each part is taken from what the others have left,
    /// so that the totals hold whatever the descent has done.
    fn split_cost(
        &self,
        forest: &Forest,
        grid: &Grid,
        multipliers: &Multipliers,
        vertices: &[usize],
        leaf: &mut ForestLeaf,
    ) {
        if let &[vertex] = vertices {
            // The checker also counts the root of a final that presolve has dropped.
            if let Some(shared) = self.shared[vertex] {
                leaf.shares[shared].rows = vec![vec![WHOLE; grid.cells]];
            }
            return;
        }
        let layout = &multipliers.layout;
        let mut left = vec![vec![WHOLE; grid.cells]; layout.lines];
        let mut contested = Vec::new();
        for &vertex in vertices {
            if let Some((shared, rows)) = self.shared[vertex].zip(layout.rows(vertex)) {
                leaf.shares[shared] = take(grid, multipliers, rows.share, &mut left);
                contested.extend(rows.premium.map(|premium| (forest.vertices[vertex].user, shared, premium)));
            }
        }
        contested.sort_by_key(|&(user, ..)| user);
        for of_one_user in contested.chunk_by(|(first, ..), (second, ..)| first == second) {
            let mut left = left.clone();
            for &(_, shared, premium) in of_one_user {
                leaf.premiums[shared] = take(grid, multipliers, premium, &mut left);
            }
        }
    }
}

/// A tree's vertices with each one's children in the order of the instance's objects, and its branches in that order.
fn in_rising_order(reduced: &Reduced, forest: &Forest, root: usize) -> (Vec<usize>, Vec<Branch>) {
    let original = |&vertex: &usize| reduced.original[forest.vertices[vertex].object];
    let mut order = vec![root];
    let mut branches = Vec::new();
    let mut parent = 0;
    while parent < order.len() {
        let first_child = order.len();
        order.extend(forest.vertices[order[parent]].children.clone());
        order[first_child..].sort_unstable_by_key(original);
        branches.extend(order[first_child..].iter().map(|child| Branch { parent, object: original(child) }));
        parent += 1;
    }
    (order, branches)
}

/// Rounds the cells of a strip that are in use, and takes them from what is left on each line.
fn take(grid: &Grid, multipliers: &Multipliers, strip: Strip, left: &mut [Vec<i64>]) -> Shares {
    let used = (0..left.len()).map(|line| multipliers.used_cells(strip, line));
    let cells = used.fold(Cells::NONE, Cells::spanning).within(grid.all_cells());
    if cells.is_empty() {
        return Shares::none();
    }
    let first = cells.first as usize;
    let mut rows = Vec::new();
    for (line, left) in left.iter_mut().enumerate() {
        let shares = &multipliers.shares[strip.entries(line, cells)];
        let mut row = Vec::new();
        for (share, left) in shares.iter().zip(&mut left[first..]) {
            let taken = ((share * WHOLE.single()).round() as i64).clamp(0, *left);
            *left -= taken;
            row.push(taken);
        }
        rows.push(row);
    }
    Shares { first, rows }
}

//! What is relaxed: the trees, the classes of lines, and when each final may start.

use crate::certificate::check::{Facts, Meter, Span, Trees};
use crate::certificate::{Branch, Forest};
use crate::parameters::unfolded::{LINES_IN_EIGHT_CLASSES, REPEATS};
use crate::problem::{Instance, Time};
use crate::units::Real;

pub struct Setting<'run> {
    pub facts: Facts<'run>,
    pub forest: Forest,
    pub trees: Trees,
    /// For each final of the instance.
    pub spans: Vec<Span>,
    /// Of the vectors that hold the classes.
    pub lanes: usize,
    pub largest_tree: usize,
    /// From this time on all rates are 0, since the lines have long had the time for all work.
    pub rates_end: Time,
    /// For each final, a start by which it can have all its ancestors made after that.
    pub free_starts: Vec<Time>,
    /// No step that is looked at ends later.
    pub horizon: Time,
    /// The production time that a tick of work belongs to, on average.
    pub typical_production: f32,
}

impl<'run> Setting<'run> {
    /// `None` if no final has a start, or the trees would have more than `most_vertices` with no object twice in one.
    pub fn new(facts: Facts<'run>, mut spans: Vec<Span>, most_vertices: usize) -> Option<Self> {
        let finals = facts.instance.finals();
        for (span, target) in spans.iter_mut().zip(finals) {
            span.last = span.last.min(target.deadline - facts.lead(target, facts.instance.line_count() - 1));
        }
        let is_open: Vec<bool> = spans.iter().map(|span| span.first <= span.last).collect();
        let trees = unfold_all(facts.instance, &is_open, most_vertices)?;
        let forest =
            Forest { classes: classes(facts.instance.line_count(), most_classes(&facts)), trees, nodes: Vec::new() };
        let trees = Trees::new(&facts, &forest, &mut Meter::unlimited()).ok()?;

        let open = || (0..spans.len()).filter(|&target| is_open[target]);
        let mut objects: Vec<usize> =
            open().flat_map(|target| &trees.all[target]).map(|vertex| vertex.object).collect();
        objects.sort_unstable();
        objects.dedup();
        let work: Time = objects.iter().map(|&object| facts.production(object)).sum();
        let squares: f64 = objects.iter().map(|&object| facts.production(object).real().powi(2)).sum();
        let chains = chains(&facts);
        let chain = |target: usize| chains[finals[target].object];
        let production = |target: usize| facts.production(finals[target].object);
        let rates_end = work / facts.lines() + open().map(|target| chain(target) + production(target)).max()?;
        let free_starts: Vec<Time> =
            (0..spans.len()).map(|target| spans[target].first.max(rates_end + chain(target))).collect();
        Some(Self {
            lanes: forest.classes.len().next_power_of_two().max(4),
            largest_tree: trees.all.iter().map(Vec::len).max()?,
            horizon: open().map(|target| spans[target].last.min(free_starts[target]) + production(target)).max()?,
            typical_production: (squares / work.max(1).real()).max(1.0) as f32,
            facts,
            forest,
            trees,
            spans,
            rates_end,
            free_starts,
        })
    }

    pub fn vertex_count(&self) -> usize {
        self.forest.trees.iter().map(|branches| 1 + branches.len()).sum()
    }
}

/// Without trips all lines are alike, and the best rates are the same on each.
fn most_classes(facts: &Facts) -> usize {
    let lines = facts.instance.line_count();
    let has_trips = facts.instance.finals().iter().any(|target| facts.lead(target, 0) > facts.lead(target, lines - 1));
    match lines {
        _ if !has_trips => 1,
        ..=LINES_IN_EIGHT_CLASSES => 8,
        _ => 16,
    }
}

/// The lines near the warehouse differ most, so the lines beyond one for each class go to the classes far from it.
fn classes(lines: usize, most: usize) -> Vec<usize> {
    let count = most.min(lines);
    let surplus_within = |classes: usize| (lines - count) * classes.pow(6) / count.pow(6);
    (0..count).map(|class| 1 + surplus_within(class + 1) - surplus_within(class)).collect()
}

/// For each object, the longest path to its start if every part is carried.
fn chains(facts: &Facts) -> Vec<Time> {
    let mut chains = vec![0; facts.instance.object_count()];
    for &object in facts.instance.order() {
        let journey = |need: usize| if facts.lines() > 1 { facts.least_travel(need) } else { 0 };
        let needs = facts.instance.needs()[object].iter();
        chains[object] = needs.map(|&need| chains[need] + facts.production(need) + journey(need)).max().unwrap_or(0);
    }
    chains
}

/// Repeats objects within a tree as far as the limit allows. Leaving out a vertex only drops a requirement.
fn unfold_all(instance: &Instance, is_open: &[bool], most_vertices: usize) -> Option<Vec<Vec<Branch>>> {
    let with_repeats = |repeats: usize| {
        let mut last_tree = vec![usize::MAX; instance.object_count()];
        let mut trees = Vec::new();
        let mut vertices = 0;
        for (index, target) in instance.finals().iter().enumerate() {
            let tree = if is_open[index] {
                unfold(instance, target.object, repeats, index, &mut last_tree)
            } else {
                Vec::new()
            };
            vertices += tree.len() + usize::from(is_open[index]);
            if vertices > most_vertices {
                return None;
            }
            trees.push(tree);
        }
        Some(trees)
    };
    let plain = with_repeats(0)?;
    with_repeats(REPEATS).or(Some(plain))
}

/// Breadth first, so that the repeats go to the vertices nearest the final.
fn unfold(instance: &Instance, root: usize, mut repeats: usize, tree: usize, last_tree: &mut [usize]) -> Vec<Branch> {
    let mut branches: Vec<Branch> = Vec::new();
    let mut parent = 0;
    while parent <= branches.len() {
        let user = if parent == 0 { root } else { branches[parent - 1].object };
        for &object in &instance.needs()[user] {
            if last_tree[object] == tree {
                let Some(fewer) = repeats.checked_sub(1) else { continue };
                repeats = fewer;
            }
            last_tree[object] = tree;
            branches.push(Branch { parent, object });
        }
        parent += 1;
    }
    branches
}

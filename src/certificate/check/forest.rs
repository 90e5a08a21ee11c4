//! Each final's ancestors as a tree, and how long before its parent each vertex must start.

use super::{Facts, Meter, Refusal, signed};
use crate::certificate::{Branch, Forest};
use crate::problem::Time;

/// Vertices of one tree at most, so that the sum of their costs fits 64 bits.
const MOST_VERTICES: usize = 1 << 14;

/// One appearance of an object in a tree.
#[derive(Clone)]
pub struct Vertex {
    pub object: usize,
    /// Positions in the same tree, all after its own.
    pub children: Vec<usize>,
    /// The least time from its start to its parent's: as the last part made on the parent's line,
    /// as an earlier one there, and from any line.
    pub local: Time,
    pub queued: Time,
    pub carried: Time,
    /// Its place among the vertices that share their object with another, if it does.
    pub shared: Option<usize>,
}

pub struct Trees {
    /// For each final, its vertices. The first is the final itself.
    pub all: Vec<Vec<Vertex>>,
    /// For each object with several vertices, their places.
    pub sharers: Vec<Vec<usize>>,
    pub shared_count: usize,
    /// For each class, from the last line backward: how many lines it has, and the one nearest the warehouse.
    pub sizes: Vec<i64>,
    pub best_lines: Vec<usize>,
}

impl Trees {
    pub fn new(facts: &Facts, forest: &Forest, meter: &mut Meter) -> Result<Self, Refusal> {
        let finals = facts.instance.finals();
        if forest.trees.len() != finals.len() {
            return Err("forest: its trees do not match the finals".to_owned());
        }
        if forest.classes.contains(&0) || forest.classes.iter().sum::<usize>() != facts.instance.line_count() {
            return Err("forest: its classes do not add up to the lines".to_owned());
        }
        let mut all = Vec::new();
        for (index, (target, branches)) in finals.iter().zip(&forest.trees).enumerate() {
            meter.spend(1 + branches.len())?;
            all.push(tree(facts, target.object, branches).map_err(|cause| format!("tree {index}: {cause}"))?);
        }
        let mut lines_left = facts.instance.line_count();
        let mut best_lines = Vec::new();
        for size in &forest.classes {
            best_lines.push(lines_left - 1);
            lines_left -= size;
        }
        let sizes = forest.classes.iter().copied().map(signed).collect();
        let mut trees = Self { all, sharers: Vec::new(), shared_count: 0, sizes, best_lines };
        trees.number_shared_vertices(facts.instance.object_count());
        Ok(trees)
    }

    fn number_shared_vertices(&mut self, objects: usize) {
        let mut appearances = vec![0_usize; objects];
        for vertex in self.all.iter().flatten() {
            appearances[vertex.object] += 1;
        }
        let mut sharers = vec![Vec::new(); objects];
        for vertex in self.all.iter_mut().flatten().filter(|vertex| appearances[vertex.object] > 1) {
            vertex.shared = Some(self.shared_count);
            sharers[vertex.object].push(self.shared_count);
            self.shared_count += 1;
        }
        sharers.retain(|places| !places.is_empty());
        self.sharers = sharers;
    }
}

fn tree(facts: &Facts, root: usize, branches: &[Branch]) -> Result<Vec<Vertex>, Refusal> {
    if branches.len() >= MOST_VERTICES {
        return Err("it has too many vertices".to_owned());
    }
    let vertex = |object| Vertex { object, children: Vec::new(), local: 0, queued: 0, carried: 0, shared: None };
    let mut vertices = vec![vertex(root)];
    for &Branch { parent, object } in branches {
        let position = vertices.len();
        let user = vertices.get(parent).ok_or("a vertex comes before its parent")?;
        if facts.instance.needs()[user.object].binary_search(&object).is_err() {
            return Err(format!("object {} does not need object {object}", user.object));
        }
        // Rising order keeps a dependency from appearing twice, which would queue it behind itself.
        if user.children.last().is_some_and(|&sibling| vertices[sibling].object >= object) {
            return Err("the children of a vertex are not in rising order".to_owned());
        }
        vertices[parent].children.push(position);
        vertices.push(vertex(object));
    }
    for parent in 0..vertices.len() {
        set_lags(facts, &mut vertices, parent);
    }
    Ok(vertices)
}

fn set_lags(facts: &Facts, vertices: &mut [Vertex], parent: usize) {
    let children = vertices[parent].children.clone();
    let mut productions: Vec<Time> = children.iter().map(|&child| facts.production(vertices[child].object)).collect();
    productions.sort_unstable();
    for child in children {
        let vertex = &mut vertices[child];
        vertex.local = facts.production(vertex.object);
        let shortest_sibling = productions.get(usize::from(vertex.local == productions[0]));
        vertex.carried = vertex.local + facts.least_travel(vertex.object);
        vertex.queued = shortest_sibling.map_or(vertex.carried, |sibling| vertex.local + sibling);
        if facts.lines() == 1 {
            vertex.carried = vertex.queued;
        }
    }
}

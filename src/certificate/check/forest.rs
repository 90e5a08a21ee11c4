//! Each final's ancestors as a tree, and how long before its parent each vertex must start.

use super::Facts;
use super::arithmetic::signed;
use super::meter::{Meter, Refusal};
use crate::certificate::evidence::{Branch, Forest};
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
    /// The same on the parent's line if the parent is not the first user, and so leaves room for another.
    pub later: Time,
    /// Its parent's object.
    pub user: Option<usize>,
    /// Its place among the vertices that share their object with another, if it does.
    pub shared: Option<usize>,
}

pub struct Trees {
    /// For each final, its vertices. The first is the final itself.
    pub all: Vec<Vec<Vertex>>,
    /// For each object with several vertices, their places, user by user.
    pub sharers: Vec<Vec<Vec<usize>>>,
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
        trees.find_sharers(facts);
        Ok(trees)
    }

    fn find_sharers(&mut self, facts: &Facts) {
        let mut appearances = vec![0_usize; facts.instance.object_count()];
        for vertex in self.all.iter().flatten() {
            appearances[vertex.object] += 1;
        }
        let mut shared: Vec<&mut Vertex> =
            self.all.iter_mut().flatten().filter(|vertex| appearances[vertex.object] > 1).collect();
        self.shared_count = shared.len();
        for (place, vertex) in shared.iter_mut().enumerate() {
            vertex.shared = Some(place);
        }
        shared.sort_by_key(|vertex| (vertex.object, vertex.user));
        for vertices in shared.chunk_by_mut(|first, second| first.object == second.object) {
            set_later_lags(facts, vertices);
            let by_user = vertices.chunk_by(|first, second| first.user == second.user);
            self.sharers.push(by_user.map(|own| own.iter().filter_map(|vertex| vertex.shared).collect()).collect());
        }
    }
}

/// For the vertices of one object, user by user. One without a rival keeps its local lag.
fn set_later_lags(facts: &Facts, vertices: &mut [&mut Vertex]) {
    let mut users: Vec<usize> = vertices.iter().filter_map(|vertex| vertex.user).collect();
    users.dedup();
    users.sort_by_key(|&user| facts.production(user));
    for vertex in vertices {
        if let Some(&rival) = users.iter().find(|&&user| Some(user) != vertex.user) {
            vertex.later = vertex.local + facts.production(rival);
        }
    }
}

fn tree(facts: &Facts, root: usize, branches: &[Branch]) -> Result<Vec<Vertex>, Refusal> {
    if branches.len() >= MOST_VERTICES {
        return Err("it has too many vertices".to_owned());
    }
    let vertex = |object, user| Vertex {
        object,
        children: Vec::new(),
        local: 0,
        queued: 0,
        carried: 0,
        later: 0,
        user,
        shared: None,
    };
    let mut vertices = vec![vertex(root, None)];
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
        vertices.push(vertex(object, Some(user.object)));
        vertices[parent].children.push(position);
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
        vertex.later = vertex.local;
        let shortest_sibling = productions.get(usize::from(vertex.local == productions[0]));
        vertex.carried = vertex.local + facts.least_travel(vertex.object);
        vertex.queued = shortest_sibling.map_or(vertex.carried, |sibling| vertex.local + sibling);
        if facts.lines() == 1 {
            vertex.carried = vertex.queued;
        }
    }
}

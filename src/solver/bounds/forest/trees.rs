//! Each final's ancestors unfolded into a tree.

use std::ops::Range;

use crate::solver::presolve::Reduced;

/// One appearance of an object in a tree.
pub struct Vertex {
    pub object: usize,
    pub target: usize,
    pub children: Range<usize>,
    /// Its parent's object. A root is its own user.
    pub user: usize,
    pub parent: Option<usize>,
}

pub struct Forest {
    /// Parents come before their children. Stored jobs rest on this order.
    pub vertices: Vec<Vertex>,
    /// For each target, its tree's first vertex.
    pub roots: Vec<usize>,
    /// For each object, its vertices, tree by tree.
    pub appearances: Vec<Vec<usize>>,
    /// Whether no tree leaves out a link.
    pub is_complete: bool,
}

impl Forest {
    /// A tree that has `allowance` vertices repeats no further object; leaving out a link relaxes.
    /// `None` if all trees together have more than `most_vertices`.
    pub fn new(reduced: &Reduced, allowance: usize, most_vertices: usize) -> Option<Self> {
        let mut forest = Self {
            vertices: Vec::new(),
            roots: Vec::new(),
            appearances: vec![Vec::new(); reduced.objects().len()],
            is_complete: true,
        };
        for target in 0..reduced.targets.len() {
            forest.unfold(reduced, target, allowance);
            if forest.vertices.len() > most_vertices {
                return None;
            }
        }
        Some(forest)
    }

    /// Breadth first, so that the repeats go to the vertices nearest the final.
    fn unfold(&mut self, reduced: &Reduced, target: usize, allowance: usize) {
        let root = self.vertices.len();
        let object = reduced.targets[target].object;
        self.roots.push(root);
        self.add_vertex(object, None, target);
        let mut parent = root;
        while parent < self.vertices.len() {
            let user = self.vertices[parent].object;
            let first_child = self.vertices.len();
            for &need in &reduced.needs[user] {
                let is_repeat = self.appearances[need].last().is_some_and(|&vertex| vertex >= root);
                if is_repeat && self.vertices.len() - root >= allowance {
                    self.is_complete = false;
                } else {
                    self.add_vertex(need, Some(parent), target);
                }
            }
            self.vertices[parent].children = first_child..self.vertices.len();
            parent += 1;
        }
    }

    fn add_vertex(&mut self, object: usize, parent: Option<usize>, target: usize) {
        let user = parent.map_or(object, |parent| self.vertices[parent].object);
        self.appearances[object].push(self.vertices.len());
        self.vertices.push(Vertex { object, target, children: 0..0, user, parent });
    }

    /// The vertices of a target's tree.
    pub fn tree(&self, target: usize) -> Range<usize> {
        self.roots[target]..self.roots.get(target + 1).copied().unwrap_or(self.vertices.len())
    }

    pub fn is_shared(&self, object: usize) -> bool {
        self.appearances[object].len() > 1
    }
}

//! A node of the tree, as the forest relaxation sees it.

use crate::engines::tree::domain::Choice;
use crate::engines::tree::node::Node;
use crate::engines::tree::state::State;
use crate::forest::{Cells, Forest, Grid, Limits, Shipping};
use crate::presolve::{Reduced, Window};
use crate::problem::Time;

#[derive(Clone, Copy)]
pub struct Scene<'node> {
    pub forest: &'node Forest,
    pub grid: &'node Grid,
    pub state: &'node State<'node>,
    pub node: &'node Node,
}

impl Limits for Scene<'_> {
    #[inline]
    fn reduced(&self) -> &Reduced {
        self.state.reduced
    }

    #[inline]
    fn forest(&self) -> &Forest {
        self.forest
    }

    #[inline]
    fn grid(&self) -> &Grid {
        self.grid
    }

    #[inline]
    fn pending(&self) -> &[usize] {
        &self.node.pending
    }

    #[inline]
    fn may_miss(&self, target: usize) -> bool {
        self.node.domain.choices[target] != Choice::Made
    }

    #[inline]
    fn shipping(&self, target: usize, line: usize) -> Shipping {
        let reduced = self.state.reduced;
        let object = reduced.targets[target].object;
        let Window { first, last } = self.node.domain.windows(target)[line];
        Shipping {
            window: Window { first: first.max(self.node.free[line]), last },
            detour: reduced.trip(object, line) - reduced.trip(object, reduced.lines - 1),
        }
    }

    #[inline]
    fn earliest(&self, object: usize, line: usize) -> Time {
        self.node.starts(object)[line].max(self.node.free[line])
    }

    #[inline]
    fn latest(&self, object: usize) -> Time {
        self.node.latest[object]
    }

    #[inline]
    fn kept(&self, vertex: usize, line: usize) -> Cells {
        self.node.domain.vertex_cells.get(vertex * self.grid.lines() + line).copied().unwrap_or(self.grid.all_cells())
    }

    #[inline]
    fn arrival(&self, object: usize, line: usize) -> Time {
        self.state.arrivals(object)[line]
    }
}

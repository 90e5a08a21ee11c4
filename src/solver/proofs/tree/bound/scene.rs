//! The node that is being bounded, with what its bound is worked out on.

use crate::solver::bounds::forest::{Forest, Grid};
use crate::solver::proofs::tree::node::Node;
use crate::solver::proofs::tree::state::State;

#[derive(Clone, Copy)]
pub struct Scene<'node> {
    pub forest: &'node Forest,
    pub grid: &'node Grid,
    pub state: &'node State<'node>,
    pub node: &'node Node,
}

//! The node that is being bounded, with what its bound is worked out on.

use crate::engines::tree::node::Node;
use crate::engines::tree::state::State;
use crate::forest::{Forest, Grid};

#[derive(Clone, Copy)]
pub struct Scene<'node> {
    pub forest: &'node Forest,
    pub grid: &'node Grid,
    pub state: &'node State<'node>,
    pub node: &'node Node,
}

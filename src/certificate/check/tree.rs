//! The branching tree: its leaves together must hold every schedule.

use super::Facts;
use super::meter::Refusal;
use crate::certificate::evidence::Node;
use crate::problem::Span;

/// A split above the present node.
struct Fork {
    target: usize,
    /// Its final's span before it, and its second side if that is still to come.
    whole: Span,
    second: Option<Span>,
}

/// The largest of the leaves' bounds.
pub fn largest_bound<Leaf>(
    facts: &Facts,
    nodes: &[Node<Leaf>],
    mut leaf_bound: impl FnMut(&Leaf, &[Span]) -> Result<i64, Refusal>,
) -> Result<i64, Refusal> {
    let mut spans = facts.spans();
    let mut bound = i64::MIN;
    let mut path = Vec::new();
    for (index, node) in nodes.iter().enumerate() {
        match *node {
            Node::Split { target, time } => {
                let whole = *spans.get(target).ok_or_else(|| format!("node {index}: there is no final {target}"))?;
                let [first, second] = whole.sides(time);
                path.push(Fork { target, whole, second: Some(second) });
                spans[target] = first;
            }
            Node::Leaf(ref leaf) => {
                bound = bound.max(leaf_bound(leaf, &spans).map_err(|cause| format!("node {index}: {cause}"))?);
                if enter_next_side(&mut path, &mut spans) {
                    continue;
                }
                if index + 1 < nodes.len() {
                    return Err(format!("node {}: the tree has ended", index + 1));
                }
                return Ok(bound);
            }
        }
    }
    Err("tree: a side of some split is missing".to_owned())
}

/// Returns false if no side is left.
fn enter_next_side(path: &mut Vec<Fork>, spans: &mut [Span]) -> bool {
    while let Some(fork) = path.pop() {
        spans[fork.target] = fork.second.unwrap_or(fork.whole);
        if fork.second.is_some() {
            path.push(Fork { second: None, ..fork });
            return true;
        }
    }
    false
}

//! What a search has done, kept so that it can become a certificate's evidence.

use std::sync::Arc;

use crate::certificate::{CaseNode, Charge, PriceLeaf, Question};
use crate::units::Bytes;

#[derive(Clone)]
struct Node {
    bound: i64,
    /// The prices that prove that bound: its own, or an ancestor's.
    proof: Option<Arc<PriceLeaf>>,
    /// Those that have decided finals, in order.
    narrowings: Vec<Arc<PriceLeaf>>,
    split: Option<(Question, [usize; 2])>,
}

/// The root is node 0.
pub struct Transcript {
    nodes: Vec<Node>,
    bytes: Bytes,
}

impl Transcript {
    pub fn new() -> Self {
        Self { nodes: vec![Node { bound: i64::MAX, proof: None, narrowings: Vec::new(), split: None }], bytes: 0 }
    }

    pub fn bytes(&self) -> Bytes {
        self.bytes
    }

    pub fn root_bound(&self) -> i64 {
        self.nodes[0].bound
    }

    pub fn note(&mut self, node: usize, prices: PriceLeaf, bound: i64, has_narrowed: bool) {
        let node = &mut self.nodes[node];
        if bound >= node.bound && !has_narrowed {
            return;
        }
        let of_link = |charges: &Vec<Charge>| size_of_val(charges) + charges.capacity() * size_of::<Charge>();
        self.bytes += prices.charges.iter().map(of_link).sum::<Bytes>();
        let prices = Arc::new(prices);
        if has_narrowed {
            node.narrowings.push(prices.clone());
        }
        if bound < node.bound {
            node.bound = bound;
            node.proof = Some(prices);
        }
    }

    /// Returns the nodes for the answers no and yes.
    pub fn split(&mut self, node: usize, question: Question) -> [usize; 2] {
        let sides = [self.nodes.len(), self.nodes.len() + 1];
        let side = Node { narrowings: Vec::new(), ..self.nodes[node].clone() };
        self.nodes.extend([side.clone(), side]);
        self.nodes[node].split = Some((question, sides));
        sides
    }

    /// Depth first, down to the nodes that prove the aim. `positions` has each target's among the instance's finals.
    pub fn evidence(&self, aim: i64, positions: &[usize]) -> Option<Vec<CaseNode>> {
        let mut evidence = Vec::new();
        let mut pending = vec![&self.nodes[0]];
        while let Some(node) = pending.pop() {
            let proof = node.proof.as_ref()?;
            let split = node.split.filter(|_| node.bound > aim);
            // A leaf needs only the narrowings that came before its proof.
            let is_needed = |prices: &&Arc<PriceLeaf>| split.is_some() || !Arc::ptr_eq(prices, proof);
            let narrowings = node.narrowings.iter().take_while(is_needed);
            evidence.extend(narrowings.map(|prices| CaseNode::Narrow(PriceLeaf::clone(prices))));
            let Some((question, [no, yes])) = split else {
                evidence.push(CaseNode::Leaf(PriceLeaf::clone(proof)));
                continue;
            };
            evidence.push(CaseNode::Split(match question {
                Question::IsOnTime(target) => Question::IsOnTime(positions[target]),
                Question::AreMoreOnTime(_) => question,
            }));
            pending.extend([&self.nodes[yes], &self.nodes[no]]);
        }
        Some(evidence)
    }
}

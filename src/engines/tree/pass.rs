//! A dive through a case for schedules worth more than a threshold, which any thread may join.

use std::sync::Arc;

use super::domain::Domain;
use super::lagrangian::Dual;
use super::memo::Memo;
use super::pace::Aim;
use super::state::{Branch, State};
use crate::lock::Lock;
use crate::parameters::tree::MEMO_SHARDS;
use crate::units::Bytes;

pub struct Pass {
    pub domain: Domain,
    pub dual: Arc<Dual>,
    pub aim: Aim,
    /// Every thread goes down to this depth, and they share out the subtrees there.
    pub shared_depth: usize,
    /// The states below that depth.
    pub memo: Memo,
    last_claim: Lock<Claim>,
}

#[derive(Default)]
struct Claim {
    steps: Vec<Branch>,
    turn: u32,
}

impl Pass {
    pub fn new(domain: Domain, dual: Arc<Dual>, aim: Aim, memo_bytes: Bytes) -> Self {
        let shared_depth = domain.lines() + 1;
        let memo = Memo::new(memo_bytes, MEMO_SHARDS);
        Self { domain, dual, aim, shared_depth, memo, last_claim: Lock::default() }
    }

    /// For a state at the shared depth: its turn in the order of the search, if the caller is to explore it.
    /// The thread that made the last claim has dealt with every state before that.
    pub fn claim(&self, state: &State) -> Option<u32> {
        let mut last = self.last_claim.lock();
        let steps = state.taken.iter().map(|taken| taken.branch);
        if steps.clone().le(last.steps.iter().copied()) {
            return None;
        }
        last.steps = steps.collect();
        last.turn = last.turn.checked_add(1).expect("no pass lives to make four billion claims");
        Some(last.turn)
    }
}

//! Evidence of each kind for the checker's tests. In a real run, the first prover to succeed ends the others.

use std::time::{Duration, Instant};

use super::cases::CaseProver;
use super::goal::{Backed, Goal};
use super::{multipliers, refutation};
use crate::certificate::Evidence;
use crate::certificate::check::Facts;
use crate::solver::milp::highs::Wishes;
use crate::solver::portfolio::Cancellation;
use crate::solver::presolve::{Groups, Reduced};
use crate::system::lock::Lock;

pub struct Searched {
    pub evidence: Evidence,
    /// What the checker makes of the evidence, and the search's own bound.
    pub checked: i64,
    pub own: i64,
}

/// From each relaxation, after at most this many steps.
pub fn searched_evidence(facts: &Facts, optimum: i64, steps: usize) -> Vec<Searched> {
    let reduced = Reduced::with_earliest(facts.instance, facts.rules, &facts.earliest);
    let groups = Groups::new(&reduced);
    let mut found = Vec::new();
    let wishes = Wishes::default();
    let mut provers = multipliers::provers(facts, &reduced, Some(&groups), 1 << 17);
    provers.push(Box::new(CaseProver::new(&reduced, &wishes, 1 << 22, &|| false).unwrap()));
    for mut prover in provers {
        for _ in 0..steps {
            prover.step(optimum);
        }
        let checked = multipliers::checked_evidence(facts, prover.as_ref());
        found.extend(checked.map(|Backed { bound, evidence }| Searched {
            evidence,
            checked: bound,
            own: prover.bound(),
        }));
    }
    found
}

/// The lowest bound that a refutation proves, and that refutation; or else the earliest deliveries.
pub fn refuting_evidence(facts: &Facts, optimum: i64) -> (i64, Evidence) {
    let goal = Goal {
        score: optimum,
        is_proved: true,
        cancellation: Cancellation::default(),
        wishes: Wishes::default(),
        multiplier_memory: 0,
        refutation_memory: 1 << 30,
        best: Lock::new(Backed { bound: facts.first_bound(), evidence: Evidence::Earliest }),
    };
    refutation::prove(&goal, facts, Instant::now() + Duration::from_secs(600));
    let Backed { bound, evidence } = goal.best.lock().clone();
    (bound, evidence)
}

//! Running the two provers side by side, and keeping the best evidence of either.

use std::sync::{Arc, mpsc};
use std::time::Instant;

use super::goal::{Backed, Goal};
use super::parameters::{LONE_MULTIPLIER_SHARE, MOST_OBJECTS, MULTIPLIER_BYTES, MULTIPLIER_SHARE, REFUTATION_SHARES};
use super::{multipliers, refutation};
use crate::certificate::check::Facts;
use crate::certificate::{Certificate, Evidence};
use crate::problem::Instance;
use crate::solver::portfolio::{Options, Solution};
use crate::system::lock::Lock;
use crate::units::bytes;

/// Backs the solution's plan with the best evidence that can be found and checked by the deadline,
/// or with that of an earlier certificate, which must have been verified.
pub fn back_solution(
    instance: &Instance,
    options: &Options,
    solution: &Solution,
    earlier: Option<Certificate>,
    deadline: Instant,
) -> Certificate {
    let facts = Facts::new(instance, options.rules);
    let mut start = Backed { bound: facts.first_bound(), evidence: Evidence::Earliest };
    if let Some(Certificate { bound, evidence, .. }) = earlier.filter(|earlier| earlier.bound < start.bound) {
        start = Backed { bound, evidence };
    }
    let seeks_refutation = instance.object_count() <= MOST_OBJECTS;
    let memory = bytes(options.memory_limit);
    // Alone, the multipliers leave half for the instance, their check and their text.
    let multiplier_memory = if seeks_refutation { MULTIPLIER_BYTES.min(memory / 8) } else { memory / 2 };
    let goal = Arc::new(Goal {
        score: solution.score,
        is_proved: solution.is_optimal(),
        cancellation: options.cancellation.clone(),
        // The search for the plan has refused any that are wrong.
        wishes: options.wishes().unwrap_or_default(),
        multiplier_memory,
        refutation_memory: memory - multiplier_memory,
        best: Lock::new(start),
    });
    let until = |share: f64| Instant::now() + deadline.saturating_duration_since(Instant::now()).mul_f64(share);
    let multiply = |share| multipliers::prove(&goal, &facts, until(share));
    if !seeks_refutation {
        multiply(MULTIPLIER_SHARE);
    } else if options.threads > 1 {
        refute_beside(&goal, &facts, REFUTATION_SHARES.map(until), || multiply(MULTIPLIER_SHARE));
    } else {
        multiply(LONE_MULTIPLIER_SHARE);
        refute_beside(&goal, &facts, REFUTATION_SHARES.map(until), || ());
    }
    // No bound is lower than this one, so a prover that was left behind changes nothing.
    let unbeatable = Backed { bound: i64::MIN, evidence: Evidence::Earliest };
    let Backed { bound, evidence } = std::mem::replace(&mut *goal.best.lock(), unbeatable);
    Certificate { rules: options.rules, checksum: instance.checksum(), bound, plan: solution.plan.clone(), evidence }
}

/// CaDiCaL can be slow to stop, so its thread is told to at the first moment, and left behind at the second.
fn refute_beside(goal: &Arc<Goal>, facts: &Facts, [stop, leave]: [Instant; 2], meanwhile: impl FnOnce()) {
    let goal = goal.clone();
    let instance = facts.instance.clone();
    let rules = facts.rules;
    let (running, ended) = mpsc::channel();
    let prove = move || {
        refutation::prove(&goal, &Facts::new(&instance, rules), stop);
        running.send(())
    };
    if let Err(error) = std::thread::Builder::new().spawn(prove) {
        log::warn!("no refutation is sought: {error}");
    }
    meanwhile();
    _ = ended.recv_timeout(leave.saturating_duration_since(Instant::now()));
}

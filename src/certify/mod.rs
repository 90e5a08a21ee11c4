//! Writing certificates: a plan from the solver, then whichever evidence backs the lowest bound in time.
//! Nothing here is trusted: the checker has the last word on each piece of evidence.

mod multipliers;
mod refutation;
#[cfg(test)]
mod test_evidence;
mod trace;

#[cfg(test)]
pub use self::{refutation::is_satisfiable, test_evidence::refuting_evidence, test_evidence::searched_evidence};

use std::sync::{Arc, mpsc};
use std::time::Instant;

use crate::certificate::check::Facts;
use crate::certificate::{Certificate, Evidence};
use crate::lock::{Guard, Lock};
use crate::parameters::certify::{
    LONE_MULTIPLIER_SHARE, MOST_OBJECTS, MULTIPLIER_BYTES, MULTIPLIER_SHARE, REFUTATION_SHARES,
};
use crate::problem::Instance;
use crate::solve::{Cancellation, Options, Solution};
use crate::units::{Bytes, bytes};

/// What the two provers have in common.
struct Goal {
    score: i64,
    /// Whether the solver proved that score optimal.
    is_proved: bool,
    cancellation: Cancellation,
    multiplier_memory: Bytes,
    refutation_memory: Bytes,
    best: Lock<(i64, Evidence)>,
}

impl Goal {
    fn best(&self) -> Guard<'_, (i64, Evidence)> {
        self.best.lock()
    }

    fn bound(&self) -> i64 {
        self.best().0
    }

    fn should_stop(&self, until: Instant) -> bool {
        Instant::now() >= until || self.cancellation.is_cancelled() || self.bound() <= self.score
    }

    /// For evidence that the checker has accepted.
    fn keep(&self, bound: i64, evidence: Evidence) {
        let mut best = self.best();
        if bound < best.0 {
            log::info!("certified the bound {bound} by {}", evidence.name());
            *best = (bound, evidence);
        }
    }
}

/// Backs the solution's plan with the best evidence that can be found and checked by the deadline,
/// or with that of an earlier certificate, which must have been verified.
pub fn certify(
    instance: &Instance,
    options: &Options,
    solution: &Solution,
    earlier: Option<Certificate>,
    deadline: Instant,
) -> Certificate {
    let facts = Facts::new(instance, options.rules);
    let earlier = earlier.filter(|earlier| earlier.bound < facts.first_bound());
    let start = earlier.map_or((facts.first_bound(), Evidence::Earliest), |earlier| (earlier.bound, earlier.evidence));
    let seeks_refutation = instance.object_count() <= MOST_OBJECTS;
    let memory = bytes(options.memory_limit);
    // Alone, the multipliers leave half for the instance, their check and their text.
    let multiplier_memory = if seeks_refutation { MULTIPLIER_BYTES.min(memory / 8) } else { memory / 2 };
    let goal = Arc::new(Goal {
        score: solution.score,
        is_proved: solution.is_optimal(),
        cancellation: options.cancellation.clone(),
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
    let (bound, evidence) = std::mem::replace(&mut *goal.best(), (i64::MIN, Evidence::Earliest));
    Certificate { rules: options.rules, checksum: instance.checksum(), bound, plan: solution.plan.clone(), evidence }
}

/// CaDiCaL can be slow to stop, so its thread is told to at the first moment, and left behind at the second.
fn refute_beside(goal: &Arc<Goal>, facts: &Facts, [stop, leave]: [Instant; 2], meanwhile: impl FnOnce()) {
    let (goal, instance, rules, (running, ended)) =
        (goal.clone(), facts.instance.clone(), facts.rules, mpsc::channel());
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

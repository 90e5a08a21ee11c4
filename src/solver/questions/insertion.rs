//! A plan for the required finals that keeps what it can of a good plan without them.

use rustc_hash::FxHashSet;

use super::parameters::INSERTION_PLACES;
use crate::problem::{Conditions, Error, Instance, Plan, Rules, play};

/// `witness` meets the conditions, and `good` makes nothing that they forbid. The result meets them too,
/// since steps after the witness's change none of its deliveries.
pub fn best_insertion(
    instance: &Instance,
    rules: Rules,
    conditions: &Conditions,
    witness: &Plan,
    good: &Plan,
) -> Result<Plan, Error> {
    let mut best = (i64::MIN, witness.clone());
    for place in 0..=INSERTION_PLACES {
        let (before, after) = good.steps().split_at(good.steps().len() * place / INSERTION_PLACES);
        let mut seen = FxHashSet::default();
        let steps = before.iter().chain(witness.steps()).chain(after);
        let plan: Plan = steps.copied().filter(|&step| seen.insert(step)).collect();
        let playback = play(instance, &plan, rules)?;
        if playback.score > best.0 && conditions.are_met_by(instance, &playback) {
            best = (playback.score, plan);
        }
    }
    Ok(best.1)
}

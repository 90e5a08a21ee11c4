//! The checker. It works in integers alone, and builds every constraint from the instance itself.

mod cases;
mod cheapest;
mod clauses;
mod earliest;
mod forest;
mod formula;
mod leaf;
mod numbers;
mod prices;
mod profile;
#[cfg(test)]
mod tests;
mod tree;
mod workload;

pub use cases::{Appraisal, Case, Fate};
pub use cheapest::forest_leaf_bound;
pub use clauses::Clauses;
pub use earliest::Facts;
pub use forest::Trees;
pub use formula::formula;
pub use profile::Link;
pub use tree::Span;
pub use workload::{Candidate, Workload};
#[cfg(test)]
pub use {leaf::leaf_bound, profile::links};

use self::tree::largest_bound;
use super::{Certificate, Evidence, Tree};
use crate::problem::{Instance, score};

/// What did not hold, beginning with the name of the step.
pub type Refusal = String;

/// The inner steps that a check may take: a fixed allowance, and more for each number of the evidence.
pub struct Meter {
    left: usize,
}

impl Meter {
    pub fn new(evidence_size: usize) -> Self {
        Self { left: evidence_size.saturating_mul(1 << 11).saturating_add(1 << 27) }
    }

    /// For evidence that the caller made itself.
    pub fn unlimited() -> Self {
        Self { left: usize::MAX }
    }

    #[cfg(test)]
    pub fn left(&self) -> usize {
        self.left
    }

    fn spend(&mut self, steps: usize) -> Result<(), Refusal> {
        if steps > self.left {
            return Err("evidence: it would take far longer to check than its size warrants".to_owned());
        }
        self.left -= steps;
        Ok(())
    }
}

/// Returns the plan's score, if the plan is valid and no plan can score more than the bound.
pub fn verify(instance: &Instance, certificate: &Certificate) -> Result<i64, Refusal> {
    let Certificate { rules, checksum, bound, plan, evidence } = certificate;
    if *checksum != instance.checksum() {
        return Err("instance: the certificate's checksum is that of another instance".to_owned());
    }
    let score = score(instance, plan, *rules)
        .map_err(|error| format!("plan: {}", error.to_string().replacen("row", "step", 1)))?;
    if score > *bound {
        return Err(format!("bound: the certificate's own plan scores {score}, more than {bound}"));
    }
    let facts = Facts::new(instance, *rules);
    let mut meter = Meter::new(evidence.size());
    let proved = proved_bound(&facts, evidence, *bound, &mut meter)?;
    if proved <= *bound { Ok(score) } else { Err(format!("bound: the evidence proves {proved}, not {bound}")) }
}

/// What the evidence proves. A refutation is about one bound, and cases are narrowed to one: the one claimed.
pub fn proved_bound(facts: &Facts, evidence: &Evidence, claimed: i64, meter: &mut Meter) -> Result<i64, Refusal> {
    match evidence {
        Evidence::Earliest => Ok(facts.first_bound()),
        Evidence::Multipliers(tree) => tree_bound(facts, tree, meter),
        Evidence::Forest(forest) => {
            let trees = Trees::new(facts, forest, meter)?;
            largest_bound(facts, &forest.nodes, |leaf, spans| forest_leaf_bound(facts, &trees, leaf, spans, meter))
        }
        Evidence::Cases(cases) => {
            let workload = Workload::of_instance(facts, profile::links(facts, &cases.groups, meter)?);
            cases::largest_bound(&workload, &cases.nodes, claimed, meter)
        }
        Evidence::Refutation(refutation) => {
            formula(facts, claimed, refutation.radix)?.refute(refutation, meter)?;
            Ok(claimed)
        }
    }
}

pub fn tree_bound(facts: &Facts, tree: &Tree, meter: &mut Meter) -> Result<i64, Refusal> {
    let links = profile::links(facts, &tree.groups, meter)?;
    largest_bound(facts, &tree.nodes, |leaf, spans| leaf::leaf_bound(facts, &links, leaf, spans, meter))
}

/// From a leaf's total in units to its bound, rounded down.
fn points(facts: &Facts, total: i128, scale: i64) -> Result<i64, Refusal> {
    let points = total.div_euclid(scale.into()).checked_add(facts.empty_score().into()).ok_or_else(overflow)?;
    Ok(points.try_into().unwrap_or(if points < 0 { i64::MIN } else { i64::MAX }))
}

/// `sum + first × second`.
#[inline]
fn add_product(sum: i128, first: i64, second: i64) -> Result<i128, Refusal> {
    sum.checked_add(i128::from(first) * i128::from(second)).ok_or_else(overflow)
}

fn overflow() -> Refusal {
    "evidence: a sum passes 128 bits".to_owned()
}

fn signed(count: usize) -> i64 {
    count.try_into().unwrap_or(i64::MAX)
}

//! The checker. It works in integers alone, and builds every constraint from the instance itself.

mod arithmetic;
mod cases;
mod cheapest;
mod clauses;
mod earliest;
mod forest;
mod formula;
mod leaf;
mod meter;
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
pub use meter::Meter;
pub use profile::Link;
pub use workload::{Candidate, Workload};
#[cfg(test)]
pub use {leaf::leaf_bound, profile::links};

use self::meter::Refusal;
use self::tree::largest_bound;
use super::evidence::{Certificate, Evidence, Tree};
use crate::problem::{Instance, score};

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

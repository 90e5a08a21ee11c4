//! The checker. It works in integers alone, and builds every constraint from the instance itself.

mod clauses;
mod earliest;
mod formula;
mod leaf;
mod numbers;
mod profile;
#[cfg(test)]
mod tests;
mod tree;

pub use clauses::Clauses;
pub use earliest::Facts;
pub use formula::formula;
pub use tree::tree_bound;
#[cfg(test)]
pub use {leaf::Span, leaf::leaf_bound, profile::Link, profile::links};

use super::{Certificate, Evidence};
use crate::problem::{Instance, score};

/// What did not hold, beginning with the name of the step.
pub type Refusal = String;

/// The inner steps that a check may take: a fixed allowance, and more for each number of the evidence.
pub struct Meter(usize);

impl Meter {
    pub fn new(evidence_size: usize) -> Self {
        Self(evidence_size.saturating_mul(1 << 11).saturating_add(1 << 27))
    }

    #[cfg(test)]
    pub fn left(&self) -> usize {
        self.0
    }

    fn spend(&mut self, steps: usize) -> Result<(), Refusal> {
        self.0 =
            self.0.checked_sub(steps).ok_or("evidence: it would take far longer to check than its size warrants")?;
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
    let (facts, mut meter) = (Facts::new(instance, *rules), Meter::new(evidence.size()));
    let proved = match evidence {
        Evidence::Earliest => facts.first_bound(),
        Evidence::Multipliers(tree) => tree_bound(&facts, tree, &mut meter)?,
        Evidence::Refutation(refutation) => {
            formula(&facts, *bound, refutation.radix)?.refute(refutation, &mut meter).map(|()| *bound)?
        }
    };
    if proved <= *bound { Ok(score) } else { Err(format!("bound: the evidence proves {proved}, not {bound}")) }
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

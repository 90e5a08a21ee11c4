//! What a certificate shows, and the files for other checkers.

use super::check::{self, Clauses, Facts, formula};
use super::evidence::{Certificate, Evidence, Refutation};
use super::write;
use crate::problem::{Error, Instance, Rules};

/// What a certificate that holds has shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Verdict {
    /// What its plan scores.
    pub score: i64,
    /// No plan scores more.
    pub bound: i64,
    /// The kind of evidence: `earliest`, `multipliers`, `forest`, `cases` or `refutation`.
    pub evidence: &'static str,
    /// The model whose bound this is: `earliest-delivery`, `pooled`, `unfolded`, `coarse`, `any-source`,
    /// or `none` if that model is the problem itself.
    pub relaxation: &'static str,
}

impl Verdict {
    /// For a certificate whose evidence the checker has accepted, and whose plan has this score.
    pub(crate) fn new(instance: &Instance, certificate: &Certificate, score: i64) -> Self {
        let relaxation = match certificate.evidence {
            Evidence::Earliest => "earliest-delivery",
            Evidence::Multipliers(_) => "pooled",
            Evidence::Forest(_) => "unfolded",
            Evidence::Cases(_) => "coarse",
            Evidence::Refutation(_) if certificate.rules.may_mislead(instance.line_count()) => "any-source",
            Evidence::Refutation(_) => "none",
        };
        Self { score, bound: certificate.bound, evidence: certificate.evidence.name(), relaxation }
    }

    /// Whether the score equals the bound.
    pub fn is_optimal(&self) -> bool {
        self.score == self.bound
    }
}

/// Checks a certificate's plan and bound under the rules that it names, without the solver.
///
/// # Errors
/// [`ErrorKind::Refuted`](crate::ErrorKind::Refuted), with the [step](Error::step) that fails.
pub fn verify(instance: &Instance, certificate: &Certificate) -> Result<Verdict, Error> {
    let score = check::verify(instance, certificate).map_err(|refusal| refuted(&refusal))?;
    Ok(Verdict::new(instance, certificate, score))
}

fn refuted(refusal: &str) -> Error {
    let (step, cause) = refusal.split_once(": ").unwrap_or(("evidence", refusal));
    Error::refuted(step, cause)
}

impl Certificate {
    /// Refuses a certificate that is about other rules.
    ///
    /// # Errors
    /// As for [`verify`].
    pub fn require_rules(&self, rules: Rules) -> Result<(), Error> {
        if self.rules == rules {
            return Ok(());
        }
        let own = self.rules.names().join(" ");
        let wanted = rules.names().join(" ");
        Err(Error::refuted("rules", format!("it holds under {own}, not under {wanted}")))
    }

    /// If the evidence is a refutation: its formula and proof, for another checker.
    pub fn sat_proof(&self, instance: &Instance) -> Option<SatProof<'_>> {
        let Evidence::Refutation(refutation) = &self.evidence else { return None };
        let clauses = formula(&Facts::new(instance, self.rules), self.bound, refutation.radix).ok()?;
        Some(SatProof { clauses, refutation })
    }
}

/// Clauses that hold if some plan beats a certificate's bound, and the proof that they cannot.
pub struct SatProof<'certificate> {
    clauses: Clauses,
    refutation: &'certificate Refutation,
}

impl SatProof<'_> {
    /// The formula, in the DIMACS format.
    pub fn dimacs(&self) -> String {
        write::dimacs(&self.clauses)
    }

    /// The proof, in the LRAT format.
    pub fn lrat(&self) -> String {
        write::lrat(&self.clauses, self.refutation)
    }
}

//! A certificate's file, in which neither the plan nor the bound ever gets worse.

use std::borrow::Cow;
use std::path::Path;

use crate::certificate::{Certificate, verify};
use crate::problem::format::read_text;
use crate::problem::{Error, Instance, Rules, score};
use crate::system::files::{self, resolved, unwritable};

/// A certificate that holds, and the score of its plan.
pub struct Proof {
    pub certificate: Certificate,
    pub score: i64,
}

impl Proof {
    pub fn check(instance: &Instance, rules: Rules, certificate: Certificate) -> Result<Self, Error> {
        certificate.require_rules(rules)?;
        let score = verify(instance, &certificate)?.score;
        Ok(Self { certificate, score })
    }

    pub fn is_optimal(&self) -> bool {
        self.score == self.certificate.bound
    }

    /// Evidence does not depend on the plan, so the better of each go together.
    fn absorb(&mut self, other: Self) {
        if other.score > self.score {
            self.score = other.score;
            self.certificate.plan = other.certificate.plan;
        }
        if other.certificate.bound < self.certificate.bound {
            self.certificate.bound = other.certificate.bound;
            self.certificate.evidence = other.certificate.evidence;
        }
    }
}

pub struct CertificateFile<'run> {
    pub path: &'run Path,
    pub instance: &'run Instance,
    pub rules: Rules,
}

impl CertificateFile<'_> {
    /// What an earlier run proved for this instance under these rules.
    pub fn earlier_proof(&self) -> Option<Proof> {
        let proof = self.checked(&self.text()?).ok()?;
        log::info!(
            "{} already shows the score {} and the bound {}; remove it to start afresh",
            self.path.display(),
            proof.score,
            proof.certificate.bound
        );
        Some(proof)
    }

    /// Writes the proof, after taking over what is better in the file by then.
    pub fn save(&self, proof: &mut Proof) -> Result<(), Error> {
        files::update(self.path, || {
            if let Some(text) = self.text().filter(|text| !self.is_no_better(text, proof)) {
                match self.checked(&text) {
                    Ok(other) => proof.absorb(other),
                    Err(error) if Certificate::is_one(&text) => self.set_aside(&error)?,
                    Err(_) => {}
                }
            }
            Ok(Some(Cow::Owned(proof.certificate.to_string())))
        })
    }

    fn text(&self) -> Option<String> {
        if self.path.is_file() { read_text(self.path).ok() } else { None }
    }

    /// Whether the file claims nothing that this proof does not show. That spares checking its evidence again.
    fn is_no_better(&self, text: &str, proof: &Proof) -> bool {
        Certificate::claim(text).is_ok_and(|claim| {
            claim.rules == self.rules
                && claim.checksum == proof.certificate.checksum
                && claim.bound >= proof.certificate.bound
                && score(self.instance, &claim.plan, self.rules).is_ok_and(|score| score <= proof.score)
        })
    }

    fn checked(&self, text: &str) -> Result<Proof, Error> {
        Proof::check(self.instance, self.rules, text.parse()?)
    }

    /// It may be a proof of something else, named here by mistake.
    fn set_aside(&self, error: &Error) -> Result<(), Error> {
        let target = resolved(self.path);
        let aside = target.with_added_extension("previous");
        std::fs::rename(target, &aside).map_err(|cause| unwritable(&aside, &cause))?;
        log::warn!("the certificate in {} is of no use ({error}); it is now {}", self.path.display(), aside.display());
        Ok(())
    }
}

//! The file that `certify` writes. Neither its plan nor its bound ever gets worse.

use std::borrow::Cow;

use super::output::OutputFile;
use crate::certificate::Certificate;
use crate::certificate::check::verify;
use crate::files::unwritable;
use crate::format::read_text;
use crate::problem::{Error, Instance, Rules, score};

/// A certificate that holds, and the score of its plan.
pub struct Proof {
    pub certificate: Certificate,
    pub score: i64,
}

pub struct CertificateFile<'run> {
    pub output: &'run OutputFile,
    pub instance: &'run Instance,
    pub rules: Rules,
}

impl CertificateFile<'_> {
    /// What an earlier run proved for this instance under these rules.
    pub fn earlier_proof(&self) -> Option<Proof> {
        self.checked(&self.text()?).ok()
    }

    /// Writes the proof, after taking over what is better in the file by then.
    pub fn save(&self, proof: &mut Proof) -> Result<(), Error> {
        self.output.update(|| {
            if let Some(text) = self.text().filter(|text| !self.is_no_better(text, proof)) {
                match self.checked(&text) {
                    Ok(other) => proof.absorb(other),
                    Err(cause) if Certificate::is_one(&text) => self.set_aside(&cause)?,
                    Err(_) => {}
                }
            }
            Ok(Some(Cow::Owned(proof.certificate.to_string())))
        })
    }

    fn text(&self) -> Option<String> {
        if self.output.has_content() { read_text(self.output.given()).ok() } else { None }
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

    fn checked(&self, text: &str) -> Result<Proof, String> {
        let certificate: Certificate = text.parse().map_err(|error| format!("cannot be read ({error})"))?;
        if certificate.rules != self.rules {
            return Err(format!("is for the rules {}", certificate.rules.names().join(" ")));
        }
        let score = verify(self.instance, &certificate).map_err(|refusal| format!("is refuted at {refusal}"))?;
        Ok(Proof { certificate, score })
    }

    /// It may be a proof of something else, named here by mistake.
    fn set_aside(&self, cause: &str) -> Result<(), Error> {
        let aside = self.output.target().with_added_extension("previous");
        std::fs::rename(self.output.target(), &aside).map_err(|cause| unwritable(&aside, &cause))?;
        log::warn!("the certificate in {} {cause}; it is now {}", self.output.given().display(), aside.display());
        Ok(())
    }
}

impl Proof {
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

//! Writing certificates: a plan from the solver, then whichever evidence backs the lowest bound in time.
//! Nothing here is trusted: the checker has the last word on each piece of evidence.

mod backing;
mod cases;
mod file;
mod goal;
mod multipliers;
mod parameters;
mod refutation;
#[cfg(test)]
mod test_evidence;
mod trace;

use std::path::Path;
use std::time::Instant;

use self::file::CertificateFile;
use self::parameters::SOLVING_SHARE;
use crate::certificate::{Certificate, Verdict};
use crate::problem::{Error, Instance, score};
use crate::solver::portfolio::{Observer, Options, solve_observed};
use crate::system::files::{self, unwritable};
#[cfg(test)]
pub use backing::back_solution;
pub use file::Proof;
#[cfg(test)]
pub use refutation::is_satisfiable;
#[cfg(test)]
pub use test_evidence::{refuting_evidence, searched_evidence};

/// Finds a plan in a part of the time limit, and backs the lowest bound that it can in the rest.
///
/// # Errors
/// As for [`solve`](crate::solve).
pub fn certify(instance: &Instance, options: &Options) -> Result<Certificate, Error> {
    let (certificate, _) = certify_observed(instance, options, None, &mut ())?;
    Ok(certificate)
}

/// Like [`certify`], with an observer of the search for the plan. It also returns what [`verify`](crate::verify) would.
///
/// With a `file`, the certificate is saved there. One that is already there is only improved, or else,
/// if it is about something else or does not hold, renamed to `NAME.previous`.
///
/// # Errors
/// As for [`solve`](crate::solve), or if the file cannot be written.
pub fn certify_observed(
    instance: &Instance,
    options: &Options,
    file: Option<&Path>,
    observer: &mut dyn Observer,
) -> Result<(Certificate, Verdict), Error> {
    let began = options.began.unwrap_or_else(Instant::now);
    if let Some(path) = file {
        if !files::is_replaceable(path) {
            return Err(Error::input("a certificate can be kept only in a regular file").in_file(path.display()));
        }
        files::probe(path).map_err(|cause| unwritable(path, &cause))?;
    }
    let file = file.map(|path| CertificateFile { path, instance, rules: options.rules });
    let proof = match file.as_ref().and_then(CertificateFile::earlier_proof) {
        Some(proof) if proof.is_optimal() => proof,
        earlier => {
            let mut proof = improve(earlier, instance, options, began, observer)?;
            if let Some(file) = file {
                file.save(&mut proof)?;
            }
            proof
        }
    };
    let verdict = Verdict::new(instance, &proof.certificate, proof.score);
    Ok((proof.certificate, verdict))
}

fn improve(
    earlier: Option<Proof>,
    instance: &Instance,
    options: &Options,
    began: Instant,
    observer: &mut dyn Observer,
) -> Result<Proof, Error> {
    let deadline = options.deadline(began);
    let time_limit = (deadline - began).mul_f64(SOLVING_SHARE);
    let mut solving = Options { time_limit, began: Some(began), ..options.clone() };
    let given_score = options.warm_start.as_ref().map(|plan| score(instance, plan, options.rules)).transpose()?;
    if let Some(proof) = earlier.as_ref().filter(|proof| Some(proof.score) > given_score) {
        solving.warm_start = Some(proof.certificate.plan.clone());
    }
    let solution = solve_observed(instance, &solving, observer)?;
    let earlier = earlier.map(|proof| proof.certificate);
    let certificate = backing::back_solution(instance, options, &solution, earlier, deadline);
    Ok(Proof { certificate, score: solution.score })
}

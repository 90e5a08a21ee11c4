//! `bench --certificates`: a certificate that is there already is checked, and made again only to be improved.

use std::path::Path;

use super::task::Task;
use super::work::Work;
use crate::certificate::Certificate;
use crate::problem::format::read_text;
use crate::problem::{Error, Played};
use crate::solver::Proof;
use crate::study::results::{Bound, Certified, Finding, Outcome, Subject};
use crate::system::files::unwritable;

impl Work<'_> {
    /// Enters the certified bound in the finding, and returns the certificate's plan.
    pub(super) fn certify(
        &self,
        subject: &Subject,
        folder: &Path,
        best: Option<&Played>,
        finding: &mut Finding,
    ) -> Option<Played> {
        let names = subject.names_in(folder, "certificate");
        let is_foreign = is_about_another(subject, &names.plain);
        let path = self.own_file(subject, names, is_foreign);
        let mut checked = match path.exists().then(|| check(subject, &path)).transpose() {
            Ok(checked) => checked,
            Err(error) => {
                finding.certified = Certified::Refused;
                self.report(finding, &self.set_aside(&path, error));
                if path.exists() {
                    return None;
                }
                None
            }
        };
        if checked.as_ref().is_none_or(|old| self.options.retry && !old.is_optimal()) {
            let start = best.map(|played| &played.plan);
            let task = Task { subject, options: self.options, start, output: &path };
            match task.certify().and_then(|()| check(subject, &path)) {
                Ok(new) => checked = Some(new),
                Err(_) if self.is_stopped() => {}
                Err(error) => self.report(finding, &error),
            }
        }
        let Proof { certificate: Certificate { plan, bound, .. }, score } = checked?;
        let played = Played { plan, score };
        finding.certified = Certified::Bound(bound);
        let bound = Bound { value: bound, relaxation: Bound::CERTIFICATE.to_owned() };
        finding.outcome = Some(Outcome::new(played.score, bound, 0.0));
        Some(played)
    }

    /// A certificate that fails is evidence of a fault, so it is never overwritten. Returns what to tell the user.
    fn set_aside(&self, path: &Path, error: Error) -> Error {
        if !self.options.retry {
            return error.followed_by("it is left as it is, and --retry makes a new one");
        }
        let names = (1..).map(|number| path.with_added_extension(format!("{number}.refused")));
        let aside = names.into_iter().find(|name| !name.exists()).expect("the numbers never run out");
        match std::fs::rename(path, &aside) {
            Ok(()) => error.followed_by(&format!("it is now {}, and a new one is made", aside.display())),
            Err(cause) => error.followed_by(&unwritable(&aside, &cause).to_string()),
        }
    }
}

fn is_about_another(subject: &Subject, path: &Path) -> bool {
    let claim = read_text(path).and_then(|text| Certificate::claim(&text));
    claim.is_ok_and(|claim| claim.checksum != subject.checksum() || claim.rules != subject.rules)
}

fn check(subject: &Subject, path: &Path) -> Result<Proof, Error> {
    Proof::check(&subject.instance, subject.rules, Certificate::read(path)?)
        .map_err(|error| error.in_file(path.display()))
}

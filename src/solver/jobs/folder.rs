//! A job's folder, once its manifest has been found to be about this instance and these rules.

use std::path::{Path, PathBuf};

use super::records::{Manifest, Outcome, Part, Start};
use super::seal::Sealed;
use crate::problem::{Error, Instance, Played, Rules};
use crate::solver::engine::Context;
use crate::solver::proofs::tree::{HeadStart, Remainder};
use crate::system::files::KeptPlan;

pub const MANIFEST: &str = "manifest";
pub const BEST_PLAN: &str = "best.plan";

pub struct Folder<'run> {
    pub path: &'run Path,
    pub instance: &'run Instance,
    pub rules: Rules,
    pub manifest: Manifest,
    pub digest: String,
    best_plan: PathBuf,
}

/// A part's result, with its plan played.
pub struct Progress {
    pub best: Played,
    pub remainder: Remainder,
    /// For the whole instance.
    pub bound: i64,
    pub seconds: f64,
}

impl<'run> Folder<'run> {
    pub fn open(path: &'run Path, instance: &'run Instance, rules: Rules) -> Result<Self, Error> {
        let refusal = |cause: String| Err(Error::input(cause).in_file(path.display()));
        if !path.join(MANIFEST).exists() {
            return refusal(format!("this is no job's folder: it has no file named {MANIFEST}; `split` makes one"));
        }
        let sealed = Sealed::<Manifest>::read(&path.join(MANIFEST))?;
        let manifest = &sealed.content;
        if manifest.checksum != instance.checksum() {
            return refusal("this job is about another instance".to_owned());
        }
        if [manifest.rules.as_str(), manifest.transport.as_str()] != rules.names() {
            let Manifest { rules, transport, .. } = manifest;
            return refusal(format!("this job is about other rules; give --rules {rules} --transport {transport}"));
        }
        Ok(Self::new(path, instance, rules, sealed))
    }

    pub fn new(path: &'run Path, instance: &'run Instance, rules: Rules, sealed: Sealed<Manifest>) -> Self {
        Self { path, instance, rules, manifest: sealed.content, digest: sealed.digest, best_plan: path.join(BEST_PLAN) }
    }

    /// Positions mean something only under the numbering that they were made with.
    pub fn check_numbering(&self, context: &Context) -> Result<(), Error> {
        if self.manifest.model.numbering(context) == self.manifest.numbering {
            return Ok(());
        }
        Err(Error::input("this job was split by a release that numbers objects otherwise").in_file(self.path.display()))
    }

    pub fn file(&self, name: &str, extension: &str) -> PathBuf {
        self.path.join(format!("{name}.{extension}"))
    }

    /// Where the parts tell each other of their plans. No bound rests on it.
    pub fn kept_plan(&self) -> KeptPlan<'_> {
        KeptPlan { path: &self.best_plan, instance: self.instance, rules: self.rules }
    }

    /// `None` if the part has no result.
    pub fn progress(&self, part: &Part) -> Result<Option<Progress>, Error> {
        let path = self.file(&part.name, "result");
        if !path.exists() {
            return Ok(None);
        }
        let outcome = Sealed::<Outcome>::read(&path)?.content;
        if outcome.job != self.digest || outcome.part != part.name {
            return Err(Error::input("it is the result of another part or another job").in_file(path.display()));
        }
        let best = outcome.plan.play(self.instance, self.rules).map_err(|error| error.in_file(path.display()))?;
        let bound = outcome.bound.unwrap_or(self.manifest.bound);
        Ok(Some(Progress { best, remainder: outcome.remainder, bound, seconds: outcome.seconds }))
    }

    /// Without it, a search only takes longer.
    pub fn head_start(&self, name: &str) -> Option<HeadStart> {
        let path = self.file(name, "start");
        let warn = |error: &Error| log::warn!("{error}; its multipliers are tuned afresh");
        let start = Sealed::<Start>::read(&path).inspect_err(warn).ok()?.content;
        if start.job != self.digest || start.name != name {
            warn(&Error::input("it belongs to another case or another job").in_file(path.display()));
            return None;
        }
        Some(start.head_start)
    }
}

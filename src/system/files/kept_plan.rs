//! A file in which the best of several runs' plans is kept.

use std::borrow::Cow;
use std::path::Path;

use crate::problem::{Error, Instance, Plan, Played, Rules};
use crate::system::files;

pub struct KeptPlan<'run> {
    pub path: &'run Path,
    pub instance: &'run Instance,
    pub rules: Rules,
}

impl KeptPlan<'_> {
    /// The plan that toliman wrote to this file, if any. The empty plan is then no cause for a warning.
    pub fn play(&self) -> Option<Played> {
        let is_empty = self.path.metadata().ok()?.len() == 0 && self.rules.is_toliman();
        let plan = if is_empty { Plan::default() } else { Plan::read(self.path, self.instance, self.rules).ok()? };
        Played::new(self.instance, plan, self.rules).ok()
    }

    /// Writes the plan, unless the file holds one that is as good.
    pub fn keep_better(&self, new: &Played) -> Result<(), Error> {
        let is_better = || self.play().is_none_or(|old| old.score < new.score);
        if !is_better() {
            return Ok(());
        }
        files::probe(self.path).map_err(|cause| files::unwritable(self.path, &cause))?;
        files::update(self.path, || Ok(is_better().then(|| Cow::Owned(new.plan.to_text(self.instance, self.rules)))))
    }
}

//! A subcommand in a process of its own, so that a crash or a stuck solver harms no other instance.

use std::fs;
use std::io;
use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};

use serde::de::DeserializeOwned;

use super::runner::{Runner, launcher};
use crate::problem::Error;
use crate::solver::Options;
use crate::study::results::Subject;
use crate::system::supervise::Errand;

/// A process that runs this far past its limit is ended.
const OVERTIME: Duration = Duration::from_secs(30);

/// The process writes the output itself, so that its work outlasts whichever of the two is killed.
pub struct Child<'run> {
    pub runner: &'run Runner,
    pub subcommand: &'run str,
    pub subject: &'run Subject<'run>,
    pub options: &'run Options,
    pub output: &'run Path,
}

impl Child<'_> {
    /// Its JSON answer, or what went wrong.
    pub fn run<Answer: DeserializeOwned>(&self) -> Result<Answer, Error> {
        let answer = tempfile::tempdir().and_then(|folder| self.run_in(folder.path()));
        answer.map_err(|cause| Error::input(cause.to_string()).in_file(self.subject.entry.path.display()))
    }

    fn run_in<Answer: DeserializeOwned>(&self, folder: &Path) -> io::Result<Answer> {
        let options = self.options;
        let command = self.command(folder)?;
        let deadline = options.deadline(Instant::now()) + OVERTIME;
        let is_over = || options.cancellation.is_cancelled() || Instant::now() > deadline;
        let Errand { status, output, messages } = Errand::run(command, &is_over)?;
        for warning in messages.lines().filter_map(|row| row.strip_prefix("warning: ")) {
            log::warn!("{}: {warning}", self.subject.entry.name);
        }
        if let Some(error) = messages.lines().find_map(|row| row.strip_prefix("error: ")) {
            return Err(io::Error::other(error));
        }
        serde_json::from_slice(&output).map_err(|_| io::Error::other(format!("the solver gave no answer ({status})")))
    }

    fn command(&self, folder: &Path) -> io::Result<Command> {
        let options = self.options;
        let instance = &self.subject.instance;
        let [rules, transport] = options.rules.names();
        // The process gets the instance as it was read, so that its answer belongs to the checksum.
        fs::write(folder.join("instance"), instance.to_string())?;
        let mut command = launcher(self.runner)?;
        command.arg(self.subcommand);
        command.arg(folder.join("instance")).arg("-o").arg(std::path::absolute(self.output)?);
        command.args(["--json", "--quiet", "--die-with-parent", "--rules", rules, "--transport", transport]);
        command.arg("--handover").arg(options.to_handover()?);
        if let Some(plan) = options.warm_start.as_ref().filter(|plan| !plan.steps().is_empty()) {
            fs::write(folder.join("start"), plan.to_text(instance, options.rules))?;
            command.arg("--warm-start").arg(folder.join("start"));
        }
        Ok(command)
    }
}

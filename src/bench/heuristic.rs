//! A heuristic that a study runs.

use std::fmt;
use std::path::Path;
use std::str::FromStr;
use std::sync::Arc;
use std::time::Duration;

use super::command::CommandLine;
use super::options::Runner;
use crate::problem::{Error, Instance};
use crate::solve::Cancellation;
use crate::supervise::Ending;

/// A heuristic that [`bench`](crate::bench) runs on each instance with each seed. It also parses from `NAME=COMMAND`.
#[derive(Clone)]
pub struct Heuristic {
    pub(super) name: String,
    /// A saved run counts for as long as this stays the same.
    pub(super) description: String,
    method: Method,
}

type Function = dyn Fn(&Trial<'_>) -> Result<Ending, Error> + Send + Sync;

#[derive(Clone)]
enum Method {
    Command(CommandLine),
    Custom(Arc<Function>),
}

/// One run that a heuristic is asked for.
#[derive(Debug)]
#[non_exhaustive]
pub struct Trial<'run> {
    /// As it was read.
    pub instance: &'run Instance,
    /// Where it was read from.
    pub file: &'run Path,
    /// From 1 on.
    pub seed: u32,
    /// The plan is to be written here. The folder is the run's own, and is removed afterwards.
    pub plan: &'run Path,
    /// A run that takes longer counts as timed out.
    pub limit: Duration,
    /// Once the study is cancelled, the run should end. It is then not recorded.
    pub cancellation: &'run Cancellation,
}

impl Heuristic {
    /// A command, which is split into words as by a shell. `{instance}`, `{seed}` and `{plan}` are then replaced in each.
    /// Without `{instance}`, the instance is its standard input; without `{plan}`, the plan is its standard output.
    ///
    /// # Errors
    /// If the name is empty, or the command has no word, an open quote or a shell's operator.
    pub fn command(name: &str, command: &str) -> Result<Self, Error> {
        let line = CommandLine::split(command).map_err(|cause| Error::input(format!("{name}: {cause}")))?;
        Self::new(name, command, Method::Command(line))
    }

    /// A function, which must keep to the trial's limit itself. It should return an error only if it cannot run at all,
    /// and is then not called again. A saved run counts for as long as the description stays the same.
    ///
    /// # Errors
    /// If the name or the description is empty.
    pub fn custom(
        name: &str,
        description: &str,
        run: impl Fn(&Trial<'_>) -> Result<Ending, Error> + Send + Sync + 'static,
    ) -> Result<Self, Error> {
        Self::new(name, description, Method::Custom(Arc::new(run)))
    }

    /// A table's cells lose the space around them.
    fn new(name: &str, description: &str, method: Method) -> Result<Self, Error> {
        let name = name.trim().to_owned();
        let description = description.trim().to_owned();
        if name.is_empty() || description.is_empty() {
            return Err(Error::input("a heuristic needs a name and something to run"));
        }
        Ok(Self { name, description, method })
    }

    pub(super) fn run(&self, trial: &Trial<'_>, runner: &Runner) -> Result<Ending, Error> {
        match &self.method {
            Method::Command(line) => line.run(trial, runner).map_err(|cause| Error::input(cause.to_string())),
            Method::Custom(function) => function(trial),
        }
    }
}

impl FromStr for Heuristic {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        // In `tabu {instance} --size=5`, the name was forgotten.
        match text.split_once('=').filter(|(name, _)| !name.contains('{') && !name.contains(" -")) {
            Some((name, command)) => Self::command(name, command),
            None => Err(Error::input("expected NAME=COMMAND, as in 'tabu=./tabu {instance} --seed {seed}'")),
        }
    }
}

impl fmt::Debug for Heuristic {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}={}", self.name, self.description)
    }
}

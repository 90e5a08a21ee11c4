//! A heuristic that a study runs.

use std::fmt;
use std::io;
use std::path::Path;
use std::str::FromStr;
use std::sync::Arc;

use super::command::CommandLine;
use super::hosted::{Host, INVALID_PLANS};
use super::trial::{Setting, Trial};
use super::version::Version;
use crate::problem::Error;
use crate::system::supervise::{Account, Ending, Exit, Harvest};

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
    Hosted(Arc<Host>),
}

impl Heuristic {
    /// A command, which is split into words as by a shell. `{instance}`, `{seed}`, `{limit}` and `{plan}` are then
    /// replaced in each. Without `{instance}`, the instance is its standard input; without `{plan}`, it prints its plans.
    ///
    /// # Errors
    /// If the name is empty, or the command has no word, an open quote or a shell's operator.
    pub fn command(name: &str, command: &str) -> Result<Self, Error> {
        let line = CommandLine::split(command).map_err(|cause| Error::input(format!("{name}: {cause}")))?;
        Self::new(name, command, Method::Command(line))
    }

    /// A function, which must keep to the trial's limit itself. It should return an error only if it cannot run at all,
    /// and is then not called again. A saved run counts for as long as the description stays the same. If that
    /// contains `{limit}`, the limit must stay the same too.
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

    /// For the Python package; not part of the library's API.
    #[doc(hidden)]
    pub fn hosted(name: &str, description: &str, host: Host) -> Result<Self, Error> {
        Self::new(name, description, Method::Hosted(Arc::new(host)))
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

    pub(super) fn version(&self) -> Version {
        match &self.method {
            Method::Command(line) => Version::of(line.words()),
            Method::Custom(_) | Method::Hosted(_) => Version::default(),
        }
    }

    pub(super) fn run(&self, trial: &Trial<'_>, setting: &Setting<'_>) -> Result<Account, Error> {
        let account = match &self.method {
            Method::Command(line) => line.run(trial, setting),
            Method::Custom(function) => account_of(function(trial)?, trial, &setting.spool),
            Method::Hosted(host) => host.run(trial, setting),
        };
        let mut account = account.map_err(|cause| Error::input(cause.to_string()))?;
        if self.has_withheld_plans(&account) && matches!(account.ending.exit, Exit::Crashed(_)) {
            account.ending.exit = Exit::Finished;
        }
        Ok(account)
    }

    /// Whether the run has ended in good order, but has had invalid plans, which it has kept to itself.
    pub(super) fn has_withheld_plans(&self, account: &Account) -> bool {
        matches!(self.method, Method::Hosted(_)) && account.code == Some(INVALID_PLANS)
    }
}

/// Nothing has watched a function, so its plans count only if it has ended in time.
fn account_of(mut ending: Ending, trial: &Trial<'_>, spool: &Path) -> io::Result<Account> {
    if ending.time > trial.limit {
        ending.exit = Exit::TimedOut;
    }
    let has_plans = ending.exit == Exit::Finished && trial.plan.is_file();
    let harvest = if has_plans { Harvest::of_file(trial.plan, ending.time, spool)? } else { Harvest::default() };
    Ok(Account { ending, code: None, harvest })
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

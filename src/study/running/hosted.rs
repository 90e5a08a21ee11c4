//! A function that an interpreter runs in a process of its own. Only the Python package uses this.

use std::ffi::OsString;
use std::fs;
use std::io;
use std::path::Path;

use super::supervisor::{self, order};
use super::trial::{Setting, Trial};
use crate::problem::Error;
use crate::system::supervise::{Account, Order, wait_for};

/// The exit code with which it says that some of its plans were invalid.
pub const INVALID_PLANS: i32 = 3;

type Fork = dyn Fn(&Path, &[OsString]) -> Result<u32, Error> + Send + Sync;

/// Its run gets the instance's file, the seed, the limit, the rules and the transport as arguments.
pub enum Host {
    /// These words start it.
    Program(Vec<OsString>),
    /// This takes the order's file and the arguments, and returns a child that has become the run's supervisor.
    Fork(Box<Fork>),
}

impl Host {
    pub(super) fn run(&self, trial: &Trial<'_>, setting: &Setting<'_>) -> io::Result<Account> {
        let instance = trial.plan.with_file_name("instance.txt");
        fs::write(&instance, trial.instance.to_string())?;
        let mut arguments = vec![instance.into_os_string()];
        arguments.extend([trial.seed.to_string(), trial.limit.as_secs_f64().to_string()].map(OsString::from));
        arguments.extend(setting.rules.names().map(OsString::from));
        let order_for = |words| Order { greets: true, ..order(words, setting) };
        match self {
            Self::Program(words) => {
                supervisor::carry_out(&order_for([&words[..], &arguments].concat()), trial, setting)
            }
            Self::Fork(fork) => supervisor::hand_over(&order_for(Vec::new()), |file| {
                let child = fork(file, &arguments).map_err(io::Error::other)?;
                Ok(wait_for(child, &|| trial.cancellation.is_cancelled()))
            }),
        }
    }
}

//! Having a run's order carried out. A process between the study and the heuristic ends the heuristic even if the
//! study is killed.

use std::ffi::OsString;
use std::fs;
use std::io;
use std::path::Path;
use std::process::ExitStatus;

use super::runner::{Runner, launcher};
use super::trial::{Setting, Trial};
use crate::system::supervise::{Account, Errand, Order};

/// For a program that reads nothing, and prints its plans.
pub fn order(words: Vec<OsString>, setting: &Setting<'_>) -> Order {
    Order {
        words,
        input: None,
        plan: None,
        spool: setting.spool.clone().into(),
        limits: setting.limits.clone(),
        greets: false,
        study: std::process::id(),
    }
}

pub fn carry_out(order: &Order, trial: &Trial<'_>, setting: &Setting<'_>) -> io::Result<Account> {
    let is_cancelled = || trial.cancellation.is_cancelled();
    if *setting.runner == Runner::Threads {
        return order.carry_out(&is_cancelled);
    }
    hand_over(order, |file| {
        let mut command = launcher(setting.runner)?;
        command.arg("supervise").arg(file);
        Ok(Errand::run(command, &is_cancelled)?.status)
    })
}

/// `supervise` runs that subcommand on the order's file.
pub fn hand_over(order: &Order, supervise: impl FnOnce(&Path) -> io::Result<ExitStatus>) -> io::Result<Account> {
    let file = Path::new(&order.spool).with_file_name("order");
    fs::write(&file, serde_json::to_vec(order)?)?;
    let status = supervise(&file)?;
    let answer = fs::read(Order::answer_file(&file)).unwrap_or_default();
    let answer: Result<Account, String> = serde_json::from_slice(&answer)
        .map_err(|_| io::Error::other(format!("the process that watched it gave no answer ({status})")))?;
    answer.map_err(io::Error::other)
}

//! `toliman bound`

use std::path::PathBuf;

use clap::Args;

use super::common::{BudgetFlags, Context};
use super::monitor::Monitor;
use super::output::print;
use crate::problem::{Error, Instance};
use crate::report::bound_json;
use crate::solve::Options;

/// Print a score that no plan can beat, as low as the time allows
#[derive(Args)]
#[command(after_help = "Example:\n  toliman bound inputs/large-2000x20.txt --time-limit 10 --json")]
pub struct Arguments {
    /// The instance file, or - for standard input
    instance: PathBuf,
    #[command(flatten)]
    budget: BudgetFlags,
    /// Print one JSON object instead of the bound alone
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &Arguments, context: Context) -> Result<(), Error> {
    let monitor = Monitor::start(context);
    let instance = Instance::read(&arguments.instance)?;
    let solution =
        monitor.solve(&instance, Options { favours_bound: true, ..arguments.budget.options(context.rules) }, None)?;
    print(&if arguments.json { bound_json(&solution) } else { format!("{}\n", solution.bound) })
}

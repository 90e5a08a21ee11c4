//! `toliman bound`

use std::path::PathBuf;

use clap::Args;

use super::common::{BudgetFlags, HighsFlags};
use super::context::Context;
use super::monitor::Monitor;
use super::output::print;
use super::report::bound_json;
use crate::report::Provenance;
use crate::{Error, solve_observed};

/// Print a score that no plan can beat, as low as the time allows
#[derive(Args)]
#[command(after_help = "Example:\n  toliman bound inputs/large-2000x20.txt --time-limit 10 --json")]
pub struct Arguments {
    /// The instance file, or - for standard input
    instance: PathBuf,
    #[command(flatten)]
    budget: BudgetFlags,
    #[command(flatten)]
    highs: HighsFlags,
    /// Print one JSON object instead of the bound alone
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &Arguments, context: Context) -> Result<(), Error> {
    let mut options = context.begin_run(&arguments.budget);
    arguments.highs.apply(&mut options)?;
    options.favours_bound = true;
    let instance = context.read_instance(&arguments.instance)?;
    let provenance = arguments.json.then(|| Provenance::new(&options, Some(instance.checksum())));
    let solution = solve_observed(&instance, &options, &mut Monitor::new(context.began, None))?;
    print(&provenance.map_or_else(|| format!("{}\n", solution.bound), |provenance| bound_json(&solution, provenance)))
}

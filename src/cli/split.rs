//! `toliman split`

use std::path::PathBuf;

use clap::Args;

use super::common::BudgetFlags;
use super::context::Context;
use super::output::print;
use super::report::{job_json, job_text};
use crate::{Error, split};

const EXAMPLES: &str = "\
Example:
  toliman split inputs/loose-40x4.txt --parts 64 --time-limit 30 -o job
  parallel toliman solve inputs/loose-40x4.txt --threads 1 --time-limit 600 --part ::: job/*.part
  toliman merge inputs/loose-40x4.txt job -o best.plan

Splitting a job again cuts only what its parts have left open.";

/// Cut one proof into parts that can be solved on many machines, or on many nights
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The instance file, or - for standard input
    instance: PathBuf,
    /// How many parts at most; about four for each core
    #[arg(long, value_name = "N")]
    parts: usize,
    /// The job's folder
    #[arg(short, long, value_name = "JOB")]
    output: PathBuf,
    #[command(flatten)]
    budget: BudgetFlags,
    /// Start from this plan; the parts cover only what could beat it
    #[arg(long, value_name = "PLAN")]
    warm_start: Option<PathBuf>,
    /// Print one JSON object, as `merge` does
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &Arguments, context: Context) -> Result<(), Error> {
    let mut options = context.begin_run(&arguments.budget);
    let instance = context.read_instance(&arguments.instance)?;
    options.warm_start = arguments.warm_start.as_ref().map(|path| context.read_plan(path, &instance)).transpose()?;
    let status = split(&instance, &arguments.output, arguments.parts, &options)?;
    print(&if arguments.json { job_json(&status) } else { job_text(&status) })
}

//! `toliman merge`

use std::path::PathBuf;

use clap::Args;

use super::context::Context;
use super::output::{OutputFile, print};
use super::plan_file::PlanFile;
use super::report::{job_json, job_open_parts, job_text};
use crate::{Error, merge};

/// Give a job's best plan and a valid bound, and list the parts that are still open
#[derive(Args)]
#[command(after_help = "Example:\n  toliman merge inputs/loose-40x4.txt job -o best.plan")]
pub struct Arguments {
    /// The instance file, or - for standard input
    instance: PathBuf,
    /// The folder that `split` has made
    job: PathBuf,
    /// Write the best plan to this file, unless it holds a better one; - is standard output
    #[arg(short, long, value_name = "PLAN")]
    output: Option<PathBuf>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    /// Print only the files of the open parts, one a row
    #[arg(long, conflicts_with = "json")]
    open: bool,
}

pub fn run(arguments: &Arguments, context: Context) -> Result<(), Error> {
    let manifest = arguments.job.join("manifest");
    let protected = [("the instance", arguments.instance.as_path()), ("the job's manifest", manifest.as_path())];
    let output = arguments.output.as_ref().map(|path| OutputFile::new(path, protected)).transpose()?;
    let prints_plan = output.as_ref().is_some_and(OutputFile::is_standard_output);
    if prints_plan && (arguments.json || arguments.open) {
        return Err(Error::input("the plan can go to standard output only without --json and --open"));
    }
    let instance = context.read_instance(&arguments.instance)?;
    let status = merge(&instance, &arguments.job, context.rules)?;
    if let Some(output) = &output {
        PlanFile::new(output, &instance, context.rules).save(&status.plan, status.score)?;
    }
    if prints_plan {
        job_text(&status).lines().for_each(|row| log::info!("{row}"));
        return Ok(());
    }
    let report = if arguments.json {
        job_json
    } else if arguments.open {
        job_open_parts
    } else {
        job_text
    };
    print(&report(&status))
}

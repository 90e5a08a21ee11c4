//! `toliman explain`

use std::path::PathBuf;

use clap::Args;

use super::common::BudgetFlags;
use super::context::Context;
use super::output::{OutputFile, print};
use super::plan_file::PlanFile;
use crate::{Error, explain};

const EXAMPLES: &str = "\
Examples:
  toliman explain inputs/tight-30x3.txt
  toliman explain inputs/example.txt inputs/example.plan --report why.html -o best.plan";

/// Say why finals are missed, what lines and later deadlines are worth, and what the best plan does differently
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The instance file, or - for standard input
    instance: PathBuf,
    /// A plan to start from, and to set against the best one
    plan: Option<PathBuf>,
    #[command(flatten)]
    budget: BudgetFlags,
    /// Keep the best plan in this file; a plan already there is a start
    #[arg(short, long, value_name = "PLAN")]
    output: Option<PathBuf>,
    /// Write the answers and a chart of the best plan as one web page
    #[arg(long, value_name = "FILE.html")]
    report: Option<PathBuf>,
    /// Print one JSON object instead of the tables
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &Arguments, context: Context) -> Result<(), Error> {
    let mut options = context.begin_run(&arguments.budget);
    let (output, page) = output_files(arguments)?;
    let instance = context.read_instance(&arguments.instance)?;
    let given = arguments.plan.as_ref().map(|path| context.read_plan(path, &instance)).transpose()?;
    let mut file = output.as_ref().map(|output| PlanFile::new(output, &instance, context.rules));
    options.warm_start = file.as_mut().and_then(PlanFile::look);
    let explanation = explain(&instance, given.as_ref(), &options)?;

    let printed = match &page {
        Some(page) if page.is_standard_output() => Ok(()),
        _ if arguments.json => print(&explanation.json()),
        _ => print(&explanation.text()),
    };
    let saved = file.map_or(Ok(()), |mut file| file.save(&explanation.plan, explanation.optimum.least));
    let reported = page.map_or(Ok(()), |page| page.write(&explanation.html()?));
    printed.and(saved).and(reported)
}

fn output_files(arguments: &Arguments) -> Result<(Option<OutputFile>, Option<OutputFile>), Error> {
    let mut protected = vec![("the instance", arguments.instance.as_path())];
    protected.extend(arguments.plan.as_deref().map(|path| ("the plan to explain", path)));
    let output = arguments.output.as_ref().map(|path| OutputFile::new(path, protected.clone())).transpose()?;
    protected.extend(arguments.output.as_deref().map(|path| ("the best plan", path)));
    let page = arguments.report.as_ref().map(|path| OutputFile::for_page(path, protected)).transpose()?;
    if output.as_ref().is_some_and(OutputFile::is_standard_output) {
        return Err(Error::input("standard output is for the answers; give -o a file"));
    }
    if arguments.json && page.as_ref().is_some_and(OutputFile::is_standard_output) {
        return Err(Error::input("a report can go to standard output only without --json"));
    }
    Ok((output, page))
}

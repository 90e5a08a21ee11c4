//! `toliman certify`

use std::path::PathBuf;

use clap::Args;

use super::common::{BudgetFlags, HighsFlags};
use super::context::Context;
use super::monitor::Monitor;
use super::output::{OutputFile, print};
use super::report::{verdict_json, verdict_text};
use super::verify::ProofFlags;
use crate::{Error, Options, certify_observed};

const EXAMPLES: &str = "\
Examples:
  toliman certify inputs/example.txt -o example.certificate
  toliman certify inputs/large-2000x20.txt --time-limit 30 --warm-start mine.plan -o large.certificate";

/// Write a plan and a bound with evidence that `verify` can check without trusting the solver
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The instance file, or - for standard input
    instance: PathBuf,
    /// The certificate file, or - for standard output; one that is already there is only improved
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    #[command(flatten)]
    budget: BudgetFlags,
    #[command(flatten)]
    highs: HighsFlags,
    /// Start from this plan; the certificate's is never worse
    #[arg(long, value_name = "PLAN")]
    warm_start: Option<PathBuf>,
    #[command(flatten)]
    proof: ProofFlags,
    /// Print the outcome as one JSON object, as `verify` does
    #[arg(long)]
    json: bool,
    /// For the processes that `bench` starts: its options, which take the place of the flags
    #[arg(long, hide = true, value_parser = Options::from_handover)]
    handover: Option<Options>,
}

pub fn run(arguments: &Arguments, context: Context) -> Result<(), Error> {
    let mut options = context.begin_run(&arguments.budget);
    arguments.highs.apply(&mut options)?;
    if let Some(given) = &arguments.handover {
        options = context.begin_with(given.clone());
    }
    let mut protected = vec![("the instance", arguments.instance.as_path())];
    protected.extend(arguments.warm_start.as_deref().map(|path| ("a plan", path)));
    let output = OutputFile::unprobed(&arguments.output, protected.clone())?;
    protected.push(("the certificate", &arguments.output));
    let proof_files = arguments.proof.files(&protected)?;
    let instance = context.read_instance(&arguments.instance)?;
    options.warm_start = arguments.warm_start.as_ref().map(|path| context.read_plan(path, &instance)).transpose()?;
    let file = output.is_replaceable().then(|| output.given());
    let (certificate, verdict) = certify_observed(&instance, &options, file, &mut Monitor::new(context.began, None))?;
    if file.is_none() {
        output.write(&certificate.to_string())?;
    }
    proof_files.write(&instance, &certificate, verdict)?;
    if output.is_standard_output() {
        for row in verdict_text(&certificate, verdict).lines() {
            log::info!("{row}");
        }
        return Ok(());
    }
    print(&if arguments.json { verdict_json(&certificate, verdict) } else { verdict_text(&certificate, verdict) })
}

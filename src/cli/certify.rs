//! `toliman certify`

use std::path::PathBuf;

use clap::Args;

use super::certificate_file::{CertificateFile, Proof};
use super::common::BudgetFlags;
use super::context::Context;
use super::monitor::Monitor;
use super::output::{OutputFile, print};
use super::verify::ProofFlags;
use crate::certify::certify;
use crate::parameters::certify::SOLVING_SHARE;
use crate::problem::{Error, Instance, score};
use crate::report::Verdict;
use crate::solve::Options;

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
    /// Start from this plan; the certificate's is never worse
    #[arg(long, value_name = "PLAN")]
    warm_start: Option<PathBuf>,
    #[command(flatten)]
    proof: ProofFlags,
    /// Print the outcome as one JSON object, as `verify` does
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &Arguments, context: Context) -> Result<(), Error> {
    let monitor = Monitor::start(context);
    let mut protected = vec![("the instance", arguments.instance.as_path())];
    protected.extend(arguments.warm_start.as_deref().map(|path| ("a plan", path)));
    let output = OutputFile::new(&arguments.output, protected.clone())?;
    protected.push(("the certificate", &arguments.output));
    let proof_files = arguments.proof.files(&protected)?;
    let instance = context.read_instance(&arguments.instance)?;
    let warm_start = arguments.warm_start.as_ref().map(|path| context.read_plan(path, &instance)).transpose()?;
    let options =
        Options { warm_start, cancellation: monitor.cancellation(), ..arguments.budget.options(context.rules) };
    let file = CertificateFile { output: &output, instance: &instance, rules: context.rules };
    let earlier = file.earlier_proof();
    if let Some(Proof { certificate, score }) = &earlier {
        let path = output.given().display();
        let bound = certificate.bound;
        log::info!("{path} already shows the score {score} and the bound {bound}; remove it to start afresh");
    }
    let proof = match earlier {
        Some(proof) if proof.is_optimal() => proof,
        earlier => {
            let mut proof = improve(earlier, &instance, options, &monitor, context)?;
            file.save(&mut proof)?;
            proof
        }
    };
    proof_files.write(&instance, &proof.certificate)?;
    let verdict = Verdict::new(&instance, &proof.certificate, proof.score);
    if output.is_standard_output() {
        verdict.text().lines().for_each(|row| log::info!("{row}"));
        return Ok(());
    }
    print(&if arguments.json { verdict.json() } else { verdict.text() })
}

fn improve(
    earlier: Option<Proof>,
    instance: &Instance,
    options: Options,
    monitor: &Monitor,
    context: Context,
) -> Result<Proof, Error> {
    let mut solving = Options { time_limit: options.time_limit.mul_f64(SOLVING_SHARE), ..options.clone() };
    let given_score = solving.warm_start.as_ref().and_then(|plan| score(instance, plan, options.rules).ok());
    if let Some(proof) = earlier.as_ref().filter(|proof| Some(proof.score) > given_score) {
        solving.warm_start = Some(proof.certificate.plan.clone());
    }
    let solution = monitor.solve(instance, solving, None)?;
    let earlier = earlier.map(|proof| proof.certificate);
    let certificate = certify(instance, &options, &solution, earlier, context.began + options.time_limit);
    Ok(Proof { certificate, score: solution.score })
}

//! `toliman decode`

use std::path::{Path, PathBuf};

use clap::Args;

use super::common::MemoryFlag;
use super::context::Context;
use super::output::{OutputFile, print};
use crate::problem::format::source_name;
use crate::{Error, decode, score};

const EXAMPLES: &str = "\
Example:
  toliman export inputs/example.txt -o example.lp
  cbc example.lp solve solution example.sol
  toliman decode inputs/example.txt example.sol -o example.plan";

/// Turn another solver's solution of the exported model into a plan, and score it
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The instance file, or - for standard input
    instance: PathBuf,
    /// A solution or MIP start of HiGHS, SCIP, CBC, Gurobi, CPLEX or GLPK, or - for standard input
    solution: PathBuf,
    /// Write the plan here and print its score, instead of printing the plan
    #[arg(short, long, value_name = "PLAN")]
    output: Option<PathBuf>,
    #[command(flatten)]
    memory: MemoryFlag,
}

pub fn run(arguments: &Arguments, context: Context) -> Result<(), Error> {
    let protected = [("the instance", arguments.instance.as_path()), ("the solution", &arguments.solution)];
    let output = OutputFile::new(arguments.output.as_deref().unwrap_or(Path::new("-")), protected)?;
    let instance = context.read_instance(&arguments.instance)?;
    let plan = decode(&instance, &arguments.solution, &arguments.memory.options(context.rules, 1, 1))
        .map_err(|error| error.or_in_file(source_name(&arguments.instance)))?;
    let score = score(&instance, &plan, context.rules)?;
    output.write(&plan.to_text(&instance, context.rules))?;
    if output.is_standard_output() {
        log::info!("score {score}");
        return Ok(());
    }
    print(&format!("score {score}\n"))
}

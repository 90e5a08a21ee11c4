//! `toliman export`

use std::path::PathBuf;

use clap::Args;

use super::common::MemoryFlag;
use super::context::Context;
use super::output::OutputFile;
use crate::problem::format::source_name;
use crate::{Error, ModelFormat, export, mip_start};

const EXAMPLES: &str = "\
Examples:
  toliman export inputs/example.txt -o example.mps
  toliman export inputs/example.txt -o example.lp --warm-start inputs/example.plan --mip-start start.sol";

/// Write the time-indexed model for another solver
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The instance file, or - for standard input
    instance: PathBuf,
    /// The model file, or - for standard output
    #[arg(short, long, value_name = "MODEL.mps|MODEL.lp")]
    output: PathBuf,
    /// An LP file maximises the score, and an MPS file minimises its negative [default: the file's extension]
    #[arg(long, value_enum)]
    format: Option<ModelFormat>,
    /// The plan that --mip-start writes
    #[arg(long, value_name = "PLAN", requires = "mip_start")]
    warm_start: Option<PathBuf>,
    /// Also write that plan as a start for the model, in the format of MIPLIB's solutions
    #[arg(long, value_name = "FILE", requires = "warm_start")]
    mip_start: Option<PathBuf>,
    #[command(flatten)]
    memory: MemoryFlag,
}

pub fn run(arguments: &Arguments, context: Context) -> Result<(), Error> {
    let format = arguments.format.map_or_else(|| ModelFormat::of_file(&arguments.output), Ok)?;
    let mut protected = vec![("the instance", arguments.instance.as_path())];
    protected.extend(arguments.warm_start.as_deref().map(|path| ("a plan", path)));
    let output = OutputFile::new(&arguments.output, protected.clone())?;
    protected.push(("the model", &arguments.output));
    let start_file = arguments.mip_start.as_ref().map(|path| OutputFile::new(path, protected)).transpose()?;
    if output.is_standard_output() && start_file.as_ref().is_some_and(OutputFile::is_standard_output) {
        return Err(Error::input("the model and its start cannot both go to standard output"));
    }
    let instance = context.read_instance(&arguments.instance)?;
    let plan = arguments.warm_start.as_ref().map(|path| context.read_plan(path, &instance)).transpose()?;
    let options = arguments.memory.options(context.rules, 1, 1);
    let in_instance = |error: Error| error.or_in_file(source_name(&arguments.instance));
    let start = plan.map(|plan| mip_start(&instance, &plan, &options).map_err(in_instance)).transpose()?;
    output.write(&export(&instance, format, &options).map_err(in_instance)?)?;
    start_file.zip(start).map_or(Ok(()), |(file, start)| file.write(&start))
}

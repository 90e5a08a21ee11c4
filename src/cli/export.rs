//! `toliman export`

use std::path::PathBuf;

use clap::Args;

use super::common::MemoryFlag;
use super::context::Context;
use super::output::OutputFile;
use crate::format::source_name;
use crate::{Error, ModelFormat, export};

/// Write the time-indexed model for another solver
#[derive(Args)]
#[command(after_help = "Example:\n  toliman export inputs/example.txt -o example.mps")]
pub struct Arguments {
    /// The instance file, or - for standard input
    instance: PathBuf,
    /// The model file, or - for standard output
    #[arg(short, long, value_name = "MODEL.mps|MODEL.lp")]
    output: PathBuf,
    /// An LP file maximises the score, and an MPS file minimises its negative [default: the file's extension]
    #[arg(long, value_enum)]
    format: Option<ModelFormat>,
    #[command(flatten)]
    memory: MemoryFlag,
}

pub fn run(arguments: &Arguments, context: Context) -> Result<(), Error> {
    let format = arguments.format.map_or_else(|| ModelFormat::of_file(&arguments.output), Ok)?;
    let output = OutputFile::new(&arguments.output, [("the instance", arguments.instance.as_path())])?;
    let instance = context.read_instance(&arguments.instance)?;
    let text = export(&instance, format, &arguments.memory.options(context.rules, 1, 1));
    output.write(&text.map_err(|error| error.or_in_file(source_name(&arguments.instance)))?)
}

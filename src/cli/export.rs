//! `toliman export`

use std::path::{Path, PathBuf};

use clap::Args;

use super::common::{Context, MemoryFlag};
use super::output::OutputFile;
use crate::milp::{ModelFormat, export};
use crate::problem::{Error, Instance};

/// Write the time-indexed model for another solver
#[derive(Args)]
#[command(after_help = "Example:\n  toliman export inputs/example.txt -o example.mps")]
pub struct Arguments {
    /// The instance file, or - for standard input
    instance: PathBuf,
    /// The model file; its extension chooses the format
    #[arg(short, long, value_name = "MODEL.mps|MODEL.lp")]
    output: PathBuf,
    #[command(flatten)]
    memory: MemoryFlag,
}

pub fn run(arguments: &Arguments, context: Context) -> Result<(), Error> {
    let format = format_of(&arguments.output)?;
    let output = OutputFile::new(&arguments.output, [("the instance", arguments.instance.as_path())])?;
    let instance = Instance::read(&arguments.instance)?;
    let text = export(&instance, context.rules, format, arguments.memory.memory_limit);
    output.write(&text.map_err(|error| error.in_file(crate::format::source_name(&arguments.instance)))?)
}

fn format_of(path: &Path) -> Result<ModelFormat, Error> {
    match path.extension().map(|extension| extension.to_string_lossy().to_lowercase()).as_deref() {
        Some("lp") => Ok(ModelFormat::Lp),
        Some("mps") => Ok(ModelFormat::Mps),
        _ => Err(Error::input("the model file's name must end in .mps or .lp").in_file(path.display())),
    }
}

//! Where a study solves its instances and supervises its runs.

use std::io;
use std::path::PathBuf;
use std::process::Command;

use std::ffi::OsString;

/// Where a study solves an instance.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Runner {
    /// On threads of this process. A command's processor time is then not measured, and it outlives a study that is killed.
    #[default]
    Threads,
    /// In a new process of the running program, which must be the `toliman` command. A crash then harms no other instance.
    OwnProgram,
    /// The same with the `toliman` command that these words start: a program, and any first arguments.
    Program(Vec<OsString>),
}

/// The `toliman` command, without a subcommand yet.
pub fn launcher(runner: &Runner) -> io::Result<Command> {
    let Runner::Program(words) = runner else { return Ok(Command::new(own_program()?)) };
    let (program, arguments) = words.split_first().ok_or(io::Error::other("the runner names no program"))?;
    let mut command = Command::new(program);
    command.args(arguments);
    Ok(command)
}

/// Linux keeps a running program within reach after its file is replaced or removed, and then reports
/// a path that does not exist. The usual path is preferred, since the process is named after it.
fn own_program() -> io::Result<PathBuf> {
    let path = std::env::current_exe()?;
    Ok(if cfg!(target_os = "linux") && !path.exists() { PathBuf::from("/proc/self/exe") } else { path })
}

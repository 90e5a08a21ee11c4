//! One of toliman's own subcommands, in a process of its own.

use std::fs::File;
use std::io::{self, Read, Seek};
use std::process::{Command, ExitStatus, Stdio};
use std::time::Duration;

use super::family::{Family, Reach};
use super::watch::{Wish, watch};

/// Enough to save a plan, or to end the processes of a run.
const GRACE: Duration = Duration::from_secs(2);

/// How it has ended, and what it has printed.
pub struct Errand {
    pub status: ExitStatus,
    pub output: Vec<u8>,
    pub messages: String,
}

impl Errand {
    /// Its standard input stays open for as long as this process lives. It is ended once `is_over` says so.
    pub fn run(mut command: Command, is_over: &dyn Fn() -> bool) -> io::Result<Self> {
        let output = tempfile::tempfile()?;
        let messages = tempfile::tempfile()?;
        command.stdin(Stdio::piped()).stdout(output.try_clone()?).stderr(messages.try_clone()?);
        let status = finish(Family::start(command, Reach::Seen)?, is_over);
        let messages = String::from_utf8_lossy(&content(messages)?).into_owned();
        Ok(Self { status, output: content(output)?, messages })
    }
}

/// The same for a child that is there already.
pub fn wait_for(child: u32, is_over: &dyn Fn() -> bool) -> ExitStatus {
    finish(Family::of(child, Reach::Seen), is_over)
}

fn finish(mut family: Family, is_over: &dyn Fn() -> bool) -> ExitStatus {
    watch(&mut family, GRACE, |_| if is_over() { Wish::AskToEnd } else { Wish::Wait });
    family.end_of_leader().map(|(status, _)| status).unwrap_or_default()
}

fn content(mut file: File) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    file.rewind()?;
    file.read_to_end(&mut bytes)?;
    Ok(bytes)
}

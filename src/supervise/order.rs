//! What a heuristic's run is to be, and starting it.

use std::ffi::OsString;
use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::Account;
use super::cores::{allowed_cores, hold_to};
use super::family::{Family, Reach};
use super::run::Run;

#[derive(Clone, Serialize, Deserialize)]
pub struct Limits {
    pub time: Duration,
    /// From SIGTERM to SIGKILL.
    pub grace: Duration,
    /// In bytes.
    pub memory: Option<u64>,
    /// The numbers of its cores. With none, it may use all.
    pub cores: Vec<usize>,
}

/// Its paths are strings of the system, since JSON takes no path that is not UTF-8.
#[derive(Serialize, Deserialize)]
pub struct Order {
    /// The program and its arguments.
    pub words: Vec<OsString>,
    /// The file that is its standard input, if any.
    pub input: Option<OsString>,
    /// The file to which it saves its plans. Without one, it prints them.
    pub plan: Option<OsString>,
    /// Where they are gathered.
    pub spool: OsString,
    pub limits: Limits,
    /// Whether it first prints the processor's seconds so far, those since 1970, and a separator. Its clock starts only then, and
    /// stops when it closes its output.
    pub greets: bool,
    /// The run is ended if this process ends.
    pub study: u32,
}

/// A run that was forked before this process became its supervisor. It has stopped itself.
#[cfg(feature = "cli")]
pub struct Started {
    pub process: u32,
    pub output: File,
    pub messages: File,
}

impl Order {
    /// Where a supervising process puts its account of the order in this file.
    pub fn answer_file(order: &Path) -> PathBuf {
        order.with_extension("answer")
    }

    /// For a process that has other work. It may miss a descendant that leaves its group and outlives its parent.
    pub fn carry_out(&self, is_cancelled: &dyn Fn() -> bool) -> io::Result<Account> {
        self.start_and_follow(Reach::Seen, is_cancelled)
    }

    /// For a process that does nothing else. It misses no descendant, and measures the processor's time.
    #[cfg(feature = "cli")]
    pub fn supervise(&self, started: Option<Started>, is_cancelled: &dyn Fn() -> bool) -> io::Result<Account> {
        let study = nix::unistd::Pid::from_raw(self.study.cast_signed());
        let is_over = || is_cancelled() || !super::processes::is_alive(study);
        match started {
            Some(started) => self.wake_and_follow(started, &is_over),
            None => self.start_and_follow(Reach::All, &is_over),
        }
    }

    /// Its output is a pipe, since a file would be cut short each time that it opens `/dev/stdout`.
    fn start_and_follow(&self, reach: Reach, is_cancelled: &dyn Fn() -> bool) -> io::Result<Account> {
        let (output, output_writer) = io::pipe()?;
        let (messages, message_writer) = io::pipe()?;
        let mut command = Command::new(&self.words[0]);
        command.args(&self.words[1..]);
        command.stdin(self.input.as_ref().map(File::open).transpose()?.map_or_else(Stdio::null, Stdio::from));
        command.stdout(if self.plan.is_some() { &message_writer } else { &output_writer }.try_clone()?);
        command.stderr(message_writer);
        drop(output_writer);
        let run = Run::prepare(self, output, messages)?;
        // A child takes over the cores of the thread that starts it.
        let own_cores = allowed_cores();
        hold_to(0, &self.limits.cores)?;
        let family = Family::start(command, reach);
        _ = hold_to(0, &own_cores);
        run.follow(family?, reach, is_cancelled)
    }

    #[cfg(feature = "cli")]
    fn wake_and_follow(&self, started: Started, is_cancelled: &dyn Fn() -> bool) -> io::Result<Account> {
        use nix::sys::signal::{Signal, kill};
        let mut family = Family::of(started.process, Reach::All);
        let prepared = hold_to(started.process, &self.limits.cores)
            .and_then(|()| Run::prepare(self, started.output, started.messages))
            .inspect_err(|_| family.kill())?;
        _ = kill(nix::unistd::Pid::from_raw(started.process.cast_signed()), Signal::SIGCONT);
        prepared.follow(family, Reach::All, is_cancelled)
    }
}

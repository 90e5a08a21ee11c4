//! Starting the run that an order describes.

use std::fs::File;
use std::io;
use std::process::{Command, Stdio};

use super::account::Account;
use super::cores::{allowed_cores, hold_to};
use super::family::{Family, Reach};
use super::order::Order;
use super::run::Run;

/// A run that was forked before this process became its supervisor. It has stopped itself.
#[cfg(feature = "cli")]
pub struct Started {
    pub process: u32,
    pub output: File,
    pub messages: File,
}

impl Order {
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

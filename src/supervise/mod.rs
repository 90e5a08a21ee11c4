//! Running someone else's program within a time limit, so that nothing of it is left afterwards.

mod descendants;
mod last_words;

use std::ffi::OsString;
use std::fs::{self, File};
use std::io;
use std::process::{Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};

pub use self::descendants::set_apart;
use self::last_words::Listener;
use crate::problem::limits;

const POLL: Duration = Duration::from_millis(10);

/// How one run of a heuristic has ended. Start from [`Self::new`] and set fields.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Ending {
    /// Only after [`Exit::Finished`] is its plan read.
    pub exit: Exit,
    /// By the wall clock.
    pub time: Duration,
    /// The resident bytes of its largest process.
    pub peak_memory: Option<u64>,
    /// The end of its messages.
    pub last_words: String,
}

/// Why a run has ended.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Exit {
    /// By itself, and in good order.
    Finished,
    /// For this cause.
    Crashed(String),
    /// It was ended at the limit.
    TimedOut,
}

impl Ending {
    /// With its memory unknown, and no last words.
    pub fn new(exit: Exit, time: Duration) -> Self {
        Self { exit, time, peak_memory: None, last_words: String::new() }
    }
}

/// What is to be run.
#[derive(Serialize, Deserialize)]
pub struct Order {
    pub program: OsString,
    pub arguments: Vec<OsString>,
    /// The file that is its standard input, if any.
    pub input: Option<OsString>,
    /// The file for its plan, and whether that is its standard output.
    pub plan: OsString,
    pub prints_plan: bool,
    pub limit: Duration,
}

impl Order {
    /// Runs the program, and then ends its process group.
    pub fn carry_out(&self, is_cancelled: &dyn Fn() -> bool) -> io::Result<Ending> {
        self.watch(is_cancelled, || ())
    }

    /// For a process that does nothing else. It also ends the descendants that have left the group, and measures memory.
    #[cfg(feature = "cli")]
    pub fn supervise(&self, is_cancelled: &dyn Fn() -> bool) -> io::Result<Ending> {
        descendants::adopt_orphans();
        let ending = self.watch(is_cancelled, descendants::end_children)?;
        Ok(Ending { peak_memory: descendants::peak_memory(), ..ending })
    }

    fn watch(&self, is_cancelled: &dyn Fn() -> bool, end_the_rest: impl FnOnce()) -> io::Result<Ending> {
        let (messages, writer) = io::pipe()?;
        let listener = Listener::start(messages)?;
        let mut command = self.command(writer)?;
        let began = Instant::now();
        let mut process = command.spawn().map_err(|cause| {
            io::Error::other(format!("{} cannot be started: {cause}", self.program.to_string_lossy()))
        })?;
        // It holds the pipe open.
        drop(command);
        let group = process.id();
        let (sender, ended) = mpsc::channel();
        let waiter = std::thread::spawn(move || _ = sender.send(process.wait()));
        let exit = self.wait(&ended, began, is_cancelled);
        let time = began.elapsed();
        descendants::end_group(group);
        _ = waiter.join();
        end_the_rest();
        Ok(Ending { last_words: listener.last_words(), ..Ending::new(exit?, time) })
    }

    fn command(&self, messages: io::PipeWriter) -> io::Result<Command> {
        let mut command = Command::new(&self.program);
        command.args(&self.arguments);
        command.stdin(self.input.as_ref().map(File::open).transpose()?.map_or_else(Stdio::null, Stdio::from));
        command.stdout(if self.prints_plan {
            Stdio::from(File::create(&self.plan)?)
        } else {
            messages.try_clone()?.into()
        });
        command.stderr(messages);
        set_apart(&mut command);
        Ok(command)
    }

    fn wait(
        &self,
        ended: &Receiver<io::Result<ExitStatus>>,
        began: Instant,
        is_cancelled: &dyn Fn() -> bool,
    ) -> io::Result<Exit> {
        loop {
            if let Ok(status) = ended.recv_timeout(self.limit.saturating_sub(began.elapsed()).min(POLL)) {
                let status = status?;
                return Ok(if status.success() { Exit::Finished } else { Exit::Crashed(status.to_string()) });
            }
            if is_cancelled() {
                return Err(io::Error::other("the run was stopped"));
            }
            if began.elapsed() >= self.limit {
                return Ok(Exit::TimedOut);
            }
            if fs::metadata(&self.plan).is_ok_and(|plan| plan.len() > limits::FILE_BYTES) {
                return Ok(Exit::Crashed(format!("its plan is larger than the limit of {} bytes", limits::FILE_BYTES)));
            }
        }
    }
}

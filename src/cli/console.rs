//! Standard error: log rows and, on a terminal, one live line below them.

use std::io::{self, IsTerminal, Write};

use env_logger::{Env, Target};
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use log::Level;

use crate::system::lock::Lock;
use crate::{Error, ErrorKind};

/// The live line, while there is one. Log rows clear it and draw it again.
static LIVE: Lock<Option<ProgressBar>> = Lock::new(None);

fn live() -> Option<ProgressBar> {
    LIVE.lock().clone()
}

struct AboveLiveLine;

impl Write for AboveLiveLine {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let write = || io::stderr().write_all(bytes).map(|()| bytes.len());
        live().map_or_else(write, |bar| bar.suspend(write))
    }

    fn flush(&mut self) -> io::Result<()> {
        io::stderr().flush()
    }
}

/// Without a known terminal there is no live line, and progress comes as rows.
fn is_terminal() -> bool {
    io::stderr().is_terminal() && std::env::var_os("TERM").is_some_and(|name| !name.is_empty() && name != "dumb")
}

pub fn start_logging(is_quiet: bool, verbosity: u8) {
    let level = if is_quiet { "warn" } else { ["info", "debug"][usize::from(verbosity > 0)] };
    let has_colour = is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    let label = move |name: &str, colour: u8| {
        if has_colour { format!("\x1b[1;{colour}m{name}:\x1b[0m ") } else { format!("{name}: ") }
    };
    env_logger::Builder::from_env(Env::new().filter_or("TOLIMAN_LOG", level))
        .target(Target::Pipe(Box::new(AboveLiveLine)))
        .format(move |row, record| {
            let prefix = match record.level() {
                Level::Error => label("error", 31),
                Level::Warn => label("warning", 33),
                _ => String::new(),
            };
            writeln!(row, "{prefix}{}", crate::report::printable(&record.args().to_string()))
        })
        .init();
}

/// A line that is redrawn in place, and cleared when dropped.
pub struct LiveLine(pub ProgressBar);

impl LiveLine {
    /// `None` where standard error is redirected or quiet.
    pub fn new(template: &str, length: u64) -> Option<Self> {
        let style =
            ProgressStyle::with_template(template).ok().filter(|_| is_terminal() && log::log_enabled!(Level::Info))?;
        let bar = ProgressBar::with_draw_target(Some(length), ProgressDrawTarget::stderr())
            .with_style(style.progress_chars("=> "));
        *LIVE.lock() = Some(bar.clone());
        Some(Self(bar))
    }
}

impl Drop for LiveLine {
    fn drop(&mut self) {
        self.0.finish_and_clear();
        LIVE.lock().take();
    }
}

/// Logs an error, and returns its exit code.
pub fn report_failure(error: &Error) -> i32 {
    match error.kind() {
        ErrorKind::InvalidPlan => log::error!("invalid plan: {error}"),
        ErrorKind::Input | ErrorKind::Refuted => log::error!("{error}"),
    }
    if let Some(plan) = error.unsaved_plan() {
        log::warn!("the best plan so far is on standard output");
        _ = super::output::print(plan);
    }
    exit_code_of(error)
}

pub fn exit_code_of(error: &Error) -> i32 {
    match error.kind() {
        ErrorKind::InvalidPlan | ErrorKind::Refuted => 1,
        ErrorKind::Input => 2,
    }
}

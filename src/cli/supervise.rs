//! `toliman supervise`, which `bench` starts for each run. It is no part of the released interface.

use std::fs::{self, File};
use std::io;
use std::path::PathBuf;

use clap::Args;

use super::signals;
use crate::Error;
use crate::system::files::unwritable;
use crate::system::supervise::{Account, Order, Started};

#[derive(Args)]
pub struct Arguments {
    order: PathBuf,
    /// A child that is the run, and the descriptors from which its output and its messages are read
    #[arg(long, num_args = 3)]
    started: Vec<u32>,
}

/// It writes how the run has ended, or why it could not be made, beside the order.
pub fn run(arguments: &Arguments) -> Result<(), Error> {
    let answer = serde_json::json!(supervise(arguments).map_err(|cause| cause.to_string()));
    let path = Order::answer_file(&arguments.order);
    fs::write(&path, answer.to_string()).map_err(|cause| unwritable(&path, &cause))
}

fn supervise(arguments: &Arguments) -> io::Result<Account> {
    let cancellation = signals::listen();
    let order: Order = serde_json::from_slice(&fs::read(&arguments.order)?)?;
    let open = |descriptor| File::open(format!("/dev/fd/{descriptor}"));
    let started = match arguments.started[..] {
        [process, output, messages] => Some(Started { process, output: open(output)?, messages: open(messages)? }),
        _ => None,
    };
    order.supervise(started, &|| cancellation.is_cancelled())
}

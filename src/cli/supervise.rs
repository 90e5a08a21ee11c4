//! `toliman supervise`, which `bench --run` starts for each run. It is no part of the released interface.

use std::path::PathBuf;

use clap::Args;

use super::output::print;
use super::signals;
use crate::Error;
use crate::supervise::Order;

#[derive(Args)]
pub struct Arguments {
    order: PathBuf,
}

/// It prints how the run has ended, or why it could not be made. It stops when its standard input closes.
pub fn run(arguments: &Arguments) -> Result<(), Error> {
    let cancellation = signals::listen();
    signals::cancel_with_parent(cancellation.clone());
    let order = std::fs::read(&arguments.order).and_then(|text| Ok(serde_json::from_slice::<Order>(&text)?));
    let ending = order.and_then(|order| order.supervise(&|| cancellation.is_cancelled()));
    print(&serde_json::json!(ending.map_err(|cause| cause.to_string())).to_string())
}

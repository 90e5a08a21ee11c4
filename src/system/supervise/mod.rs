//! Running other processes within limits, so that nothing of them is left afterwards.
//!
//! [`watch::watch`] is the one loop that every child goes through. [`Order`] uses it for a heuristic, and [`Errand`]
//! for one of toliman's own subcommands.

mod account;
mod cores;
mod errand;
mod family;
mod launch;
mod log;
mod order;
mod plan_file;
mod processes;
mod run;
mod spool;
mod watch;

pub use account::{Account, Ending, Exit};
pub use cores::allowed_cores;
pub use errand::{Errand, wait_for};
#[cfg(feature = "cli")]
pub use launch::Started;
pub use order::{Limits, Order};
pub use spool::{Harvest, Offer, SEPARATOR};

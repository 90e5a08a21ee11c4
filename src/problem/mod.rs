//! The factory problem: instances, rules, plans, their files, and the simulator that scores them.

mod builder;
mod changes;
mod conditions;
mod draft;
mod error;
pub(crate) mod format;
mod generate;
mod ids;
mod instance;
pub(crate) mod limits;
mod lists;
mod plan;
mod played;
mod rules;
mod simulator;
mod span;
mod stock;
#[cfg(test)]
mod tests;

pub use builder::InstanceBuilder;
pub(crate) use builder::is_blank;
pub use conditions::Conditions;
pub(crate) use draft::{Draft, DraftFinal, DraftObject};
pub use error::{Error, ErrorKind};
pub use generate::{Recipe, generate};
pub use instance::{Final, Instance};
pub(crate) use lists::Lists;
pub use plan::{Plan, Step};
pub(crate) use played::{BestPlan, Played};
pub use rules::{Rules, Scoring, Transport};
pub use simulator::{Delivery, Playback, PlayedStep, Scorer, play, score};
pub(crate) use simulator::{play_listing, play_rows};
pub(crate) use span::Span;

/// A moment or a duration. The limits keep every time that a plan can reach inside this type.
pub(crate) type Time = i64;

/// Later than any deadline, yet safe to add a few times to.
pub(crate) const NEVER: Time = Time::MAX / 8;

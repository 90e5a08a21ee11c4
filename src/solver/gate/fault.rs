//! What must never happen in a run, recorded when it does.

use std::fmt;

use serde::Serialize;

/// The class of a [`Fault`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum FaultKind {
    /// A played plan scored more than a bound. All bounds from that source were dropped.
    RefutedBound,
    /// An engine offered a plan that breaks the rules.
    InvalidPlan,
    /// An engine panicked. It was stopped, and its bounds were dropped.
    Panic,
}

impl fmt::Display for FaultKind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Self::RefutedBound => "refuted-bound",
            Self::InvalidPlan => "invalid-plan",
            Self::Panic => "panic",
        })
    }
}

/// A defect of this program or of HiGHS that showed during a run. The result rests on the other engines.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Fault {
    /// What went wrong.
    pub kind: FaultKind,
    /// The name of the engine or relaxation at fault.
    pub source: String,
    /// The details.
    pub message: String,
}

impl fmt::Display for Fault {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} in {}: {}", self.kind, self.source, self.message)
    }
}

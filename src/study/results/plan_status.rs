//! What has become of a heuristic's plan, in one word.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PlanStatus {
    Valid,
    Invalid,
    Unreadable,
    Missing,
    /// Two files could be the plan.
    Ambiguous,
    /// Another instance has been credited with the file.
    Contested,
    BeatsBound,
    Crashed,
    TimedOut,
    OutOfMemory,
}

impl PlanStatus {
    pub fn name(self) -> &'static str {
        match self {
            Self::Valid => "valid",
            Self::Invalid => "invalid",
            Self::Unreadable => "unreadable",
            Self::Missing => "missing",
            Self::Ambiguous => "ambiguous",
            Self::Contested => "contested",
            Self::BeatsBound => "beats-bound",
            Self::Crashed => "crashed",
            Self::TimedOut => "timed-out",
            Self::OutOfMemory => "out-of-memory",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        [
            Self::Valid,
            Self::Invalid,
            Self::Unreadable,
            Self::Missing,
            Self::Ambiguous,
            Self::Contested,
            Self::BeatsBound,
            Self::Crashed,
            Self::TimedOut,
            Self::OutOfMemory,
        ]
        .into_iter()
        .find(|status| status.name().eq_ignore_ascii_case(name))
    }
}

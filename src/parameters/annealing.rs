//! What the plan searches have in common.

/// Temperatures in a run.
pub const STAGES: usize = 1_000;
/// A run that the deadline hurries cools this much faster than it must, so that its result is still handed in.
pub const HURRY: f64 = 1.03;

/// How a plan search chooses where to begin a run.
#[derive(Clone, Copy)]
pub struct Odds {
    /// That it follows a guide which is new to it, and one that it has followed before.
    pub new_guide: f64,
    pub known_guide: f64,
    /// That it otherwise takes the best plan.
    pub incumbent: f64,
}

//! The margins by which the time limit is kept.

use std::time::Duration;

/// How long past the limit the greedy start may run, so that even a limit of 0 gives a real plan.
pub const GREEDY_GRACE: Duration = Duration::from_millis(400);
/// How long a construction that is told to stop gets to hand in what it has.
pub const HAND_IN: Duration = Duration::from_millis(150);
/// How long the engine that has ended the run gets to hand in its statistics.
pub const LAST_TURN: Duration = Duration::from_millis(2);
/// Time kept back for writing out each step of the plan.
pub const OUTPUT_PER_STEP: Duration = Duration::from_nanos(1200);
/// How often the clock and the cancellation are looked at: too soon for a person to notice.
pub const TICK: Duration = Duration::from_millis(25);
/// How long an observer may spend on changes that later ones have overtaken.
pub const CATCHING_UP: Duration = Duration::from_millis(200);

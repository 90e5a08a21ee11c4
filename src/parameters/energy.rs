//! Energetic reasoning.

/// Objects at most: its time grows with their fourth power.
pub const MOST_OBJECTS: usize = 200;
/// Finals at most. It lets each have the factory to itself, which is far from the truth for more.
pub const MOST_FINALS: usize = 6;
/// Times that one start is put off. It rarely takes more than three, but long times could creep.
pub const MOST_ROUNDS: usize = 20;

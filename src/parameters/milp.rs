//! The MILP.

/// Branching starts again when a better plan would shrink the model to less than this share.
pub const RESTART_SHARE: f64 = 0.7;

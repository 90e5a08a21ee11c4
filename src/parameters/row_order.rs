//! The search for an order of rows that the first-line scan does not spoil.

/// Steps above which a schedule gets one pass, without backtracking. No search proves plans that long.
pub const BACKTRACKING_STEPS: usize = 400;
/// States visited before the answer is "unknown", a few milliseconds' worth.
pub const BACKTRACKING_STATES: usize = 20_000;

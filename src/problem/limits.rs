//! The largest input accepted. A step adds at most `NUMBER × (LINES + 1)` to a clock,
//! so `STEPS` of them stay below `i64::MAX`.

pub const OBJECTS: usize = 4_000_000;
pub const LINES: usize = 1_000;
pub const NUMBER: i64 = 1_000_000_000;
pub const STEPS: usize = 8_000_000;
pub const FILE_BYTES: u64 = 1 << 30;

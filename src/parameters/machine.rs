//! What a process may take.

/// The memory limit where nothing else limits the process, in bytes.
pub const USUAL_MEMORY: u64 = 2000 << 20;
/// What a process may take beyond its memory limit.
pub const BEYOND_THE_LIMIT: u64 = 50 << 20;
/// Address space for the program, its libraries and its helper threads; and for each working thread's stack.
pub const ADDRESS_SPACE_AT_START: u64 = 40 << 20;
pub const ADDRESS_SPACE_PER_THREAD: u64 = 33 << 20;

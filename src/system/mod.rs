//! What the operating system provides: files, child processes, threads' locks, and the machine's limits.

pub mod files;
pub mod lock;
pub mod machine;
pub mod supervise;

//! Linear programs modelled with good_lp, and everything about HiGHS that good_lp hides:
//! dual bounds, callbacks, names and the objective's constant.

#[allow(unsafe_code)]
mod ffi;
mod linear;
mod memory;
pub mod parameters;
mod program;
mod run;
mod safe;
mod wishes;

#[cfg(feature = "cli")]
pub use ffi::{exit_without_cleanup, share_one_heap};
pub use linear::Linear;
pub use memory::MemoryWatch;
pub use program::Program;
#[cfg(test)]
pub use run::solve_file;
pub use run::{Aim, Listener, Method, MipEnd, Settings, Work, solve_mip};
pub use safe::SafeDual;
pub use wishes::Wishes;

//! Linear programs modelled with good_lp, and everything about HiGHS that good_lp hides:
//! dual bounds, callbacks, names and the objective's constant.

#[allow(unsafe_code)]
mod ffi;
mod linear;
mod memory;
mod program;
mod run;
mod safe;

#[cfg(feature = "cli")]
pub use ffi::{exit_without_cleanup, share_one_heap};
pub use linear::{Linear, LinearSolution};
pub use memory::MemoryWatch;
pub use program::Program;
#[cfg(test)]
pub use run::solve_file;
pub use run::{Listener, Method, MipEnd, Settings, solve_mip};

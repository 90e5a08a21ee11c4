//! Lowering a Lagrangian bound for as long as there is time: narrower smoothing, finer grids, and branching on when
//! the finals start. The pooled and the forest relaxation both go through it. See `models/descent.md`.

mod branching;
mod momentum;
mod parameters;
mod relaxation;
mod root;
mod run;
mod search;
mod split;
mod turns;

pub use momentum::{Boost, accelerate};
pub use relaxation::{Answer, Relaxation, Size, Starts, between};
pub use search::{Node, Search};
pub use turns::Lowerer;

//! What the engines that look for plans share: building a schedule final by final, and annealing.

mod annealing;
mod balance;
mod construct;
mod orders;
pub mod parameters;
mod partial;
mod placer;
mod solos;
mod timeline;

pub use annealing::Annealing;
pub use construct::Constructor;
pub use orders::plain_orders;
pub use timeline::{Slot, Timeline};

pub type Random = rand_pcg::Pcg64Mcg;

//! The forest of a whole instance, for up to thousands of objects: on sloped grids, with classes of lines,
//! and with the certificates' checker to work out the bound.

mod leaf;
mod relaxation;
mod setting;
#[cfg(test)]
mod tests;

pub use relaxation::Unfolding;
pub use setting::Setting;

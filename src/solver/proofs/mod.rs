//! The exact searches, which prove small instances optimal.

pub mod learning;
pub mod tree;

//! The relaxations, which give bounds at any size.

pub mod descent;
pub mod energy;
pub mod forest;
pub mod pooled;

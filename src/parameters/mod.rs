//! Numbers that were tuned by measurement, each with its unit and its reason. None of them affects whether a bound is
//! valid. Those that matter most are fields of [`Parameters`]. The shares of the engines are in `solve/portfolio.rs`.

mod adjustable;
pub mod annealing;
pub mod certify;
pub mod clock;
pub mod construction;
pub mod energy;
pub mod forest;
pub mod greedy;
pub mod highs;
pub mod justification;
pub mod learning;
pub mod local_search;
pub mod lowering;
pub mod machine;
pub mod milp;
pub mod packing;
pub mod parts;
pub mod pooled;
pub mod portfolio;
pub mod presolve;
pub mod questions;
pub mod regrouping;
pub mod row_order;
pub mod tree;

pub use adjustable::Parameters;

//! The Lagrangian bound. Lines sell their time, each final buys the cheapest schedule of its own
//! ancestors, and finals that share an object split its cost. See `models/prices.md`.

mod backward;
mod forest;
mod forward;
mod frame;
mod lanes;
mod market;
mod pricer;
mod quote;
mod tariff;
mod tuner;

pub use forest::Forest;
pub use market::Prices;
pub use pricer::{Pricer, STEPS_IN_A_ROUND};
pub use quote::{Bound, Quote};

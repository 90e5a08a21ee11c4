//! The bound and what follows from it, in whole *units*: a power of two of them make a point.

mod cheapest;
mod dual;
mod evaluation;
mod excess;
mod forecast;
mod rounded;

pub use dual::{Bound, Dual};
pub use evaluation::Evaluation;
pub use forecast::{Forecast, Taker};

/// Every cost is cut down to this, which only relaxes, and the impossible costs as much.
/// A vertex has fewer than 128 children, so no sum overflows.
const CEILING: i32 = 1 << 23;

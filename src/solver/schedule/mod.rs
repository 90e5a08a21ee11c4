//! Timed schedules, in which a step may take a part from any line, and their way to and from plans.

mod conversion;
mod copies;
mod order;
mod placed;
mod trim;

pub use conversion::{decoded_plan, from_plan, to_plan};
pub use order::{Ordering, order_rows};
pub use placed::{Placed, value};

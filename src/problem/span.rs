//! The span of a final: what the searches branch on, and what the checker holds their branches to.

use super::Time;

/// The starts left to a final's shipped copy, and whether the final may be missed instead.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    pub first: Time,
    pub last: Time,
    pub may_miss: bool,
}

impl Span {
    /// The final is on time and starts by then; or it starts later or is missed.
    pub fn sides(self, time: Time) -> [Self; 2] {
        [Self { last: self.last.min(time), may_miss: false, ..self }, Self { first: self.first.max(time + 1), ..self }]
    }
}

//! How long before its parent a vertex must start, in each of the ways in which it can reach it.

use super::grid::Lag;
use crate::problem::{NEVER, Time};

/// The least lags between a vertex's start and its parent's.
#[derive(Clone, Copy, Default)]
pub struct Lags {
    pub local: Lag,
    /// On the parent's line, with a sibling made in between.
    pub queued: Lag,
    /// On the parent's line, if the parent is not the copy's first user.
    pub later: Lag,
    pub carried: Lag,
}

impl Lags {
    /// Whether only a first user can be as close as the line allows.
    #[inline]
    pub fn is_contested(self) -> bool {
        self.local < self.later && self.local < self.carried
    }

    /// Whether a user that is not the first still gains from being on the same line.
    #[inline]
    pub fn has_later_users(self) -> bool {
        self.is_contested() && self.later < self.carried
    }

    /// Whether the parent can be the first user even of a queued copy.
    #[inline]
    pub fn is_first_if_queued(self) -> bool {
        self.is_contested() && self.queued < self.later
    }
}

/// The two shortest productions among some distinct objects.
#[derive(Clone, Copy)]
pub struct Shortest {
    object: usize,
    first: Time,
    second: Time,
}

impl Shortest {
    pub const NONE: Self = Self { object: usize::MAX, first: NEVER, second: NEVER };

    #[inline]
    pub fn add(&mut self, object: usize, production: Time) {
        if production < self.first {
            *self = Self { object, first: production, second: self.first };
        } else if object != self.object {
            self.second = self.second.min(production);
        }
    }

    #[inline]
    pub fn other_than(self, object: usize) -> Time {
        if object == self.object { self.second } else { self.first }
    }
}

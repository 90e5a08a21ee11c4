//! The rule choices, and what each costs in time and points.

use super::{Error, Time};
use crate::units::Count;

/// Which contest's rules apply.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Scoring {
    /// The first-line scan, a trip to the warehouse, a bonus and a penalty.
    #[default]
    Toliman,
    /// Hash Code 2019: the copy that arrives first is fetched, and only slack and value count.
    HashCode,
}

/// What a fetch from another line costs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Transport {
    /// One transport time, however far.
    #[default]
    Flat,
    /// One transport time for each line crossed.
    PerHop,
}

/// How plans are played and scored.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rules {
    /// Which contest's rules apply.
    pub scoring: Scoring,
    /// What a fetch costs.
    pub transport: Transport,
}

impl Rules {
    /// Combines the two choices.
    pub const fn new(scoring: Scoring, transport: Transport) -> Self {
        Self { scoring, transport }
    }

    /// The values of `--rules` and `--transport` that give these rules.
    pub fn names(self) -> [&'static str; 2] {
        [if self.is_toliman() { "toliman" } else { "hashcode" }, if self.is_flat() { "flat" } else { "per-hop" }]
    }

    /// The rules with these [names](Self::names).
    ///
    /// # Errors
    /// If either name is unknown.
    pub fn named([scoring, transport]: [&str; 2]) -> Result<Self, Error> {
        let scoring = match scoring {
            "toliman" => Scoring::Toliman,
            "hashcode" => Scoring::HashCode,
            _ => return Err(Error::input(format!("there are no rules {scoring}; choose toliman or hashcode"))),
        };
        let transport = match transport {
            "flat" => Transport::Flat,
            "per-hop" => Transport::PerHop,
            _ => return Err(Error::input(format!("there is no transport {transport}; choose flat or per-hop"))),
        };
        Ok(Self::new(scoring, transport))
    }

    pub(crate) fn is_toliman(self) -> bool {
        self.scoring == Scoring::Toliman
    }

    pub(crate) fn is_flat(self) -> bool {
        self.transport == Transport::Flat
    }

    /// The delay of a part on its way between two lines.
    #[inline]
    pub(crate) fn travel(self, transport: Time, source: usize, target: usize) -> Time {
        let hops = source.abs_diff(target);
        transport * (if self.is_flat() { hops.min(1) } else { hops }).signed()
    }

    /// The least delay of a part that changes lines at all: what a relaxation charges when it forgets the source.
    #[inline]
    pub(crate) fn least_travel(self, transport: Time) -> Time {
        self.travel(transport, 0, 1)
    }

    /// Of the copies made so far, a fetch takes the one with the least rank: the first-line scan, or the first arrival.
    #[inline]
    pub(crate) fn source_rank(self, source: usize, arrival: Time) -> Time {
        if self.is_toliman() { source.signed() } else { arrival }
    }

    /// Whether a copy on `other` is fetched instead of one on `source`, however late it is.
    #[inline]
    pub(crate) fn hides(self, other: usize, source: usize) -> bool {
        self.source_rank(other, 0) < self.source_rank(source, 0)
    }

    /// Whether a fetch can take a worse copy than the best. That needs two sources and a user.
    pub(crate) fn may_mislead(self, lines: usize) -> bool {
        lines > 2 && self.hides(0, 1)
    }

    /// The delay of a final on its way from `line`, one of `lines`, to the warehouse.
    #[inline]
    pub(crate) fn trip(self, transport: Time, line: usize, lines: usize) -> Time {
        if self.is_toliman() { transport * (lines - line).signed() } else { 0 }
    }

    pub(crate) fn bonus(self) -> i64 {
        if self.is_toliman() { 1000 } else { 0 }
    }

    pub(crate) fn empty_score(self, finals: usize) -> i64 {
        -self.penalty() * finals as i64
    }

    pub(crate) fn penalty(self) -> i64 {
        if self.is_toliman() { 2000 } else { 0 }
    }
}

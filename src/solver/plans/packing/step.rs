//! One copy of an object in a layout.

use crate::problem::{Rules, Time};
use crate::solver::presolve::Reduced;

/// The line of a place in the table of steps that holds none.
pub const ABSENT: usize = usize::MAX;

#[derive(Clone, Copy)]
pub struct Step {
    pub object: usize,
    pub line: usize,
    pub start: Time,
    pub production: Time,
    pub transport: Time,
    /// Points for each tick by which it starts before one of its parts is there.
    pub haste_weight: f64,
    /// The target whose delivery it is.
    pub ships: Option<usize>,
}

impl Step {
    pub fn unplaced(reduced: &Reduced, object: usize, haste_weight: f64) -> Self {
        let production = reduced.production[object];
        let transport = reduced.transport[object];
        Self { object, line: ABSENT, start: 0, production, transport, haste_weight, ships: None }
    }

    #[inline]
    pub fn end(&self) -> Time {
        self.start + self.production
    }

    #[inline]
    pub fn arrival(&self, rules: Rules, line: usize) -> Time {
        self.end() + rules.travel(self.transport, self.line, line)
    }

    /// How long before this part is there its user starts.
    #[inline]
    pub fn haste(&self, rules: Rules, user: &Self) -> Time {
        (self.arrival(rules, user.line) - user.start).max(0)
    }
}

/// The steps that supply a step, one for each of its object's dependencies, and those that it supplies.
#[derive(Clone, Default)]
pub struct Ties {
    pub parts: Vec<usize>,
    pub users: Vec<usize>,
}

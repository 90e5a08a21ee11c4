//! Variables, their bounds, and the record of why each bound moved.

use std::ops::{Neg, Not, Range};

/// A variable or its negative. An upper bound is a lower bound of the negative.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Integer(pub(super) u32);

impl Integer {
    #[inline]
    pub fn at_least(self, value: i64) -> Literal {
        Literal { integer: self, value: value.clamp(-LARGEST, LARGEST) as i32 }
    }

    #[inline]
    pub fn at_most(self, value: i64) -> Literal {
        (-self).at_least(-value)
    }

    #[inline]
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }

    #[inline]
    pub(super) fn variable(self) -> usize {
        self.index() / 2
    }
}

/// Beyond the range of every variable.
const LARGEST: i64 = i32::MAX as i64 - 2;

impl Neg for Integer {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self(self.0 ^ 1)
    }
}

/// The statement `integer ≥ value`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Literal {
    pub(super) integer: Integer,
    pub(super) value: i32,
}

impl Literal {
    /// The first variable is fixed at 0.
    pub const TRUE: Self = Self { integer: Integer(0), value: 0 };
    pub const FALSE: Self = Self { integer: Integer(1), value: 1 };
}

impl Not for Literal {
    type Output = Self;

    #[inline]
    fn not(self) -> Self {
        Self { integer: -self.integer, value: 1 - self.value }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Reason {
    Decision,
    Clause(u32),
    /// This one literal.
    Implied(Literal),
    /// An edge moved its head.
    Edge(u32),
    /// An edge could not hold, with its tail at this bound.
    BrokenEdge(u32, i32),
    /// A range of `Trail::listed`.
    Listed(u32, u32),
}

#[derive(Clone, Copy)]
pub(super) struct Event {
    pub literal: Literal,
    pub before: i32,
    /// The event that set that bound.
    pub previous: u32,
    pub level: u32,
    pub reason: Reason,
}

pub(super) const NO_EVENT: u32 = u32::MAX;

/// A literal that had to hold, but is false.
pub struct Conflict {
    pub(super) literal: Literal,
    pub(super) reason: Reason,
}

#[derive(Default)]
pub struct Trail {
    bounds: Vec<i32>,
    latest: Vec<u32>,
    pub(super) events: Vec<Event>,
    listed: Vec<Literal>,
    levels: Vec<LevelStart>,
}

/// Where a decision level begins in the trail's two lists.
struct LevelStart {
    events: usize,
    listed: usize,
}

impl Trail {
    pub(super) fn add_variable(&mut self, lower: i32, upper: i32) -> Integer {
        self.bounds.extend([lower, -upper]);
        self.latest.extend([NO_EVENT; 2]);
        Integer(self.bounds.len() as u32 - 2)
    }

    #[inline]
    pub fn lower(&self, integer: Integer) -> i64 {
        self.bounds[integer.index()].into()
    }

    #[inline]
    pub fn upper(&self, integer: Integer) -> i64 {
        -self.lower(-integer)
    }

    #[inline]
    pub fn is_true(&self, literal: Literal) -> bool {
        self.bounds[literal.integer.index()] >= literal.value
    }

    #[inline]
    pub fn is_false(&self, literal: Literal) -> bool {
        self.is_true(!literal)
    }

    pub(super) fn bytes(&self) -> usize {
        2 * size_of_val(&self.bounds[..]) + size_of_val(&self.events[..]) + size_of_val(&self.listed[..])
    }

    pub fn level(&self) -> usize {
        self.levels.len()
    }

    #[inline]
    pub(super) fn set(&mut self, literal: Literal, reason: Reason) -> Result<(), Conflict> {
        if self.is_true(literal) {
            return Ok(());
        }
        if self.is_false(literal) {
            return Err(Conflict { literal, reason });
        }
        let index = literal.integer.index();
        let before = std::mem::replace(&mut self.bounds[index], literal.value);
        let previous = std::mem::replace(&mut self.latest[index], self.events.len() as u32);
        self.events.push(Event { literal, before, previous, level: self.levels.len() as u32, reason });
        Ok(())
    }

    /// Sets a literal that follows from the `causes`, which are all true.
    pub fn infer(&mut self, literal: Literal, causes: &[Literal]) -> Result<(), Conflict> {
        debug_assert!(causes.iter().all(|&cause| self.is_true(cause)));
        let first = self.listed.len() as u32;
        self.listed.extend_from_slice(causes);
        self.set(literal, Reason::Listed(first, self.listed.len() as u32))
    }

    pub(super) fn listed(&self, range: Range<u32>) -> &[Literal] {
        &self.listed[range.start as usize..range.end as usize]
    }

    /// Like [`Self::first_event`], unless the literal holds without any decision.
    #[inline]
    pub(super) fn event_of(&self, literal: Literal) -> Option<usize> {
        self.first_event(literal).filter(|&event| self.events[event].level > 0)
    }

    /// The event that first made a true literal so.
    #[inline]
    pub(super) fn first_event(&self, literal: Literal) -> Option<usize> {
        let mut index = self.latest[literal.integer.index()] as usize;
        loop {
            let event = self.events.get(index)?;
            if event.before < literal.value {
                return Some(index);
            }
            index = event.previous as usize;
        }
    }

    #[inline]
    pub(super) fn is_latest(&self, event: usize) -> bool {
        self.latest[self.events[event].literal.integer.index()] as usize == event
    }

    pub(super) fn begin_level(&mut self) {
        self.levels.push(LevelStart { events: self.events.len(), listed: self.listed.len() });
    }

    pub(super) fn undo_to(&mut self, level: usize, mut on_undone: impl FnMut(Literal)) {
        let Some(&LevelStart { events, listed }) = self.levels.get(level) else { return };
        for event in self.events.drain(events..).rev() {
            self.bounds[event.literal.integer.index()] = event.before;
            self.latest[event.literal.integer.index()] = event.previous;
            on_undone(event.literal);
        }
        self.listed.truncate(listed);
        self.levels.truncate(level);
    }
}

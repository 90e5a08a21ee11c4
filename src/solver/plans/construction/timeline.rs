//! One line's idle gaps.

use super::parameters::GAPS_TRIED;
use crate::problem::{NEVER, Time};

#[derive(Clone, Copy)]
struct Gap {
    from: Time,
    to: Time,
}

const ALL_TIME: Gap = Gap { from: 0, to: NEVER * 2 };

#[derive(Clone)]
pub struct Timeline {
    /// In order of time; the last never ends.
    gaps: Vec<Gap>,
}

/// Where a step fits, and the idle time that it leaves before it.
pub struct Slot {
    pub start: Time,
    pub idle: Time,
}

/// What [`Timeline::release`] needs to undo a reservation.
pub struct Reservation {
    position: usize,
    gap: Gap,
    pieces: usize,
}

impl Timeline {
    pub fn new() -> Self {
        Self { gaps: vec![ALL_TIME] }
    }

    pub fn clear(&mut self) {
        self.gaps.clear();
        self.gaps.push(ALL_TIME);
    }

    /// When the last step ends.
    pub fn clock(&self) -> Time {
        self.gaps[self.gaps.len() - 1].from
    }

    /// The first from `ready` on that has room.
    #[inline]
    pub fn slot(&self, ready: Time, production: Time) -> Slot {
        let mut found = self.clock();
        for gap in self.gaps.iter().rev().skip(1).take(GAPS_TRIED) {
            if gap.to < ready + production {
                break;
            }
            if gap.to - gap.from >= production {
                found = gap.from;
            }
        }
        Slot { start: found.max(ready), idle: (ready - found).max(0) }
    }

    /// Takes a slot. Leftovers shorter than `least` are forgotten.
    pub fn reserve(&mut self, start: Time, end: Time, least: Time) -> Reservation {
        let position = self.gaps.len() - self.gaps.iter().rev().take_while(|gap| gap.to >= end).count();
        let gap = self.gaps[position];
        let before = Gap { from: gap.from, to: start };
        let after = Gap { from: end, to: gap.to };
        let is_kept = |gap: &Gap| gap.to - gap.from >= least.max(1);
        if !is_kept(&before) && is_kept(&after) {
            self.gaps[position] = after;
            return Reservation { position, gap, pieces: 1 };
        }
        let count = self.gaps.len();
        self.gaps.splice(position..=position, [before, after].into_iter().filter(is_kept));
        Reservation { position, gap, pieces: self.gaps.len() + 1 - count }
    }

    pub fn release(&mut self, Reservation { position, gap, pieces }: Reservation) {
        self.gaps.splice(position..position + pieces, [gap]);
    }
}

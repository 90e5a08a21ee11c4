//! How large the model is, without building it. Each family of rows has its count, which is never too low.

use std::ops::RangeInclusive;

use super::grid::Grid;
use crate::problem::Time;
use crate::solver::milp::highs::parameters::BYTES_PER_ENTRY;
use crate::units::{Bytes, Real};

/// How many variables say that an object has started.
struct Extent {
    /// On all lines together.
    starts: f64,
    lines: f64,
    /// On any line.
    ticks: f64,
    /// The variables whose sum says that some copy has started.
    begun: f64,
}

impl Grid<'_> {
    /// The model has at most this many matrix entries.
    pub fn entries(&self) -> f64 {
        let reduced = self.reduced;
        let extents: Vec<Extent> = reduced.objects().map(|object| self.extent(object)).collect();
        let mut entries = 0.0;
        for (object, own) in extents.iter().enumerate() {
            let stays_started = 2.0 * own.starts;
            let copy_limit = own.lines;
            let first_copy = if reduced.copies[object] > 1 { own.ticks * (1.0 + own.lines) } else { 0.0 };
            entries += stays_started + copy_limit + first_copy + self.deadline_entries(object, own);
            for need in reduced.needs[object].iter().map(|&need| &extents[need]) {
                let precedence = own.ticks * (own.begun + need.begun);
                let transport = own.starts * (1.0 + need.lines);
                entries += precedence + transport;
            }
        }
        // A tick at which nothing can run has no row, but takes time and memory all the same.
        entries + self.capacity_entries(&extents) + (self.horizon().real() * reduced.lines.real())
    }

    /// At most this many variables say that something has started.
    pub(super) fn starts(&self) -> f64 {
        self.reduced.objects().map(|object| self.extent(object).starts).sum()
    }

    /// About the memory that HiGHS needs for the model with `more` entries added.
    pub fn bytes(&self, more: f64) -> Bytes {
        ((self.entries() + more) * BYTES_PER_ENTRY.real()) as Bytes
    }

    fn extent(&self, object: usize) -> Extent {
        let ticks = length(self.ticks(object));
        let mut lines = self.reduced.lines.real();
        let mut starts = lines * ticks;
        if self.is_confined() {
            let on_each = || (0..self.reduced.lines).map(|line| length(self.start_ticks(object, line)));
            starts = on_each().sum();
            lines = on_each().filter(|&ticks| ticks > 0.0).count().real();
        }
        Extent { starts, lines, ticks, begun: if self.reduced.copies[object] > 1 { 1.0 } else { lines } }
    }

    fn deadline_entries(&self, object: usize, own: &Extent) -> f64 {
        if self.reduced.target_of[object].is_none() {
            return 0.0;
        }
        let deadline = 1.0 + own.lines;
        if self.is_only_shipped(object) {
            return deadline;
        }
        let stays_shipped = 2.0 * own.starts;
        let ships_a_copy = 2.0 * own.starts;
        let ships_once_begun = own.ticks * (1.0 + own.lines);
        deadline + stays_shipped + ships_a_copy + ships_once_begun
    }

    /// `capacity`, and `between_steps`, which repeats the capacity rows for each step of no duration.
    fn capacity_entries(&self, extents: &[Extent]) -> f64 {
        let objects = || extents.iter().enumerate().map(|(object, own)| (self.duration(object).real(), own));
        let longer_than = |least: f64| objects().filter(move |&(duration, _)| duration > least);
        let running = |(duration, own): (f64, &Extent)| 2.0 * own.starts + duration * own.lines;
        let capacity: f64 = longer_than(0.0).map(running).sum();
        // Only a step of two ticks or more can be interrupted.
        let all_rows: f64 = longer_than(1.0).map(running).sum();
        let widest_row = 2.0 * longer_than(1.0).count().real();
        let instant = objects().filter(|&(duration, _)| duration == 0.0);
        let between_steps: f64 = instant.map(|(_, own)| 2.0 * own.starts + all_rows.min(widest_row * own.starts)).sum();
        capacity + between_steps
    }
}

fn length(ticks: RangeInclusive<Time>) -> f64 {
    (ticks.end() - ticks.start() + 1).max(0).real()
}

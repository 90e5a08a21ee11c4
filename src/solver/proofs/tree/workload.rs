//! Whether the lines have the time for the work that is still required.

use super::domain::{Choice, Domain};
use super::shape::{Set, has};
use super::state::State;
use crate::problem::{NEVER, Time};

/// What is left to do, and where.
pub struct Remainder<'node> {
    pub domain: &'node Domain,
    /// The objects that must still be made.
    pub required: Set,
    /// For each object, the latest start of a copy that supplies another step.
    pub latest: &'node [Time],
    /// For each line, the earliest start of its next step.
    pub free: &'node [Time],
}

/// A moment at which a line becomes free, or a first copy must begin or may end.
#[derive(Clone, Copy)]
struct Change {
    time: Time,
    spare_lines: i64,
}

#[derive(Clone, Default)]
pub struct Workload {
    /// For each required object, the latest start of its first copy.
    pub first_by: Vec<Time>,
    changes: Vec<Change>,
}

impl Workload {
    /// Whether, at every moment, the lines can have done the work that must be done by then.
    pub fn fits(&mut self, state: &State, remainder: &Remainder) -> bool {
        self.list_changes(state, remainder);
        let mut spare_time = 0;
        let mut spare_lines = 0;
        let mut before = 0;
        for change in &self.changes {
            spare_time += spare_lines * (change.time - before);
            if spare_time < 0 {
                return false;
            }
            spare_lines += change.spare_lines;
            before = change.time;
        }
        true
    }

    fn list_changes(&mut self, state: &State, remainder: &Remainder) {
        let reduced = state.reduced;
        self.changes.clear();
        self.first_by.resize(reduced.objects().len(), 0);
        for object in reduced.objects().rev().filter(|&object| has(remainder.required, object)) {
            let start = self.latest_first_start(state, remainder, object);
            self.first_by[object] = start;
            self.changes.push(Change { time: start, spare_lines: -1 });
            self.changes.push(Change { time: start + reduced.production[object], spare_lines: 1 });
        }
        for &time in remainder.free.iter().filter(|&&free| free < NEVER) {
            self.changes.push(Change { time, spare_lines: 1 });
        }
        self.changes.sort_unstable_by_key(|change| change.time);
    }

    /// The first copy starts no later than the shipped one, and ends before every user's first starts.
    fn latest_first_start(&self, state: &State, remainder: &Remainder, object: usize) -> Time {
        let reduced = state.reduced;
        let domain = remainder.domain;
        let pending = reduced.target_of[object].filter(|&target| domain.choices[target] != Choice::Skipped);
        let last_shipping = pending.and_then(|target| domain.last_start(target));
        let users = reduced.users[object].iter().filter(|&&user| has(remainder.required, user));
        let used = users.map(|&user| self.first_by[user] - reduced.production[object]);
        let shipped = last_shipping.filter(|_| pending.is_some_and(|target| domain.choices[target] == Choice::Made));
        used.chain(shipped).fold(remainder.latest[object].max(last_shipping.unwrap_or(-1)), Time::min)
    }
}

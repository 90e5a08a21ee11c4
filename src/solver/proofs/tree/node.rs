//! What a partial schedule still allows: earliest and latest starts, and which copies can be of use.

use super::domain::{Choice, Domain};
use super::shape::{Set, Shape, has, members, only};
use super::state::State;
use super::workload::{Remainder, Workload};
use crate::problem::{NEVER, Time};
use crate::solver::presolve::Window;

#[derive(Clone, Default)]
pub struct Node {
    pub domain: Domain,
    /// The score if every final were delivered at its own earliest.
    pub bound: i64,
    /// The targets that may still be shipped.
    pub pending: Vec<usize>,
    /// The objects of which a further copy may be of use.
    pub live: Set,
    /// The objects that are known to need no further copy. A node inherits these.
    pub finished: Set,
    /// The unmade objects without which the cutoff cannot be beaten.
    pub required: Set,
    /// For each line, the earliest start of its next step.
    pub free: Vec<Time>,
    /// For each object, the latest start of a copy that supplies another step.
    pub latest: Vec<Time>,
    /// For each object and line: the earliest start of such a copy, and the earliest time that it is needed.
    pub starts: Vec<Time>,
    needed_by: Vec<Time>,
    /// For each object and line, its earliest arrival there.
    supply: Vec<Time>,
    /// For each object, how many further copies could each supply some step or be shipped.
    room: Vec<i32>,
    pub workload: Workload,
    lines: usize,
}

impl Node {
    pub fn new(domain: Domain) -> Self {
        Self { domain, ..Self::default() }
    }

    #[inline]
    pub fn starts(&self, object: usize) -> &[Time] {
        &self.starts[object * self.lines..][..self.lines]
    }

    #[inline]
    pub fn needed_by(&self, object: usize) -> &[Time] {
        &self.needed_by[object * self.lines..][..self.lines]
    }

    /// Takes over what an ancestor of the node has ruled out.
    pub fn inherit(&mut self, parent: &Self) {
        self.domain.copy_from(&parent.domain);
        self.finished = parent.finished;
    }

    /// Narrows `self.domain`. Returns false if no completion can score more than `cutoff`.
    pub fn update(&mut self, shape: &Shape, state: &State, cutoff: i64) -> bool {
        self.reset(state);
        let reduced = state.reduced;
        let relevant = self.pending.iter().fold(0, |set, &target| set | shape.lineage[reduced.targets[target].object]);
        if !shape.has_scan && !self.count_room(state) {
            return false;
        }
        for object in members(relevant) {
            self.find_earliest(state, object);
        }
        if !self.narrow_finals(shape, state, cutoff) {
            return false;
        }
        for object in reduced.objects().rev().filter(|&object| has(relevant, object)) {
            self.find_latest(state, object);
        }
        if !shape.has_scan {
            self.finished = !self.live;
            for line in 0..self.lines {
                self.free[line] = self.next_start(state, line);
            }
        }
        let remainder =
            Remainder { domain: &self.domain, required: self.required, latest: &self.latest, free: &self.free };
        self.required & !self.live == 0 && self.workload.fits(state, &remainder)
    }

    fn reset(&mut self, state: &State) {
        let reduced = state.reduced;
        let now = state.now();
        self.lines = reduced.lines;
        self.free.clear();
        self.free.extend(state.clocks.iter().map(|&clock| clock.max(now)));
        for table in [&mut self.starts, &mut self.needed_by] {
            table.clear();
            table.resize(reduced.objects().len() * reduced.lines, NEVER);
        }
        self.supply.resize(self.starts.len(), NEVER);
        self.latest.clear();
        self.latest.resize(reduced.objects().len(), -1);
        let is_pending = |&target: &usize| {
            self.domain.choices[target] != Choice::Skipped && !has(state.shipped, reduced.targets[target].object)
        };
        self.pending.clear();
        self.pending.extend((0..reduced.targets.len()).filter(is_pending));
        self.live = 0;
        self.required = 0;
    }

    /// Every copy is shipped or is the supplier of some user's copy. False if too many are not yet.
    fn count_room(&mut self, state: &State) -> bool {
        let reduced = state.reduced;
        self.room.resize(reduced.objects().len(), 0);
        for object in reduced.objects().rev() {
            let takers =
                reduced.users[object].iter().map(|&user| self.room[user]).sum::<i32>() - state.unused_copies(object);
            if takers < 0 {
                return false;
            }
            let wanted = takers + i32::from(self.shipping(state, object).is_some());
            let allowed =
                if has(self.finished, object) { 0 } else { reduced.copies[object] - state.copies(object).count() };
            self.room[object] = wanted.min(allowed as i32);
            if self.room[object] == 0 {
                self.finished |= only(object);
            }
        }
        true
    }

    fn find_earliest(&mut self, state: &State, object: usize) {
        let reduced = state.reduced;
        let lines = self.lines;
        let starts = &mut self.starts[object * lines..][..lines];
        for (start, &free) in starts.iter_mut().zip(&self.free) {
            *start = free.max(reduced.earliest[object]);
        }
        for &need in &reduced.needs[object] {
            for (start, &supply) in starts.iter_mut().zip(&self.supply[need * lines..]) {
                *start = supply.max(*start);
            }
        }
        for copy in state.copies(object) {
            starts[copy.line] = NEVER;
        }
        if has(self.finished, object) {
            starts.fill(NEVER);
        }
        let carried = starts.iter().fold(NEVER, |first, &start| first.min(start)) + reduced.carried_lag(object);
        for ((supply, &start), &arrival) in
            self.supply[object * lines..].iter_mut().zip(&*starts).zip(state.arrivals(object))
        {
            *supply = arrival.min(carried).min(start + reduced.production[object]);
        }
    }

    /// The best that a pending target can gain, after cutting its windows to what is possible.
    fn best_gain(&mut self, state: &State, index: usize) -> Option<i64> {
        let reduced = state.reduced;
        let target = &state.reduced.targets[index];
        let mut soonest = NEVER;
        for (line, window) in self.domain.windows_mut(index).iter_mut().enumerate() {
            let lead = reduced.production[target.object] + reduced.trip(target.object, line);
            window.first = window.first.max(self.starts[target.object * self.lines + line]);
            window.last = window.last.min(state.deliveries[target.object] - 1 - lead);
            if !window.is_empty() {
                soonest = soonest.min(window.first + lead);
            }
        }
        (soonest < NEVER).then(|| target.gain(soonest))
    }

    fn narrow_finals(&mut self, shape: &Shape, state: &State, cutoff: i64) -> bool {
        let reduced = state.reduced;
        let mut gains = [0; super::shape::MOST_OBJECTS];
        self.bound = reduced.base + state.gain;
        for position in 0..self.pending.len() {
            let index = self.pending[position];
            match (self.best_gain(state, index), self.domain.choices[index]) {
                (Some(gain), _) => {
                    gains[index] = gain;
                    self.bound += gain;
                }
                (None, Choice::Made) => return false,
                (None, _) => self.domain.choices[index] = Choice::Skipped,
            }
        }
        self.pending.retain(|&index| self.domain.choices[index] != Choice::Skipped);
        let slack = self.bound - cutoff - 1;
        for &index in &self.pending {
            let target = &reduced.targets[index];
            let due = target.prize + target.deadline - gains[index] + slack - reduced.production[target.object];
            for (line, window) in self.domain.windows_mut(index).iter_mut().enumerate() {
                window.last = window.last.min(due - reduced.trip(target.object, line));
            }
            if gains[index] > slack || self.domain.choices[index] == Choice::Made {
                self.domain.choices[index] = Choice::Made;
                self.required |= shape.lineage[target.object] & !state.made;
            }
        }
        slack >= 0
    }

    /// The windows of the object's shipped copy, if that is still to come.
    #[inline]
    pub fn shipping(&self, state: &State, object: usize) -> Option<&[Window]> {
        let is_pending =
            |&target: &usize| self.domain.choices[target] != Choice::Skipped && !has(state.shipped, object);
        state.reduced.target_of[object].filter(is_pending).map(|target| self.domain.windows(target))
    }

    /// The earliest start on the line of any useful copy.
    #[inline]
    pub fn first_start(&self, state: &State, object: usize, line: usize) -> Time {
        let shipped = self.shipping(state, object).map(|windows| windows[line]).filter(|window| !window.is_empty());
        self.starts[object * self.lines + line].min(shipped.map_or(NEVER, |window| window.first))
    }

    /// Users come first, so the object's own limits are known; it passes them on to its dependencies.
    fn find_latest(&mut self, state: &State, object: usize) {
        let reduced = state.reduced;
        let lines = self.lines;
        self.drop_useless_starts(state, object);
        let shipped = self.shipping(state, object).into_iter().flatten().filter(|window| !window.is_empty());
        let latest = shipped.fold(self.latest[object], |latest, window| latest.max(window.last));
        if latest < 0 {
            return;
        }
        self.live |= only(object);
        for line in 0..lines {
            let start = self.first_start(state, object, line);
            for &need in &reduced.needs[object] {
                self.needed_by[need * lines + line] = self.needed_by[need * lines + line].min(start);
            }
        }
        for &need in &reduced.needs[object] {
            self.latest[need] = self.latest[need].max(latest - reduced.production[need]);
        }
    }

    /// A further copy must end before the object arrives anyway, and a user must want it that early.
    fn drop_useless_starts(&mut self, state: &State, object: usize) {
        let reduced = state.reduced;
        let lines = self.lines;
        let arrivals = state.arrivals(object);
        let needed_by = &self.needed_by[object * lines..][..lines];
        let is_wanted = |line: usize| needed_by[line] < arrivals[line];
        let serves_others = (!has(state.made, object) || !reduced.rules.is_flat()) && (0..lines).any(is_wanted);
        let mut latest = -1;
        for (line, start) in self.starts[object * lines..][..lines].iter_mut().enumerate() {
            let last = self.latest[object].min(arrivals[line] - 1 - reduced.production[object]);
            if *start <= last && (serves_others || is_wanted(line)) {
                latest = latest.max(last);
            } else {
                *start = NEVER;
            }
        }
        self.latest[object] = latest;
    }

    /// Steps start as soon as they can, so one that could have started before now is not the line's next.
    fn next_start(&self, state: &State, line: usize) -> Time {
        let clock = state.clocks[line];
        let mut next = NEVER;
        for object in members(self.live) {
            let start = self.first_start(state, object, line);
            if start < next && state.may_follow(object, line, clock.max(state.ready(object, line))) {
                next = start;
                if next == self.free[line] {
                    break;
                }
            }
        }
        next
    }
}

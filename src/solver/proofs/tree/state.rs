//! A partial schedule, whose steps were added in order of start.

use serde::{Deserialize, Serialize};

use super::shape::{Set, Shape, only};
use crate::problem::{NEVER, Time};
use crate::solver::presolve::Reduced;
use crate::solver::schedule::Placed;

/// A step to add. The derived order is the order of the search, on which dominance relies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Branch {
    pub start: Time,
    pub takes_time: bool,
    pub line: usize,
    pub object: usize,
    /// Whether this copy is the one whose delivery counts.
    pub ships: bool,
}

/// A step taken, with what is needed to take it back.
#[derive(Clone, Copy)]
pub struct Taken {
    pub branch: Branch,
    /// The line's clock before it.
    pub clock: Time,
    /// How many later steps found this to be the first copy that reaches them in time.
    pub uses: u32,
    made: Set,
    gain: i64,
    delivery: Time,
}

pub struct State<'shape> {
    pub reduced: &'shape Reduced,
    pub taken: Vec<Taken>,
    pub clocks: Vec<Time>,
    pub made: Set,
    pub shipped: Set,
    /// What the shipped finals add to the score.
    pub gain: i64,
    /// For each object, the earliest delivery of any copy.
    pub deliveries: Vec<Time>,
    /// For each object and line, the earliest arrival of any copy.
    pub arrivals: Vec<Time>,
    /// For each step, its object's arrivals before it.
    earlier_arrivals: Vec<Time>,
    /// For each object, the steps that made it.
    copies: Vec<Vec<usize>>,
}

impl<'shape> State<'shape> {
    pub fn new(shape: &'shape Shape) -> Self {
        let reduced = &*shape.reduced;
        let objects = reduced.objects().len();
        Self {
            reduced,
            taken: Vec::new(),
            clocks: vec![0; reduced.lines],
            made: 0,
            shipped: 0,
            gain: 0,
            deliveries: vec![NEVER; objects],
            arrivals: vec![NEVER; objects * reduced.lines],
            earlier_arrivals: Vec::new(),
            copies: vec![Vec::new(); objects],
        }
    }

    /// No further step starts sooner.
    #[inline]
    pub fn now(&self) -> Time {
        self.taken.last().map_or(0, |last| last.branch.start)
    }

    #[inline]
    pub fn arrivals(&self, object: usize) -> &[Time] {
        &self.arrivals[object * self.clocks.len()..][..self.clocks.len()]
    }

    pub fn arrivals_before(&self, step: usize) -> &[Time] {
        &self.earlier_arrivals[step * self.clocks.len()..][..self.clocks.len()]
    }

    #[inline]
    pub fn copies(&self, object: usize) -> impl Iterator<Item = Placed> + '_ {
        self.copies[object].iter().map(|&step| self.placed(step))
    }

    /// How many copies are neither shipped nor used so far.
    #[inline]
    pub fn unused_copies(&self, object: usize) -> i32 {
        self.copies[object].iter().filter(|&&step| self.taken[step].uses == 0 && !self.taken[step].branch.ships).count()
            as i32
    }

    #[inline]
    pub fn placed(&self, step: usize) -> Placed {
        let Branch { object, line, start, .. } = self.taken[step].branch;
        Placed { object, line, start }
    }

    /// If the steps so far are the beginning of this longer sequence, the one that comes next there.
    #[inline]
    pub fn next_in(&self, sequence: &[Branch]) -> Option<Branch> {
        let next = *sequence.get(self.taken.len())?;
        self.taken.iter().zip(sequence).all(|(taken, &step)| taken.branch == step).then_some(next)
    }

    pub fn schedule(&self) -> Vec<Placed> {
        (0..self.taken.len()).map(|step| self.placed(step)).collect()
    }

    /// When the copies so far have all of an object's dependencies on the line.
    #[inline]
    pub fn ready(&self, object: usize, line: usize) -> Time {
        self.reduced.needs[object].iter().map(|&need| self.arrivals[need * self.clocks.len() + line]).max().unwrap_or(0)
    }

    /// Whether a step may come next: at one start, those of no duration go first, then the lines in order.
    #[inline]
    pub fn may_follow(&self, object: usize, line: usize, start: Time) -> bool {
        self.taken.last().map(|last| last.branch).is_none_or(|last| {
            start > last.start
                || (start == last.start
                    && (!last.takes_time || (self.reduced.production[object] > 0 && line > last.line)))
        })
    }

    pub fn push(&mut self, branch: Branch) {
        let reduced = self.reduced;
        let Branch { object, line, start, .. } = branch;
        let placed = Placed { object, line, start };
        self.count_uses(branch, 1);
        self.copies[object].push(self.taken.len());
        let clock = self.clocks[line];
        let delivery = self.deliveries[object];
        self.taken.push(Taken { branch, clock, uses: 0, made: self.made, gain: self.gain, delivery });
        for (target, arrival) in self.arrivals[object * reduced.lines..][..reduced.lines].iter_mut().enumerate() {
            self.earlier_arrivals.push(*arrival);
            *arrival = placed.arrival(reduced, target).min(*arrival);
        }
        self.clocks[line] = placed.end(reduced);
        self.deliveries[object] = delivery.min(placed.delivery(reduced));
        self.made |= only(object);
        if let Some(target) = reduced.target_of[object].filter(|_| branch.ships) {
            self.shipped |= only(object);
            self.gain += reduced.targets[target].gain(placed.delivery(reduced));
        }
    }

    pub fn pop(&mut self) {
        let Some(Taken { branch, clock, made, gain, delivery, .. }) = self.taken.pop() else { return };
        let object = branch.object;
        let lines = self.clocks.len();
        let saved = self.earlier_arrivals.len() - lines;
        self.arrivals[object * lines..][..lines].copy_from_slice(&self.earlier_arrivals[saved..]);
        self.earlier_arrivals.truncate(saved);
        self.copies[object].pop();
        self.count_uses(branch, -1);
        self.clocks[branch.line] = clock;
        self.made = made;
        self.gain = gain;
        self.deliveries[object] = delivery;
        if branch.ships {
            self.shipped &= !only(object);
        }
    }

    fn count_uses(&mut self, user: Branch, change: i32) {
        for &need in &self.reduced.needs[user.object] {
            let is_in_time = |&&step: &&usize| self.placed(step).arrival(self.reduced, user.line) <= user.start;
            if let Some(&step) = self.copies[need].iter().find(is_in_time) {
                self.taken[step].uses = self.taken[step].uses.wrapping_add_signed(change);
            }
        }
    }
}

//! Placing one object: on which line, in which gap, and with which dependencies copied there.

use super::parameters::COPY_DEPTH;
use super::partial::Partial;
use super::timeline::{Reservation, Slot, Timeline};
use crate::problem::{NEVER, Time};
use crate::solver::presolve::Reduced;
use crate::solver::schedule::Placed;
use crate::units::{Effort, Real};

pub struct Placer<'reduced> {
    pub partial: Partial<'reduced>,
    /// What a unit of copied work must save in time to be worth it.
    pub copy_weight: f64,
    /// Placements weighed so far, the measure of effort.
    pub effort: Effort,
    timelines: Vec<Timeline>,
    reservations: Vec<Reservation>,
    shortest: Time,
    work: Time,
    ready: Vec<Time>,
}

impl<'reduced> Placer<'reduced> {
    pub fn new(reduced: &'reduced Reduced) -> Self {
        Self {
            partial: Partial::new(reduced),
            copy_weight: 0.0,
            effort: 0,
            timelines: vec![Timeline::new(); reduced.lines],
            reservations: Vec::new(),
            shortest: reduced.production.iter().copied().min().unwrap_or(0),
            work: 0,
            ready: vec![0; reduced.lines],
        }
    }

    /// The production time of all steps placed.
    pub fn work(&self) -> Time {
        self.work
    }

    pub fn clock(&self, line: usize) -> Time {
        self.timelines[line].clock()
    }

    pub fn undo_to(&mut self, steps: usize) {
        while self.partial.len() > steps {
            let step = self.partial.step(self.partial.len() - 1);
            self.partial.pop();
            self.work -= self.partial.reduced.production[step.object];
            if let Some(reservation) = self.reservations.pop() {
                self.timelines[step.line].release(reservation);
            }
        }
    }

    /// Places the object where it ends, or as a final is delivered, soonest.
    pub fn place(&mut self, object: usize) {
        let Some((best, hopeful)) = self.candidate_lines(object) else { return };
        let mut line = best;
        if hopeful != best && self.copy_weight.is_finite() {
            let steps = self.partial.len();
            let [at_best, at_hopeful] = [best, hopeful].map(|line| {
                let cost = self.copy_dependencies(object, line, COPY_DEPTH) + self.trip(object, line).real();
                self.undo_to(steps);
                cost
            });
            line = if at_hopeful < at_best { hopeful } else { best };
        }
        self.place_on(object, line);
    }

    pub fn place_on(&mut self, object: usize, line: usize) {
        if self.copy_weight.is_finite() {
            self.copy_dependencies(object, line, COPY_DEPTH);
        }
        self.push(object, line);
    }

    pub fn is_on(&self, object: usize, line: usize) -> bool {
        self.partial.copies(object).any(|made| made.line == line)
    }

    /// The best line as things stand, and the best if no dependency had to travel.
    fn candidate_lines(&mut self, object: usize) -> Option<(usize, usize)> {
        let reduced = self.partial.reduced;
        self.effort += reduced.lines * (reduced.needs[object].len() + 3);
        self.partial.ready_everywhere(object, &mut self.ready);
        let first_end = |&need: &usize| self.partial.copies(need).map(|made| made.end).min().unwrap_or(NEVER);
        let untransported = reduced.needs[object].iter().map(first_end).max().unwrap_or(0);
        let slot = |line: usize, ready: Time| self.timelines[line].slot(ready, reduced.production[object]);
        let rank_as_it_is = |&line: &usize| {
            let Slot { start, idle } = slot(line, self.ready[line]);
            (start + self.trip(object, line), idle)
        };
        let rank_without_travel =
            |&line: &usize| (slot(line, untransported).start + self.trip(object, line), self.ready[line]);
        let lines = || (0..reduced.lines).rev().filter(|&line| !self.is_on(object, line));
        let best = lines().min_by_key(rank_as_it_is)?;
        if reduced.needs[object].is_empty() || !self.copy_weight.is_finite() {
            return Some((best, best));
        }
        Some((best, lines().min_by_key(rank_without_travel)?))
    }

    fn trip(&self, object: usize, line: usize) -> Time {
        let reduced = self.partial.reduced;
        if reduced.target_of[object].is_some() { reduced.trip(object, line) } else { 0 }
    }

    fn start_from(&self, ready: Time, object: usize, line: usize) -> Time {
        self.timelines[line].slot(ready, self.partial.reduced.production[object]).start
    }

    fn push(&mut self, object: usize, line: usize) -> Time {
        let reduced = self.partial.reduced;
        let start = self.start_from(self.partial.ready(object, line), object, line);
        let end = start + reduced.production[object];
        self.reservations.push(self.timelines[line].reserve(start, end, self.shortest));
        self.partial.push(Placed { object, line, start });
        self.work += reduced.production[object];
        self.effort += 8 + reduced.needs[object].len();
        end
    }

    /// Copies the latest dependencies to the line as far as that pays.
    /// Returns the object's start there, plus the weighted work of the copies.
    fn copy_dependencies(&mut self, object: usize, line: usize, depth: usize) -> f64 {
        let needs = &self.partial.reduced.needs[object];
        let mut arrivals: Vec<(Time, usize)> =
            needs.iter().map(|&need| (self.partial.arrival(need, line), need)).collect();
        arrivals.sort_unstable();
        self.effort += 8 + 4 * needs.len();
        let last_arrival = |arrivals: &[(Time, usize)]| arrivals.last().map_or(0, |&(time, _)| time);
        let work = self.work;
        let free = self.start_from(0, object, line);
        let mut least_cost = self.start_from(last_arrival(&arrivals), object, line).real();
        let mut steps_kept = self.partial.len();
        let mut copied_by = 0;
        while depth > 0
            && let Some((arrival, need)) = arrivals.pop()
            && arrival > free.max(copied_by)
        {
            let Some(end) = self.copy_before(arrival, need, line, depth) else { break };
            copied_by = copied_by.max(end);
            let start = self.start_from(copied_by.max(last_arrival(&arrivals)), object, line);
            let cost = start.real() + self.copy_weight * (self.work - work).real();
            if cost < least_cost {
                least_cost = cost;
                steps_kept = self.partial.len();
            }
        }
        self.undo_to(steps_kept);
        least_cost
    }

    /// Copies `need` to the line, and returns its end if that beats its `arrival` by transport.
    fn copy_before(&mut self, arrival: Time, need: usize, line: usize, depth: usize) -> Option<Time> {
        let reduced = self.partial.reduced;
        if let Some(made) = self.partial.copies(need).find(|made| made.line == line) {
            return Some(made.end).filter(|&end| end < arrival);
        }
        if self.start_from(reduced.earliest[need], need, line) + reduced.production[need] >= arrival {
            return None;
        }
        self.copy_dependencies(need, line, depth - 1);
        Some(self.push(need, line)).filter(|&end| end < arrival)
    }
}

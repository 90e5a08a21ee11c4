//! List scheduling in either direction of time, with one copy of each object.

use super::parameters::USED_FINAL_TRIP_DIVISOR;
use crate::problem::{Lists, NEVER, Time};
use crate::solver::plans::construction::{Slot, Timeline};
use crate::solver::presolve::Reduced;
use crate::solver::schedule::Placed;
use crate::units::Effort;

/// Later than every deadline. Going backward, times are counted down from here.
const MIRROR: Time = 1 << 40;

/// An object's line, and its end in the direction of the pass.
#[derive(Clone, Copy)]
struct Spot {
    line: usize,
    end: Time,
}

const UNPLACED: Spot = Spot { line: 0, end: NEVER };

pub struct Passes<'run> {
    reduced: &'run Reduced,
    timelines: Vec<Timeline>,
    placed: Vec<Spot>,
    ready: Vec<Time>,
    shortest: Time,
    pub effort: Effort,
}

impl<'run> Passes<'run> {
    pub fn new(reduced: &'run Reduced) -> Self {
        Self {
            reduced,
            timelines: vec![Timeline::new(); reduced.lines],
            placed: vec![UNPLACED; reduced.objects().len()],
            ready: vec![0; reduced.lines],
            shortest: reduced.production.iter().copied().min().unwrap_or(0),
            effort: 0,
        }
    }

    /// Moves each step, latest first, as late as its users and its due delivery allow. Starts may fall below 0.
    pub fn backward(&mut self, steps: &mut [Placed], dues: &[Option<Time>]) {
        let reduced = self.reduced;
        self.clear();
        steps.sort_unstable_by_key(|step| (step.end(reduced), step.object));
        for step in steps.iter_mut().rev() {
            let object = step.object;
            self.find_ready(&reduced.users, object, |_| object);
            if let Some(due) = reduced.target_of[object].and_then(|target| dues[target]) {
                for (line, ready) in self.ready.iter_mut().enumerate() {
                    *ready = (MIRROR - due + reduced.trip(object, line)).max(*ready);
                }
            }
            let Spot { line, end } = self.place(object, step.line, |_, _| 0);
            *step = Placed { object, line, start: MIRROR - end };
        }
    }

    /// Moves each step, earliest first, to where it starts or is delivered soonest.
    pub fn forward(&mut self, steps: &mut [Placed], dues: &[Option<Time>]) {
        let reduced = self.reduced;
        self.clear();
        steps.sort_unstable_by_key(|step| (step.start, step.object));
        for step in steps {
            let object = step.object;
            self.find_ready(&reduced.needs, object, |need| need);
            let deadline = reduced.target_of[object]
                .filter(|&target| dues[target].is_some())
                .map(|target| reduced.targets[target].deadline);
            let divisor = if reduced.users[object].is_empty() { 1 } else { USED_FINAL_TRIP_DIVISOR };
            let cost = |line: usize, end: Time| {
                let trip = |deadline: Time| {
                    reduced.trip(object, line) / divisor + (end + reduced.trip(object, line) - deadline).max(0)
                };
                deadline.map_or(0, trip)
            };
            let Spot { line, end } = self.place(object, step.line, cost);
            *step = Placed { object, line, start: end - reduced.production[object] };
        }
    }

    fn clear(&mut self) {
        self.timelines.iter_mut().for_each(Timeline::clear);
        self.placed.fill(UNPLACED);
        self.effort += 50 + self.placed.len();
    }

    /// When the object's placed neighbours let it start on each line. `part` says which of the two travels.
    #[inline]
    fn find_ready(&mut self, neighbours: &Lists, object: usize, part: impl Fn(usize) -> usize) {
        let reduced = self.reduced;
        let others =
            || neighbours[object].iter().map(|&other| (other, self.placed[other])).filter(|(_, spot)| spot.end < NEVER);
        let on = |line| {
            others().map(|(other, spot)| spot.end + reduced.travel(part(other), spot.line, line)).fold(0, Time::max)
        };
        self.effort += 25 + 2 * (neighbours[object].len() + reduced.lines);
        if !reduced.rules.is_flat() {
            self.effort += neighbours[object].len() * reduced.lines;
            for (line, ready) in self.ready.iter_mut().enumerate() {
                *ready = on(line);
            }
            return;
        }
        // Only the line of the last to arrive can be ready sooner than the others.
        let carried =
            |(other, Spot { line, end })| (end + reduced.rules.least_travel(reduced.transport[part(other)]), line);
        let (latest, line) = others().map(carried).max().unwrap_or((0, 0));
        self.ready.fill(latest);
        self.ready[line] = on(line);
    }

    /// The least start plus `cost` of the line and the end. Among equals, the least idle time and the old line win.
    #[inline]
    fn place(&mut self, object: usize, old_line: usize, cost: impl Fn(usize, Time) -> Time) -> Spot {
        let production = self.reduced.production[object];
        let mut best = UNPLACED;
        let mut best_rank = (Time::MAX, 0);
        for (line, (timeline, &ready)) in self.timelines.iter().zip(&self.ready).enumerate() {
            let Slot { start, idle } = timeline.slot(ready, production);
            let rank = (start + cost(line, start + production), if line == old_line { idle - 1 } else { idle });
            if rank < best_rank {
                best = Spot { line, end: start + production };
                best_rank = rank;
            }
        }
        self.timelines[best.line].reserve(best.end - production, best.end, self.shortest);
        self.placed[object] = best;
        best
    }
}

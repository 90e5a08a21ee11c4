//! The copies placed so far, and when their parts can be on a line.

use crate::problem::{NEVER, Time};
use crate::solver::presolve::Reduced;
use crate::solver::schedule::Placed;
use crate::units::Compact;

#[derive(Clone, Copy)]
pub struct Made {
    pub line: usize,
    pub end: Time,
    object: Compact,
    earlier: Compact,
}

/// A stack of copies. Arrivals follow the rules in stack order, except that a part fetched
/// earlier is forgotten, which can only make them later than in the simulator.
pub struct Partial<'reduced> {
    pub reduced: &'reduced Reduced,
    made: Vec<Made>,
    latest: Vec<Compact>,
}

impl<'reduced> Partial<'reduced> {
    pub fn new(reduced: &'reduced Reduced) -> Self {
        Self { reduced, made: Vec::new(), latest: vec![Compact::NONE; reduced.objects().len()] }
    }

    pub fn len(&self) -> usize {
        self.made.len()
    }

    #[inline]
    pub fn push(&mut self, Placed { object, line, start }: Placed) {
        let earlier = std::mem::replace(&mut self.latest[object], Compact::new(self.made.len()));
        self.made.push(Made {
            line,
            end: start + self.reduced.production[object],
            object: Compact::new(object),
            earlier,
        });
    }

    #[inline]
    pub fn pop(&mut self) -> Option<Made> {
        let made = self.made.pop()?;
        self.latest[made.object.get()] = made.earlier;
        Some(made)
    }

    pub fn step(&self, index: usize) -> Placed {
        let Made { line, end, object, .. } = self.made[index];
        Placed { object: object.get(), line, start: end - self.reduced.production[object.get()] }
    }

    pub fn steps(&self) -> Vec<Placed> {
        (0..self.len()).map(|index| self.step(index)).collect()
    }

    #[inline]
    pub fn is_made(&self, object: usize) -> bool {
        self.latest[object] != Compact::NONE
    }

    #[inline]
    pub fn copies(&self, object: usize) -> impl Iterator<Item = &Made> {
        std::iter::successors(self.made.get(self.latest[object].get()), |made| self.made.get(made.earlier.get()))
    }

    /// The earliest delivery of any copy.
    #[inline]
    pub fn delivery(&self, object: usize) -> Time {
        self.copies(object).map(|made| made.end + self.reduced.trip(object, made.line)).min().unwrap_or(NEVER)
    }

    #[inline]
    pub fn arrival(&self, object: usize, line: usize) -> Time {
        let mut arrival = NEVER;
        let mut best_rank = Time::MAX;
        for made in self.copies(object) {
            let time = made.end + self.reduced.travel(object, made.line, line);
            if made.line == line {
                return time;
            }
            let rank = self.reduced.rules.source_rank(made.line, time);
            if rank < best_rank {
                arrival = time;
                best_rank = rank;
            }
        }
        arrival
    }

    /// When all of an object's dependencies can be on the line.
    #[inline]
    pub fn ready(&self, object: usize, line: usize) -> Time {
        self.reduced.needs[object].iter().map(|&need| self.arrival(need, line)).max().unwrap_or(0)
    }

    /// [`Self::ready`] for every line at once.
    #[inline]
    pub fn ready_everywhere(&self, object: usize, ready: &mut [Time]) {
        ready.fill(0);
        for &need in &self.reduced.needs[object] {
            if self.reduced.rules.is_flat() {
                self.raise_by_flat_arrival(need, ready);
            } else {
                for (line, time) in ready.iter_mut().enumerate() {
                    *time = self.arrival(need, line).max(*time);
                }
            }
        }
    }

    #[inline]
    fn raise_by_flat_arrival(&self, need: usize, ready: &mut [Time]) {
        let source = self.copies(need).min_by_key(|made| self.reduced.rules.source_rank(made.line, made.end));
        let carried =
            source.map_or(NEVER, |made| made.end + self.reduced.rules.least_travel(self.reduced.transport[need]));
        // Lines with a copy of their own are marked by the complement, so that one pass serves the rest.
        for made in self.copies(need) {
            ready[made.line] = !ready[made.line].max(made.end);
        }
        for time in ready.iter_mut() {
            *time = if *time < 0 { !*time } else { carried.max(*time) };
        }
    }
}

//! A step with its start, and what a schedule of such steps is worth.

use crate::problem::Time;
use crate::solver::presolve::Reduced;

/// A copy of an object, in the numbering of a [`Reduced`] instance.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Placed {
    pub object: usize,
    pub line: usize,
    pub start: Time,
}

impl Placed {
    #[inline]
    pub fn end(&self, reduced: &Reduced) -> Time {
        self.start + reduced.production[self.object]
    }

    #[inline]
    pub fn arrival(&self, reduced: &Reduced, line: usize) -> Time {
        self.end(reduced) + reduced.travel(self.object, self.line, line)
    }

    #[inline]
    pub fn delivery(&self, reduced: &Reduced) -> Time {
        self.end(reduced) + reduced.trip(self.object, self.line)
    }
}

/// Puts every step after those before it on its line, and after the copies that reach it in time.
pub fn sort_by_time(reduced: &Reduced, schedule: &mut [Placed]) {
    schedule.sort_unstable_by_key(|step| (step.start, step.end(reduced), step.object, step.line));
}

/// The score of the empty plan plus the gain of each final's best copy.
pub fn value(reduced: &Reduced, schedule: &[Placed]) -> i64 {
    let mut gains = vec![0; reduced.targets.len()];
    for (step, index) in schedule.iter().filter_map(|step| Some((step, reduced.target_of[step.object]?))) {
        let target = &reduced.targets[index];
        let delivery = step.delivery(reduced);
        gains[index] = gains[index].max(if delivery <= target.deadline { target.gain(delivery) } else { 0 });
    }
    reduced.base + gains.iter().sum::<i64>()
}

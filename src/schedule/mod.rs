//! Timed schedules, in which a step may take a part from any line, and their way to and from plans.

mod copies;
mod order;
mod trim;

pub use copies::Copies;
pub use order::{Ordering, order_rows};
pub use trim::trimmed;

use crate::presolve::Reduced;
use crate::problem::{Plan, Step, Time, play};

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

/// An any-source schedule without its spare copies, in the row order that loses least.
pub fn decoded_plan(reduced: &Reduced, steps: &[Placed]) -> Plan {
    let (rows, _) = order_rows(reduced, &trimmed(reduced, steps));
    to_plan(reduced, &rows)
}

/// The plan with these steps in this order.
pub fn to_plan(reduced: &Reduced, steps: &[Placed]) -> Plan {
    let step =
        |placed: &Placed| Step { object: reduced.original[placed.object], line: placed.line + reduced.first_line() };
    steps.iter().map(step).collect()
}

/// A trimmed schedule, sorted by time, that is worth at least the plan's score.
pub fn from_plan(reduced: &Reduced, plan: &Plan) -> Vec<Placed> {
    let position = reduced.positions();
    let played = play(&reduced.instance, plan, reduced.rules).map(|playback| playback.steps).unwrap_or_default();
    let kept = played.iter().filter(|step| position[step.object] != usize::MAX);
    let steps: Vec<Placed> =
        kept.map(|step| Placed { object: position[step.object], line: step.line, start: step.start }).collect();
    let mut schedule = trim::trimmed_on(reduced, &steps, reduced.instance.line_count());
    if reduced.first_line() > 0 {
        move_to_last_lines(&mut schedule, reduced.lines);
    }
    start_at_once(reduced, &mut schedule);
    trimmed(reduced, &schedule)
}

/// Starts every step as soon as its line is free and its parts can be there.
fn start_at_once(reduced: &Reduced, schedule: &mut [Placed]) {
    let copies = Copies::new(reduced.objects().len(), schedule);
    let mut clocks = vec![0; reduced.lines];
    for index in 0..schedule.len() {
        let Placed { object, line, .. } = schedule[index];
        let arrival = |&need: &usize| copies.of(need).map(|copy| schedule[copy].arrival(reduced, line)).min();
        schedule[index].start = reduced.needs[object].iter().filter_map(arrival).fold(clocks[line], Time::max);
        clocks[line] = schedule[index].end(reduced);
    }
}

/// Closing up the used lines towards the warehouse lengthens no journey.
fn move_to_last_lines(schedule: &mut [Placed], lines: usize) {
    let mut used: Vec<usize> = schedule.iter().map(|step| step.line).collect();
    used.sort_unstable();
    used.dedup();
    for step in schedule {
        step.line = lines - used.len() + used.partition_point(|&line| line < step.line);
    }
}

//! From schedules to plans, and back.

use super::copies::Copies;
use super::order::order_rows;
use super::placed::Placed;
use super::trim::{trimmed, trimmed_on};
use crate::problem::{Plan, Step, Time, play};
use crate::solver::presolve::Reduced;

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
    let mut schedule = trimmed_on(reduced, &steps, reduced.instance.line_count());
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

//! The steps that decide when a final is delivered.

use rustc_hash::FxHashMap;
use serde::Serialize;

use crate::problem::{Instance, Playback};

/// One of some steps that each wait for the one before, from the time 0 to a delivery.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Link {
    /// The id of what it makes.
    pub object: String,
    /// The assembly line, from 0.
    pub line: usize,
    /// When it starts.
    pub start: i64,
    /// When the object is made.
    pub end: i64,
    /// When the object reaches the next step's line, or the warehouse. That is `end` if it is not carried.
    pub arrival: i64,
}

/// For the final at this position. It is empty if the plan does not make it.
pub fn chain(instance: &Instance, playback: &Playback, target: usize) -> Vec<Link> {
    let steps = &playback.steps;
    let awaited = playback.fetches.iter().filter(|fetch| fetch.arrival == steps[fetch.user].start);
    let sources: FxHashMap<usize, usize> = awaited.map(|fetch| (fetch.user, fetch.source)).collect();
    let mut last_on_line = vec![None; instance.line_count()];
    let mut before_on_line = Vec::new();
    for (position, step) in steps.iter().enumerate() {
        before_on_line.push(last_on_line[step.line].replace(position));
    }

    let delivery = playback.deliveries[target];
    let mut links = Vec::new();
    let mut next = delivery.step.zip(delivery.time);
    while let Some((position, arrival)) = next {
        let step = steps[position];
        let object = instance.id(step.object).to_owned();
        links.push(Link { object, line: step.line, start: step.start, end: step.end, arrival });
        let on_line = before_on_line[position].filter(|&before| steps[before].end == step.start);
        let cause = on_line.or(sources.get(&position).copied());
        next = cause.filter(|_| step.start > 0).map(|cause| (cause, step.start));
    }
    links.reverse();
    links
}

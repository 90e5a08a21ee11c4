//! Where to branch.

use super::relaxation::Starts;
use crate::problem::{Span, Time};
use crate::units::Count;

/// Below this, a final's start is as good as decided.
const LEAST_DOUBT: f32 = 1e-3;

/// On its first side a final starts by this time; on the second it starts later or is missed.
#[derive(Clone, Copy, Debug)]
pub struct Split {
    pub target: usize,
    pub time: Time,
}

/// The final whose work is most spread out, cut where as much of it lies before as after.
pub fn choose_split(spans: &[Span], cell: Time, starts_of: impl Fn(usize) -> Starts) -> Option<Split> {
    let mut best = None;
    let mut highest_stake = 0.0;
    for (target, span) in spans.iter().enumerate().filter(|(_, span)| span.first <= span.last) {
        let Starts { started, work } = starts_of(target);
        let mut doubts: Vec<f32> = started.iter().map(|share| share * (1.0 - share)).collect();
        for edge in 1..doubts.len() {
            doubts[edge] += doubts[edge - 1];
        }
        let doubt = doubts.last().copied().unwrap_or(0.0);
        let middle = doubts.partition_point(|&sum| sum < doubt / 2.0);
        let time = (middle.signed() * cell + cell / 2).clamp(span.first, span.last);
        let stake = doubt * (work + 1.0);
        if (time < span.last || span.may_miss) && doubt > LEAST_DOUBT && stake > highest_stake {
            highest_stake = stake;
            best = Some(Split { target, time });
        }
    }
    best
}

//! Dropping spare copies. One on a low line can only mislead the first-line scan.

use super::copies::Copies;
use super::placed::{Placed, sort_by_time};
use crate::solver::presolve::Reduced;

/// The steps that ship a final on time or supply such a step, sorted by time.
pub fn trimmed(reduced: &Reduced, schedule: &[Placed]) -> Vec<Placed> {
    trimmed_on(reduced, schedule, reduced.lines)
}

/// Like [`trimmed`], for a schedule whose lines are numbered up to `lines`.
pub(super) fn trimmed_on(reduced: &Reduced, schedule: &[Placed], lines: usize) -> Vec<Placed> {
    let mut steps = schedule.to_vec();
    sort_by_time(reduced, &mut steps);
    let copies = Copies::new(reduced.objects().len(), &steps);
    let mut is_kept = vec![false; steps.len()];
    for target in &reduced.targets {
        let trip = |line| reduced.rules.trip(reduced.transport[target.object], line, lines);
        let deliveries = copies.of(target.object).map(|copy| (steps[copy].end(reduced) + trip(steps[copy].line), copy));
        if let Some((_, copy)) = deliveries.min().filter(|&(delivery, _)| delivery <= target.deadline) {
            is_kept[copy] = true;
        }
    }
    for (index, step) in steps.iter().enumerate().rev() {
        if !is_kept[index] {
            continue;
        }
        for &need in &reduced.needs[step.object] {
            if let Some(copy) = copies.of(need).find(|&copy| steps[copy].arrival(reduced, step.line) <= step.start) {
                is_kept[copy] = true;
            }
        }
    }
    steps.into_iter().zip(is_kept).filter_map(|(step, is_kept)| is_kept.then_some(step)).collect()
}

//! A first layout from a relaxation's guide.

use rand::RngExt;

use crate::problem::{NEVER, Time};
use crate::solver::engine::Guide;
use crate::solver::plans::construction::Random;
use crate::solver::presolve::Reduced;
use crate::solver::schedule::Placed;
use crate::units::Real;

/// The guide's finals and their ancestors, in order of latest start and as if nothing had to travel.
/// A final goes to about the guide's line, and any other step to the line that is free first.
pub fn packed(reduced: &Reduced, guide: &Guide, caution: f64, random: &mut Random) -> Vec<Placed> {
    let mut latest = vec![NEVER; reduced.objects().len()];
    let mut lines = vec![None; reduced.objects().len()];
    for target in surest_targets(guide, caution) {
        let object = reduced.targets[target].object;
        let intent = guide.intents[target];
        latest[object] = intent.start as Time;
        let line = |distance: f64| (reduced.lines - 1).saturating_sub((distance + random.random::<f64>()) as usize);
        lines[object] = intent.distance.filter(|_| reduced.trip(object, 0) > 0).map(line);
    }
    for object in reduced.objects().rev() {
        let wanted = reduced.users[object].iter().map(|&user| latest[user]).filter(|&start| start < NEVER).min();
        latest[object] = wanted.map_or(latest[object], |start| latest[object].min(start - reduced.carried_lag(object)));
    }
    let mut order: Vec<usize> = reduced.objects().filter(|&object| latest[object] < NEVER).collect();
    order.sort_by_key(|&object| latest[object]);
    let mut clocks = vec![0; reduced.lines];
    let mut ends = vec![0; latest.len()];
    let place = |&object: &usize| {
        let near = |line: usize| {
            lines[object].map_or(0, |wanted| (reduced.trip(object, wanted) - reduced.trip(object, line)).abs())
        };
        let line = (0..reduced.lines).min_by_key(|&line| clocks[line] + near(line)).unwrap_or(0);
        let start = reduced.needs[object].iter().map(|&need| ends[need]).fold(clocks[line], Time::max);
        clocks[line] = start + reduced.production[object];
        ends[object] = start + reduced.production[object];
        Placed { object, line, start }
    };
    order.iter().map(place).collect()
}

/// As many targets as the guide makes, less the share `caution`, but leaving out at most twice as many as it does.
/// A relaxation fits in a few more than a plan can, and an overfull layout drops the finals that are easy to drop.
fn surest_targets(guide: &Guide, caution: f64) -> Vec<usize> {
    let made: f64 = guide.intents.iter().map(|intent| intent.made).sum();
    let missed = guide.intents.len().real() - made;
    let count = made - (caution * made).min(missed);
    let mut targets: Vec<usize> = (0..guide.intents.len()).collect();
    targets.sort_by(|&first, &second| guide.intents[second].made.total_cmp(&guide.intents[first].made));
    targets.truncate(count.round() as usize);
    targets
}

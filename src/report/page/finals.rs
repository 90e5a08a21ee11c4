//! What each final earns or loses.

use rustc_hash::FxHashMap;

use crate::presolve::Reduced;
use crate::problem::{Delivery, Instance, Playback, Rules};
use crate::report::{Table, or_dash, outcome};

/// In the order of the instance's finals.
pub fn finals_table(instance: &Instance, rules: Rules, playback: &Playback, other: Option<&Playback>) -> Table {
    let best_points = points_at_best(instance, rules);
    let cells = |(index, delivery): (usize, &Delivery)| {
        let at_best = best_points.get(&delivery.object).copied().unwrap_or(-rules.penalty());
        let in_other = other.map(|other| other.deliveries[index].points);
        vec![
            instance.id(delivery.object).to_owned(),
            outcome(delivery).to_owned(),
            delivery.deadline.to_string(),
            or_dash(delivery.time),
            delivery.points.to_string(),
            at_best.to_string(),
            (at_best - delivery.points).to_string(),
            or_dash(in_other),
            or_dash(in_other.map(|points| points - delivery.points)),
        ]
    };
    let mut heading = vec!["final", "outcome", "deadline", "delivery", "points", "at best", "lost"];
    if other.is_some() {
        heading.extend(["in the other plan", "lost to it"]);
    }
    Table::new(&heading, 2, playback.deliveries.iter().enumerate().map(cells))
}

/// For each final that can be on time, what it earns at its earliest delivery.
fn points_at_best(instance: &Instance, rules: Rules) -> FxHashMap<usize, i64> {
    let reduced = Reduced::new(instance, rules);
    let mut points = FxHashMap::default();
    for target in &reduced.targets {
        let gain = target.gain(reduced.earliest_delivery(target));
        points.insert(reduced.original[target.object], gain - rules.penalty());
    }
    points
}

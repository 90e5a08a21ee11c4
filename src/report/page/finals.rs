//! What each final earns or loses.

use crate::problem::{Delivery, Final, Instance, Playback, Rules, Time};
use crate::report::{Mark, Table, or_dash, outcome};
use crate::solver::earliest_deliveries;

/// What a final's points are set against.
#[derive(Clone, Copy)]
pub enum Measure<'plan> {
    Nothing,
    /// Its points if it had the factory to itself.
    Alone,
    Other(&'plan Playback),
}

/// In the order of the instance's finals.
pub fn finals_table(instance: &Instance, rules: Rules, playback: &Playback, measure: Measure) -> Table {
    let own_cells = |delivery: &Delivery| {
        vec![
            instance.id(delivery.object).to_owned(),
            outcome(delivery).to_owned(),
            delivery.deadline.to_string(),
            or_dash(delivery.time),
            delivery.points.to_string(),
        ]
    };
    let deliveries = &playback.deliveries;
    let mut heading = vec!["final", "outcome", "deadline", "delivery", "points"];
    let mut rows: Vec<Vec<String>> = deliveries.iter().map(own_cells).collect();
    match measure {
        Measure::Nothing => {}
        Measure::Alone => {
            heading.extend(["at best", "short of that"]);
            for (position, earliest) in earliest_deliveries(instance, rules).into_iter().enumerate() {
                let at_best = points(rules, &instance.finals()[position], earliest);
                rows[position]
                    .extend([at_best, at_best - deliveries[position].points].map(|points| points.to_string()));
            }
        }
        Measure::Other(other) => {
            heading.extend(["other plan's delivery", "its points", "lost"]);
            for (position, other) in other.deliveries.iter().enumerate() {
                let lost = other.points - deliveries[position].points;
                rows[position].extend([or_dash(other.time), other.points.to_string(), lost.to_string()]);
            }
        }
    }
    let missed = (0..deliveries.len()).filter(|&position| !deliveries[position].is_on_time());
    Table::new(&heading, 2, rows).with_marks(Mark::Missed, missed.map(|position| (position, 1)))
}

fn points(rules: Rules, target: &Final, delivery: Time) -> i64 {
    if delivery <= target.deadline {
        target.value + target.deadline - delivery + rules.bonus()
    } else {
        -rules.penalty()
    }
}

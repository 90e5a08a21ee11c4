//! The tables of `toliman score`.

use crate::report::{Table, or_dash, outcome, percent, printable};
use crate::{Delivery, Instance, Plan, Playback, Solution};

pub struct Scored {
    pub name: String,
    pub plan: Plan,
    pub playback: Playback,
}

/// What plans are measured against.
pub struct Ceiling {
    pub solution: Solution,
    /// The best plan given or found.
    pub best_known: Playback,
}

/// What the plans are set against.
#[derive(Clone, Copy)]
pub struct Measure<'run> {
    pub against: Option<&'run Scored>,
    pub ceiling: Option<&'run Ceiling>,
}

impl<'run> Measure<'run> {
    /// The plan named, or else the best one known.
    pub fn better(self) -> Option<&'run Playback> {
        self.against.map(|scored| &scored.playback).or(self.ceiling.map(|ceiling| &ceiling.best_known))
    }
}

/// Each final's delivery and points; against a better plan, also how it fares there and the points lost.
pub fn deliveries_table(instance: &Instance, scored: &Scored, measure: Measure) -> String {
    let heading = ["final", "outcome", "deadline", "delivery", "points", "late by", "other", "its points", "lost"];
    let row = |(index, delivery): (usize, &Delivery)| {
        let better = measure.better().map(|better| better.deliveries[index]);
        let numbers = [Some(delivery.deadline), delivery.time, Some(delivery.points), delivery.late_by()];
        let other = [
            better.and_then(|other| other.time),
            better.map(|other| other.points),
            better.map(|other| other.points - delivery.points),
        ];
        let words = [instance.id(delivery.object), outcome(delivery)].map(str::to_owned);
        words.into_iter().chain(numbers.into_iter().chain(other).map(or_dash)).collect()
    };
    let score = scored.playback.score;
    let columns = if measure.better().is_some() { heading.len() } else { 5 };
    let rows = Table::new(&heading[..columns], 2, scored.playback.deliveries.iter().enumerate().map(row)).plain();
    let losses = measure.better().map(|better| losses(&scored.playback, better, measure)).unwrap_or_default();
    format!("{}\n{rows}score {score}\n{losses}", printable(&scored.name))
}

/// The difference in score, split by whether a final is on time in both plans.
fn losses(own: &Playback, better: &Playback, measure: Measure) -> String {
    let lost = |kind: [bool; 2]| {
        let pairs = own
            .deliveries
            .iter()
            .zip(&better.deliveries)
            .filter(|(own, other)| [own.is_on_time(), other.is_on_time()] == kind);
        pairs.map(|(own, other)| other.points - own.points).sum::<i64>()
    };
    let name = measure.against.map_or("the best known plan".to_owned(), |scored| printable(&scored.name));
    let missed = lost([false, true]);
    let later = lost([true, true]);
    let won = -lost([true, false]);
    let score = better.score;
    let total = better.score - own.score;
    format!(
        "the other is {name}, which scores {score}\nlost {total}: {missed} on finals missed and {later} on later deliveries, less {won} on finals that the other misses\n"
    )
}

/// The plans come best first.
pub fn ranking_table(ranked: &[&Scored], ceiling: Option<&Ceiling>) -> String {
    let heading = ["rank", "plan", "score", "bound", "gap", "relative gap"];
    let row = |scored: &&Scored| {
        let score = scored.playback.score;
        let rank = 1 + ranked.partition_point(|other| other.playback.score > score);
        let gaps = ceiling.map(|ceiling| {
            [
                ceiling.solution.bound.to_string(),
                (ceiling.solution.bound - score).to_string(),
                percent(ceiling.solution.relative_gap_of(score)),
            ]
        });
        [rank.to_string(), scored.name.clone(), score.to_string()]
            .into_iter()
            .chain(gaps.into_iter().flatten())
            .collect()
    };
    Table::new(&heading[..if ceiling.is_some() { 6 } else { 3 }], 2, ranked.iter().map(row)).plain()
}

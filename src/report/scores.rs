//! The tables of `toliman score`.

use super::text::{or_dash, percent, printable, table};
use crate::gate::relative_gap;
use crate::problem::{Delivery, Instance, Plan, Playback};

pub struct Scored {
    pub name: String,
    pub plan: Plan,
    pub playback: Playback,
}

/// What plans are measured against.
pub struct Ceiling {
    pub bound: i64,
    pub empty_score: i64,
    /// The best plan given or found.
    pub best_known: Playback,
}

impl Ceiling {
    pub fn relative_gap(&self, score: i64) -> f64 {
        relative_gap(score, self.bound, self.empty_score)
    }
}

pub fn outcome(delivery: &Delivery) -> &'static str {
    match delivery.arrival {
        None => "not made",
        Some(_) if delivery.is_on_time() => "on time",
        Some(_) => "late",
    }
}

/// Each final's delivery and points; with a ceiling, also the points lost to the best known plan.
pub fn deliveries_table(instance: &Instance, scored: &Scored, ceiling: Option<&Ceiling>) -> String {
    let heading = ["final", "outcome", "deadline", "delivery", "points", "best plan", "lost"];
    let row = |(index, delivery): (usize, &Delivery)| {
        let best = ceiling.map(|ceiling| ceiling.best_known.deliveries[index].points);
        vec![
            instance.id(delivery.object).to_owned(),
            outcome(delivery).to_owned(),
            delivery.deadline.to_string(),
            or_dash(delivery.arrival.map(|(time, _)| time)),
            delivery.points.to_string(),
            or_dash(best),
            or_dash(best.map(|best| best - delivery.points)),
        ]
    };
    let rows = table(
        &heading[..if ceiling.is_some() { 7 } else { 5 }],
        2,
        scored.playback.deliveries.iter().enumerate().map(row),
    );
    format!("{}\n{rows}score {}\n", printable(&scored.name), scored.playback.score)
}

/// The plans come best first.
pub fn ranking_table(ranked: &[&Scored], ceiling: Option<&Ceiling>) -> String {
    let heading = ["rank", "plan", "score", "bound", "gap", "relative gap"];
    let row = |scored: &&Scored| {
        let score = scored.playback.score;
        let rank = 1 + ranked.partition_point(|other| other.playback.score > score);
        let gaps = ceiling.map(|ceiling| {
            [ceiling.bound.to_string(), (ceiling.bound - score).to_string(), percent(ceiling.relative_gap(score))]
        });
        [rank.to_string(), scored.name.clone(), score.to_string()]
            .into_iter()
            .chain(gaps.into_iter().flatten())
            .collect()
    };
    table(&heading[..if ceiling.is_some() { 6 } else { 3 }], 2, ranked.iter().map(row))
}

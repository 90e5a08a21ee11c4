//! Each final's delivery against its deadline, and the finals missed.

use super::canvas::{Canvas, LEFT};
use crate::problem::{Delivery, Instance, Playback};
use crate::report::{outcome, shortened};
use crate::units::Real;

const ROW: f64 = 18.0;
const COLUMN: f64 = 240.0;
const MOST_LISTED: usize = 400;

/// A row for each final that is made, by delivery. Returns the height below them.
pub fn draw_deliveries(canvas: &mut Canvas, instance: &Instance, playback: &Playback, top: f64) -> f64 {
    let mut made: Vec<_> =
        playback.deliveries.iter().filter_map(|delivery| Some((delivery.time.zip(delivery.step)?, delivery))).collect();
    made.sort_by_key(|&(arrival, _)| arrival);
    canvas.text("heading", 12.0, top, "Deliveries");
    let top = top + 24.0;
    let bottom = top + ROW * made.len().real();
    canvas.axis(top, bottom);
    for (row, ((time, step), delivery)) in made.into_iter().enumerate() {
        let id = instance.id(delivery.object);
        let step = playback.steps[step];
        let y = top + ROW * (row.real() + 0.5);
        let hover = format!(
            "{id}: made on line {}, delivered at {time}, deadline {}, {} points",
            step.line, delivery.deadline, delivery.points
        );
        canvas.group("delivery", &hover, |canvas| {
            let start = canvas.x(step.start);
            let end = canvas.x(step.end);
            canvas.text("right", LEFT - 8.0, y + 4.0, &shortened(id, 10));
            canvas.rectangle(
                if delivery.is_on_time() { "final" } else { "late" },
                (start, y - 5.0),
                ((end - start).max(1.5), 10.0),
                "",
            );
            canvas.line("trip", (end, y), (canvas.x(time), y), "");
            mark_delivery(canvas, delivery, time, y);
        });
    }
    bottom
}

fn mark_delivery(canvas: &mut Canvas, delivery: &Delivery, time: i64, y: f64) {
    let arrival = canvas.x(time);
    let deadline = canvas.x(delivery.deadline);
    canvas.line(if delivery.is_on_time() { "slack" } else { "overdue" }, (arrival, y), (deadline, y), "");
    if delivery.deadline <= canvas.end {
        canvas.line("deadline", (deadline, y - 7.0), (deadline, y + 7.0), "");
    }
    if delivery.is_on_time() {
        canvas.diamond((arrival, y))
    } else if time > canvas.end {
        canvas.beyond((arrival, y))
    } else {
        canvas.cross((arrival, y))
    }
    let relation = if delivery.is_on_time() { "≤" } else { ">" };
    canvas.text(
        "faint",
        arrival.max(deadline) + 10.0,
        y + 4.0,
        &format!("{time} {relation} {}: {:+}", delivery.deadline, delivery.points),
    );
}

/// Returns the height of the whole chart.
pub fn list_missed(canvas: &mut Canvas, instance: &Instance, playback: &Playback, top: f64) -> f64 {
    let mut missed: Vec<&Delivery> = playback.deliveries.iter().filter(|delivery| !delivery.is_on_time()).collect();
    missed.sort_by_key(|delivery| delivery.deadline);
    let heading = match missed.len() {
        0 => "Missed finals: none".to_owned(),
        count if count <= MOST_LISTED => format!("Missed finals: {count}"),
        count => format!("Missed finals: {count}, of which the {MOST_LISTED} with the earliest deadlines"),
    };
    canvas.text("heading", 12.0, top, &heading);
    missed.truncate(MOST_LISTED);
    let columns = ((canvas.width - LEFT) / COLUMN).clamp(1.0, 5.0) as usize;
    for (index, delivery) in missed.iter().enumerate() {
        let x = LEFT + COLUMN * (index % columns).real();
        let y = top + ROW * (1 + index / columns).real();
        let id = instance.id(delivery.object);
        let entry = format!("{}: {}, deadline {}", shortened(id, 10), outcome(delivery), delivery.deadline);
        canvas.group("miss", &format!("{id}: {} points", delivery.points), |canvas| canvas.text("faint", x, y, &entry));
    }
    top + ROW * (1 + missed.len().div_ceil(columns)).real()
}

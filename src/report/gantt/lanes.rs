//! A lane for each line, with its steps and the transports between them.

use rustc_hash::FxHashMap;

use super::canvas::{CHARACTER, Canvas, LEFT};
use crate::problem::{Instance, Playback};
use crate::report::shortened;
use crate::units::Real;

const LANE: f64 = 44.0;
const BAR: f64 = 26.0;
/// How far from the steps a part is drawn that has come early.
const WAITING: f64 = 7.0;
/// Above this many transports, those that nothing waits for fade.
const MANY_FETCHES: usize = 25;

/// Returns the height below the lanes.
pub fn draw(canvas: &mut Canvas, instance: &Instance, playback: &Playback, top: f64) -> f64 {
    let middle = |line: usize| top + LANE * (line.real() + 0.5);
    let bottom = top + LANE * instance.line_count().real();
    for line in 0..instance.line_count() {
        if line % 2 == 0 {
            canvas.rectangle("band", (LEFT, middle(line) - LANE / 2.0), (canvas.x(canvas.end) - LEFT, LANE), "");
        }
        canvas.text("right", LEFT - 8.0, middle(line) + 4.0, &format!("line {line}"));
    }
    canvas.axis(top, bottom);
    let class = if playback.fetches.len() > MANY_FETCHES { "many" } else { "few" };
    canvas.group(class, "", |canvas| draw_fetches(canvas, instance, playback, &middle));
    draw_steps(canvas, instance, playback, &middle);
    bottom
}

fn draw_steps(canvas: &mut Canvas, instance: &Instance, playback: &Playback, middle: &dyn Fn(usize) -> f64) {
    let shipped = playback.deliveries.iter().filter_map(|delivery| Some((delivery.step?, delivery.is_on_time())));
    let is_on_time: FxHashMap<usize, bool> = shipped.collect();
    for (index, step) in playback.steps.iter().enumerate() {
        let id = instance.id(step.object);
        let left = canvas.x(step.start);
        let y = middle(step.line);
        let width = (canvas.x(step.end) - left).max(1.5);
        let (class, label_class) = match is_on_time.get(&index) {
            Some(true) => ("final", "label light"),
            Some(false) => ("late", "label"),
            None => ("part", "label"),
        };
        let hover = format!("{id} on line {}, from {} to {} (step {})", step.line, step.start, step.end, index + 1);
        canvas.rectangle(class, (left, y - BAR / 2.0), (width, BAR), &hover);
        let room = ((width - 2.0) / CHARACTER) as usize;
        if room >= id.chars().count().min(5) {
            canvas.text(label_class, left + width / 2.0, y + 4.0, &shortened(id, room));
        }
    }
}

fn draw_fetches(canvas: &mut Canvas, instance: &Instance, playback: &Playback, middle: &dyn Fn(usize) -> f64) {
    for fetch in &playback.fetches {
        let source = playback.steps[fetch.source];
        let user = playback.steps[fetch.user];
        let is_awaited = fetch.arrival == user.start;
        let edge = if source.line < user.line { BAR / 2.0 } else { -BAR / 2.0 };
        let part = instance.id(source.object);
        let purpose = instance.id(user.object);
        let hover = format!(
            "{part} leaves line {} at {} and reaches line {} at {}, for {purpose}",
            source.line, source.end, user.line, fetch.arrival
        );
        let from = (canvas.x(source.end), middle(source.line) + edge);
        let to = (canvas.x(user.start), middle(user.line) - edge);
        if is_awaited {
            canvas.line("fetch", from, to, &hover);
        } else {
            // The part waits beside the lane until its step starts.
            let beside = to.1 - edge.signum() * WAITING;
            canvas.route("fetch early", &[from, (canvas.x(fetch.arrival), beside), (to.0, beside), to], &hover);
        }
    }
}

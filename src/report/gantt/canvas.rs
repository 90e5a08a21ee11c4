//! The time scale, and SVG shapes in which a user's text stays text.

use crate::problem::{Instance, Playback, Time};
use crate::report::escaped;
use crate::units::Real;

pub const LEFT: f64 = 90.0;
const RIGHT: f64 = 190.0;
/// The width of a character in a step's label.
pub const CHARACTER: f64 = 6.7;
/// The plot grows between these widths until a typical step has room for its label.
const PLOT_WIDTHS: std::ops::Range<f64> = 720.0..3600.0;

pub struct Canvas {
    pub body: String,
    pub width: f64,
    /// The latest time shown.
    pub end: Time,
    pixels_per_time: f64,
}

impl Canvas {
    pub fn new(instance: &Instance, playback: &Playback) -> Self {
        let on_time = || playback.deliveries.iter().filter(|delivery| delivery.is_on_time());
        let arrivals = on_time().filter_map(|delivery| delivery.time);
        let busy = playback.steps.iter().map(|step| step.end).chain(arrivals).fold(1, Time::max);
        // A distant deadline or late delivery must not squeeze the steps.
        let reach = if playback.steps.len() > 100 { busy / 8 } else { busy };
        let marks = playback.deliveries.iter().filter_map(|delivery| Some(delivery.time?.max(delivery.deadline)));
        let end = marks.filter(|&mark| mark - busy <= reach).fold(busy, Time::max);
        let timed = playback.steps.iter().filter(|step| step.end > step.start);
        let mut scales: Vec<f64> = timed
            .map(|step| {
                (instance.id(step.object).chars().count().min(8).real() * CHARACTER + 6.0)
                    / (step.end - step.start).real()
            })
            .collect();
        scales.sort_by(f64::total_cmp);
        let wanted = scales.get(scales.len() * 9 / 10).map_or(0.0, |scale| scale * end.real());
        let plot = wanted.clamp(PLOT_WIDTHS.start, PLOT_WIDTHS.end).round();
        Self { body: String::new(), width: LEFT + plot + RIGHT, end, pixels_per_time: plot / end.real() }
    }

    /// Times past the end are drawn at the end.
    pub fn x(&self, time: Time) -> f64 {
        LEFT + time.min(self.end).real() * self.pixels_per_time
    }

    /// Grid lines between two heights, with their times above.
    pub fn axis(&mut self, top: f64, bottom: f64) {
        let round_numbers = (0..18).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_i64.pow(power)));
        let spacing = round_numbers
            .into_iter()
            .find(|&spacing| spacing.real() * self.pixels_per_time >= 75.0)
            .unwrap_or(self.end);
        for time in (0..=self.end / spacing).map(|tick| tick * spacing) {
            self.line("grid", (self.x(time), top - 3.0), (self.x(time), bottom), "");
            self.text("middle faint", self.x(time), top - 7.0, &time.to_string());
        }
    }

    pub fn text(&mut self, class: &str, x: f64, y: f64, text: &str) {
        self.body += &format!("<text class=\"{class}\" x=\"{x:.1}\" y=\"{y:.1}\">{}</text>\n", escaped(text));
    }

    pub fn rectangle(&mut self, class: &str, (x, y): (f64, f64), (width, height): (f64, f64), hover: &str) {
        self.shape(
            "rect",
            &format!("class=\"{class}\" x=\"{x:.1}\" y=\"{y:.1}\" width=\"{width:.1}\" height=\"{height:.1}\""),
            hover,
        );
    }

    pub fn line(&mut self, class: &str, from: (f64, f64), to: (f64, f64), hover: &str) {
        self.route(class, &[from, to], hover);
    }

    /// A line through several points.
    pub fn route(&mut self, class: &str, points: &[(f64, f64)], hover: &str) {
        let points: Vec<String> = points.iter().map(|(x, y)| format!("{x:.1} {y:.1}")).collect();
        self.shape("path", &format!("class=\"{class}\" d=\"M{}\"", points.join("L")), hover);
    }

    pub fn diamond(&mut self, (x, y): (f64, f64)) {
        self.shape("path", &format!("class=\"arrived\" d=\"M{x:.1} {:.1}l5 5l-5 5l-5 -5z\"", y - 5.0), "");
    }

    /// For something that lies beyond the right edge.
    pub fn beyond(&mut self, (x, y): (f64, f64)) {
        self.shape("path", &format!("class=\"beyond\" d=\"M{x:.1} {:.1}l5 4l-5 4\"", y - 4.0), "");
    }

    pub fn cross(&mut self, (x, y): (f64, f64)) {
        self.shape("path", &format!("class=\"missed\" d=\"M{:.1} {:.1}l8 8m0 -8l-8 8\"", x - 4.0, y - 4.0), "");
    }

    /// Everything that `draw` adds shares the class and the hover text.
    pub fn group(&mut self, class: &str, hover: &str, draw: impl FnOnce(&mut Self)) {
        self.body += &format!("<g class=\"{class}\">{}\n", title(hover));
        draw(self);
        self.body += "</g>\n";
    }

    fn shape(&mut self, element: &str, attributes: &str, hover: &str) {
        self.body += &format!("<{element} {attributes}>{}</{element}>\n", title(hover));
    }
}

fn title(hover: &str) -> String {
    if hover.is_empty() { String::new() } else { format!("<title>{}</title>", escaped(hover)) }
}

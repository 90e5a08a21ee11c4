//! A study's plots. Their scales are logarithmic, since good heuristics differ by hundredths of a percent.

use super::comparison::Comparison;
use super::curve::Curve;
use super::statistics::mean;
use super::tables::seconds;
use crate::report::{Axis, Plot, Point, Series, Weight, fine_percent};
use crate::units::Real;

const GAP_TITLE: &str = "relative gap to the bound";
/// The moments at which a convergence curve is drawn, evenly spread along its axis.
const MOMENTS: usize = 220;
/// Starting a process takes about as long.
const EARLIEST: f64 = 0.001;

impl Comparison<'_> {
    /// For each heuristic, the share of its runs that end within a given gap. A failed run is within none.
    pub fn profile(&self) -> String {
        let gaps = self.standings.iter().flat_map(|standing| &standing.gaps).map(|gap| 100.0 * gap);
        let share_title = if self.has_seeds() { "runs within that gap" } else { "instances within that gap" };
        let mut plot = Plot::new(
            format!("Distribution of gaps over {} instances", self.instances.len()),
            Axis::logarithmic(GAP_TITLE, "%", &gaps.chain([0.0]).collect::<Vec<_>>()),
            Axis::linear(share_title, "%", 0.0, 100.0),
        );
        for (position, standing) in self.standings.iter().enumerate() {
            let share = |count: usize| 100.0 * count.real() / standing.runs.max(1).real();
            let mut points = vec![Point { x: 0.0, y: 0.0 }];
            points.extend(standing.gaps.iter().zip(1..).map(|(gap, count)| Point { x: 100.0 * gap, y: share(count) }));
            points.push(Point { x: plot.x.most(), y: share(standing.gaps.len()) });
            plot.steps(Series(position), &standing.label, &points);
        }
        plot.svg()
    }

    /// For each heuristic that was run, the mean over its runs of the gap of the best plan so far.
    pub fn convergence(&self) -> String {
        let curves_of =
            |position: usize| self.instances.iter().flat_map(move |instance| &instance.figures[position].curves);
        let positions = 0..self.standings.len();
        let first_times = positions.clone().flat_map(curves_of).filter_map(|curve| Some(curve.0.first()?.seconds));
        let first = first_times.fold(self.horizon, f64::min).max(EARLIEST);
        let time_axis = Axis::logarithmic("seconds", "", &[first, self.horizon.max(first)]);
        let start = time_axis.least();
        let moment = |step: usize| start * (self.horizon / start).powf(step.real() / MOMENTS.real());
        let moments: Vec<f64> = (0..MOMENTS).map(moment).chain([self.horizon]).collect();
        let means: Vec<Vec<Point>> =
            positions.map(|position| mean_curve(&Vec::from_iter(curves_of(position)), &moments)).collect();
        let gaps: Vec<f64> = means.iter().flatten().map(|point| point.y).chain([100.0]).collect();
        let title = format!("Convergence over {} instances", self.instances.len());
        let mut plot = Plot::new(title, time_axis, Axis::logarithmic("mean relative gap to the bound", "%", &gaps));
        for (position, points) in means.iter().enumerate().filter(|(_, points)| !points.is_empty()) {
            plot.steps(Series(position), &self.standings[position].label, points);
        }
        plot.svg()
    }

    /// A faint mark for each instance, and a bold one for the mean. `None` if no heuristic has times.
    pub fn quality_against_time(&self) -> Option<String> {
        let mut marks = Vec::new();
        for instance in &self.instances {
            for (position, figures) in instance.figures.iter().enumerate() {
                let subject = format!("{} on {}", self.standings[position].name, instance.row.instance);
                marks.extend(Mark::new(position, Weight::Faint, &subject, figures.seconds, Some(figures.relative_gap)));
            }
        }
        for (position, standing) in self.standings.iter().enumerate() {
            marks.extend(Mark::new(
                position,
                Weight::Bold,
                &standing.label,
                standing.seconds,
                standing.mean_relative_gap,
            ));
        }
        if marks.is_empty() {
            return None;
        }
        let mut plot = Plot::new(
            "Quality against time".to_owned(),
            Axis::logarithmic("seconds for a run", "", &marks.iter().map(|mark| mark.point.x).collect::<Vec<_>>()),
            Axis::logarithmic(GAP_TITLE, "%", &marks.iter().map(|mark| mark.point.y).collect::<Vec<_>>()),
        );
        for mark in marks {
            plot.dot(mark.series, mark.point, mark.weight, &mark.hover);
        }
        for (position, standing) in self.standings.iter().enumerate().filter(|(_, standing)| standing.seconds.is_some())
        {
            plot.name_dots(Series(position), &standing.label);
        }
        Some(plot.svg())
    }
}

/// In percent. It is empty if there are no curves.
fn mean_curve(curves: &[&Curve], moments: &[f64]) -> Vec<Point> {
    let point = |&x: &f64| Some(Point { x, y: 100.0 * mean(curves.iter().map(|curve| curve.gap_at(x)))? });
    moments.iter().filter_map(point).collect()
}

struct Mark {
    series: Series,
    point: Point,
    weight: Weight,
    hover: String,
}

impl Mark {
    fn new(position: usize, weight: Weight, subject: &str, time: Option<f64>, gap: Option<f64>) -> Option<Self> {
        let point = Point { x: time?, y: 100.0 * gap? };
        let hover = format!("{subject}: {} in {} s", fine_percent(gap?), seconds(point.x));
        Some(Self { series: Series(position), point, weight, hover })
    }
}

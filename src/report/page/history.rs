//! Score and bound over time, with who found each.

use crate::report::{Axis, Plot, Point, Series, Table, Weight};
use crate::solver::{Milestone, Solution, Source};
use crate::units::Real;

/// Whatever happens sooner is drawn at this time, in seconds.
const FIRST_MOMENT: f64 = 1e-3;
const SCORE: Series = Series(0);
const BOUND: Series = Series(1);

struct Find {
    seconds: f64,
    /// `score` or `bound`.
    what: &'static str,
    value: i64,
    source: Source,
}

fn finds(history: &[Milestone]) -> Vec<Find> {
    let mut finds = Vec::new();
    let mut previous: Option<&Milestone> = None;
    for milestone in history {
        let find =
            |what, value| Find { seconds: milestone.elapsed.as_secs_f64(), what, value, source: milestone.source };
        if previous.is_none_or(|previous| previous.score != milestone.score) {
            finds.push(find("score", milestone.score));
        }
        if previous.is_none_or(|previous| previous.bound != milestone.bound) {
            finds.push(find("bound", milestone.bound));
        }
        previous = Some(milestone);
    }
    finds
}

/// The latest comes first.
pub fn history_table(solution: &Solution) -> Table {
    let cells = |find: Find| {
        vec![find.source.to_string(), find.what.to_owned(), find.value.to_string(), format!("{:.3}", find.seconds)]
    };
    Table::new(&["found by", "what", "value", "seconds"], 2, finds(&solution.history).into_iter().rev().map(cells))
}

/// It begins with the first plan, since the empty one lies so far below that it would squash the rest.
pub fn history_plot(solution: &Solution) -> String {
    let history = &solution.history[..];
    let first_plan = history.iter().position(|milestone| milestone.score > history[0].score).unwrap_or(0);
    let shown = &history[first_plan..];
    let moment = |milestone: &Milestone| milestone.elapsed.as_secs_f64().max(FIRST_MOMENT);
    let end = solution.elapsed.as_secs_f64().max(FIRST_MOMENT);
    let began = shown.first().map_or(end, moment);
    let least = shown.iter().map(|milestone| milestone.score).fold(solution.score, i64::min);
    let most = shown.iter().map(|milestone| milestone.bound).fold(solution.bound, i64::max);
    let mut plot = Plot::new(
        "Score and bound".to_owned(),
        Axis::logarithmic("seconds", "", &[began, end]),
        Axis::linear("points", "", least.real(), most.real()),
    );
    let curve = |value_of: fn(&Milestone) -> i64, last: i64| {
        let points = shown.iter().map(|milestone| Point { x: moment(milestone), y: value_of(milestone).real() });
        points.chain([Point { x: end, y: last.real() }]).collect::<Vec<_>>()
    };
    plot.steps(SCORE, "score", &curve(|milestone| milestone.score, solution.score));
    plot.steps(BOUND, "bound", &curve(|milestone| milestone.bound, solution.bound));

    let mut sources = Vec::new();
    for Find { seconds, what, value, source } in finds(history) {
        if !(least..=most).contains(&value) {
            continue;
        }
        let known = sources.iter().position(|&known| known == source);
        let series = Series(BOUND.0 + 1 + known.unwrap_or(sources.len()));
        if known.is_none() {
            sources.push(source);
            plot.name_dots(series, source.name());
        }
        let point = Point { x: seconds.max(began), y: value.real() };
        plot.dot(series, point, Weight::Usual, &format!("{what} {value} by {source}, after {seconds:.3} s"));
    }
    plot.svg()
}

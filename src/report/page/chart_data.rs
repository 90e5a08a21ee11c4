//! What the page's Gantt chart is drawn from. Objects are numbered afresh, so that unused ones take no room.

use rustc_hash::FxHashMap;
use serde::Serialize;

use crate::problem::{Instance, Playback, Time};
use crate::report::printable;

#[derive(Serialize)]
pub struct ChartData {
    lines: usize,
    ids: Vec<String>,
    /// The dependencies of each object that is made.
    needs: Vec<Vec<usize>>,
    /// Object, line, start and end. Lists take a third of the room that objects would.
    steps: Vec<(usize, usize, Time, Time)>,
    /// The step that made a part, the first on another line that needed it, and its arrival there.
    fetches: Vec<(usize, usize, Time)>,
    /// In the order of the page's table.
    finals: Vec<FinalData>,
}

#[derive(Serialize)]
struct FinalData {
    object: usize,
    step: Option<usize>,
    delivery: Option<Time>,
    deadline: Time,
    points: i64,
}

impl ChartData {
    pub fn new(instance: &Instance, playback: &Playback) -> Self {
        let mut objects = Vec::new();
        let mut numbers = FxHashMap::default();
        let made = playback.steps.iter().map(|step| step.object);
        for object in made.chain(playback.deliveries.iter().map(|delivery| delivery.object)) {
            numbers.entry(object).or_insert_with(|| {
                objects.push(object);
                objects.len() - 1
            });
        }
        let needs = |&object: &usize| {
            instance.dependencies(object).iter().filter_map(|need| numbers.get(need).copied()).collect()
        };
        let finals = playback.deliveries.iter().map(|delivery| FinalData {
            object: numbers[&delivery.object],
            step: delivery.step,
            delivery: delivery.time,
            deadline: delivery.deadline,
            points: delivery.points,
        });
        Self {
            lines: instance.line_count(),
            ids: objects.iter().map(|&object| printable(instance.id(object))).collect(),
            needs: objects.iter().map(needs).collect(),
            steps: playback.steps.iter().map(|step| (numbers[&step.object], step.line, step.start, step.end)).collect(),
            fetches: playback.fetches.iter().map(|fetch| (fetch.source, fetch.user, fetch.arrival)).collect(),
            finals: finals.collect(),
        }
    }
}

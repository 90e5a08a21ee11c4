//! What the page's Gantt chart is drawn from.

use serde::Serialize;

use crate::problem::{Instance, Playback, Time};
use crate::report::printable;

#[derive(Serialize)]
pub struct ChartData<'instance> {
    lines: usize,
    /// Of all objects, so that a search can tell one that is not made from a slip of the keys.
    ids: Vec<String>,
    /// For each object, its dependencies if it is made.
    needs: Vec<&'instance [usize]>,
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

impl<'instance> ChartData<'instance> {
    pub fn new(instance: &'instance Instance, playback: &Playback) -> Self {
        let mut needs: Vec<&[usize]> = vec![&[]; instance.object_count()];
        for step in &playback.steps {
            needs[step.object] = instance.dependencies(step.object);
        }
        let finals = playback.deliveries.iter().map(|delivery| FinalData {
            object: delivery.object,
            step: delivery.step,
            delivery: delivery.time,
            deadline: delivery.deadline,
            points: delivery.points,
        });
        Self {
            lines: instance.line_count(),
            ids: (0..instance.object_count()).map(|object| printable(instance.id(object))).collect(),
            needs,
            steps: playback.steps.iter().map(|step| (step.object, step.line, step.start, step.end)).collect(),
            fetches: playback.fetches.iter().map(|fetch| (fetch.source, fetch.user, fetch.arrival)).collect(),
            finals: finals.collect(),
        }
    }
}

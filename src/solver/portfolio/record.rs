//! What each engine has done, kept where the calling thread can read it without waiting for any.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::table::Row;
use crate::solver::engine::{Gauge, StandDown, Statistics, Turn};
use crate::solver::gate::{Finds, Gate, Source};
use crate::system::lock::{Guard, Lock};

/// What one engine did in a run.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct EngineReport {
    /// As [`Options::only`](crate::Options::only) takes it.
    pub name: &'static str,
    /// Of all its workers together.
    pub time: Duration,
    /// How often it improved the run's plan.
    pub plans: usize,
    /// How often it improved the run's bound.
    pub bounds: usize,
    /// Its own count of work: nodes, decisions, runs or rounds.
    pub nodes: usize,
    /// The dead ends that it learnt from.
    pub conflicts: usize,
    /// Its own estimate of the most memory that it held, in bytes.
    pub memory: usize,
    /// Why it did not run, or stopped running.
    pub stood_down: Option<String>,
}

#[derive(Clone, Default)]
struct WorkerRecord {
    time: Duration,
    busy_since: Option<Instant>,
    statistics: Statistics,
}

struct Record {
    row: Row,
    is_asked_for: bool,
    workers: Vec<WorkerRecord>,
    gauge: Arc<Gauge>,
    stood_down: Option<StandDown>,
}

impl Record {
    fn stand_down(&mut self, reason: &str) {
        let name = self.row.name;
        if self.stood_down.is_none() && self.is_asked_for {
            log::warn!("the instance is too large for {name}: {reason}");
        } else {
            log::debug!("{name} stands down: {reason}");
        }
        self.stood_down = Some(reason.to_owned());
    }

    fn report(&self, gate: &Gate) -> EngineReport {
        let Finds { plans, bounds, .. } = gate.finds(self.row.sources);
        let stood_down = self.stood_down.clone();
        let mut report = EngineReport { name: self.row.name, plans, bounds, stood_down, ..EngineReport::default() };
        for worker in &self.workers {
            report.time += worker.time + worker.busy_since.map_or(Duration::ZERO, |since| since.elapsed());
            report.nodes += worker.statistics.nodes;
            report.conflicts += worker.statistics.conflicts;
            report.memory += worker.statistics.memory;
        }
        // The workers' counts are those at the ends of their turns.
        let live = self.gauge.reading();
        EngineReport { nodes: report.nodes.max(live.nodes), memory: report.memory.max(live.memory), ..report }
    }
}

#[derive(Default)]
pub struct Records(Lock<Vec<Record>>);

impl Records {
    fn all(&self) -> Guard<'_, Vec<Record>> {
        self.0.lock()
    }

    fn update(&self, name: &str, change: impl FnOnce(&mut Record)) {
        if let Some(record) = self.all().iter_mut().find(|record| record.row.name == name) {
            change(record);
        }
    }

    pub fn enrol(&self, row: Row, workers: usize, gauge: Arc<Gauge>, is_asked_for: bool) {
        self.all().push(Record {
            row,
            is_asked_for,
            workers: vec![WorkerRecord::default(); workers],
            gauge,
            stood_down: None,
        });
    }

    pub fn stand_down(&self, name: &str, reason: &str) {
        self.update(name, |record| record.stand_down(reason));
    }

    pub fn begin_turn(&self, name: &str, worker: usize) {
        self.update(name, |record| record.workers[worker].busy_since = Some(Instant::now()));
    }

    pub fn end_turn(&self, name: &str, worker: usize, statistics: Option<Statistics>, turn: Option<&Turn>) {
        self.update(name, |record| {
            let worker = &mut record.workers[worker];
            worker.time += worker.busy_since.take().map_or(Duration::ZERO, |since| since.elapsed());
            let latest = statistics.unwrap_or(worker.statistics);
            worker.statistics = Statistics { memory: latest.memory.max(worker.statistics.memory), ..latest };
            if let Some(Turn::StoodDown(reason)) = turn {
                record.stand_down(reason);
            }
        });
    }

    /// Whether an engine that the caller named could not take the instance.
    pub fn was_too_large(&self) -> bool {
        self.all().iter().any(|record| record.is_asked_for && record.stood_down.is_some())
    }

    /// Whether a worker of this source's engine is in the middle of a turn.
    pub fn is_busy(&self, source: Source) -> bool {
        let all = self.all();
        let mut workers =
            all.iter().filter(|record| record.row.sources.contains(&source)).flat_map(|record| &record.workers);
        workers.any(|worker| worker.busy_since.is_some())
    }

    pub fn reports(&self, gate: &Gate) -> Vec<EngineReport> {
        self.all().iter().map(|record| record.report(gate)).collect()
    }
}

//! What each engine has done, kept where the calling thread can read it without waiting for any.

use std::time::{Duration, Instant};

use super::portfolio::Row;
use crate::engines::{StandDown, Statistics, Turn};
use crate::gate::{Finds, Gate};
use crate::lock::{Guard, Lock};

/// One row of the closing table.
#[derive(Clone, Debug, Default)]
pub struct EngineReport {
    pub name: &'static str,
    pub time: Duration,
    pub finds: Finds,
    pub statistics: Statistics,
    pub stood_down: Option<StandDown>,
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
    stood_down: Option<StandDown>,
}

impl Record {
    fn stand_down(&mut self, reason: &str) {
        let name = self.row.name;
        if self.stood_down.replace(reason.to_owned()).is_none() && self.is_asked_for {
            log::warn!("the instance is too large for {name}: {reason}");
        } else {
            log::debug!("{name} stands down: {reason}");
        }
    }

    fn report(&self, gate: &Gate) -> EngineReport {
        let (name, finds, stood_down) = (self.row.name, gate.finds(self.row.sources), self.stood_down.clone());
        let mut report = EngineReport { name, finds, stood_down, ..EngineReport::default() };
        for worker in &self.workers {
            report.time += worker.time + worker.busy_since.map_or(Duration::ZERO, |since| since.elapsed());
            report.statistics.nodes += worker.statistics.nodes;
            report.statistics.conflicts += worker.statistics.conflicts;
            report.statistics.memory += worker.statistics.memory;
        }
        report
    }
}

#[derive(Default)]
pub struct Records(Lock<Vec<Record>>);

impl Records {
    fn all(&self) -> Guard<'_, Vec<Record>> {
        self.0.lock()
    }

    fn update(&self, name: &str, change: impl FnOnce(&mut Record)) {
        self.all().iter_mut().find(|record| record.row.name == name).map(change);
    }

    pub fn enrol(&self, row: Row, workers: usize, is_asked_for: bool) {
        self.all().push(Record {
            row,
            is_asked_for,
            workers: vec![WorkerRecord::default(); workers],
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

    pub fn reports(&self, gate: &Gate) -> Vec<EngineReport> {
        self.all().iter().map(|record| record.report(gate)).collect()
    }
}

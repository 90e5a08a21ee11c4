//! The tree as an engine: first in the any-source model, then, if no row order attains its optimum, under the scan.

use std::sync::OnceLock;

use super::allowance::Fitting;
use super::shape::Shape;
use super::stage::{Stage, Worker};
use crate::solver::engine::{Context, Seat, StandDown, Statistics, Subsolver, Turn};
use crate::units::{Bytes, Effort};

/// What the workers share.
#[derive(Default)]
struct Stages {
    any_source: OnceLock<Result<Stage, StandDown>>,
    with_scan: OnceLock<Result<Stage, StandDown>>,
}

pub struct Search<'run> {
    seat: Seat<'run>,
    worker: Option<Worker<'run>>,
    earlier_nodes: usize,
}

impl Subsolver for Search<'_> {
    fn applies(Context { reduced, gate, .. }: &Context, memory: Bytes) -> Result<(), StandDown> {
        Shape::admits(reduced.objects().len(), reduced.lines)?;
        Fitting::finest(reduced, gate.score(), memory).map(drop)
    }

    fn start(seat: Seat<'_>) -> Box<dyn Subsolver + '_> {
        Box::new(Search { seat, worker: None, earlier_nodes: 0 })
    }

    fn advance(&mut self, effort: Effort) -> Turn {
        let Context { reduced, gate, .. } = self.seat.context;
        let Some(worker) = &mut self.worker else { return self.enter(false, reduced.earliest_delivery_bound()) };
        match worker.advance(effort) {
            Turn::Finished if !worker.stage.shape.has_scan && reduced.scan_matters() && !gate.is_over() => {
                let bound = worker.stage.bound(gate);
                self.earlier_nodes = self.worker.take().map_or(0, |worker| worker.diver.nodes);
                self.enter(true, bound)
            }
            turn => turn,
        }
    }

    fn statistics(&self) -> Statistics {
        let (nodes, memory) = self.worker.as_ref().map_or((0, 0), |worker| (worker.diver.nodes, worker.diver.bytes()));
        Statistics { nodes: self.earlier_nodes + nodes, conflicts: 0, memory }
    }
}

impl Search<'_> {
    fn enter(&mut self, has_scan: bool, bound: i64) -> Turn {
        let stages = self.seat.share(Stages::default);
        let stage = if has_scan { &stages.with_scan } else { &stages.any_source };
        match stage.get_or_init(|| self.new_stage(has_scan, bound)) {
            Ok(stage) => self.worker = Some(Worker::new(stage, self.seat.context)),
            Err(reason) => return Turn::StoodDown(reason.clone()),
        }
        Turn::Worked(0)
    }

    fn new_stage(&self, has_scan: bool, bound: i64) -> Result<Stage, StandDown> {
        let Context { reduced, gate, .. } = self.seat.context;
        if has_scan {
            log::debug!("no row order attains the any-source optimum; searching under the first-line scan");
            Shape::admits(reduced.instance.object_count(), reduced.instance.line_count())?;
        }
        let reduced = if has_scan { reduced.whole() } else { reduced };
        let cutoff = gate.score();
        let fitting = Fitting::finest(reduced, cutoff, self.seat.memory)?;
        Ok(Stage::whole(Shape::new(reduced.clone(), has_scan), fitting, cutoff, bound))
    }
}

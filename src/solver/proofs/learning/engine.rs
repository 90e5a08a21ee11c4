//! The learning search as an engine: a learner that aims at the proof, and a second that tries to halve a wide gap.

use super::learner::Learner;
use super::parameters::{EFFORT_BEFORE_PROBING, GAP_WORTH_PROBING, SETUP_EFFORT};
use crate::solver::engine::{Context, Seat, StandDown, Statistics, Subsolver, Turn, require_memory};
use crate::solver::gate::relative_gap;
use crate::units::{Bytes, Effort};

pub struct Learning<'run> {
    seat: Seat<'run>,
    learner: Learner<'run>,
    prober: Option<Learner<'run>>,
    /// Whether a learner under the first-line scan is to follow the first.
    owes_scan: bool,
    /// The effort of the learner, and of the probers since they began.
    learnt: Effort,
    probed: Effort,
    statistics: Statistics,
}

impl Subsolver for Learning<'_> {
    fn applies(context: &Context, memory: Bytes) -> Result<(), StandDown> {
        require_memory(Learner::bytes(&context.reduced, false), memory)
    }

    fn start(seat: Seat<'_>) -> Box<dyn Subsolver + '_> {
        let Context { reduced, gate, .. } = seat.context;
        let learner = Learner::new(reduced, gate, gate.score());
        let owes_scan = reduced.scan_matters();
        Box::new(Learning {
            seat,
            learner,
            prober: None,
            owes_scan,
            learnt: 0,
            probed: 0,
            statistics: Statistics::default(),
        })
    }

    fn advance(&mut self, effort: Effort) -> Turn {
        let mut spent = 0;
        while spent < effort && !self.seat.context.gate.is_over() {
            match if self.is_probers_turn() { Turn::Worked(self.probe()) } else { self.learn() } {
                Turn::Worked(more) => spent += more,
                ending => return ending,
            }
            self.statistics.memory =
                self.learner.solver.bytes() + self.prober.as_ref().map_or(0, |prober| prober.solver.bytes());
            if self.statistics.memory > self.seat.memory && self.prober.take().is_none() {
                return Turn::StoodDown("its nogoods have filled its share of the memory limit".to_owned());
            }
        }
        Turn::Worked(spent)
    }

    fn statistics(&self) -> Statistics {
        self.statistics
    }
}

impl Learning<'_> {
    fn learn(&mut self) -> Turn {
        if let Some(effort) = counted(&mut self.learner, &mut self.statistics) {
            self.learnt += effort;
            return Turn::Worked(effort);
        }
        let Context { reduced, gate, .. } = self.seat.context;
        if gate.is_over() || !self.owes_scan {
            return Turn::Finished;
        }
        self.owes_scan = false;
        let objects = reduced.instance.object_count();
        let kept = reduced.objects().len().max(1);
        let at_least = Learner::bytes(reduced, false).saturating_mul((objects / kept).saturating_pow(2));
        let fits = require_memory(at_least, self.seat.memory)
            .and_then(|()| require_memory(Learner::bytes(reduced.whole(), true), self.seat.memory));
        if let Err(reason) = fits {
            return Turn::StoodDown(format!("under the first-line scan {reason}"));
        }
        self.prober = None;
        self.learner = Learner::with_scan(reduced.whole(), gate);
        Turn::Worked(SETUP_EFFORT)
    }

    fn is_probers_turn(&self) -> bool {
        let Context { reduced, gate, .. } = self.seat.context;
        self.learnt > EFFORT_BEFORE_PROBING + self.probed
            && relative_gap(gate.score(), gate.bound(), reduced.base) > GAP_WORTH_PROBING
            && (self.prober.is_some() || 2 * self.statistics.memory < self.seat.memory)
    }

    fn probe(&mut self) -> Effort {
        let Context { reduced, gate, .. } = self.seat.context;
        let prober =
            self.prober.get_or_insert_with(|| Learner::new(reduced, gate, gate.score().midpoint(gate.bound())));
        let effort = counted(prober, &mut self.statistics).filter(|_| !prober.is_overtaken()).unwrap_or_else(|| {
            self.prober = None;
            SETUP_EFFORT
        });
        self.probed += effort;
        effort
    }
}

fn counted(learner: &mut Learner, statistics: &mut Statistics) -> Option<Effort> {
    let decisions = learner.solver.decisions;
    let conflicts = learner.solver.conflicts();
    let effort = learner.advance();
    statistics.nodes += learner.solver.decisions - decisions;
    statistics.conflicts += learner.solver.conflicts() - conflicts;
    effort
}

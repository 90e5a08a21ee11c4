//! Asking the solver for a better schedule, again and again, until there is none.

use super::encoding::Encoder;
use super::load::Load;
use super::loss::LossLimit;
use super::solver::{Conflict, Integer, Outcome, Propagator, Solver, Trail};
use super::tasks::Tasks;
use crate::gate::{Gate, Source};
use crate::presolve::{Reduced, Windows};

/// Each pair of tasks takes about this much memory for each line, and there may be this many.
const BYTES_PER_PAIR: usize = 400;
const MOST_PAIRS: usize = 120_000;

struct Constraints {
    tasks: Tasks,
    lines: usize,
    limit: LossLimit,
    load: Load,
}

impl Propagator for Constraints {
    fn propagate(&mut self, trail: &mut Trail) -> Result<usize, Conflict> {
        self.limit.propagate(trail)?;
        self.load.propagate(&self.tasks, self.lines, trail)?;
        Ok(self.tasks.all.len() * (self.lines + 3))
    }
}

pub struct Learner<'run> {
    reduced: &'run Reduced,
    gate: &'run Gate,
    solver: Solver,
    constraints: Constraints,
    /// Under the scan, each task's place in the plan file.
    ranks: Option<Vec<Integer>>,
    /// Only more than this is sought. It rises to the best score, or to the value of a schedule that the scan spoils.
    cutoff: i64,
    memory: usize,
}

impl<'run> Learner<'run> {
    /// Seeks only schedules worth more than `cutoff`. `None` if the model would be too large.
    pub fn new(reduced: &'run Reduced, gate: &'run Gate, cutoff: i64, memory: u64) -> Option<Self> {
        Self::build(reduced, gate, cutoff, memory, false)
    }

    /// Searches real plans under the first-line scan. `whole` has three or more lines, and nothing dropped.
    pub fn with_scan(whole: &'run Reduced, gate: &'run Gate, memory: u64) -> Option<Self> {
        Self::build(whole, gate, gate.score(), memory, true)
    }

    fn build(reduced: &'run Reduced, gate: &'run Gate, cutoff: i64, memory: u64, has_scan: bool) -> Option<Self> {
        let pairs = reduced.objects().len().saturating_pow(2).saturating_mul(reduced.lines.pow(2)) / 4;
        if pairs > MOST_PAIRS || pairs * BYTES_PER_PAIR > memory as usize {
            return None;
        }
        let mut solver = Solver::new();
        let windows = Windows::new(reduced, cutoff + 1);
        let windows = if has_scan { windows.widened() } else { windows };
        let tasks = Tasks::new(&mut solver, reduced, &windows);
        let mut encoder = Encoder::new(&mut solver, reduced, &tasks);
        let limit = LossLimit::new(encoder.encode(&windows));
        let ranks = has_scan.then(|| encoder.supply_by_scan());
        if !has_scan {
            encoder.supply_from_any_line();
            encoder.break_symmetry();
        }
        let constraints = Constraints { tasks, lines: reduced.lines, limit, load: Load::default() };
        Some(Self { reduced, gate, solver, constraints, ranks, cutoff, memory: memory as usize })
    }

    /// Searches up to the next restart, and returns the effort. `None` once there is nothing more to do.
    pub fn advance(&mut self) -> Option<u64> {
        let (began, ceiling) = (self.solver.effort, self.reduced.earliest_delivery_bound());
        self.cutoff = self.cutoff.max(self.gate.score());
        self.constraints.limit.allowance = ceiling - self.cutoff - 1;
        let outcome = self.solver.search(&mut self.constraints);
        let reach = ceiling - self.constraints.limit.total(&self.solver.trail);
        match outcome {
            Outcome::Solution => {
                self.offer();
                self.cutoff = reach;
                self.solver.undo_to(0);
            }
            Outcome::Restarted => self.gate.offer_bound(reach.max(self.cutoff), Source::Learning),
            Outcome::Impossible => self.gate.offer_bound(self.cutoff, Source::Learning),
        }
        (self.cutoff < self.gate.bound() && outcome != Outcome::Impossible && self.solver.bytes() < self.memory)
            .then_some(self.solver.effort - began + 1)
    }

    fn offer(&self) {
        let steps = self.constraints.tasks.schedule(&self.solver.trail, self.ranks.as_deref());
        match self.ranks {
            Some(_) => self.gate.offer_rows(self.reduced, &steps, Source::Learning),
            None => self.gate.offer_schedule(self.reduced, &steps, Source::Learning),
        };
    }
}

//! Asking the solver for a better schedule, again and again, until there is none.

use super::SOURCE;
use super::encoding::Encoder;
use super::load::Load;
use super::loss::LossLimit;
use super::parameters::{BYTES_PER_CLAUSE, BYTES_PER_PAIR, BYTES_PER_TABLE_ENTRY};
use super::solver::{Conflict, Integer, Outcome, Propagator, Solver, Trail};
use super::tasks::Tasks;
use crate::solver::gate::Gate;
use crate::solver::presolve::{Reduced, Windows};
use crate::units::{Bytes, Effort, Real};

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
    pub solver: Solver,
    constraints: Constraints,
    /// Under the scan, each task's place in the plan file.
    ranks: Option<Vec<Integer>>,
    /// Only more than this is sought. It rises to the best score, or to the value of a schedule that the scan spoils.
    cutoff: i64,
}

impl<'run> Learner<'run> {
    /// The memory that the model takes at most, before anything is learnt.
    pub fn bytes(reduced: &Reduced, has_scan: bool) -> Bytes {
        let lines = reduced.lines.real();
        let single = reduced.copies.iter().filter(|&&copies| copies == 1).count().real();
        let copied = reduced.objects().len().real() - single;
        // Two copies meet only on their own line, but a task that chooses its line may meet any other.
        let pairs = single * single + copied * (copied + 2.0 * single) * lines;
        let choices_of_line = single * single * lines;
        let tasks = single + copied * lines;
        let ways = if reduced.rules.is_flat() && !has_scan { 3.0 } else { 3.0 + lines * lines };
        let journeys = reduced.needs.total().real() * lines * ways;
        let bytes = BYTES_PER_PAIR * pairs
            + BYTES_PER_CLAUSE * (choices_of_line + 2.0 * journeys)
            + BYTES_PER_TABLE_ENTRY * tasks * tasks;
        bytes as Bytes
    }

    /// Seeks only any-source schedules worth more than `cutoff`.
    pub fn new(reduced: &'run Reduced, gate: &'run Gate, cutoff: i64) -> Self {
        Self::build(reduced, gate, cutoff, false)
    }

    /// Searches real plans under the first-line scan. `whole` has three or more lines, and nothing dropped.
    pub fn with_scan(whole: &'run Reduced, gate: &'run Gate) -> Self {
        Self::build(whole, gate, gate.score(), true)
    }

    fn build(reduced: &'run Reduced, gate: &'run Gate, cutoff: i64, has_scan: bool) -> Self {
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
        Self { reduced, gate, solver, constraints, ranks, cutoff }
    }

    /// Searches up to the next restart, and returns the effort. `None` once there is nothing more to do.
    pub fn advance(&mut self) -> Option<Effort> {
        let began = self.solver.effort;
        let ceiling = self.reduced.earliest_delivery_bound();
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
            Outcome::Restarted => self.gate.offer_bound(reach.max(self.cutoff), SOURCE),
            Outcome::Impossible => self.gate.offer_bound(self.cutoff, SOURCE),
        }
        (outcome != Outcome::Impossible).then_some(self.solver.effort - began + 1)
    }

    /// Whether some other bound already shows what this learner is trying to.
    pub fn is_overtaken(&self) -> bool {
        self.cutoff >= self.gate.bound()
    }

    fn offer(&self) {
        let steps = self.constraints.tasks.schedule(&self.solver.trail, self.ranks.as_deref());
        match self.ranks {
            Some(_) => self.gate.offer_rows(self.reduced, &steps, SOURCE),
            None => self.gate.offer_schedule(self.reduced, &steps, SOURCE),
        };
    }
}

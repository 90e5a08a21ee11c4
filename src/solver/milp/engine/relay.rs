//! Carrying plans and bounds between the gate and HiGHS's branch and bound on the exact form.

use super::sources::SOURCE;
use crate::solver::engine::{Seat, StandDown};
use crate::solver::milp::exact::{Model, Scan, decode, encode};
use crate::solver::milp::highs::parameters::SIMPLEX_ENTRIES;
use crate::solver::milp::highs::{Aim, Listener, MemoryWatch, Method, MipEnd, Work, solve_mip};
use crate::units::{Bytes, Effort};

pub struct Relay<'run> {
    pub model: &'run Model<'run>,
    pub scan: Option<&'run Scan>,
    /// The model may lack schedules that are worth up to this.
    pub left_out: i64,
    /// A bound on the schedules of the other cases.
    pub elsewhere: i64,
    /// HiGHS's best bound on this case, and the value of its best solution.
    pub bound: i64,
    pub best_found: i64,
    /// Asked after each better plan.
    pub is_worth_a_restart: &'run dyn Fn() -> bool,
    wants_restart: bool,
    seat: Seat<'run>,
    /// The score of the latest plan that HiGHS was offered.
    suggested: i64,
    watch: MemoryWatch,
    work: Work,
}

impl<'run> Relay<'run> {
    pub fn new(seat: Seat<'run>, model: &'run Model, left_out: i64) -> Self {
        Self {
            model,
            scan: None,
            left_out,
            elsewhere: i64::MIN,
            bound: i64::MAX,
            best_found: i64::MIN,
            is_worth_a_restart: &|| false,
            wants_restart: false,
            seat,
            suggested: i64::MIN,
            watch: MemoryWatch::new(Bytes::MAX),
            work: Work::default(),
        }
    }

    pub fn solve(&mut self, memory: Bytes) -> Result<MipEnd, StandDown> {
        let program = &self.model.program;
        self.watch = MemoryWatch::new(memory);
        log::debug!("time-indexed model: {} columns, {} entries", program.column_count(), program.entry_count());
        let method = if program.entry_count() <= SIMPLEX_ENTRIES { Method::Simplex } else { Method::InteriorPoint };
        let (end, work) = solve_mip((program, &program.limits()), self.seat.highs(method), Aim::Proof, self)?;
        self.count(work);
        if end == MipEnd::Infeasible {
            self.bound = self.left_out;
        }
        if self.watch.is_exceeded() {
            return Err("its tree has filled its share of the memory limit".to_owned());
        }
        Ok(end)
    }

    pub fn effort(&self) -> Effort {
        self.work.effort(&self.model.program)
    }

    fn count(&mut self, work: Work) {
        self.seat.gauge.add_nodes(self.work.catch_up(work));
        self.seat.gauge.note_memory(self.watch.growth());
    }
}

impl Listener for Relay<'_> {
    fn should_stop(&mut self, work: Work) -> bool {
        self.count(work);
        let gate = &self.seat.context.gate;
        let is_settled = self.bound <= gate.score();
        self.wants_restart || is_settled || gate.is_over() || self.watch.is_exceeded()
    }

    fn bound(&mut self, bound: i64, _held: f64) {
        self.bound = self.bound.min(bound.max(self.left_out));
        self.seat.context.gate.offer_bound(self.bound.max(self.elsewhere), SOURCE);
    }

    fn solution(&mut self, values: &[f64]) {
        let gate = &self.seat.context.gate;
        let reduced = self.model.grid.reduced;
        let mut steps = decode(self.model, values);
        self.best_found = self.best_found.max(self.model.program.objective(values).round() as i64);
        if let Some(scan) = self.scan {
            scan.sort(&self.model.program, &mut steps, values);
            gate.offer_rows(reduced, &steps, SOURCE);
        } else {
            gate.offer_schedule(reduced, &steps, SOURCE);
            self.wants_restart = (self.is_worth_a_restart)();
        }
    }

    fn suggestion(&mut self) -> Option<Vec<f64>> {
        let gate = &self.seat.context.gate;
        if self.scan.is_some() || gate.score() <= self.suggested.max(self.best_found) {
            return None;
        }
        self.wants_restart = (self.is_worth_a_restart)();
        self.suggested = gate.score();
        encode(self.model, &gate.plan())
    }
}

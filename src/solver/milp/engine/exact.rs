//! One choice of finals in the exact form: its linear relaxation, HiGHS's branch and bound within the windows that
//! this leaves, and, if no row order attains the optimum, the model with the first-line scan.

use super::relay::Relay;
use super::sources::SOURCE;
use crate::certificate::check::{Case, Fate};
use crate::solver::engine::{Context, Seat, StandDown, require_memory};
use crate::solver::milp::exact::{Grid, Model, Relaxation, Scan, encode, score};
use crate::solver::milp::highs::{Method, MipEnd, Program};
use crate::solver::milp::parameters::{EXACT_EFFORT_PER_ENTRY, RESTART_SHARE};
use crate::solver::presolve::Windows;
use crate::units::{Bytes, Effort, Real};

/// What the exact form can do next for a case.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Next {
    Relax,
    Branch,
    AddScan,
    Nothing,
}

pub struct Exact<'run> {
    pub effort: Effort,
    /// HiGHS starts again once a better plan leaves less than this share of the model.
    pub restart_share: f64,
    seat: Seat<'run>,
    /// Whether HiGHS's own bounds count. Otherwise it does not branch here.
    is_trusted: bool,
    latest: Option<(Case, Relaxation<'run>)>,
    /// The cases that HiGHS has branched on, each with the value of the any-source optimum, if it found that.
    branched: Vec<(Case, Option<i64>)>,
    has_tried_scan: bool,
}

/// With every final.
pub fn first_grid(Context { reduced, gate, .. }: &Context) -> Grid<'_> {
    Grid::new(reduced, Windows::new(reduced, gate.score()))
}

/// For the schedules of a case that are as good as the incumbent.
pub fn grid_of<'run>(Context { reduced, gate, .. }: &'run Context, case: &Case) -> Grid<'run> {
    let mut windows = Windows::without(reduced, gate.score(), |target| case.fates[target] == Fate::Missed);
    for (is_required, &fate) in windows.is_required.iter_mut().zip(&case.fates) {
        *is_required |= fate == Fate::OnTime;
    }
    Grid::new(reduced, windows)
}

/// `None` if the run ended first.
pub fn relax<'run>(seat: Seat<'run>, grid: Grid<'run>) -> Result<Option<Relaxation<'run>>, StandDown> {
    seat.gauge.note_memory(grid.bytes(0.0));
    seat.gauge.add_nodes(1);
    Relaxation::solve(grid, seat.highs(Method::InteriorPoint), &|| seat.context.gate.is_over())
}

impl<'run> Exact<'run> {
    pub fn new(seat: Seat<'run>, is_trusted: bool) -> Self {
        Self {
            effort: 0,
            restart_share: RESTART_SHARE,
            seat,
            is_trusted,
            latest: None,
            branched: Vec::new(),
            has_tried_scan: false,
        }
    }

    pub fn next(&self, case: &Case) -> Next {
        let Context { reduced, gate, .. } = self.seat.context;
        let is_unattained = |optimum: &Option<i64>| *optimum > Some(gate.score()) && reduced.scan_matters();
        match self.branched.iter().find(|(branched, _)| branched == case) {
            Some((_, optimum)) if is_unattained(optimum) && !self.has_tried_scan => Next::AddScan,
            Some(_) => Next::Nothing,
            None if self.latest.as_ref().is_none_or(|(latest, _)| latest != case) => Next::Relax,
            None if self.is_trusted => Next::Branch,
            None => Next::Nothing,
        }
    }

    /// `None` if there is nothing to do.
    pub fn next_effort(&self, case: &Case, grid: &Grid) -> Option<Effort> {
        match self.next(case) {
            Next::Relax | Next::Branch | Next::AddScan => Some(relaxing_effort(grid)),
            Next::Nothing => None,
        }
    }

    /// Returns a safe bound on the case.
    pub fn relax(&mut self, case: Case) -> Result<i64, StandDown> {
        self.latest = None;
        let grid = grid_of(self.seat.context, &case);
        // The model says nothing of the schedules below this.
        let least_score = grid.windows.least_score;
        self.effort += relaxing_effort(&grid);
        let Some(relaxation) = relax(self.seat, grid)? else { return Ok(i64::MAX) };
        let bound = relaxation.bound().map_or(i64::MAX, |bound| bound.max(least_score - 1));
        self.latest = Some((case, relaxation));
        Ok(bound)
    }

    /// Has HiGHS branch on the latest case that was relaxed, and returns a bound on it.
    /// No schedule of any other case is worth more than `elsewhere`.
    pub fn branch(&mut self, elsewhere: i64, memory: Bytes) -> Result<i64, StandDown> {
        self.branch_from(self.seat.context.gate.score(), elsewhere, memory)
    }

    /// The same from the score of a plan that the gate has held. A better one may restart it.
    pub fn branch_from(&mut self, incumbent: i64, elsewhere: i64, memory: Bytes) -> Result<i64, StandDown> {
        let Some((case, relaxation)) = self.latest.take() else { return Ok(i64::MAX) };
        let gate = &self.seat.context.gate;
        let grid = relaxation.narrowed(incumbent);
        let few_entries = self.restart_share * grid.entries();
        let narrower = || Some(relaxation.narrowed(gate.score())).filter(|grid| grid.entries() < few_entries);
        let is_worth_a_restart = || narrower().is_some();
        let Some(mut model) = Model::build(grid, Program::default(), &|| gate.is_over()) else { return Ok(i64::MAX) };
        // A model that holds the incumbent cannot have a bound below it, which lets the gate see a false one.
        let holds_incumbent = encode(&model, &gate.plan()).is_some();
        let left_out = if holds_incumbent { incumbent - 1 } else { demand_more(&mut model, incumbent) };
        let mut relay = Relay::new(self.seat, &model, left_out);
        relay.elsewhere = elsewhere;
        relay.is_worth_a_restart = &is_worth_a_restart;
        let end = relay.solve(memory)?;
        self.effort += relay.effort();
        let is_unfinished = end == MipEnd::Stopped && relay.bound > gate.score() && !gate.is_over();
        match narrower().filter(|_| is_unfinished) {
            Some(grid) => self.latest = relax(self.seat, grid)?.map(|relaxation| (case, relaxation)),
            None => {
                let is_exact = end == MipEnd::Optimal && model.program.margin() < 0.5;
                self.branched.push((case, is_exact.then_some(relay.best_found)));
            }
        }
        Ok(relay.bound)
    }

    /// Solves the whole instance with the first-line scan. No schedule is worth more than `bound`.
    pub fn solve_with_scan(&mut self, bound: i64, memory: Bytes) -> Result<(), StandDown> {
        self.has_tried_scan = true;
        let Context { reduced, gate, .. } = self.seat.context;
        let whole = reduced.whole();
        let incumbent = gate.score();
        let grid = Grid::new(whole, Windows::new(whole, incumbent + 1).widened());
        let bytes = grid.bytes(Scan::entries(&grid));
        require_memory(bytes, memory).map_err(|reason| format!("under the first-line scan {reason}"))?;
        self.seat.gauge.note_memory(bytes);
        log::debug!("no row order attains the any-source optimum; adding the first-line scan");
        let Some(mut model) = Model::build(grid, Program::default(), &|| gate.is_over()) else { return Ok(()) };
        let scan = Scan::add_to(&mut model);
        let left_out = demand_more(&mut model, incumbent);
        let score = score(&model.grid, &model.variables);
        model.program.add_constraint(format_args!("bounded"), score.leq(bound.real() + 0.5));
        let mut relay = Relay::new(self.seat, &model, left_out);
        relay.scan = Some(&scan);
        relay.solve(memory)?;
        if relay.bound < i64::MAX {
            gate.offer_bound(relay.bound, SOURCE);
        }
        Ok(())
    }
}

fn relaxing_effort(grid: &Grid) -> Effort {
    (EXACT_EFFORT_PER_ENTRY.real() * grid.entries()).min(1e16) as Effort
}

/// Cuts the model down to the schedules that beat this score. Returns the most that HiGHS may then overlook.
fn demand_more(model: &mut Model, incumbent: i64) -> i64 {
    let score = score(&model.grid, &model.variables);
    model.program.add_constraint(format_args!("better"), score.geq(incumbent.real() + 0.5));
    incumbent + model.program.margin().round() as i64
}

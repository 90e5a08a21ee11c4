//! The time-indexed model in HiGHS's own branch and bound: first any-source, then, if no row order attains its
//! optimum, with the scan. Its bounds rest on HiGHS's tolerances, so it runs only when it is asked for.

#[cfg(test)]
mod tests;

use crate::engines::{Context, Seat, StandDown, Statistics, Subsolver, Turn, require_memory};
use crate::gate::{Gate, Source};
use crate::highs::{Listener, MemoryWatch, Method, MipEnd, Program, Settings, solve_mip};
use crate::milp::{Grid, Model, Relaxation, Scan, decode, encode, score};
use crate::parameters::highs::SIMPLEX_ENTRIES;
use crate::parameters::milp::RESTART_SHARE;
use crate::presolve::Windows;
use crate::units::{Bytes, Effort, Real};

pub const SOURCE: Source = Source::named("milp");
/// Its bounds from the linear relaxation, which rest on no tolerance.
pub const RELAXATION: Source = Relaxation::SOURCE;

pub struct Milp<'run> {
    seat: Seat<'run>,
    /// Its own best bound.
    bound: i64,
    needs_scan: bool,
    statistics: Statistics,
}

impl Subsolver for Milp<'_> {
    fn applies(context: &Context, memory: Bytes) -> Result<(), StandDown> {
        require_memory(first_grid(context).bytes(0.0), memory)
    }

    fn start(seat: Seat<'_>) -> Box<dyn Subsolver + '_> {
        Box::new(Milp::new(seat))
    }

    /// HiGHS cannot be paused, so a turn is a whole model.
    fn advance(&mut self, effort: Effort) -> Turn {
        let solved = if self.needs_scan { self.solve_with_scan() } else { self.solve_any_source() };
        solved.map_or_else(Turn::StoodDown, |()| if self.needs_scan { Turn::Worked(effort) } else { Turn::Finished })
    }

    fn statistics(&self) -> Statistics {
        self.statistics
    }
}

/// The same engine, stopped before it branches.
pub struct Relaxed<'run>(Milp<'run>);

impl Subsolver for Relaxed<'_> {
    fn applies(context: &Context, memory: Bytes) -> Result<(), StandDown> {
        Milp::applies(context, memory)
    }

    fn start(seat: Seat<'_>) -> Box<dyn Subsolver + '_> {
        Box::new(Relaxed(Milp::new(seat)))
    }

    fn advance(&mut self, _effort: Effort) -> Turn {
        let Self(milp) = self;
        milp.relax(first_grid(milp.seat.context)).map_or_else(Turn::StoodDown, |_| Turn::Finished)
    }

    fn statistics(&self) -> Statistics {
        self.0.statistics
    }
}

fn first_grid(Context { reduced, gate, .. }: &Context) -> Grid<'_> {
    Grid::new(reduced, Windows::new(reduced, gate.score()))
}

impl<'run> Milp<'run> {
    fn new(seat: Seat<'run>) -> Self {
        Self {
            seat,
            bound: seat.context.reduced.earliest_delivery_bound(),
            needs_scan: false,
            statistics: Statistics::default(),
        }
    }

    fn solve_any_source(&mut self) -> Result<(), String> {
        let mut grid = first_grid(self.seat.context);
        loop {
            let Some(relaxation) = self.relax(grid)? else { return Ok(()) };
            match self.branch(&relaxation)? {
                Some(narrower) => grid = narrower,
                None => return Ok(()),
            }
        }
    }

    /// `None` if the run ended first.
    fn relax(&mut self, grid: Grid<'run>) -> Result<Option<Relaxation<'run>>, String> {
        let gate = &self.seat.context.gate;
        self.statistics.memory = self.statistics.memory.max(grid.bytes(0.0));
        let relaxation = Relaxation::solve(grid, self.seat.seed, &|| gate.is_over())?;
        if let Some(bound) = relaxation.as_ref().and_then(|relaxation| relaxation.solution.bound) {
            self.bound = self.bound.min(bound);
            gate.offer_bound(bound, RELAXATION);
        }
        Ok(relaxation)
    }

    /// Branches within the windows that the relaxation leaves. Returns the grid to restart on, if a better plan calls for that.
    fn branch(&mut self, relaxation: &Relaxation<'run>) -> Result<Option<Grid<'run>>, String> {
        let Context { reduced, gate, .. } = self.seat.context;
        let incumbent = gate.score();
        let grid = relaxation.narrowed_for(SOURCE, gate, incumbent).ok_or("its relaxation has been refuted")?;
        let few_entries = RESTART_SHARE * grid.entries();
        let restart_grid =
            || relaxation.narrowed_for(SOURCE, gate, gate.score()).filter(|grid| grid.entries() < few_entries);
        let is_worth_a_restart = || restart_grid().is_some();
        let Some(model) = Model::build(grid, Program::default(), &|| gate.is_over()) else { return Ok(None) };
        let relay = Relay { is_worth_a_restart: &is_worth_a_restart, ..Relay::new(&model, None, gate, incumbent) };
        match self.solve(relay)? {
            // The model holds the incumbent, so this is a false bound, for the gate to record.
            MipEnd::Infeasible => gate.offer_bound(incumbent - 1, SOURCE),
            MipEnd::Optimal => self.needs_scan = reduced.scan_matters() && model.program.margin() < 0.5,
            MipEnd::Stopped if !gate.is_over() => return Ok(restart_grid()),
            MipEnd::Stopped => {}
        }
        Ok(None)
    }

    fn solve_with_scan(&mut self) -> Result<(), String> {
        let Context { reduced, gate, .. } = self.seat.context;
        let whole = reduced.whole();
        let incumbent = gate.score();
        let grid = Grid::new(whole, Windows::new(whole, incumbent + 1).widened());
        let bytes = grid.bytes(Scan::entries(&grid));
        require_memory(bytes, self.seat.memory).map_err(|reason| format!("under the first-line scan {reason}"))?;
        self.needs_scan = false;
        self.statistics.memory = bytes;
        log::debug!("no row order attains the any-source optimum; adding the first-line scan");
        let Some(mut model) = Model::build(grid, Program::default(), &|| gate.is_over()) else { return Ok(()) };
        let scan = Scan::add_to(&mut model);
        let score = score(&model.grid, &model.variables);
        model.program.add_constraint(format_args!("better"), score.clone().geq(incumbent.real() + 0.5));
        model.program.add_constraint(format_args!("bounded"), score.leq(self.bound.real() + 0.5));
        if self.solve(Relay::new(&model, Some(&scan), gate, incumbent))? == MipEnd::Infeasible {
            gate.offer_bound(incumbent + model.program.margin().round() as i64, SOURCE);
        }
        Ok(())
    }

    fn solve(&mut self, relay: Relay) -> Result<MipEnd, String> {
        let program = &relay.model.program;
        let mut relay = Relay { watch: MemoryWatch::new(self.seat.memory), ..relay };
        log::debug!("time-indexed model: {} columns, {} entries", program.column_count(), program.entry_count());
        let method = if program.entry_count() <= SIMPLEX_ENTRIES { Method::Simplex } else { Method::InteriorPoint };
        let (end, nodes) = solve_mip(program, Settings { method, seed: self.seat.seed }, &mut relay)?;
        self.bound = self.bound.min(relay.bound);
        self.statistics.nodes += nodes;
        if relay.watch.is_exceeded() {
            Err("its tree has filled its share of the memory limit".to_owned())
        } else {
            Ok(end)
        }
    }
}

/// Carries plans and bounds between HiGHS and the gate.
struct Relay<'run> {
    model: &'run Model<'run>,
    scan: Option<&'run Scan>,
    gate: &'run Gate,
    /// The model holds only plans that reach this score, so it says nothing of the others.
    least_score: i64,
    /// The best score that HiGHS has been given or has found.
    exchanged: i64,
    bound: i64,
    watch: MemoryWatch,
    /// Asked after each better plan.
    is_worth_a_restart: &'run dyn Fn() -> bool,
    wants_restart: bool,
}

impl<'run> Relay<'run> {
    fn new(model: &'run Model, scan: Option<&'run Scan>, gate: &'run Gate, least_score: i64) -> Self {
        Self {
            model,
            scan,
            gate,
            least_score,
            exchanged: i64::MIN,
            bound: i64::MAX,
            watch: MemoryWatch::new(Bytes::MAX),
            is_worth_a_restart: &|| false,
            wants_restart: false,
        }
    }
}

impl Listener for Relay<'_> {
    fn should_stop(&self) -> bool {
        self.wants_restart || self.gate.is_over() || self.watch.is_exceeded()
    }

    /// The any-source model holds the plan that set the least score, so a bound below that is for the gate to refuse.
    fn bound(&mut self, bound: i64, _held: f64) {
        self.bound = self.bound.min(bound);
        self.gate.offer_bound(if self.scan.is_some() { bound.max(self.least_score) } else { bound }, SOURCE);
    }

    fn solution(&mut self, values: &[f64]) {
        let reduced = self.model.grid.reduced;
        let mut steps = decode(self.model, values);
        self.exchanged = self.exchanged.max(self.model.program.objective(values).round() as i64);
        if let Some(scan) = self.scan {
            scan.sort(&self.model.program, &mut steps, values);
            self.gate.offer_rows(reduced, &steps, SOURCE);
        } else {
            self.gate.offer_schedule(reduced, &steps, SOURCE);
            self.wants_restart = (self.is_worth_a_restart)();
        }
    }

    fn suggestion(&mut self) -> Option<Vec<f64>> {
        if self.scan.is_some() || self.gate.score() <= self.exchanged {
            return None;
        }
        self.exchanged = self.gate.score();
        encode(self.model, &self.gate.plan())
    }
}

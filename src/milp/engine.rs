//! Solving: first the any-source model, then, if no row order attains its optimum, the model with the scan.

use super::decoder::decode;
use super::grid::{BYTES_PER_ENTRY, Grid};
use super::model::Model;
use super::objective::score;
use super::scan::Scan;
use super::warm_start::encode;
use crate::gate::{Gate, Source};
use crate::highs::{Limits, Listener, Method, MipEnd, Program, Settings, solve_mip};
use crate::presolve::{Reduced, Windows};

/// Beyond this many entries, the simplex method is slow to solve the root.
const SIMPLEX_ENTRIES: usize = 8_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    /// HiGHS ran, to the end or to a limit.
    Ran,
    /// The model would need about this many bytes.
    TooLarge(f64),
}

/// An error is HiGHS's, or a claim of its that a played plan contradicts.
pub fn run(reduced: &Reduced, gate: &Gate, memory: u64, limits: Limits, seed: u64) -> Result<Verdict, String> {
    let floor = gate.score();
    let grid = Grid::new(reduced, Windows::new(reduced, floor));
    if grid.entries() * BYTES_PER_ENTRY > memory as f64 {
        return Ok(Verdict::TooLarge(grid.entries() * BYTES_PER_ENTRY));
    }
    let Some(model) = Model::build(grid, Program::default(), &|| gate.is_over()) else { return Ok(Verdict::Ran) };
    let mut relay = Relay::new(&model, None, gate, floor);
    match relay.solve(limits, seed)? {
        MipEnd::Infeasible => Err("HiGHS calls the model infeasible, though a played plan fits it".to_owned()),
        MipEnd::Optimal if !gate.is_over() && reduced.scan_matters() && model.program.margin() < 0.5 => {
            drop(model);
            run_with_scan(reduced.whole(), gate, memory, limits, seed)
        }
        _ => Ok(Verdict::Ran),
    }
}

pub(super) fn run_with_scan(
    whole: &Reduced,
    gate: &Gate,
    memory: u64,
    limits: Limits,
    seed: u64,
) -> Result<Verdict, String> {
    let floor = gate.score();
    let grid = Grid::new(whole, Windows::new(whole, floor + 1).widened());
    let bytes = (grid.entries() + Scan::entries(&grid)) * BYTES_PER_ENTRY;
    if bytes > memory as f64 {
        return Ok(Verdict::TooLarge(bytes));
    }
    log::debug!("no row order attains the any-source optimum; adding the first-line scan");
    let Some(mut model) = Model::build(grid, Program::default(), &|| gate.is_over()) else { return Ok(Verdict::Ran) };
    let scan = Scan::add_to(&mut model);
    let score = score(&model.grid, &model.variables);
    model.program.add_constraint(format_args!("better"), score.clone().geq(floor as f64 + 0.5));
    model.program.add_constraint(format_args!("bounded"), score.leq(gate.bound() as f64 + 0.5));
    if Relay::new(&model, Some(&scan), gate, floor).solve(limits, seed)? == MipEnd::Infeasible {
        gate.offer_bound(floor + model.program.margin().round() as i64, Source::Milp);
    }
    Ok(Verdict::Ran)
}

/// Carries plans and bounds between HiGHS and the gate.
pub(super) struct Relay<'run> {
    model: &'run Model<'run>,
    scan: Option<&'run Scan>,
    gate: &'run Gate,
    /// The model holds only plans that reach this score, so it says nothing of the others.
    floor: i64,
    /// The best score that HiGHS has been given or has found.
    exchanged: i64,
}

impl<'run> Relay<'run> {
    pub fn new(model: &'run Model, scan: Option<&'run Scan>, gate: &'run Gate, floor: i64) -> Self {
        Self { model, scan, gate, floor, exchanged: i64::MIN }
    }

    pub fn solve(&mut self, limits: Limits, seed: u64) -> Result<MipEnd, String> {
        let program = &self.model.program;
        log::debug!("time-indexed model: {} columns, {} entries", program.column_count(), program.entry_count());
        let method = if program.entry_count() <= SIMPLEX_ENTRIES { Method::Simplex } else { Method::InteriorPoint };
        solve_mip(program, Settings { method, limits, seed }, self)
    }
}

impl Listener for Relay<'_> {
    fn should_stop(&self) -> bool {
        self.gate.is_over()
    }

    /// The any-source model holds the plan that set the floor, so a bound below that is for the gate to refuse.
    fn bound(&mut self, bound: i64, _held: f64) {
        self.gate.offer_bound(if self.scan.is_some() { bound.max(self.floor) } else { bound }, Source::Milp);
    }

    fn solution(&mut self, values: &[f64]) {
        let (reduced, mut steps) = (self.model.grid.reduced, decode(self.model, values));
        self.exchanged = self.exchanged.max(self.model.program.objective(values).round() as i64);
        if let Some(scan) = self.scan {
            scan.sort(&self.model.program, &mut steps, values);
            self.gate.offer_rows(reduced, &steps, Source::Milp);
        } else {
            self.gate.offer_schedule(reduced, &steps, Source::Milp);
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

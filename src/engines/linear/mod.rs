//! The linear relaxation of the exact time-indexed model. HiGHS only suggests multipliers. From them come a safe
//! bound, narrower windows and starting multipliers for the searches, and a guide. See `models/time-indexed.md`.

mod findings;
#[cfg(test)]
mod tests;

use crate::engines::{Context, Seat, StandDown, Statistics, Subsolver, Turn, require_memory};
use crate::gate::Source;
use crate::milp::{Grid, Relaxation};
use crate::parameters::linear::{EFFORT_FACTOR, MOST_ENTRIES};
use crate::presolve::Windows;
use crate::units::{Bytes, Effort, Real};

pub const SOURCE: Source = Relaxation::SOURCE;

pub struct Relaxed<'run> {
    seat: Seat<'run>,
    entries: f64,
    memory: Bytes,
}

fn grid(context: &Context) -> Grid<'_> {
    Grid::new(&context.reduced, Windows::new(&context.reduced, context.gate.score()))
}

impl Subsolver for Relaxed<'_> {
    fn applies(context: &Context, memory: Bytes) -> Result<(), StandDown> {
        let grid = grid(context);
        if grid.entries() > MOST_ENTRIES.real() {
            return Err(format!("its matrix would have more than {MOST_ENTRIES} entries"));
        }
        require_memory(grid.bytes(0.0), memory)
    }

    fn start(seat: Seat<'_>) -> Box<dyn Subsolver + '_> {
        Box::new(Relaxed { seat, entries: 0.0, memory: 0 })
    }

    /// The first turn only tells the portfolio what the second will cost.
    fn advance(&mut self, _effort: Effort) -> Turn {
        let grid = grid(self.seat.context);
        if self.entries == 0.0 {
            self.entries = grid.entries() + 1.0;
            return Turn::Worked(0);
        }
        self.memory = grid.bytes(0.0);
        self.solve(grid).map_or_else(Turn::StoodDown, |()| Turn::Finished)
    }

    fn next_effort(&self) -> Effort {
        (EFFORT_FACTOR * self.entries.powf(1.5)) as Effort
    }

    fn statistics(&self) -> Statistics {
        Statistics { nodes: usize::from(self.memory > 0), conflicts: 0, memory: self.memory }
    }
}

impl Relaxed<'_> {
    fn solve(&self, grid: Grid) -> Result<(), String> {
        let context = self.seat.context;
        let gate = &self.seat.context.gate;
        let Some(relaxation) = Relaxation::solve(grid, self.seat.seed, &|| gate.is_over())? else { return Ok(()) };
        let Relaxation { model, solution } = &relaxation;
        let Some(bound) = solution.bound else { return Ok(()) };
        gate.offer_bound(bound, SOURCE);
        context.board.post_narrowing(SOURCE, findings::narrowing(&relaxation, gate.score()));
        if let Some(values) = &solution.values {
            context.board.post_guide(SOURCE, findings::guide(model, values));
            if let Some(rates) = findings::line_rates(model, &solution.dual) {
                context.board.post_line_rates(SOURCE, rates);
            }
        }
        Ok(())
    }
}

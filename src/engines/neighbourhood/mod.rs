//! Large neighbourhood search: HiGHS solves the time-indexed model with most of the best plan held in place.
//! It gives plans only. See `models/plans.md`.

mod choice;
#[cfg(test)]
mod tests;

use rand::SeedableRng;

use crate::construction::Random;
use crate::engines::{Context, Seat, StandDown, Statistics, Subsolver, Turn, require_memory};
use crate::gate::{Gate, Source};
use crate::highs::{Limits, Listener, Method, MipEnd, Program, Settings, solve_mip};
use crate::milp::{Grid, Model, decode, encode};
use crate::parameters::highs::BYTES_PER_ENTRY;
use crate::parameters::neighbourhood::{EFFORT_PER_ENTRY, FREE_OBJECTS, MOST_CELLS, MOST_ENTRIES, NODES};
use crate::presolve::Windows;
use crate::schedule::from_plan;
use crate::units::{Bytes, Effort, Real};

pub const SOURCE: Source = Source::named("neighbourhood");

pub struct Neighbourhood<'run> {
    seat: Seat<'run>,
    random: Random,
    /// How many objects are set free. It grows while HiGHS finishes, and shrinks when it does not.
    size: usize,
    entries: usize,
    nodes: usize,
}

impl Subsolver for Neighbourhood<'_> {
    fn applies(Context { reduced, gate, .. }: &Context, memory: Bytes) -> Result<(), StandDown> {
        let cells = Grid::new(reduced, Windows::new(reduced, gate.score())).horizon().real()
            * (reduced.lines * reduced.objects().len()).real();
        if cells > MOST_CELLS.real() {
            return Err("its time grid would be too fine for this many objects and lines".to_owned());
        }
        require_memory(BYTES_PER_ENTRY * MOST_ENTRIES, memory)
    }

    fn start(seat: Seat<'_>) -> Box<dyn Subsolver + '_> {
        Box::new(Neighbourhood {
            seat,
            random: Random::seed_from_u64(seat.seed),
            size: FREE_OBJECTS,
            entries: 0,
            nodes: 0,
        })
    }

    fn advance(&mut self, effort: Effort) -> Turn {
        let is_easy = match self.solve() {
            Ok(end) => end == MipEnd::Optimal,
            Err(error) => return Turn::StoodDown(error),
        };
        self.size = if is_easy { self.size + 1 } else { self.size * 3 / 4 }.clamp(2, 10 * FREE_OBJECTS);
        Turn::Worked(self.next_effort().max(effort))
    }

    fn next_effort(&self) -> Effort {
        EFFORT_PER_ENTRY * self.entries
    }

    fn statistics(&self) -> Statistics {
        Statistics { nodes: self.nodes, conflicts: 0, memory: BYTES_PER_ENTRY * self.entries }
    }
}

impl Neighbourhood<'_> {
    fn solve(&mut self) -> Result<MipEnd, String> {
        let Context { reduced, gate, .. } = self.seat.context;
        let incumbent = gate.score();
        let plan = gate.plan();
        let starts = choice::choose(reduced, &from_plan(reduced, &plan), self.size, &mut self.random);
        let grid = Grid::new(reduced, Windows::new(reduced, incumbent)).confined(starts);
        if grid.entries() > MOST_ENTRIES.real() {
            return Ok(MipEnd::Stopped);
        }
        let Some(model) = Model::build(grid, Program::default(), &|| gate.is_over()) else {
            return Ok(MipEnd::Stopped);
        };
        self.entries = model.program.entry_count();
        let settings =
            Settings { method: Method::Simplex, limits: Limits { nodes: Some(NODES) }, seed: self.seat.seed };
        let (end, nodes) =
            solve_mip(&model.program, settings, &mut Relay { start: encode(&model, &plan), model: &model, gate })?;
        self.nodes += nodes;
        Ok(end)
    }
}

struct Relay<'run> {
    model: &'run Model<'run>,
    gate: &'run Gate,
    start: Option<Vec<f64>>,
}

impl Listener for Relay<'_> {
    fn should_stop(&self) -> bool {
        self.gate.is_over()
    }

    fn bound(&mut self, _bound: i64, _held: f64) {}

    fn solution(&mut self, values: &[f64]) {
        self.gate.offer_schedule(self.model.grid.reduced, &decode(self.model, values), SOURCE);
    }

    fn suggestion(&mut self) -> Option<Vec<f64>> {
        self.start.take()
    }
}

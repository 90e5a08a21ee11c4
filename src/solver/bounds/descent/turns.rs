//! What the engines of the Lagrangian relaxations share: taking turns at lowering a bound.

use super::parameters::WAIT_IF_SMALL;
use super::{Relaxation, Search};
use crate::solver::engine::{Context, StandDown, Statistics, Turn, require_memory};
use crate::units::Effort;

pub struct Lowerer<'run, Kind: Relaxation> {
    context: &'run Context,
    search: Option<Search<Kind>>,
    is_waiting: bool,
}

impl<'run, Kind: Relaxation> Lowerer<'run, Kind> {
    pub fn new(context: &'run Context) -> Self {
        Self { context, search: None, is_waiting: context.traits.provable > 0.5 }
    }

    /// `begin` makes the search when it is first needed, and `report` is called after each of its steps.
    pub fn advance(
        &mut self,
        effort: Effort,
        begin: impl FnOnce() -> Result<Search<Kind>, StandDown>,
        report: impl Fn(&mut Search<Kind>, &Context),
    ) -> Turn {
        if self.is_waiting {
            self.is_waiting = false;
            return Turn::Worked(0);
        }
        let begin = || begin().and_then(|search| require_memory(search.least_bytes(), search.memory).map(|()| search));
        let search = match self.search.take().map_or_else(begin, Ok) {
            Ok(search) => self.search.insert(search),
            Err(reason) => return Turn::StoodDown(reason),
        };
        let gate = &self.context.gate;
        let mut spent = 0;
        while spent < effort && !gate.is_over() {
            let Some(more) = search.step(gate.score()) else { return Turn::Finished };
            spent += more;
            report(search, self.context);
        }
        Turn::Worked(spent)
    }

    pub fn next_effort(&self) -> Effort {
        if self.search.is_none() { WAIT_IF_SMALL } else { 0 }
    }

    pub fn statistics(&self) -> Statistics {
        let Some(search) = &self.search else { return Statistics::default() };
        Statistics { nodes: search.nodes.len(), conflicts: 0, memory: search.bytes() }
    }
}

//! The pooled Lagrangian relaxation as an engine: a bound at any size, and a guide for the plan search.

use super::parameters::BYTES_PER_LINK;
use super::{Pooling, Setting};
use crate::solver::bounds::descent::{Lowerer, Search};
use crate::solver::engine::{
    Context, Guide, LineMultipliers, Seat, StandDown, Statistics, Subsolver, Turn, require_memory,
};
use crate::solver::gate::Source;
use crate::solver::presolve::Windows;
use crate::units::{Bytes, Effort};

pub const SOURCE: Source = Source::named("pooled");

pub struct Pooled<'run> {
    seat: Seat<'run>,
    lowerer: Lowerer<'run, Pooling<'run>>,
}

impl Subsolver for Pooled<'_> {
    fn applies(context: &Context, memory: Bytes) -> Result<(), StandDown> {
        require_memory(BYTES_PER_LINK * context.reduced.objects().len(), memory)?;
        require_memory(BYTES_PER_LINK * context.groups().link_count(), memory)
    }

    fn start(seat: Seat<'_>) -> Box<dyn Subsolver + '_> {
        Box::new(Pooled { seat, lowerer: Lowerer::new(seat.context) })
    }

    fn advance(&mut self, effort: Effort) -> Turn {
        let Seat { context, memory, .. } = self.seat;
        let begin = || {
            let windows = Windows::new(&context.reduced, context.gate.score());
            Ok(Search::new(Pooling::new(Setting::new(&context.reduced, context.groups(), &windows)), memory))
        };
        self.lowerer.advance(effort, begin, report)
    }

    fn next_effort(&self) -> Effort {
        self.lowerer.next_effort()
    }

    fn statistics(&self) -> Statistics {
        self.lowerer.statistics()
    }
}

fn report(search: &mut Search<Pooling>, context: &Context) {
    let Some(answers) = search.answers.take() else { return };
    context.gate.offer_bound(search.bound(), SOURCE);
    if search.nodes.len() == 1 {
        let multipliers = search.root_multipliers();
        if let Some(posted) = LineMultipliers::new(multipliers.cell, search.relaxation.line_multipliers(multipliers)) {
            context.board.post_line_multipliers(SOURCE, posted);
        }
    }
    let intents = answers.into_iter().map(Into::into).collect();
    context.board.post_guide(SOURCE, Guide { intents });
}

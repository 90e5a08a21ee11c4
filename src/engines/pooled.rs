//! The pooled Lagrangian relaxation as an engine: a bound at any size, and a guide for the plan search.

use crate::engines::{Context, Guide, LineRates, Seat, StandDown, Statistics, Subsolver, Turn, require_memory};
use crate::gate::Source;
use crate::lowering::Search;
use crate::parameters::lowering::WAIT_IF_SMALL;
use crate::parameters::pooled::BYTES_PER_LINK;
use crate::parameters::portfolio::SMALL_OBJECTS;
use crate::pooled::{Pooling, Setting};
use crate::presolve::Windows;
use crate::units::{Bytes, Effort};

pub const SOURCE: Source = Source::Named("pooled");

pub struct Pooled<'run> {
    seat: Seat<'run>,
    search: Option<Search<Pooling<'run>>>,
    is_waiting: bool,
}

impl Subsolver for Pooled<'_> {
    fn applies(context: &Context, memory: Bytes) -> Result<(), StandDown> {
        require_memory(BYTES_PER_LINK * context.reduced.objects().len(), memory)?;
        require_memory(BYTES_PER_LINK * context.groups().link_count(), memory)
    }

    fn start(seat: Seat<'_>) -> Box<dyn Subsolver + '_> {
        Box::new(Pooled { seat, search: None, is_waiting: seat.context.reduced.objects().len() <= SMALL_OBJECTS })
    }

    fn advance(&mut self, effort: Effort) -> Turn {
        if std::mem::take(&mut self.is_waiting) {
            return Turn::Worked(0);
        }
        let (Seat { context, memory, .. }, mut spent) = (self.seat, 0);
        let search = self.search.get_or_insert_with(|| {
            let windows = Windows::new(&context.reduced, context.gate.score());
            Search::new(Pooling::new(Setting::new(&context.reduced, context.groups(), &windows)), memory)
        });
        while spent < effort && !context.gate.is_over() {
            let Some(more) = search.step(context.gate.score()) else { return Turn::Finished };
            spent += more;
            report(search, context);
        }
        Turn::Worked(spent)
    }

    fn next_effort(&self) -> Effort {
        if self.search.is_none() { WAIT_IF_SMALL } else { 0 }
    }

    fn statistics(&self) -> Statistics {
        let of = |search: &Search<_>| Statistics { nodes: search.nodes.len(), conflicts: 0, memory: search.bytes() };
        self.search.as_ref().map(of).unwrap_or_default()
    }
}

fn report(search: &mut Search<Pooling>, context: &Context) {
    let Some(answers) = search.answers.take() else { return };
    context.gate.offer_bound(search.bound(), SOURCE);
    if search.nodes.len() == 1 {
        let multipliers = search.root_multipliers();
        if let Some(rates) = LineRates::new(multipliers.cell, search.relaxation.line_rates(multipliers)) {
            context.line_rates.post(rates);
        }
    }
    context.offer_guide(search.bound(), Guide(answers.into_iter().map(Into::into).collect()));
}

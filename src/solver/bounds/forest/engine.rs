//! The forest relaxation of the whole instance as an engine: a bound that sees lines and transport, and a guide for the plan searches.

use super::Unfolding;
use super::parameters::{BYTES_PER_VERTEX, MOST_VERTICES};
use crate::certificate::check::Facts;
use crate::solver::bounds::descent::{Lowerer, Search};
use crate::solver::engine::{Context, Guide, Seat, StandDown, Statistics, Subsolver, Turn, require_memory};
use crate::solver::gate::Source;
use crate::solver::presolve::Windows;
use crate::units::{Bytes, Effort};

pub const SOURCE: Source = Source::named("unfolded");

pub struct Unfolded<'run> {
    seat: Seat<'run>,
    lowerer: Lowerer<'run, Unfolding<'run>>,
}

impl Subsolver for Unfolded<'_> {
    fn applies(context: &Context, memory: Bytes) -> Result<(), StandDown> {
        let objects = context.reduced.objects().len();
        if objects > MOST_VERTICES {
            return Err(too_large());
        }
        require_memory(BYTES_PER_VERTEX * objects, memory)
    }

    fn start(seat: Seat<'_>) -> Box<dyn Subsolver + '_> {
        Box::new(Unfolded { seat, lowerer: Lowerer::new(seat.context) })
    }

    fn advance(&mut self, effort: Effort) -> Turn {
        let Seat { context, memory, .. } = self.seat;
        let begin = || {
            let unfolding = unfolding(context, MOST_VERTICES.min(memory / BYTES_PER_VERTEX)).ok_or_else(too_large)?;
            Ok(Search::new(unfolding, memory))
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

fn too_large() -> StandDown {
    "its finals have too many ancestors in all".to_owned()
}

/// With presolve's earliest starts, and the windows of the plans that are as good as the best.
fn unfolding(Context { reduced, gate, .. }: &Context, most_vertices: usize) -> Option<Unfolding<'_>> {
    let instance = &reduced.instance;
    // Presolve has dropped only finals that cannot be on time, and objects that no other final needs.
    let mut earliest = vec![crate::problem::limits::NUMBER + 1; instance.object_count()];
    for object in reduced.objects() {
        earliest[reduced.original[object]] = reduced.earliest[object];
    }
    let facts = Facts { instance, rules: reduced.rules, earliest };
    Unfolding::new(reduced, facts, &Windows::new(reduced, gate.score()), most_vertices)
}

fn report(search: &mut Search<Unfolding>, context: &Context) {
    let Some(answers) = search.answers.take() else { return };
    context.gate.offer_bound(search.bound(), SOURCE);
    let intents = answers.into_iter().map(Into::into).collect();
    context.board.post_guide(SOURCE, Guide { intents });
}

//! The unfolded relaxation as an engine: a bound that sees lines and transport, and a guide for the plan searches.

use crate::certificate::check::{Facts, Span};
use crate::engines::{Context, Guide, Seat, StandDown, Statistics, Subsolver, Turn, require_memory};
use crate::gate::Source;
use crate::lowering::Search;
use crate::parameters::lowering::WAIT_IF_SMALL;
use crate::parameters::portfolio::SMALL_OBJECTS;
use crate::parameters::unfolded::{BYTES_PER_VERTEX, MOST_VERTICES};
use crate::presolve::Windows;
use crate::unfolded::{Setting, Unfolding};
use crate::units::{Bytes, Effort};

pub const SOURCE: Source = Source::Named("unfolded");

pub struct Unfolded<'run> {
    seat: Seat<'run>,
    search: Option<Search<Unfolding<'run>>>,
    is_waiting: bool,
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
        Box::new(Unfolded { seat, search: None, is_waiting: seat.context.reduced.objects().len() <= SMALL_OBJECTS })
    }

    fn advance(&mut self, effort: Effort) -> Turn {
        let Seat { context, memory, .. } = self.seat;
        if std::mem::take(&mut self.is_waiting) {
            return Turn::Worked(0);
        }
        if self.search.is_none() {
            let setting = setting(context, MOST_VERTICES.min(memory / BYTES_PER_VERTEX));
            self.search = setting.map(|setting| Search::new(Unfolding::new(setting), memory));
        }
        let Some(search) = &mut self.search else { return Turn::StoodDown(too_large()) };
        let mut spent = 0;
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

fn too_large() -> StandDown {
    "its finals have too many ancestors in all".to_owned()
}

/// With presolve's earliest starts, and the windows of the plans that are as good as the best.
fn setting(Context { reduced, gate, .. }: &Context, most_vertices: usize) -> Option<Setting<'_>> {
    let instance = &reduced.instance;
    // Presolve has dropped only finals that cannot be on time, and objects that no other final needs.
    let mut earliest = vec![crate::problem::limits::NUMBER + 1; instance.object_count()];
    reduced.objects().for_each(|object| earliest[reduced.original[object]] = reduced.earliest[object]);
    let windows = Windows::new(reduced, gate.score());
    let mut spans = vec![Span { first: 0, last: -1, may_miss: true }; instance.final_count()];
    for (index, position) in reduced.final_positions().into_iter().enumerate() {
        spans[position] = windows.span(reduced, index);
    }
    Setting::new(Facts { instance, rules: reduced.rules, earliest }, spans, most_vertices)
}

fn report(search: &mut Search<Unfolding>, context: &Context) {
    let Some(answers) = search.answers.take() else { return };
    context.gate.offer_bound(search.bound(), SOURCE);
    let positions = context.reduced.final_positions();
    context
        .offer_guide(search.bound(), Guide(positions.into_iter().map(|position| answers[position].into()).collect()));
}

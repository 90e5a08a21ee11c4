//! Working through the cases: first in the any-source model, then, if no row order attains its optimum, under the scan.

use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use super::case::{Case, Next};
use super::dive::Diver;
use super::domain::Domain;
use super::prices::{Forest, Prices};
use super::queue::{Job, Pass, Queue};
use super::shape::Shape;
use super::tuning::Patience;
use crate::gate::{Gate, Source};
use crate::presolve::{Reduced, Windows};

/// The grid for prices has this many cells for each object, within these limits.
const CELLS_PER_OBJECT: usize = 14;
const CELLS: (usize, usize) = (64, 420);
const UNFOLDED_NODES: usize = 400;
/// The effort that an idle thread gives to other work before it asks again.
const IDLE_EFFORT: u64 = 200_000;

pub struct Tree {
    any_source: Stage,
    with_scan: OnceLock<Option<Stage>>,
    /// Bytes for the cases' prices, and for each thread's table of states.
    memory: usize,
}

impl Tree {
    pub fn admits(reduced: &Reduced) -> bool {
        Shape::admits(reduced)
    }

    /// `None` if the instance has too many objects or lines.
    pub fn new(reduced: Arc<Reduced>, gate: &Gate, memory: u64, threads: usize) -> Option<Self> {
        let memory = (memory / (threads as u64 + 1)) as usize;
        Some(Self { any_source: Stage::new(reduced, false, gate)?, with_scan: OnceLock::new(), memory })
    }

    /// Searches, beside any other thread that calls this, until nothing is left or the run is over.
    /// `interlude` is called often, with the effort spent since its last call.
    pub fn work(&self, gate: &Gate, interlude: &mut dyn FnMut(u64)) {
        self.any_source.work(gate, self.memory, interlude);
        let reduced = &self.any_source.shape.reduced;
        if !gate.is_over() && reduced.scan_matters() {
            let begin = || {
                log::debug!("no row order attains the any-source optimum; searching under the first-line scan");
                Stage::new(reduced.whole().clone(), true, gate)
            };
            self.with_scan.get_or_init(begin).iter().for_each(|stage| stage.work(gate, self.memory, interlude));
        }
    }
}

pub(super) struct Stage {
    shape: Shape,
    forest: Forest,
    first_prices: Prices,
    queue: Mutex<Queue>,
}

impl Stage {
    pub fn new(reduced: Arc<Reduced>, has_scan: bool, gate: &Gate) -> Option<Self> {
        let cells = (reduced.objects().len() * CELLS_PER_OBJECT).clamp(CELLS.0, CELLS.1);
        Self::with_sizes(reduced, has_scan, gate, cells, UNFOLDED_NODES)
    }

    pub fn with_sizes(reduced: Arc<Reduced>, has_scan: bool, gate: &Gate, cells: usize, nodes: usize) -> Option<Self> {
        let shape = Shape::new(reduced, has_scan)?;
        let (reduced, cutoff) = (&*shape.reduced, gate.score());
        let latest = Windows::new(reduced, cutoff + 1).latest;
        let horizon = reduced.objects().map(|object| latest[object] + reduced.production[object]).fold(0, i64::max);
        let forest = Forest::new(reduced, horizon, cells, nodes);
        let mut queue = Queue::default();
        queue.push(Case::new(Domain::new(reduced, cutoff), gate.bound()));
        Some(Self { first_prices: Prices::new(&forest, reduced), shape, forest, queue: Mutex::new(queue) })
    }

    pub fn work(&self, gate: &Gate, memory: usize, interlude: &mut dyn FnMut(u64)) {
        let mut diver = Diver::new(&self.shape, &self.forest, gate, memory, interlude);
        let most_priced = memory / (2 * self.first_prices.bytes());
        while diver.take_turn().is_ok() {
            let job = self.queue().next_job(diver.cutoff());
            let is_done = matches!(job, Job::Done);
            match job {
                Job::Own(ticket, case) => self.advance(&mut diver, ticket, case, most_priced),
                Job::Join(ticket, pass) => self.take_part(&mut diver, ticket, &pass),
                Job::Wait => (diver.interlude)(IDLE_EFFORT),
                Job::Done => {}
            }
            self.report_bound(gate);
            if is_done {
                return;
            }
        }
    }

    /// The queue is read first: whatever has left it was no better than the score read next.
    fn report_bound(&self, gate: &Gate) {
        let open = self.queue().bound();
        gate.offer_bound(open.unwrap_or(i64::MIN).max(gate.score()), Source::Tree);
    }

    fn queue(&self) -> MutexGuard<'_, Queue> {
        self.queue.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn advance(&self, diver: &mut Diver, ticket: u64, case: Case, most_priced: usize) {
        match case.next(diver.cutoff(), diver.pricer.size()) {
            Next::Tune(patience) => {
                let keeps_prices = self.queue().len() < most_priced;
                let tuned = self.tune(diver, ticket, case, patience);
                let mut queue = self.queue();
                tuned
                    .into_iter()
                    .flat_map(|case| case.split(&diver.pricer.made, keeps_prices))
                    .for_each(|case| queue.push(case));
                queue.active.remove(&ticket);
            }
            Next::Dive { quote, threshold, effort } => {
                let pass = Arc::new(Pass::new(
                    case.domain,
                    quote,
                    threshold,
                    effort.unwrap_or(u64::MAX),
                    self.forest.lines + 2,
                ));
                self.queue()
                    .active
                    .entry(ticket)
                    .and_modify(|active| active.pass = effort.is_none().then(|| pass.clone()));
                self.take_part(diver, ticket, &pass);
            }
        }
    }

    /// `None` if the case cannot beat the cutoff.
    fn tune(&self, diver: &mut Diver, ticket: u64, mut case: Case, patience: Patience) -> Option<Case> {
        let prices = case.quote.as_ref().map_or(&self.first_prices, |quote| &quote.prices).clone();
        let (cutoff, gate) = (diver.cutoff(), diver.gate);
        let on_bound = |bound: i64| {
            self.queue().active.entry(ticket).and_modify(|active| active.case.bound = active.case.bound.min(bound));
            self.report_bound(gate);
        };
        let (bound, quote) = diver.settle_case(&mut case.domain, prices, patience, &on_bound)?;
        case.note_tuning(bound, quote, cutoff);
        Some(case)
    }

    /// The last thread to leave a pass puts its case back, with the bound that the pass proved.
    fn take_part(&self, diver: &mut Diver, ticket: u64, pass: &Pass) {
        let began = diver.effort();
        let was_cut_short = diver.dive(pass).is_err();
        let mut queue = self.queue();
        queue.unattained = queue.unattained.max(Some(diver.unattained));
        let Some(mut active) = queue.active.remove(&ticket) else { return };
        active.pass = None;
        active.workers -= 1;
        active.effort += diver.effort() - began;
        active.was_cut_short |= was_cut_short;
        if active.workers > 0 {
            queue.active.insert(ticket, active);
        } else {
            active.case.note_pass((!active.was_cut_short).then_some(pass.threshold), active.effort);
            queue.push(active.case);
        }
    }
}

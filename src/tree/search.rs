//! Working through the cases: first in the any-source model, then, if no row order attains its optimum, under the scan.

use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use super::dive::Diver;
use super::domain::{Choice, Domain};
use super::prices::{Forest, Prices};
use super::queue::{Case, History, Job, Pass, Queue};
use super::shape::Shape;
use crate::gate::{Gate, Source};
use crate::presolve::{Reduced, Windows};

pub fn knob(index: usize, default: f32) -> f32 {
    // EXPERIMENT
    static KNOBS: OnceLock<Vec<Option<f32>>> = OnceLock::new();
    KNOBS.get_or_init(|| (0..40).map(|i| std::env::var(format!("K{i}")).ok().map(|v| v.parse().unwrap())).collect())
        [index]
        .unwrap_or(default)
}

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
                Stage::new(Arc::new(Reduced::whole(&reduced.instance, reduced.rules)), true, gate)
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
        let cells = (reduced.objects().len() * knob(16, 10.0) as usize).clamp(64, knob(17, 400.0) as usize);
        Self::with_cells(reduced, has_scan, gate, cells)
    }

    pub fn with_cells(reduced: Arc<Reduced>, has_scan: bool, gate: &Gate, cells: usize) -> Option<Self> {
        let shape = Shape::new(reduced, has_scan)?;
        let (reduced, cutoff) = (&*shape.reduced, gate.score());
        let latest = Windows::new(reduced, cutoff + 1).latest;
        let horizon = reduced.objects().map(|object| latest[object] + reduced.production[object]).fold(0, i64::max);
        let forest = Forest::new(reduced, horizon, cells);
        let mut queue = Queue::default();
        queue.push(Case {
            domain: Domain::new(reduced, cutoff),
            bound: gate.bound(),
            quote: None,
            history: History::default(),
        });
        Some(Self { first_prices: Prices::new(&forest, reduced), shape, forest, queue: Mutex::new(queue) })
    }

    pub fn work(&self, gate: &Gate, memory: usize, interlude: &mut dyn FnMut(u64)) {
        let mut diver = Diver::new(&self.shape, &self.forest, gate, memory, interlude);
        let most_priced = memory / (2 * self.first_prices.bytes());
        while !gate.is_over() {
            let job = self.queue().next_job(diver.cutoff());
            let is_done = matches!(job, Job::Done);
            match job {
                Job::Own(ticket, case) => self.advance(&mut diver, ticket, case, most_priced),
                Job::Join(ticket, pass) => self.take_part(&mut diver, ticket, &pass),
                Job::Wait => (diver.interlude)(IDLE_EFFORT),
                Job::Done => {}
            }
            // The queue is read first: whatever has left it was no better than the score read next.
            let open = self.queue().bound();
            gate.offer_bound(open.unwrap_or(i64::MIN).max(gate.score()), Source::Tree);
            if is_done {
                return;
            }
        }
    }

    fn queue(&self) -> MutexGuard<'_, Queue> {
        self.queue.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Bounds and splits a case or, once all its finals are decided, dives into it.
    fn advance(&self, diver: &mut Diver, ticket: u64, mut case: Case, most_priced: usize) {
        let cutoff = diver.cutoff();
        let is_fresh = case.history.tuned_for.is_some_and(|old| (cutoff - old) * 4 <= case.bound - old);
        if let Some(quote) = case.quote.clone().filter(|_| is_fresh) {
            let (threshold, effort) = plan_pass(&case, cutoff, diver.pricer.size());
            let pass = Arc::new(Pass::new(case.domain, quote, threshold, effort, self.forest.lines + 2));
            self.queue()
                .active
                .entry(ticket)
                .and_modify(|active| active.pass = case.history.is_hard.then(|| pass.clone()));
            return self.take_part(diver, ticket, &pass);
        }
        let prices = case.quote.as_ref().map_or(&self.first_prices, |quote| &quote.prices);
        let mut successors = Vec::new();
        if let Some((bound, quote)) = diver.settle_case(&mut case.domain, prices, knob(18, 60.0) as usize) {
            let keeps_prices = self.queue().len() < most_priced;
            (case.bound, case.history.tuned_for) = (case.bound.min(bound), Some(cutoff));
            log::debug!(
                "case bound {bound} cutoff {cutoff} {} effort {}",
                case.domain.choices.iter().map(|c| format!("{c:?}")[..1].to_string()).collect::<String>(),
                diver.effort()
            );
            successors = split(Case { quote: Some(quote), ..case }, &diver.pricer.made, keeps_prices);
        }
        let mut queue = self.queue();
        successors.into_iter().for_each(|case| queue.push(case));
        queue.active.remove(&ticket);
    }

    /// The last thread to leave a pass puts its case back, with the bound that the pass proved.
    fn take_part(&self, diver: &mut Diver, ticket: u64, pass: &Pass) {
        let began = diver.effort();
        let was_cut_short = diver.dive(pass).is_err();
        log::debug!(
            "pass threshold {} cutoff {} cut {was_cut_short} effort {} nodes {} tunes {}",
            pass.threshold,
            diver.cutoff(),
            diver.effort() - began,
            std::mem::take(&mut diver.nodes),
            std::mem::take(&mut diver.tunes)
        );
        let mut queue = self.queue();
        queue.unattained = queue.unattained.max(Some(diver.unattained));
        let Some(mut active) = queue.active.remove(&ticket) else { return };
        active.pass = None;
        active.workers -= 1;
        active.effort += diver.effort() - began;
        active.was_cut_short |= was_cut_short;
        if active.workers > 0 {
            queue.active.insert(ticket, active);
            return;
        }
        let Case { bound, history, .. } = &mut active.case;
        if !active.was_cut_short {
            (history.stride, history.efforts) = (*bound - pass.threshold, [active.effort, history.efforts[0]]);
            *bound = pass.threshold;
        }
        history.is_hard = true;
        queue.push(active.case);
    }
}

/// Splits on the open final that the relaxation is least sure of, if there is one.
fn split(case: Case, made: &[f32], keeps_prices: bool) -> Vec<Case> {
    let open = (0..made.len()).filter(|&target| case.domain.choices[target] == Choice::Open);
    let doubt = |&target: &usize| (made[target] - 0.5).abs();
    let Some(target) = open.min_by(|first, second| doubt(first).total_cmp(&doubt(second))) else { return vec![case] };
    let child = |choice| {
        let mut child = Case { history: History::default(), ..case.clone() };
        child.domain.choices[target] = choice;
        child.quote = child.quote.filter(|_| keeps_prices);
        child
    };
    vec![child(Choice::Skipped), child(Choice::Made)]
}

/// The next pass's threshold and effort. A short dive tries for the proof at once. After it, passes
/// lower the bound in strides that multiply the effort about fivefold, so all before the last cost little.
fn plan_pass(case: &Case, cutoff: i64, size: u64) -> (i64, u64) {
    let History { is_hard, stride, efforts: [last, before], .. } = case.history;
    let gap = case.bound - cutoff;
    if !is_hard {
        return (cutoff, size * knob(19, 3000.0) as u64);
    }
    let growth = (last as f64 / before.max(1) as f64).max(1.2);
    let stride = match before {
        0 => (gap / 8) as f64,
        _ => stride as f64 * (f64::from(knob(20, 5.0)).ln() / growth.ln()).min(1.5),
    };
    let stride = (stride.round() as i64).max(1);
    (if stride * 7 / 4 >= gap { cutoff } else { case.bound - stride }, u64::MAX)
}

//! The threads of one run, and what they share.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, Mutex, OnceLock};
use std::time::Instant;

use super::worker::Worker;
use super::{Engine, Options, Stop};
use crate::gate::{Gate, Source};
use crate::heuristic::greedy;
use crate::presolve::{Reduced, Shares};
use crate::problem::{Error, Instance};
use crate::tree::Tree;

/// The tree recurses once for each step of a schedule.
const STACK_BYTES: usize = 32 << 20;
const MOST_THREADS: usize = 256;

pub struct Crew {
    pub gate: Arc<Gate>,
    pub options: Options,
    pub deadline: Instant,
    /// The coarse model's choice and order of targets, on its way to the local search.
    pub guide: Mutex<Option<Vec<usize>>>,
    pub was_too_large: AtomicBool,
    has_constructed: AtomicBool,
    working: AtomicUsize,
    shares: OnceLock<Shares>,
    tree: OnceLock<Option<Tree>>,
}

/// Counts a thread out when it ends, even by a panic, so that the run goes on with what is certain.
struct Shift(Arc<Crew>);

impl Drop for Shift {
    fn drop(&mut self) {
        self.0.working.fetch_sub(1, SeqCst);
        self.0.gate.wake();
    }
}

impl Crew {
    pub fn start(
        instance: &Instance,
        options: &Options,
        gate: Arc<Gate>,
        deadline: Instant,
    ) -> Result<Arc<Self>, Error> {
        let crew = Arc::new(Self {
            gate,
            options: Options { threads: options.threads.clamp(1, MOST_THREADS), ..options.clone() },
            deadline,
            guide: Mutex::default(),
            was_too_large: false.into(),
            has_constructed: false.into(),
            working: 0.into(),
            shares: OnceLock::new(),
            tree: OnceLock::new(),
        });
        let instance = instance.clone();
        crew.spawn(move |crew| crew.lead(&instance))?;
        Ok(crew)
    }

    fn spawn(self: &Arc<Self>, work: impl FnOnce(&Arc<Self>) + Send + 'static) -> Result<(), Error> {
        self.working.fetch_add(1, SeqCst);
        let shift = Shift(self.clone());
        let thread = std::thread::Builder::new().stack_size(STACK_BYTES).spawn(move || {
            let shift = shift;
            work(&shift.0);
        });
        thread.map(drop).map_err(|cause| Error::input(format!("cannot start a thread: {cause}")))
    }

    /// Presolves, constructs the greedy start, and then works beside the other threads.
    fn lead(self: &Arc<Self>, instance: &Instance) {
        let reduced = Arc::new(Reduced::new(instance, self.options.rules));
        self.gate.offer_bound(reduced.earliest_delivery_bound(), Source::EarliestDelivery);
        greedy(&reduced, &self.gate);
        self.has_constructed.store(true, SeqCst);
        self.gate.wake();
        if self.gate.is_over() || self.options.engine == Engine::Greedy || Instant::now() >= self.deadline {
            return;
        }
        for number in (1..self.options.threads).filter(|_| self.options.engine != Engine::Milp) {
            let reduced = reduced.clone();
            let started = self.spawn(move |crew| Worker::new(crew, &reduced, number).work());
            started.unwrap_or_else(|error| log::warn!("{error}"));
        }
        Worker::new(self, &reduced, 0).work();
    }

    pub fn has_constructed(&self) -> bool {
        self.has_constructed.load(SeqCst)
    }

    /// Why all threads have ended, if they have.
    pub fn ending(&self) -> Option<Stop> {
        (self.working.load(SeqCst) == 0).then(|| match self.was_too_large.load(SeqCst) {
            true => Stop::TooLarge,
            false if self.options.engine != Engine::Greedy && Instant::now() >= self.deadline => Stop::TimeLimit,
            false => Stop::Finished,
        })
    }

    pub fn shares(&self, reduced: &Reduced) -> &Shares {
        self.shares.get_or_init(|| Shares::new(reduced))
    }

    pub fn tree(&self, reduced: &Arc<Reduced>) -> Option<&Tree> {
        self.tree
            .get_or_init(|| Tree::new(reduced.clone(), &self.gate, self.options.memory_limit / 3, self.options.threads))
            .as_ref()
    }
}

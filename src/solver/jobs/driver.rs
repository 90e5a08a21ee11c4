//! Running the tree on threads of its own, while the calling thread keeps the clock.

use std::sync::Arc;
use std::thread::Builder;
use std::time::{Duration, Instant};

use super::companion::Companion;
use super::parameters::NAP;
use crate::problem::{Error, Instance, Played};
use crate::solver::engine::{Context, Turn};
use crate::solver::gate::{Gate, Source};
use crate::solver::portfolio::parameters::{LONGEST_TURN, USABLE_MEMORY_PERCENT};
use crate::solver::portfolio::timing::TICK;
use crate::solver::portfolio::{Options, STACK_BYTES};
use crate::solver::presolve::Reduced;
use crate::solver::proofs::tree::PartialSearch;
use crate::units::{Bytes, Real, bytes};

pub struct Driver<'run> {
    pub context: Context,
    options: &'run Options,
    pub began: Instant,
    pub deadline: Instant,
}

impl<'run> Driver<'run> {
    /// The time counts from the options' beginning, or from now.
    pub fn new(instance: &Instance, options: &'run Options) -> Result<Self, Error> {
        let began = options.began.unwrap_or_else(Instant::now);
        let deadline = options.deadline(began);
        let gate = Arc::new(Gate::new(instance, options.rules, began, 0));
        let driver = Self {
            context: Context::new(Reduced::new(instance, options.rules), gate, Some(deadline)),
            options,
            began,
            deadline,
        };
        if let Some(plan) = &options.warm_start {
            driver.offer(Played::new(instance, plan.clone(), options.rules)?);
        }
        Ok(driver)
    }

    /// Ends the search this much sooner, but after a quarter of its time at least.
    pub fn keep_back(&mut self, time: Duration) {
        self.deadline -= time.min((self.deadline - self.began) / 4 * 3);
    }

    /// So that a failure to save does not lose the plan.
    pub fn with_plan(&self, error: Error) -> Error {
        let reduced = &self.context.reduced;
        let plan = self.best().plan;
        if plan.steps().is_empty() {
            error
        } else {
            error.with_unsaved_plan(plan.to_text(&reduced.instance, reduced.rules))
        }
    }

    pub fn offer(&self, played: Played) {
        self.context.gate.offer_plan(played.plan, Source::WarmStart);
    }

    pub fn best(&self) -> Played {
        let best = self.context.gate.seal().best;
        Played { plan: Arc::unwrap_or_clone(best.plan), score: best.score }
    }

    /// For each thread's tree, and for the learning search if it runs. The local search needs next to none.
    pub fn memory_for_a_worker(&self, has_learning: bool) -> Bytes {
        let workers = self.options.usable_threads() + usize::from(has_learning);
        bytes(self.options.memory_limit) / 100 * USABLE_MEMORY_PERCENT / workers
    }

    pub fn processor_seconds(&self) -> f64 {
        self.began.elapsed().as_secs_f64() * self.options.usable_threads().real()
    }

    /// Returns when the search has ended or the time is up, and every thread has stopped. It can run only once.
    /// The companions share the first thread.
    pub fn run(
        &self,
        search: &PartialSearch,
        mut companions: Vec<Companion>,
        mut on_tick: impl FnMut(),
    ) -> Result<(), Error> {
        let gate = &self.context.gate;
        if self.is_out_of_time() {
            return Ok(());
        }
        std::thread::scope(|scope| {
            let spawn = |_| {
                let own = std::mem::take(&mut companions);
                Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, || self.work(search, own))
            };
            let threads: Vec<_> = (0..self.options.usable_threads()).map(spawn).collect();
            // A thread ends only if all is done, or if it has panicked.
            while threads.iter().all(|thread| thread.as_ref().is_ok_and(|thread| !thread.is_finished()))
                && !self.is_out_of_time()
                && !gate.is_over()
            {
                gate.news(TICK);
                on_tick();
            }
            gate.close();
            let mut outcome = Ok(());
            for thread in threads {
                match thread.map(|thread| thread.join()) {
                    Ok(Ok(())) => {}
                    Ok(Err(_)) => outcome = Err(Error::input("the search has panicked; please report this defect")),
                    Err(cause) => outcome = Err(Error::input(format!("cannot start a thread: {cause}"))),
                }
            }
            outcome
        })
    }

    fn is_out_of_time(&self) -> bool {
        Instant::now() >= self.deadline || self.options.cancellation.is_cancelled()
    }

    fn work(&self, search: &PartialSearch, mut companions: Vec<Companion>) {
        let gate = &self.context.gate;
        let mut worker = search.worker(&self.context);
        while !gate.is_over() {
            match worker.advance(LONGEST_TURN) {
                Turn::Worked(effort) => {
                    for companion in &mut companions {
                        companion.keep_pace(effort);
                    }
                }
                Turn::Waiting => std::thread::sleep(NAP),
                Turn::Finished => gate.close(),
                Turn::StoodDown(reason) => {
                    log::warn!("the search stops early: {reason}; raise --memory-limit, or split the job again");
                    gate.close();
                }
            }
        }
        gate.wake();
    }
}

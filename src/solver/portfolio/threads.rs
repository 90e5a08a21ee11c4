//! The working threads of one run. The first presolves, runs the portfolio's first row, and starts the others.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::thread::{Builder, JoinHandle};
use std::time::Instant;

use super::Options;
use super::adjustable::Parameters;
use super::lineup::{Entry, Lineup};
use super::record::Records;
use super::scheduler::Scheduler;
use super::table::Row;
use crate::problem::{Error, Instance};
use crate::solver::engine::{Context, Tunings};
use crate::solver::gate::{Gate, Source};
use crate::solver::presolve::Reduced;
use crate::units::MEGABYTE;

/// HiGHS and the search for a row order recurse.
pub const STACK_BYTES: usize = 32 * MEGABYTE;

pub struct Threads {
    pub gate: Arc<Gate>,
    pub records: Records,
    rows: &'static [Row],
    options: Options,
    tunings: Tunings,
    deadline: Instant,
    has_first_plan: AtomicBool,
    has_ended: AtomicBool,
}

impl Threads {
    pub fn new(
        rows: &'static [Row],
        options: &Options,
        gate: Arc<Gate>,
        deadline: Instant,
    ) -> Result<Arc<Self>, Error> {
        let wishes = options.wishes()?;
        let names: Vec<&str> = rows.iter().map(|row| row.name).collect();
        let tunings = Parameters::from_environment(&names).map_err(Error::input)?.into_tunings().with(wishes);
        let options = Options { threads: options.usable_threads(), warm_start: None, ..options.clone() };
        let has_first_plan = false.into();
        let has_ended = false.into();
        let records = Records::default();
        Ok(Arc::new(Self { gate, records, rows, options, tunings, deadline, has_first_plan, has_ended }))
    }

    /// The thread returned outlives all the others.
    pub fn start(self: &Arc<Self>, instance: &Instance) -> Result<JoinHandle<()>, Error> {
        let threads = self.clone();
        let instance = instance.clone();
        let started = Builder::new().stack_size(STACK_BYTES).spawn(move || {
            if let Err(panic) = catch_unwind(AssertUnwindSafe(|| threads.lead(&instance))) {
                threads.gate.report_panic("presolve", &[Source::EarliestDelivery], &*panic);
            }
            threads.announce(&threads.has_ended);
        });
        started.map_err(|cause| Error::input(format!("cannot start a thread: {cause}")))
    }

    pub fn has_first_plan(&self) -> bool {
        self.has_first_plan.load(SeqCst)
    }

    pub fn has_ended(&self) -> bool {
        self.has_ended.load(SeqCst)
    }

    fn announce(&self, flag: &AtomicBool) {
        flag.store(true, SeqCst);
        self.gate.wake();
    }

    fn lead(&self, instance: &Instance) {
        let mut context = Context::new(
            Reduced::sharpened(instance, self.options.rules),
            self.gate.clone(),
            (self.options.threads > 1).then_some(self.deadline),
        );
        context.trusts_highs = self.options.trusts_highs();
        context.tunings = self.tunings.clone();
        log::debug!("presolve: {}", context.reduced.summary());
        self.gate.offer_bound(context.reduced.earliest_delivery_bound(), Source::EarliestDelivery);
        self.run(&context, &[Entry::new(self.rows[0], &context, &self.options)], 1);
        self.announce(&self.has_first_plan);
        if self.gate.is_over() || Instant::now() >= self.deadline {
            return;
        }
        let Lineup { entries, stood_down } = Lineup::new(&self.rows[1..], &context, &self.options);
        for (row, reason) in stood_down {
            self.records.enrol(row, 0, Arc::default(), self.options.asks_for(&row));
            self.records.stand_down(row.name, &reason);
        }
        for Entry { row, share, workers, memory, .. } in &entries {
            let name = row.name;
            let megabytes = memory / MEGABYTE;
            log::debug!("{name} runs: {workers} × {megabytes} MB, with a share of {share:.1}");
        }
        self.run(&context, &entries, self.options.threads.min(entries.iter().map(|entry| entry.workers).sum()));
    }

    fn run(&self, context: &Context, entries: &[Entry], threads: usize) {
        for entry in entries {
            self.records.enrol(entry.row, entry.workers, entry.gauge.clone(), self.options.asks_for(&entry.row));
            // Every engine starts from presolve's earliest times.
            for &source in entry.row.sources {
                self.gate.may_rely(source, Source::EarliestDelivery);
            }
        }
        let scheduler = Scheduler::new(context, entries, &self.records, threads, self.options.seed);
        std::thread::scope(|scope| {
            for _ in 1..threads {
                if let Err(cause) = Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, || scheduler.work()) {
                    log::warn!("cannot start a further thread: {cause}");
                }
            }
            scheduler.work();
        });
    }
}

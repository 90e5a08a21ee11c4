//! The one gate that every plan and bound passes. A plan counts for what the simulator says,
//! and a source's bounds only as long as no played plan contradicts one.

mod accounts;
mod fault;
mod progress;
mod source;
#[cfg(test)]
mod tests;

pub(crate) use accounts::Finds;
pub use fault::{Fault, FaultKind};
pub use progress::{Milestone, Progress, relative_gap};
pub use source::Source;

use std::any::Any;
use std::sync::atomic::{AtomicBool, AtomicI64, Ordering::Relaxed};
use std::sync::{Arc, Condvar};
use std::time::{Duration, Instant};

use self::accounts::{Accounts, Offer};
use crate::problem::{Instance, Plan, Rules, score};
use crate::solver::presolve::{Reduced, own_time_bound};
use crate::solver::schedule::{self, Placed};
use crate::system::lock::{self, Guard, Lock};

pub(crate) struct Gate {
    instance: Instance,
    rules: Rules,
    began: Instant,
    /// The gap, in points, at which the run ends.
    accepted_gap: i64,
    /// Copies of the ledger's score and bound, for engines to poll.
    score: AtomicI64,
    bound: AtomicI64,
    is_closed: AtomicBool,
    ledger: Lock<Ledger>,
    changed: Condvar,
}

struct Ledger {
    best: Progress,
    plan_source: Source,
    accounts: Accounts,
    faults: Vec<Fault>,
    news: Vec<Progress>,
    is_woken: bool,
}

/// How a run stands at one moment.
pub(crate) struct Standing {
    pub best: Progress,
    pub plan_source: Source,
    pub bound_source: Source,
    /// The changes that [`Gate::news`] has not yet told.
    pub news: Vec<Progress>,
}

impl Gate {
    pub fn new(instance: &Instance, rules: Rules, began: Instant, accepted_gap: i64) -> Self {
        let plan = Plan::least(instance, rules);
        let score = score(instance, &plan, rules).unwrap_or(i64::MIN);
        let bound = own_time_bound(instance, rules);
        let source = Source::Start;
        let relative_gap = relative_gap(score, bound, rules.empty_score(instance.final_count()));
        let best = Progress { elapsed: began.elapsed(), score, bound, relative_gap, source, plan: Arc::new(plan) };
        let mut accounts = Accounts::default();
        let news = vec![best.clone()];
        accounts.record(bound, source);
        Self {
            instance: instance.clone(),
            rules,
            began,
            accepted_gap,
            score: score.into(),
            bound: bound.into(),
            is_closed: false.into(),
            ledger: Lock::new(Ledger {
                best,
                plan_source: source,
                accounts,
                faults: Vec::new(),
                news,
                is_woken: false,
            }),
            changed: Condvar::new(),
        }
    }

    pub fn score(&self) -> i64 {
        self.score.load(Relaxed)
    }

    pub fn bound(&self) -> i64 {
        self.bound.load(Relaxed)
    }

    pub fn bound_source(&self) -> Source {
        self.ledger().tightest().source
    }

    pub fn plan(&self) -> Arc<Plan> {
        self.ledger().best.plan.clone()
    }

    pub fn seal(&self) -> Standing {
        let mut ledger = self.ledger();
        Standing {
            best: Progress { elapsed: self.began.elapsed(), ..ledger.best.clone() },
            plan_source: ledger.plan_source,
            bound_source: ledger.tightest().source,
            news: std::mem::take(&mut ledger.news),
        }
    }

    pub fn empty_score(&self) -> i64 {
        self.rules.empty_score(self.instance.final_count())
    }

    pub fn is_gap_reached(&self) -> bool {
        self.bound() - self.score() <= self.accepted_gap
    }

    /// Whether engines should stop.
    pub fn is_over(&self) -> bool {
        self.is_closed.load(Relaxed) || self.is_gap_reached()
    }

    pub fn close(&self) {
        self.is_closed.store(true, Relaxed);
    }

    /// Plays the plan, keeps it if it is the best so far, and returns its score.
    pub fn offer_plan(&self, plan: Plan, source: Source) -> Option<i64> {
        let score = score(&self.instance, &plan, self.rules)
            .inspect_err(|error| self.ledger().add_fault(FaultKind::InvalidPlan, source, error.to_string()))
            .ok()?;
        let mut ledger = self.ledger();
        if score > ledger.best.score {
            let rise = score - ledger.best.score;
            let finds = ledger.accounts.finds(source);
            finds.plans += 1;
            finds.points += rise;
            ledger.best.score = score;
            ledger.best.plan = Arc::new(plan);
            ledger.plan_source = source;
            ledger.drop_refuted();
            self.publish(&mut ledger, source);
        }
        Some(score)
    }

    /// Decodes an any-source schedule and offers the plan.
    pub fn offer_schedule(&self, reduced: &Reduced, steps: &[Placed], source: Source) -> Option<i64> {
        self.offer_plan(schedule::decoded_plan(reduced, steps), source)
    }

    /// Offers the plan with exactly these steps, in this order.
    pub fn offer_rows(&self, reduced: &Reduced, rows: &[Placed], source: Source) -> Option<i64> {
        self.offer_plan(schedule::to_plan(reduced, rows), source)
    }

    /// The bound must be the source's own: it may rely on presolve, on played plans and on its premises alone.
    pub fn offer_bound(&self, bound: i64, source: Source) {
        let mut ledger = self.ledger();
        ledger.accounts.record(bound, source);
        ledger.drop_refuted();
        if ledger.tightest().bound != ledger.best.bound {
            ledger.accounts.finds(source).bounds += 1;
            self.publish(&mut ledger, source);
        }
    }

    /// Asks whether `source` may build on what `premise` deduced. If so, it falls whenever the premise does.
    pub fn may_rely(&self, source: Source, premise: Source) -> bool {
        self.ledger().accounts.add_premise(source, premise)
    }

    /// An engine that panicked may have been wrong before it noticed, so its sources are dropped.
    pub fn report_panic(&self, engine: &str, sources: &[Source], panic: &(dyn Any + Send)) {
        let text = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        let mut ledger = self.ledger();
        ledger.add_fault(FaultKind::Panic, engine, text.unwrap_or("no message").to_owned());
        for &source in sources {
            ledger.accounts.drop_source(source);
        }
        let source = ledger.tightest().source;
        self.publish(&mut ledger, source);
    }

    pub fn faults(&self) -> Vec<Fault> {
        self.ledger().faults.clone()
    }

    /// How often these sources together improved the plan and the bound.
    pub fn finds(&self, sources: &[Source]) -> Finds {
        let mut ledger = self.ledger();
        sources.iter().fold(Finds::default(), |sum, &source| {
            let finds = ledger.accounts.finds(source);
            Finds {
                plans: sum.plans + finds.plans,
                bounds: sum.bounds + finds.bounds,
                points: sum.points + finds.points,
            }
        })
    }

    /// The best bound that these sources have proved themselves.
    pub fn bound_of(&self, sources: &[Source]) -> Option<i64> {
        let mut ledger = self.ledger();
        sources.iter().filter_map(|&source| ledger.accounts.bound(source)).min()
    }

    /// Ends the wait of [`Self::news`].
    pub fn wake(&self) {
        self.ledger().is_woken = true;
        self.changed.notify_all();
    }

    /// The changes since the last call, waiting up to `patience` for one.
    pub fn news(&self, patience: Duration) -> Vec<Progress> {
        let mut ledger = self.ledger();
        if ledger.news.is_empty() && !ledger.is_woken {
            ledger = lock::wait(&self.changed, ledger, patience);
        }
        ledger.is_woken = false;
        std::mem::take(&mut ledger.news)
    }

    fn publish(&self, ledger: &mut Ledger, source: Source) {
        ledger.best.bound = ledger.tightest().bound;
        ledger.best.relative_gap = relative_gap(ledger.best.score, ledger.best.bound, self.empty_score());
        ledger.best.source = source;
        ledger.best.elapsed = self.began.elapsed();
        self.bound.store(ledger.best.bound, Relaxed);
        self.score.store(ledger.best.score, Relaxed);
        ledger.news.push(ledger.best.clone());
        self.changed.notify_all();
    }

    fn ledger(&self) -> Guard<'_, Ledger> {
        self.ledger.lock()
    }
}

impl Ledger {
    fn tightest(&self) -> Offer {
        self.accounts.tightest().unwrap_or(Offer { bound: i64::MAX / 2, source: Source::Start, number: 0 })
    }

    /// A source that was wrong once loses all its bounds.
    fn drop_refuted(&mut self) {
        let score = self.best.score;
        while let Some(Offer { bound, source, .. }) = self.accounts.tightest().filter(|offer| offer.bound < score) {
            self.add_fault(
                FaultKind::RefutedBound,
                source,
                format!("a played plan scores {score}, above its bound of {bound}"),
            );
            self.accounts.drop_source(source);
        }
    }

    /// Keeps the first fault of each kind and source.
    fn add_fault(&mut self, kind: FaultKind, source: impl ToString, message: String) {
        let fault = Fault { kind, source: source.to_string(), message };
        if self.faults.iter().all(|known| (known.kind, &known.source) != (kind, &fault.source)) {
            log::warn!("{fault}; this is a defect, and the run goes on without that result");
            self.faults.push(fault);
        }
    }
}

//! The calling thread keeps the clock. Engines run on their own threads, and are not waited for,
//! because HiGHS does not always listen.

use std::sync::Arc;
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use super::portfolio::{PORTFOLIO, Row};
use super::threads::Threads;
use super::{Engine, Options, Solution, Stop};
use crate::gate::{Gate, Progress, Source, relative_gap};
use crate::lock::Lock;
use crate::parameters::clock::{GREEDY_GRACE, HAND_IN, OUTPUT_PER_STEP, TICK};
use crate::problem::{Error, Instance, score};

const LONGEST_LIMIT: Duration = Duration::from_secs(1 << 32);

/// Finds a plan and a bound.
///
/// # Errors
/// If the warm start is not a valid plan, or no thread can be started.
pub fn solve(instance: &Instance, options: &Options) -> Result<Solution, Error> {
    solve_with_progress(instance, options, |_| ())
}

/// Like [`solve`], calling `on_progress` on this thread whenever the plan or the bound changes.
///
/// # Errors
/// As for [`solve`].
pub fn solve_with_progress(
    instance: &Instance,
    options: &Options,
    mut on_progress: impl FnMut(&Progress),
) -> Result<Solution, Error> {
    run(instance, options, Hooks { began: Instant::now(), on_news: &mut |news| news.iter().for_each(&mut on_progress) })
}

pub(crate) struct Hooks<'caller> {
    /// The moment from which the time limit counts.
    pub began: Instant,
    /// Gets the changes since its last call, many times a second even if there are none.
    pub on_news: &'caller mut dyn FnMut(&[Progress]),
}

/// Stops the engines however the caller leaves, even by a panic in its callback.
struct Closing(Arc<Gate>);

impl Drop for Closing {
    fn drop(&mut self) {
        self.0.close();
    }
}

pub(crate) fn run(instance: &Instance, options: &Options, hooks: Hooks) -> Result<Solution, Error> {
    options.check_engine_names()?;
    run_portfolio(PORTFOLIO, instance, options, hooks)
}

pub(super) fn run_portfolio(
    rows: &'static [Row],
    instance: &Instance,
    options: &Options,
    hooks: Hooks,
) -> Result<Solution, Error> {
    let gate = Arc::new(Gate::new(instance, options.rules, hooks.began, options.gap.try_into().unwrap_or(i64::MAX)));
    let _closing = Closing(gate.clone());
    if let Some(plan) = &options.warm_start {
        score(instance, plan, options.rules)?;
        gate.offer_plan(plan.clone(), Source::WarmStart);
    }
    let deadline = hooks.began + options.time_limit.min(LONGEST_LIMIT);
    let threads = Threads::new(rows, options, gate.clone(), deadline);
    let leader = threads.start(instance)?;
    let stop = loop {
        (hooks.on_news)(&gate.news(TICK));
        if let Some(stop) = reason_to_stop(&threads, options, deadline) {
            break stop;
        }
    };
    gate.close();
    let patience = Instant::now() + HAND_IN;
    while !threads.has_first_plan() && !gate.is_gap_reached() && Instant::now() < patience {
        (hooks.on_news)(&gate.news(TICK));
    }
    let (standing, news) = gate.seal();
    (hooks.on_news)(&news);
    Ok(conclude(standing, stop, options.rules.empty_score(instance.final_count()), &threads, leader))
}

fn reason_to_stop(threads: &Threads, options: &Options, deadline: Instant) -> Option<Stop> {
    let grace = if threads.has_first_plan() { Duration::ZERO } else { GREEDY_GRACE };
    let output = OUTPUT_PER_STEP * threads.gate.plan().steps().len() as u32;
    if threads.gate.is_gap_reached() {
        Some(Stop::Gap)
    } else if options.cancellation.is_cancelled() {
        Some(Stop::Interrupted)
    } else if !threads.has_ended() {
        (Instant::now() + output >= deadline + grace).then_some(Stop::TimeLimit)
    } else if threads.records.was_too_large() {
        Some(Stop::TooLarge)
    } else {
        Some(if options.engine != Engine::Greedy && Instant::now() >= deadline {
            Stop::TimeLimit
        } else {
            Stop::Finished
        })
    }
}

fn conclude(standing: Progress, stop: Stop, empty_score: i64, threads: &Threads, leader: JoinHandle<()>) -> Solution {
    let Progress { elapsed, score, bound, source, plan } = standing;
    Solution {
        plan: Arc::unwrap_or_clone(plan),
        score,
        bound,
        bound_source: source,
        relative_gap: relative_gap(score, bound, empty_score),
        stop: if score == bound { Stop::Proved } else { stop },
        elapsed,
        faults: threads.gate.faults(),
        engines: threads.records.reports(&threads.gate),
        leader: Arc::new(Lock::new(Some(leader))),
    }
}

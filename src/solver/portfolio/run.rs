//! The calling thread keeps the clock. Engines run on their own threads, and are not waited for,
//! because HiGHS does not always listen.

use std::sync::Arc;
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use super::observer::{Observer, OnProgress};
use super::table::{PORTFOLIO, Row};
use super::threads::Threads;
use super::timing::{CATCHING_UP, GREEDY_GRACE, HAND_IN, LAST_TURN, OUTPUT_PER_STEP, TICK};
use super::{Options, Solution, Stop};
use crate::problem::{Conditions, Error, Instance, score};
use crate::solver::gate::{Gate, Milestone, Progress, Source, Standing};
use crate::system::lock::Lock;

/// Finds a plan and a bound.
///
/// # Errors
/// If the warm start is not a valid plan, an engine's name is unknown, or no thread can be started.
pub fn solve(instance: &Instance, options: &Options) -> Result<Solution, Error> {
    solve_observed(instance, options, &mut ())
}

/// Like [`solve`], but on a large instance the time goes to the bound rather than to the plan.
///
/// # Errors
/// As for [`solve`].
pub fn bound(instance: &Instance, options: &Options) -> Result<Solution, Error> {
    solve(instance, &Options { favours_bound: true, ..options.clone() })
}

/// Like [`solve`], calling `on_progress` on this thread whenever the plan or the bound changes.
///
/// # Errors
/// As for [`solve`].
pub fn solve_with_progress(
    instance: &Instance,
    options: &Options,
    on_progress: impl FnMut(&Progress),
) -> Result<Solution, Error> {
    solve_observed(instance, options, &mut OnProgress(on_progress))
}

/// Like [`solve`], telling an observer how it goes.
///
/// # Errors
/// As for [`solve`].
pub fn solve_observed(instance: &Instance, options: &Options, observer: &mut dyn Observer) -> Result<Solution, Error> {
    options.check_engine_names()?;
    run_portfolio(PORTFOLIO, instance, options, observer)
}

/// Stops the engines however the caller leaves, even by a panic in its callback.
struct Closing(Arc<Gate>);

impl Drop for Closing {
    fn drop(&mut self) {
        self.0.close();
    }
}

pub(super) fn run_portfolio(
    rows: &'static [Row],
    instance: &Instance,
    options: &Options,
    observer: &mut dyn Observer,
) -> Result<Solution, Error> {
    let began = options.began.unwrap_or_else(Instant::now);
    let gate = Arc::new(Gate::new(instance, options.rules, began, options.gap.try_into().unwrap_or(i64::MAX)));
    let _closing = Closing(gate.clone());
    if let Some(plan) = &options.warm_start {
        score(instance, plan, options.rules)?;
        gate.offer_plan(plan.clone(), Source::WarmStart);
    }
    let deadline = options.deadline(began);
    let threads = Threads::new(rows, options, gate.clone(), deadline)?;
    let leader = threads.start(instance)?;
    let mut chronicle = Chronicle { observer, history: Vec::new(), last_call: Duration::ZERO };
    let stop = loop {
        chronicle.tell(&gate.news(TICK));
        if let Some(stop) = reason_to_stop(&threads, options, deadline) {
            break stop;
        }
    };
    gate.close();
    let patience = Instant::now() + HAND_IN;
    while !threads.has_first_plan() && !gate.is_gap_reached() && Instant::now() < patience {
        chronicle.tell(&gate.news(TICK));
    }
    wait_for_the_provers_statistics(&threads);
    let standing = gate.seal();
    chronicle.tell(&standing.news);
    let solution = conclude(standing, stop, chronicle.history, &threads, leader);
    observer.on_solution(&solution);
    Ok(solution)
}

struct Chronicle<'caller> {
    observer: &'caller mut dyn Observer,
    history: Vec<Milestone>,
    /// How long the observer took over the last change.
    last_call: Duration,
}

impl Chronicle<'_> {
    /// A slow observer hears only the latest, or its backlog would outlast the time limit.
    fn tell(&mut self, news: &[Progress]) {
        let began = Instant::now();
        self.history.extend(news.iter().map(Milestone::from));
        for (position, progress) in news.iter().enumerate() {
            let is_latest = position + 1 == news.len();
            if is_latest || began.elapsed() + self.last_call < CATCHING_UP {
                let called = Instant::now();
                self.observer.on_progress(progress);
                self.last_call = called.elapsed();
            }
        }
        self.observer.on_tick();
    }
}

/// An engine counts its work at the end of a turn, and a proof ends the run in the middle of one.
fn wait_for_the_provers_statistics(threads: &Threads) {
    let prover = threads.gate.bound_source();
    let patience = Instant::now() + LAST_TURN;
    while threads.gate.is_gap_reached() && threads.records.is_busy(prover) && Instant::now() < patience {
        std::thread::yield_now();
    }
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
        Some(if !options.is_only_greedy() && Instant::now() >= deadline { Stop::TimeLimit } else { Stop::Finished })
    }
}

fn conclude(
    standing: Standing,
    stop: Stop,
    history: Vec<Milestone>,
    threads: &Threads,
    leader: JoinHandle<()>,
) -> Solution {
    let Standing { best, plan_source, bound_source, .. } = standing;
    Solution {
        plan: Arc::unwrap_or_clone(best.plan),
        score: best.score,
        bound: best.bound,
        conditions: Conditions::default(),
        plan_source,
        bound_source,
        relative_gap: best.relative_gap,
        stop: if best.score == best.bound { Stop::Proved } else { stop },
        elapsed: best.elapsed,
        faults: threads.gate.faults(),
        history,
        engines: threads.records.reports(&threads.gate),
        empty_score: threads.gate.empty_score(),
        leader: Arc::new(Lock::new(Some(leader))),
    }
}

//! The calling thread keeps the clock. Engines run on their own threads, and are not waited for,
//! because HiGHS does not always listen.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::crew::Crew;
use super::{Options, Solution, Stop};
use crate::gate::{Gate, Progress, Source, relative_gap};
use crate::problem::{Error, Instance, score};

/// How long past the limit the greedy start may run, so that even a limit of 0 gives a real plan.
const GREEDY_GRACE: Duration = Duration::from_millis(400);
/// How long a construction that is told to stop gets to hand in what it has.
const HAND_IN: Duration = Duration::from_millis(150);
/// Time kept back for writing out each step of the plan.
const OUTPUT_PER_STEP: Duration = Duration::from_nanos(1200);
const TICK: Duration = Duration::from_millis(25);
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
    let gate = Arc::new(Gate::new(instance, options.rules, hooks.began, options.gap.try_into().unwrap_or(i64::MAX)));
    let _closing = Closing(gate.clone());
    if let Some(plan) = &options.warm_start {
        score(instance, plan, options.rules)?;
        gate.offer_plan(plan.clone(), Source::WarmStart);
    }
    let deadline = hooks.began + options.time_limit.min(LONGEST_LIMIT);
    let crew = Crew::start(instance, options, gate.clone(), deadline)?;
    let stop = loop {
        (hooks.on_news)(&gate.news(TICK));
        if let Some(stop) = reason_to_stop(&crew, options, deadline) {
            break stop;
        }
    };
    gate.close();
    let patience = Instant::now() + HAND_IN;
    while !crew.has_constructed() && !gate.is_gap_reached() && Instant::now() < patience {
        (hooks.on_news)(&gate.news(TICK));
    }
    let (standing, news) = gate.seal();
    (hooks.on_news)(&news);
    Ok(conclude(standing, stop, options.rules.empty_score(instance.final_count())))
}

fn reason_to_stop(crew: &Crew, options: &Options, deadline: Instant) -> Option<Stop> {
    let grace = if crew.has_constructed() { Duration::ZERO } else { GREEDY_GRACE };
    let output = OUTPUT_PER_STEP * crew.gate.plan().steps().len() as u32;
    if crew.gate.is_gap_reached() {
        Some(Stop::Gap)
    } else if options.cancellation.is_cancelled() {
        Some(Stop::Interrupted)
    } else {
        crew.ending().or_else(|| (Instant::now() + output >= deadline + grace).then_some(Stop::TimeLimit))
    }
}

fn conclude(standing: Progress, stop: Stop, empty_score: i64) -> Solution {
    let Progress { elapsed, score, bound, source, plan } = standing;
    Solution {
        plan: Arc::unwrap_or_clone(plan),
        score,
        bound,
        bound_source: source,
        relative_gap: relative_gap(score, bound, empty_score),
        stop: if score == bound { Stop::Proved } else { stop },
        elapsed,
    }
}

//! Scoring many plans that are given as arrays.

use std::ops::Range;

use numpy::ndarray::{ArrayView1, ArrayView2};
use numpy::{PyArray1, PyReadonlyArray2};
use pyo3::prelude::*;
use toliman::{Error, Options, Rules, Scorer, Step};

use crate::error::detached;
use crate::instance::Instance;
use crate::settings::{RuleNames, rules_named};

/// This object stands for no step.
const NO_STEP: i64 = -1;
/// Fewer steps take less time than starting a thread for them is worth.
const STEPS_FOR_A_THREAD: usize = 20_000;

/// The two arrays have one shape, with a row for each plan.
struct Population<'call> {
    instance: &'call toliman::Instance,
    rules: Rules,
    objects: ArrayView2<'call, i64>,
    lines: ArrayView2<'call, i64>,
    if_invalid: Option<i64>,
}

#[pyfunction]
pub fn score_many<'py>(
    py: Python<'py>,
    instance: &Instance,
    objects: PyReadonlyArray2<'py, i64>,
    lines: PyReadonlyArray2<'py, i64>,
    rules: RuleNames,
    if_invalid: Option<i64>,
    threads: Option<usize>,
) -> PyResult<Bound<'py, PyArray1<i64>>> {
    let rules = rules_named(&rules)?;
    let population =
        Population { instance: &instance.0, rules, objects: objects.as_array(), lines: lines.as_array(), if_invalid };
    let threads = threads.unwrap_or_else(|| Options::default().threads);
    Ok(PyArray1::from_vec(py, detached(py, || population.score_on(threads))?))
}

impl Population<'_> {
    fn score_on(&self, threads: usize) -> Result<Vec<i64>, Error> {
        let plans = self.objects.nrows();
        let threads = threads.min(self.objects.len() / STEPS_FOR_A_THREAD).max(1);
        let share = |thread: usize| plans * thread / threads..plans * (thread + 1) / threads;
        std::thread::scope(|scope| {
            let helpers: Vec<_> = (1..threads).map(|thread| scope.spawn(move || self.score(share(thread)))).collect();
            let mut scores = self.score(share(0))?;
            for helper in helpers {
                scores.extend(helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))?);
            }
            Ok(scores)
        })
    }

    fn score(&self, plans: Range<usize>) -> Result<Vec<i64>, Error> {
        let mut scorer = Scorer::new(self.instance, self.rules);
        let mut steps = Vec::new();
        let mut scores = Vec::with_capacity(plans.len());
        for plan in plans {
            list_steps(self.objects.row(plan), self.lines.row(plan), &mut steps);
            let score = scorer.score(&steps).or_else(|error| self.if_invalid.ok_or(error));
            scores.push(score.map_err(|error| error.or_in_file(format_args!("plan {plan}")))?);
        }
        Ok(scores)
    }
}

/// Any other negative number becomes one that no instance has.
fn list_steps(objects: ArrayView1<i64>, lines: ArrayView1<i64>, steps: &mut Vec<Step>) {
    let step = |(&object, &line): (&i64, &i64)| Step { object: object as usize, line: line as usize };
    steps.clear();
    // Slices are read several times as fast.
    match (objects.as_slice(), lines.as_slice()) {
        (Some(objects), Some(lines)) => steps.extend(objects.iter().zip(lines).map(step)),
        _ => steps.extend(objects.iter().zip(lines).map(step)),
    }
    steps.retain(|step| step.object != NO_STEP as usize);
}

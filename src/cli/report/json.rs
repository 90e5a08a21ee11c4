//! The JSON objects, each on one row. Their fields are part of the released interface.

use std::path::Path;

use serde::Serialize;

use super::scores::{Measure, Scored};
use crate::report::Provenance;
use crate::solver::Summary;
use crate::units::seconds;
use crate::{Conditions, Error, Fault, Instance, Playback, Solution, Source, Unmet};

#[derive(Serialize)]
struct Run {
    #[serde(flatten)]
    summary: Summary,
    #[serde(flatten)]
    provenance: Provenance,
}

#[derive(Serialize)]
struct Unsolved<'run> {
    status: &'static str,
    conditions: &'run Conditions,
    stop: String,
    /// Who proved that no plan meets them.
    relaxation: Option<&'static str>,
    rests_on_tolerances: bool,
    seconds: f64,
    faults: &'run [Fault],
    #[serde(flatten)]
    provenance: Provenance,
}

#[derive(Serialize)]
struct Solved<'instance> {
    #[serde(flatten)]
    run: Run,
    steps: Vec<TimedStep<'instance>>,
    finals: Vec<FinalOutcome<'instance>>,
}

#[derive(Serialize)]
struct TimedStep<'instance> {
    object: &'instance str,
    line: usize,
    start: i64,
    end: i64,
}

#[derive(Serialize)]
struct FinalOutcome<'instance> {
    object: &'instance str,
    deadline: i64,
    delivery: Option<i64>,
    on_time: bool,
    late_by: Option<i64>,
    points: i64,
    #[serde(skip_serializing_if = "Option::is_none")]
    other: Option<OtherOutcome>,
}

/// The same final in the plan that this one is set against.
#[derive(Serialize)]
struct OtherOutcome {
    delivery: Option<i64>,
    points: i64,
    lost: i64,
}

#[derive(Serialize)]
struct PlanScore<'instance> {
    plan: &'instance str,
    score: i64,
    #[serde(flatten)]
    gaps: Option<Gaps>,
    #[serde(skip_serializing_if = "Option::is_none")]
    other_score: Option<i64>,
    finals: Vec<FinalOutcome<'instance>>,
}

#[derive(Serialize)]
struct Gaps {
    bound: i64,
    gap: i64,
    relative_gap: f64,
    best_known: i64,
}

#[derive(Serialize)]
struct PlanFailure {
    plan: String,
    score: Option<i64>,
    error: String,
    row: Option<usize>,
}

pub(super) fn row(value: &impl Serialize) -> String {
    // Structs of strings and numbers always serialise.
    serde_json::to_string(value).unwrap_or_default() + "\n"
}

fn finals<'instance>(
    instance: &'instance Instance,
    playback: &Playback,
    better: Option<&Playback>,
) -> Vec<FinalOutcome<'instance>> {
    let outcomes = playback.deliveries.iter().enumerate().map(|(index, delivery)| FinalOutcome {
        late_by: delivery.late_by(),
        other: better.map(|better| better.deliveries[index]).map(|other| OtherOutcome {
            delivery: other.time,
            points: other.points,
            lost: other.points - delivery.points,
        }),
        object: instance.id(delivery.object),
        deadline: delivery.deadline,
        delivery: delivery.time,
        on_time: delivery.is_on_time(),
        points: delivery.points,
    });
    outcomes.collect()
}

pub fn bound_json(solution: &Solution, provenance: Provenance) -> String {
    row(&Run { summary: solution.summary(), provenance })
}

pub fn unmet_json(unmet: &Unmet, conditions: &Conditions, provenance: Provenance) -> String {
    row(&Unsolved {
        status: if unmet.proved_by.is_some() { "impossible" } else { "unknown" },
        conditions,
        stop: unmet.stop.to_string(),
        relaxation: unmet.proved_by.map(Source::name),
        rests_on_tolerances: unmet.proved_by.is_some_and(Source::rests_on_tolerances),
        seconds: seconds(unmet.elapsed),
        faults: &unmet.faults,
        provenance,
    })
}

pub fn solution_json(instance: &Instance, solution: &Solution, provenance: Provenance, playback: &Playback) -> String {
    let steps = playback.steps.iter().map(|step| TimedStep {
        object: instance.id(step.object),
        line: step.line,
        start: step.start,
        end: step.end,
    });
    row(&Solved {
        run: Run { summary: solution.summary(), provenance },
        steps: steps.collect(),
        finals: finals(instance, playback, None),
    })
}

pub fn scored_json(instance: &Instance, scored: &Scored, measure: Measure) -> String {
    let score = scored.playback.score;
    let gaps = measure.ceiling.map(|ceiling| Gaps {
        bound: ceiling.solution.bound,
        gap: ceiling.solution.bound - score,
        relative_gap: ceiling.solution.relative_gap_of(score),
        best_known: ceiling.best_known.score,
    });
    row(&PlanScore {
        plan: &scored.name,
        score,
        gaps,
        other_score: measure.better().map(|better| better.score),
        finals: finals(instance, &scored.playback, measure.better()),
    })
}

pub fn failure_json(path: &Path, error: &Error) -> String {
    row(&PlanFailure { plan: path.display().to_string(), score: None, error: error.to_string(), row: error.row() })
}

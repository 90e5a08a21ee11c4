//! What the best plan does differently from a user's.

use std::collections::BTreeMap;
use std::fmt;

use serde::Serialize;

use super::figure::Figure;
use super::played::Played;
use crate::problem::{Error, Instance, Plan, Rules, play};

/// How the best plan differs from the one given.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Differences {
    /// The score of the plan given.
    pub score: i64,
    /// How much higher the optimum is.
    pub gain: Figure,
    /// The finals that only the best plan has on time.
    pub makes: Vec<String>,
    /// Those that only the plan given has on time.
    pub drops: Vec<String>,
    /// Each object that the two make differently, kind by kind.
    pub steps: Vec<StepDifference>,
}

/// One object that two plans make differently.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct StepDifference {
    /// Its id.
    pub object: String,
    /// What the best plan does with it.
    pub edit: Edit,
    /// Its steps in the plan given, by line.
    pub given: Vec<Placing>,
    /// Its steps in the best plan, by line.
    pub best: Vec<Placing>,
}

/// Where and when a step is made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[non_exhaustive]
pub struct Placing {
    /// The assembly line, from 0.
    pub line: usize,
    /// When the step starts.
    pub start: i64,
}

/// What the best plan does with an object.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Edit {
    /// Only the best plan makes it.
    Added,
    /// It is made less often, or not at all.
    LeftOut,
    /// It is made more often.
    Copied,
    /// It is made as often, but on other lines.
    Moved,
    /// It is made on the same lines, at other times.
    Retimed,
}

impl fmt::Display for Edit {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Self::Added => "added",
            Self::LeftOut => "left out",
            Self::Copied => "copied",
            Self::Moved => "moved",
            Self::Retimed => "retimed",
        })
    }
}

impl Differences {
    pub(super) fn new(
        instance: &Instance,
        rules: Rules,
        given: &Played,
        best: &Played,
        bound: i64,
    ) -> Result<Self, Error> {
        let given_steps = placings(instance, rules, &given.plan)?;
        let best_steps = placings(instance, rules, &best.plan)?;
        let mut steps = Vec::new();
        for object in 0..instance.object_count() {
            let given = given_steps.get(&object).cloned().unwrap_or_default();
            let best = best_steps.get(&object).cloned().unwrap_or_default();
            if let Some(edit) = edit(&given, &best) {
                steps.push(StepDifference { object: instance.id(object).to_owned(), edit, given, best });
            }
        }
        steps.sort_by_key(|step| step.edit);
        Ok(Self {
            score: given.score,
            gain: Figure::between(best.score - given.score, bound - given.score),
            makes: best.on_time_unlike(given, instance),
            drops: given.on_time_unlike(best, instance),
            steps,
        })
    }
}

fn placings(instance: &Instance, rules: Rules, plan: &Plan) -> Result<BTreeMap<usize, Vec<Placing>>, Error> {
    let mut placings: BTreeMap<usize, Vec<Placing>> = BTreeMap::new();
    for step in play(instance, plan, rules)?.steps {
        placings.entry(step.object).or_default().push(Placing { line: step.line, start: step.start });
    }
    for own in placings.values_mut() {
        own.sort_unstable();
    }
    Ok(placings)
}

fn edit(given: &[Placing], best: &[Placing]) -> Option<Edit> {
    if given == best {
        None
    } else if given.is_empty() {
        Some(Edit::Added)
    } else if best.len() < given.len() {
        Some(Edit::LeftOut)
    } else if best.len() > given.len() {
        Some(Edit::Copied)
    } else if given.iter().zip(best).any(|(given, best)| given.line != best.line) {
        Some(Edit::Moved)
    } else {
        Some(Edit::Retimed)
    }
}

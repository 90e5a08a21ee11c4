//! What `explain` has found out. The fields are those of its JSON object.

use std::time::Duration;

use serde::Serialize;

use super::chain::Link;
use super::differences::Differences;
use super::figure::Figure;
use crate::problem::{Instance, Plan};
use crate::solver::gate::Fault;
use crate::solver::portfolio::Options;

/// The answers to the questions that follow a plan. Made by [`explain`](crate::explain).
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Explanation {
    /// The best plan known. It scores the least of `optimum`.
    #[serde(skip)]
    pub plan: Plan,
    /// The highest score of any plan.
    pub optimum: Figure,
    /// The finals that the best plan does not have on time, in the order of the instance.
    pub missed: Vec<MissedFinal>,
    /// What other numbers of lines and later deadlines are worth.
    pub changes: Vec<Change>,
    /// `None` unless a plan was given.
    pub differences: Option<Differences>,
    /// How long it took.
    #[serde(skip)]
    pub elapsed: Duration,
    /// As [`Solution::faults`](crate::Solution::faults), for all solves.
    pub faults: Vec<Fault>,
    #[serde(skip)]
    pub(crate) instance: Instance,
    #[serde(skip)]
    pub(crate) options: Options,
}

impl Explanation {
    /// Whether every figure that was asked for is exact.
    pub fn is_exact(&self) -> bool {
        self.figures().all(|figure| figure.exact().is_some())
    }

    pub(super) fn figures(&self) -> impl Iterator<Item = Figure> {
        let of_finals = self.missed.iter().map(|missed| missed.cost.unwrap_or(missed.earliest_delivery));
        of_finals.chain(self.changes.iter().map(|change| change.optimum)).chain([self.optimum])
    }
}

/// Why the best plan misses a final.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct MissedFinal {
    /// Its id.
    pub object: String,
    /// The latest delivery that is on time.
    pub deadline: i64,
    /// Whether any plan has it on time. `None` if that is still open.
    pub can_be_on_time: Option<bool>,
    /// The soonest that any plan delivers it. The range is not narrowed any further once it can be on time.
    pub earliest_delivery: Figure,
    /// Unless it can be on time: the steps that decide the soonest delivery that was found.
    pub chain: Vec<Link>,
    /// If it can be on time: by how much the optimum falls when it is required.
    pub cost: Option<Figure>,
    /// The best plan known that has it on time.
    #[serde(skip)]
    pub plan: Option<Plan>,
    /// The finals that are on time in the best plan, and not in that one.
    pub displaces: Vec<String>,
    /// The other finals that are on time only in that one.
    pub also_makes: Vec<String>,
}

/// What would be if the factory or its deadlines were different.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Change {
    /// The number of lines then.
    pub lines: usize,
    /// How much later each deadline is then, in percent of itself and rounded up.
    pub later_percent: u32,
    /// The highest score then.
    pub optimum: Figure,
    /// That less the optimum of the instance as it is. It is negative for a loss.
    pub gain: Figure,
    /// For later deadlines, what the best plan gains from them as it stands.
    pub gain_of_same_plan: Option<i64>,
    /// The best plan known then.
    #[serde(skip)]
    pub plan: Plan,
    /// The finals that are on time only in that plan.
    pub makes: Vec<String>,
    /// Those that are on time only in the best plan for the instance as it is.
    pub drops: Vec<String>,
}

//! What a job's files hold. These fields are a stored format.

use serde::{Deserialize, Serialize};

use super::seal::Record;
use crate::problem::{Error, Instance, Plan, Played, Rules};
use crate::solver::proofs::tree::{HeadStart, Landmark, Model, Remainder};

/// The one authority on which parts a proof needs.
#[derive(Serialize, Deserialize)]
pub struct Manifest {
    pub checksum: String,
    pub rules: String,
    pub transport: String,
    pub model: Model,
    pub numbering: String,
    /// How often the job has been split. It is 0 while the first split runs.
    pub round: usize,
    /// What is known to bound every plan, whatever the parts find.
    pub bound: i64,
    /// The parts hold all that can beat this plan and the best unattained schedule.
    pub plan: Steps,
    pub unattained: Option<i64>,
    /// On all threads together, in this split and all before it.
    pub seconds: f64,
    pub parts: Vec<Part>,
}

#[derive(Serialize, Deserialize)]
pub struct Part {
    pub name: String,
    pub remainder: Remainder,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub landmarks: Vec<Landmark>,
}

/// A `.part` file.
#[derive(Serialize, Deserialize)]
pub struct Ticket {
    /// The digest of its manifest.
    pub job: String,
    pub part: String,
}

/// A `.result` file: nothing else in the part beats this plan.
#[derive(Serialize, Deserialize)]
pub struct Outcome {
    pub job: String,
    pub part: String,
    pub plan: Steps,
    pub remainder: Remainder,
    /// For the whole instance, if the learning search has lowered the manifest's.
    pub bound: Option<i64>,
    /// On all threads together, over all tries.
    pub seconds: f64,
}

/// A `.start` file.
#[derive(Serialize, Deserialize)]
pub struct Start {
    pub job: String,
    pub name: String,
    pub head_start: HeadStart,
}

impl Record for Manifest {
    const KIND: &str = "toliman-job";
}

impl Record for Ticket {
    const KIND: &str = "toliman-part";
}

impl Record for Outcome {
    const KIND: &str = "toliman-result";
}

impl Record for Start {
    const KIND: &str = "toliman-start";
}

/// A plan, as each step's id and line.
#[derive(Serialize, Deserialize)]
pub struct Steps(Vec<(String, usize)>);

impl Steps {
    pub fn of(instance: &Instance, plan: &Plan) -> Self {
        Self(plan.steps().iter().map(|step| (instance.id(step.object).to_owned(), step.line)).collect())
    }

    pub fn play(&self, instance: &Instance, rules: Rules) -> Result<Played, Error> {
        Played::new(instance, Plan::from_ids(self.0.iter().map(|(id, line)| (id.as_str(), *line)), instance)?, rules)
    }
}

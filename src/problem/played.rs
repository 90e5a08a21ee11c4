//! A plan with its score.

use super::{Error, Instance, Plan, Rules, score};

#[derive(Clone, PartialEq, Eq)]
pub struct Played {
    pub plan: Plan,
    pub score: i64,
}

impl Played {
    pub fn new(instance: &Instance, plan: Plan, rules: Rules) -> Result<Self, Error> {
        Ok(Self { score: score(instance, &plan, rules)?, plan })
    }

    /// The other one only if it scores more.
    pub fn or_better(self, other: Option<Self>) -> Self {
        other.filter(|other| other.score > self.score).unwrap_or(self)
    }
}

/// The best of the plans that were offered. Among equals, the first stays.
#[derive(Default)]
pub struct BestPlan(Option<Played>);

impl BestPlan {
    pub fn offer(&mut self, played: Option<Played>) {
        if played.as_ref().map(|played| played.score) > self.score() {
            self.0 = played;
        }
    }

    pub fn get(&self) -> Option<&Played> {
        self.0.as_ref()
    }

    pub fn score(&self) -> Option<i64> {
        self.0.as_ref().map(|played| played.score)
    }

    pub fn take(&mut self) -> Option<Played> {
        self.0.take()
    }
}

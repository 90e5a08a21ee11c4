//! Latest times, from the deadlines and from the score that a plan must reach.

use super::Reduced;
use crate::problem::{Span, Time};

/// The starts allowed to a copy; empty if `last < first`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Window {
    pub first: Time,
    pub last: Time,
}

impl Window {
    pub const EMPTY: Self = Self { first: 0, last: -1 };

    #[inline]
    pub fn is_empty(self) -> bool {
        self.last < self.first
    }

    #[inline]
    pub fn contains(self, time: Time) -> bool {
        (self.first..=self.last).contains(&time)
    }
}

/// Limits kept by some best plan, if any plan scores at least the least score.
#[derive(Clone, Debug)]
pub struct Windows {
    pub least_score: i64,
    /// For each target, its latest delivery that counts.
    pub due: Vec<Time>,
    /// For each target, whether the least score is out of reach without it.
    pub is_required: Vec<bool>,
    /// For each object, the latest start of a copy.
    pub latest: Vec<Time>,
}

impl Windows {
    pub fn new(reduced: &Reduced, least_score: i64) -> Self {
        Self::without(reduced, least_score, |_| false)
    }

    /// For the instance in which some targets are no finals. Those get no window.
    pub fn without(reduced: &Reduced, least_score: i64, is_missed: impl Fn(usize) -> bool) -> Self {
        let best_gain = |index: usize| reduced.targets[index].gain(reduced.earliest_delivery(&reduced.targets[index]));
        let gains: i64 = (0..reduced.targets.len()).filter(|&index| !is_missed(index)).map(best_gain).sum();
        let slack = (reduced.base + gains - least_score).max(0);
        let horizon = horizon(reduced);
        let mut due = Vec::new();
        let mut is_required = Vec::new();
        for (index, target) in reduced.targets.iter().enumerate() {
            let soonest = reduced.earliest_delivery(target);
            let latest = target.deadline.min(soonest + slack).min(horizon + reduced.trip(target.object, 0));
            due.push(if is_missed(index) { -1 } else { latest });
            is_required.push(!is_missed(index) && best_gain(index) > slack);
        }
        let mut latest = vec![-1; reduced.objects().len()];
        for object in reduced.objects().rev() {
            let shipped = reduced.target_of[object].map(|index| due[index] - reduced.lead(&reduced.targets[index]));
            let used = reduced.users[object].iter().map(|&user| latest[user] - reduced.production[object]);
            latest[object] = used.chain(shipped).max().unwrap_or(-1).min(horizon - reduced.production[object]);
        }
        Self { least_score, due, is_required, latest }
    }

    /// No shipped copy starts later.
    pub fn last_start(&self, reduced: &Reduced) -> Time {
        reduced.targets.iter().zip(&self.due).map(|(target, due)| due - reduced.lead(target)).max().unwrap_or(0)
    }

    /// When a target's shipped copy may start on the last line.
    pub fn span(&self, reduced: &Reduced, index: usize) -> Span {
        let target = &reduced.targets[index];
        let last = self.due[index] - reduced.lead(target);
        Span { first: reduced.earliest[target.object], last, may_miss: !self.is_required[index] }
    }

    /// Lets every object start whenever any can: a step that nothing needs has no window of its own.
    pub fn widened(mut self) -> Self {
        let last = self.latest.iter().copied().max().unwrap_or(0);
        self.latest.fill(last);
        self
    }
}

/// No step ends later: at every earlier moment, some copy is being made or is on its way.
fn horizon(reduced: &Reduced) -> Time {
    let span = |object| {
        (reduced.production[object] + reduced.travel(object, 0, reduced.lines - 1)) * reduced.copies[object] as Time
    };
    let last_deadline = reduced.targets.iter().map(|target| target.deadline).max().unwrap_or(0);
    reduced.objects().fold(0, |sum: Time, object| (sum + span(object)).min(last_deadline))
}

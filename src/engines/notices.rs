//! What engines post for each other.

use std::sync::Arc;

use crate::gate::Source;
use crate::lock::Lock;
use crate::lowering::Answer;
use crate::presolve::{Reduced, Target};
use crate::problem::Time;
use crate::units::Real;

/// What a relaxation does with one target.
#[derive(Clone, Copy, Debug, Default)]
pub struct Intent {
    /// The share of it that is made, and the mean start of that share.
    pub made: f64,
    pub start: f64,
    /// Its mean distance from the last line, if the relaxation tells lines apart.
    pub distance: Option<f64>,
}

impl From<Answer> for Intent {
    fn from(answer: Answer) -> Self {
        Self { made: answer.made.into(), start: answer.start.into(), distance: Some(answer.distance.into()) }
    }
}

/// An intent for each target, for the engines that look for plans.
pub struct Guide(pub Vec<Intent>);

impl Guide {
    /// Every target, as late as it may be.
    pub fn at_deadlines(reduced: &Reduced) -> Self {
        let intent = |target: &Target| Intent {
            made: 1.0,
            start: (target.deadline - reduced.lead(target)).real(),
            distance: None,
        };
        Self(reduced.targets.iter().map(intent).collect())
    }

    /// The targets of which more than this share is made, by their mean start.
    pub fn order(&self, least_made: f64) -> Vec<usize> {
        let mut order: Vec<usize> = (0..self.0.len()).filter(|&target| self.0[target].made > least_made).collect();
        order.sort_by(|&first, &second| self.0[first].start.total_cmp(&self.0[second].start));
        order
    }
}

/// Multipliers on the lines' time, from which a search may start its own.
pub struct LineRates {
    cell: Time,
    /// For each line and cell, points for each tick.
    by_line: Vec<Vec<f64>>,
}

impl LineRates {
    /// More than any score. Sums of such rates over all times and lines still fit single precision.
    const LARGEST: f64 = 1e16;

    /// `None` if a rate is negative, beyond reason or not a number, which would spoil every bound made from it.
    pub fn new(cell: Time, by_line: Vec<Vec<f64>>) -> Option<Self> {
        let is_usable = by_line.iter().flatten().all(|rate| (0.0..=Self::LARGEST).contains(rate));
        is_usable.then_some(Self { cell, by_line })
    }

    pub fn at(&self, line: usize, time: Time) -> f64 {
        usize::try_from(time / self.cell).ok().and_then(|cell| self.by_line[line].get(cell)).copied().unwrap_or(0.0)
    }
}

/// Unless the incumbent is as good, every best any-source schedule ships its finals within these windows.
/// This is a deduction, not a hint: a search that uses it must tell the gate that it relies on the source.
pub struct Narrowing {
    pub source: Source,
    /// For each target and line, the first and the last start.
    pub starts: Vec<Vec<Option<(Time, Time)>>>,
}

/// The latest of something that one engine posts for any other to read.
pub struct Notice<Content>(Lock<(usize, Option<Arc<Content>>)>);

impl<Content> Default for Notice<Content> {
    fn default() -> Self {
        Self(Lock::new((0, None)))
    }
}

impl<Content> Notice<Content> {
    pub fn post(&self, content: Content) {
        let mut posted = self.0.lock();
        *posted = (posted.0 + 1, Some(Arc::new(content)));
    }

    pub fn latest(&self) -> Option<Arc<Content>> {
        self.news(&mut 0)
    }

    /// The content, if it is newer than the edition that the reader has `seen`, which starts at 0.
    pub fn news(&self, seen: &mut usize) -> Option<Arc<Content>> {
        let posted = self.0.lock();
        posted.1.clone().filter(|_| std::mem::replace(seen, posted.0) != posted.0)
    }
}

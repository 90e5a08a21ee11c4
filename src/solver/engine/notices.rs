//! What engines post for each other.

use std::sync::Arc;

use crate::problem::Time;
use crate::solver::gate::{Gate, Source};
use crate::solver::presolve::{Reduced, Target};
use crate::system::lock::Lock;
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

/// An intent for each target, for the engines that look for plans.
pub struct Guide {
    pub intents: Vec<Intent>,
}

impl Guide {
    /// Every target, as late as it may be.
    pub fn at_deadlines(reduced: &Reduced) -> Self {
        let intent = |target: &Target| Intent {
            made: 1.0,
            start: (target.deadline - reduced.lead(target)).real(),
            distance: None,
        };
        Self { intents: reduced.targets.iter().map(intent).collect() }
    }

    /// The targets of which more than this share is made, by their mean start.
    pub fn order(&self, least_made: f64) -> Vec<usize> {
        let intents = &self.intents;
        let mut order: Vec<usize> = (0..intents.len()).filter(|&target| intents[target].made > least_made).collect();
        order.sort_by(|&first, &second| intents[first].start.total_cmp(&intents[second].start));
        order
    }
}

/// Multipliers on the lines' time, from which a search may start its own.
pub struct LineMultipliers {
    cell: Time,
    /// For each line and cell, points for each tick.
    by_line: Vec<Vec<f64>>,
}

impl LineMultipliers {
    /// More than any score. Sums of such multipliers over all times and lines still fit single precision.
    const LARGEST: f64 = 1e16;

    /// `None` if a multiplier is negative, beyond reason or not a number, which would spoil every bound made from it.
    pub fn new(cell: Time, by_line: Vec<Vec<f64>>) -> Option<Self> {
        let is_usable = by_line.iter().flatten().all(|multiplier| (0.0..=Self::LARGEST).contains(multiplier));
        is_usable.then_some(Self { cell, by_line })
    }

    pub fn at(&self, line: usize, time: Time) -> f64 {
        usize::try_from(time / self.cell).ok().and_then(|cell| self.by_line[line].get(cell)).copied().unwrap_or(0.0)
    }
}

/// The notices of one run. They are only hints: no bound rests on another engine's work.
pub struct Board {
    gate: Arc<Gate>,
    guide: Slot<Guide>,
    choice: Slot<Guide>,
    line_multipliers: Slot<LineMultipliers>,
}

/// A reader's place in the notices of one kind. The default has seen none.
#[derive(Default)]
pub struct Bookmark {
    edition: usize,
}

impl Bookmark {
    pub fn has_seen_any(&self) -> bool {
        self.edition > 0
    }
}

struct Notice<Content> {
    /// Counted from 1.
    edition: usize,
    source: Source,
    content: Arc<Content>,
}

/// The latest notice of one kind.
struct Slot<Content>(Lock<Option<Notice<Content>>>);

impl Board {
    pub fn new(gate: Arc<Gate>) -> Self {
        Self { gate, guide: Slot::empty(), choice: Slot::empty(), line_multipliers: Slot::empty() }
    }

    /// The guide of a source with a lower bound stays, since the sharper relaxation knows better what fits.
    pub fn post_guide(&self, source: Source, guide: Guide) {
        let bound_of = |source| self.gate.bound_of(&[source]).unwrap_or(i64::MAX);
        let holder = self.guide.0.lock().as_ref().map(|notice| notice.source);
        if holder.is_none_or(|holder| bound_of(source) <= bound_of(holder)) {
            self.guide.post(source, guide);
        }
    }

    /// Finals that a plan search has chosen, for another to find their times.
    pub fn post_choice(&self, source: Source, choice: Guide) {
        self.choice.post(source, choice);
    }

    pub fn choice(&self) -> Option<Arc<Guide>> {
        self.choice.news(&mut Bookmark::default())
    }

    pub fn post_line_multipliers(&self, source: Source, multipliers: LineMultipliers) {
        self.line_multipliers.post(source, multipliers);
    }

    pub fn guide(&self) -> Option<Arc<Guide>> {
        self.new_guide(&mut Bookmark::default())
    }

    pub fn new_guide(&self, bookmark: &mut Bookmark) -> Option<Arc<Guide>> {
        self.guide.news(bookmark)
    }

    pub fn new_line_multipliers(&self, bookmark: &mut Bookmark) -> Option<Arc<LineMultipliers>> {
        self.line_multipliers.news(bookmark)
    }
}

impl<Content> Slot<Content> {
    fn empty() -> Self {
        Self(Lock::new(None))
    }

    fn post(&self, source: Source, content: Content) {
        let mut posted = self.0.lock();
        let edition = posted.as_ref().map_or(1, |notice| notice.edition + 1);
        *posted = Some(Notice { edition, source, content: Arc::new(content) });
    }

    fn news(&self, bookmark: &mut Bookmark) -> Option<Arc<Content>> {
        let posted = self.0.lock();
        let notice = posted.as_ref()?;
        if bookmark.edition == notice.edition {
            return None;
        }
        bookmark.edition = notice.edition;
        Some(notice.content.clone())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::{Instance, Rules};
    use crate::solver::trial::Trial;

    #[test]
    fn the_guide_of_the_sharpest_relaxation_stays_and_is_news_once() {
        let trial = Trial::new(&Instance::read("inputs/example.txt").unwrap(), Rules::default());
        let post = |name, bound, start| {
            trial.gate.offer_bound(bound, Source::Named(name));
            let intents = vec![Intent { start, ..Intent::default() }];
            trial.board.post_guide(Source::Named(name), Guide { intents });
        };
        let mut bookmark = Bookmark::default();
        let mut news = || trial.board.new_guide(&mut bookmark).map(|guide| guide.intents[0].start);
        post("sharp", 3130, 1.0);
        assert_eq!(news(), Some(1.0));
        post("blunt", 3135, 2.0);
        assert_eq!(news(), None);
        post("blunt", 3129, 3.0);
        assert_eq!(news(), Some(3.0));
    }
}

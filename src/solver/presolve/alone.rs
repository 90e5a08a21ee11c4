//! The soonest that an object can start if it has the factory to itself, and as many lines as it can use.
//! Only its own line then matters. The argument is in `models/presolve.md`.

use rustc_hash::FxHashMap;

use super::parameters::{ALONE_EFFORT, ALONE_EFFORT_PER_OBJECT, ALONE_OVERHEAD, LONGEST_QUEUE, MOST_PENDING};
use crate::problem::{Instance, NEVER, Rules, Time};
use crate::units::Effort;

/// What is known of the time by which one line can make a set of objects.
#[derive(Clone, Copy)]
struct Known {
    too_soon: Time,
    soon_enough: Time,
    /// The one that is made last to achieve that.
    last: usize,
}

const UNKNOWN: Known = Known { too_soon: -1, soon_enough: NEVER, last: 0 };

/// The search has used up its effort, or has met too large a set.
struct GaveUp;

pub struct Alone<'instance> {
    instance: &'instance Instance,
    rules: Rules,
    /// Each set is in the order of earliest starts.
    known: FxHashMap<Vec<usize>, Known>,
    effort: Effort,
    effort_limit: Effort,
}

/// An object's start, and the steps before it on its line. The first of those may have such steps of its own.
pub struct Solo {
    pub start: Time,
    pub queue: Vec<usize>,
}

impl<'instance> Alone<'instance> {
    pub fn new(instance: &'instance Instance, rules: Rules) -> Self {
        // Charged beforehand, since solving only the first objects of a huge instance gains nothing.
        let effort = ALONE_OVERHEAD * instance.object_count();
        Self { instance, rules, known: FxHashMap::default(), effort, effort_limit: 0 }
    }

    /// Raises the object's entry in `earliest` as far as it can prove. Those of its ancestors must be there already.
    pub fn solve(&mut self, object: usize, earliest: &[Time]) -> Solo {
        let mut solo = Solo { start: earliest[object], queue: Vec::new() };
        if self.instance.line_count() == 1 || self.effort >= ALONE_EFFORT {
            return solo;
        }
        self.effort_limit = self.effort + ALONE_EFFORT_PER_OBJECT;
        let arrivals = self.instance.needs()[object].iter().map(|&need| self.arrival(need, earliest));
        let mut enough = arrivals.fold(solo.start, Time::max);
        // The first guess is most often right.
        let mut tried = solo.start;
        while solo.start < enough {
            match self.fits(&self.before(object, tried, &[], earliest), tried, earliest, 0) {
                Ok(true) => enough = tried,
                Ok(false) => solo.start = tried + 1,
                Err(GaveUp) => break,
            }
            tried = solo.start.midpoint(enough);
        }
        solo.queue = self.queue(object, enough, earliest);
        solo
    }

    fn production(&self, object: usize) -> Time {
        self.instance.object(object).production
    }

    /// The soonest that it can come from another line.
    fn arrival(&self, object: usize, earliest: &[Time]) -> Time {
        earliest[object] + self.production(object) + self.rules.least_travel(self.instance.object(object).transport)
    }

    /// What the line must make before `last` starts: the other pending objects, and its parts that cannot come in time.
    fn before(&self, last: usize, start: Time, pending: &[usize], earliest: &[Time]) -> Vec<usize> {
        let mut before: Vec<usize> = pending.iter().copied().filter(|&other| other != last).collect();
        before.extend(self.instance.needs()[last].iter().filter(|&&need| self.arrival(need, earliest) > start));
        before.sort_unstable_by_key(|&object| (earliest[object], object));
        before.dedup();
        before
    }

    /// Whether their order of earliest starts is all there is to know.
    fn is_plain(&self, pending: &[usize]) -> bool {
        pending.len() <= 1 || pending.iter().all(|&object| self.instance.needs()[object].is_empty())
    }

    /// Whether one line can make all of these by `end`. None of them can come from another line by then.
    fn fits(&mut self, pending: &[usize], end: Time, earliest: &[Time], depth: usize) -> Result<bool, GaveUp> {
        self.effort += 30 + 6 * pending.len();
        let in_a_row = pending.iter().fold(0, |clock, &object| earliest[object].max(clock) + self.production(object));
        if in_a_row > end || self.is_plain(pending) {
            return Ok(in_a_row <= end);
        }
        let known = self.known.get(pending).copied().unwrap_or(UNKNOWN);
        if end <= known.too_soon || end >= known.soon_enough {
            return Ok(end >= known.soon_enough);
        }
        if self.effort > self.effort_limit || pending.len() > MOST_PENDING || depth > LONGEST_QUEUE {
            return Err(GaveUp);
        }
        for &last in pending.iter().rev() {
            let needs = self.instance.needs();
            self.effort += pending.len() + needs[last].len();
            if needs[last].is_empty() || pending.iter().any(|&other| needs[other].contains(&last)) {
                continue;
            }
            let start = end - self.production(last);
            if self.fits(&self.before(last, start, pending, earliest), start, earliest, depth + 1)? {
                self.known.insert(pending.to_vec(), Known { soon_enough: end, last, ..known });
                return Ok(true);
            }
        }
        self.known.insert(pending.to_vec(), Known { too_soon: end, ..known });
        Ok(false)
    }

    /// In order, the steps with which the object was found to be able to start at this time.
    fn queue(&self, object: usize, mut start: Time, earliest: &[Time]) -> Vec<usize> {
        let mut pending = self.before(object, start, &[], earliest);
        let mut later = Vec::new();
        while let Some(known) = self.known.get(&pending).filter(|known| known.soon_enough <= start) {
            start -= self.production(known.last);
            later.push(known.last);
            pending = self.before(known.last, start, &pending, earliest);
        }
        pending.extend(later.into_iter().rev());
        pending
    }
}

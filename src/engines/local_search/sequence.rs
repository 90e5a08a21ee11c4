//! Rows played in order, with the evaluation resumed at the first row that changed.

use crate::construction::Partial;
use crate::presolve::{Reduced, Target};
use crate::problem::{NEVER, Time};
use crate::schedule::Placed;
use crate::units::{Compact, Effort, Real};

/// Keeps the sum over millions of finals in range.
const MOST_LATENESS: Time = 1 << 40;

/// A step whose line is either fixed or, for `None`, whichever serves it best when its turn comes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Row {
    pub object: Compact,
    pub line: Option<u16>,
}

impl Row {
    pub fn free(object: usize) -> Self {
        Self { object: Compact::new(object), line: None }
    }

    pub fn fixed(step: &Placed) -> Self {
        Self { object: Compact::new(step.object), line: Some(step.line as u16) }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Tally {
    /// What the finals add to the score.
    pub gain: i64,
    /// The prizes of the finals that are made but late, and their summed lateness.
    forfeited: i64,
    lateness: Time,
    finals: i64,
}

impl Tally {
    /// The gain if a late final lost its prize gradually, so that search can feel its way to the deadline.
    pub fn softened(self, lateness_weight: f64) -> f64 {
        (self.gain + self.forfeited).real() - lateness_weight * self.lateness.real()
    }

    /// Whether a final was added that does not fit. The softened gain would give it most of its prize.
    pub fn overreaches(self, before: Self) -> bool {
        self.finals > before.finals && self.lateness > before.lateness
    }

    fn count(&mut self, target: &Target, delivery: Time, sign: i64) {
        self.finals += sign * i64::from(delivery < NEVER);
        if delivery <= target.deadline {
            self.gain += sign * target.gain(delivery);
        } else if delivery < NEVER {
            self.forfeited += sign * target.prize;
            self.lateness += sign * (delivery - target.deadline).min(MOST_LATENESS);
        }
    }
}

/// The clock of a row's line, and the tally, before that row was played.
struct BeforeRow {
    clock: Time,
    tally: Tally,
}

pub struct Sequence<'reduced> {
    pub partial: Partial<'reduced>,
    pub effort: Effort,
    clocks: Vec<Time>,
    history: Vec<BeforeRow>,
    tally: Tally,
    ready: Vec<Time>,
}

impl<'reduced> Sequence<'reduced> {
    pub fn new(reduced: &'reduced Reduced) -> Self {
        Self {
            partial: Partial::new(reduced),
            effort: 0,
            clocks: vec![0; reduced.lines],
            history: Vec::new(),
            tally: Tally::default(),
            ready: vec![0; reduced.lines],
        }
    }

    /// Keeps the first `kept` rows played and plays `rows` after them. `None` if one lacks a dependency.
    pub fn replay(&mut self, kept: usize, rows: &[Row]) -> Option<Tally> {
        for BeforeRow { clock, tally } in self.history.drain(kept..).rev() {
            if let Some(made) = self.partial.pop() {
                self.clocks[made.line] = clock;
                self.tally = tally;
            }
        }
        for &row in rows {
            self.play(row)?;
        }
        Some(self.tally)
    }

    #[inline]
    fn play(&mut self, row: Row) -> Option<()> {
        let reduced = self.partial.reduced;
        let object = row.object.get();
        self.effort += 4 + reduced.needs[object].len();
        let step = match row.line.map(usize::from) {
            Some(line) => Placed { object, line, start: self.partial.ready(object, line).max(self.clocks[line]) },
            None => self.best_step(object),
        };
        if step.start >= NEVER || self.partial.copies(object).any(|made| made.line == step.line) {
            return None;
        }
        self.history.push(BeforeRow { clock: self.clocks[step.line], tally: self.tally });
        if let Some(target) = reduced.target_of[object] {
            self.count_delivery(&reduced.targets[target], step.delivery(reduced));
        }
        self.clocks[step.line] = step.end(reduced);
        self.partial.push(step);
        Some(())
    }

    /// The soonest start or delivery; among equals, the line that idles least.
    #[inline]
    fn best_step(&mut self, object: usize) -> Placed {
        let reduced = self.partial.reduced;
        self.effort += reduced.lines * (reduced.needs[object].len() + 2) / 2;
        self.partial.ready_everywhere(object, &mut self.ready);
        for made in self.partial.copies(object) {
            self.ready[made.line] = NEVER;
        }
        let hop = if reduced.target_of[object].is_some() { reduced.trip(object, reduced.lines - 1) } else { 0 };
        let mut best = 0;
        let mut rank = (Time::MAX, 0);
        for (line, (&ready, &clock)) in self.ready.iter().zip(&self.clocks).enumerate() {
            let candidate = (ready.max(clock) - hop * line as Time, -clock);
            if candidate < rank {
                best = line;
                rank = candidate;
            }
        }
        Placed { object, line: best, start: self.ready[best].max(self.clocks[best]) }
    }

    fn count_delivery(&mut self, target: &Target, delivery: Time) {
        let before = self.partial.delivery(target.object);
        self.tally.count(target, before, -1);
        self.tally.count(target, before.min(delivery), 1);
    }
}

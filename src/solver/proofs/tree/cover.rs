//! Stretches of the order of the search, each with what is known of it. See `models/parts.md`.

use serde::{Deserialize, Serialize};

use super::state::{Branch, State};
use crate::problem::Time;

/// The place just before the sequence with these steps. Sequences compare step by step, and a beginning comes first.
pub type Position = Vec<Branch>;

/// After all sequences.
pub fn end() -> Position {
    vec![Branch { start: Time::MAX, takes_time: true, line: 0, object: 0, ships: false }]
}

pub fn common_steps(first: &[Branch], second: &[Branch]) -> usize {
    first.iter().zip(second).take_while(|(one, other)| one == other).count()
}

/// The sequences from one position up to another.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Stretch {
    pub from: Position,
    pub to: Position,
}

impl Stretch {
    pub fn whole() -> Self {
        Self { from: Position::new(), to: end() }
    }

    pub fn is_empty(&self) -> bool {
        self.from >= self.to
    }

    pub fn contains(&self, sequence: &Position) -> bool {
        self.from <= *sequence && *sequence < self.to
    }

    /// Of the steps that may follow a state, keeps those that lead to a sequence of this stretch. The state must lead to one.
    pub fn keep_own(&self, state: &State, branches: &mut Vec<Branch>) {
        if let Some(first) = state.next_in(&self.from) {
            branches.retain(|&branch| branch >= first);
        }
        if let Some(last) = state.next_in(&self.to) {
            let ends_below = self.to.len() > state.taken.len() + 1;
            branches.retain(|&branch| branch < last || (branch == last && ends_below));
        }
    }

    fn within(&self, other: &Self) -> Self {
        Self { from: (&self.from).max(&other.from).clone(), to: (&self.to).min(&other.to).clone() }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Section {
    stretch: Stretch,
    bound: i64,
}

/// What is left of a case: stretches that do not overlap, in order, each with a bound.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cover(Vec<Section>);

impl Cover {
    pub fn whole(bound: i64) -> Self {
        Self(vec![Section { stretch: Stretch::whole(), bound }])
    }

    /// `i64::MIN` if nothing is left.
    pub fn bound(&self) -> i64 {
        self.0.iter().map(|section| section.bound).max().unwrap_or(i64::MIN)
    }

    /// The longest stretches in which every bound is above the threshold.
    pub fn stretches_above(&self, threshold: i64) -> Vec<Stretch> {
        let mut joined = Self::default();
        for section in self.0.iter().filter(|section| section.bound > threshold) {
            joined.append(section.stretch.clone(), 0);
        }
        joined.0.into_iter().map(|section| section.stretch).collect()
    }

    /// Takes note of a bound for one stretch.
    pub fn lower(&mut self, proved: &Stretch, bound: i64) {
        if proved.is_empty() {
            return;
        }
        let before = Stretch { from: Position::new(), to: proved.from.clone() };
        let after = Stretch { from: proved.to.clone(), to: end() };
        for section in std::mem::take(&mut self.0) {
            self.append(section.stretch.within(&before), section.bound);
            self.append(section.stretch.within(proved), section.bound.min(bound));
            self.append(section.stretch.within(&after), section.bound);
        }
    }

    /// Takes note of all the bounds of another cover of the same schedules.
    pub fn lower_to(&mut self, other: &Self) {
        for section in &other.0 {
            self.lower(&section.stretch, section.bound);
        }
    }

    /// Gives every stretch this bound, which must be valid for all.
    pub fn forget_bounds(&mut self, bound: i64) {
        for section in std::mem::take(&mut self.0) {
            self.append(section.stretch, bound);
        }
    }

    pub fn drop_up_to(&mut self, bound: i64) {
        self.0.retain(|section| section.bound > bound);
    }

    pub fn within(&self, stretch: &Stretch) -> Self {
        let mut part = Self::default();
        for section in &self.0 {
            part.append(section.stretch.within(stretch), section.bound);
        }
        part
    }

    /// Of covers of one case, which must not overlap.
    pub fn union(covers: Vec<Self>) -> Self {
        let mut sections: Vec<Section> = covers.into_iter().flat_map(|cover| cover.0).collect();
        sections.sort_by(|first, second| first.stretch.from.cmp(&second.stretch.from));
        let mut union = Self::default();
        for section in sections {
            union.append(section.stretch, section.bound);
        }
        union
    }

    fn append(&mut self, stretch: Stretch, bound: i64) {
        if stretch.is_empty() {
            return;
        }
        match self.0.last_mut() {
            Some(last) if last.bound == bound && last.stretch.to == stretch.from => last.stretch.to = stretch.to,
            _ => self.0.push(Section { stretch, bound }),
        }
    }
}

//! The copies of each object in a schedule.

use super::placed::Placed;
use crate::units::Compact;

pub struct Copies {
    first: Vec<Option<Compact>>,
    next: Vec<Option<Compact>>,
}

impl Copies {
    pub fn new(objects: usize, schedule: &[Placed]) -> Self {
        let mut first = vec![None; objects];
        let mut next = vec![None; schedule.len()];
        for (index, step) in schedule.iter().enumerate().rev() {
            next[index] = first[step.object].replace(Compact::new(index));
        }
        Self { first, next }
    }

    /// Their positions in the schedule, ascending.
    pub fn of(&self, object: usize) -> impl Iterator<Item = usize> + '_ {
        std::iter::successors(self.first[object], |&index| self.next[index.get()]).map(Compact::get)
    }
}

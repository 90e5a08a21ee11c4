//! The copies of each object in a schedule.

use super::Placed;

pub struct Copies {
    first: Vec<Option<u32>>,
    next: Vec<Option<u32>>,
}

impl Copies {
    pub fn new(objects: usize, schedule: &[Placed]) -> Self {
        let (mut first, mut next) = (vec![None; objects], vec![None; schedule.len()]);
        for (index, step) in schedule.iter().enumerate().rev() {
            next[index] = first[step.object].replace(index as u32);
        }
        Self { first, next }
    }

    /// Their positions in the schedule, ascending.
    pub fn of(&self, object: usize) -> impl Iterator<Item = usize> + '_ {
        std::iter::successors(self.first[object], |&index| self.next[index as usize]).map(|index| index as usize)
    }
}

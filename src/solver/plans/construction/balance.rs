//! Splitting a final's parts over the lines so exactly that it meets a deadline which greedy placement misses.

use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};

use super::Random;
use super::parameters::{MOST_SPLITS, POOLED_PARTS, SPLITS_PER_PART};
use crate::problem::Time;
use crate::solver::presolve::{Reduced, Target};

/// The parts that each line makes from time 0, so that the final can follow on the last line.
/// Only for a final with more parts than there are lines, none of which needs anything.
pub fn balance(reduced: &Reduced, target: &Target) -> Option<Vec<Vec<usize>>> {
    let parts = &reduced.needs[target.object];
    if reduced.lines < 2 || parts.len() <= reduced.lines || parts.iter().any(|&part| !reduced.needs[part].is_empty()) {
        return None;
    }
    let mut bins = Bins::new(reduced, parts, target.deadline - reduced.lead(target))?;
    let mut random = Random::seed_from_u64(0);
    let mut splits = 0;
    while let Some(overfull) = bins.some_overfull(&mut random) {
        if splits > MOST_SPLITS.min(SPLITS_PER_PART * parts.len().pow(2) / 64) {
            return None;
        }
        let first = if random.random_bool(0.5) { overfull } else { random.random_range(0..reduced.lines) };
        let second = (first + random.random_range(1..reduced.lines)) % reduced.lines;
        splits += 50 + bins.resplit([first, second], &mut random);
    }
    Some(bins.parts)
}

struct Bins<'reduced> {
    production: &'reduced [Time],
    parts: Vec<Vec<usize>>,
    /// The time left on each line; negative where it is overfull.
    room: Vec<Time>,
}

impl<'reduced> Bins<'reduced> {
    /// Longest part first, on the line with most room. `None` if the room cannot suffice.
    fn new(reduced: &'reduced Reduced, parts: &[usize], latest_start: Time) -> Option<Self> {
        let journey = |line| parts.iter().map(|&part| reduced.travel(part, line, reduced.lines - 1)).max().unwrap_or(0);
        let room = (0..reduced.lines).map(|line| (latest_start - journey(line)).max(0)).collect();
        let mut bins = Self { production: &reduced.production, parts: vec![Vec::new(); reduced.lines], room };
        let mut longest_first = parts.to_vec();
        longest_first.sort_by_key(|&part| -reduced.production[part]);
        for part in longest_first {
            bins.put(part, (0..reduced.lines).max_by_key(|&line| bins.room[line])?);
        }
        (bins.room.iter().sum::<Time>() >= 0).then_some(bins)
    }

    fn put(&mut self, part: usize, line: usize) {
        self.parts[line].push(part);
        self.room[line] -= self.production[part];
    }

    fn some_overfull(&self, random: &mut Random) -> Option<usize> {
        let from = random.random_range(0..self.room.len());
        (from..self.room.len()).chain(0..from).find(|&line| self.room[line] < 0)
    }

    /// Gives some parts of two lines the split with least overflow, a random one among equals.
    /// Returns the number of splits weighed.
    fn resplit(&mut self, lines: [usize; 2], random: &mut Random) -> usize {
        let pool: Vec<usize> = lines.iter().flat_map(|&line| self.take_some(line, random)).collect();
        let mut sums = vec![0];
        for &part in &pool {
            sums.extend_from_within(..);
            let half = sums.len() / 2;
            for sum in &mut sums[half..] {
                *sum += self.production[part];
            }
        }
        let total = sums[sums.len() - 1];
        let overflow = |sum: Time| (sum - self.room[lines[0]]).max(0) + (total - sum - self.room[lines[1]]).max(0);
        let shuffle = random.random_range(0..sums.len());
        let subset =
            (0..sums.len()).map(|subset| subset ^ shuffle).min_by_key(|&subset| overflow(sums[subset])).unwrap_or(0);
        for (bit, &part) in pool.iter().enumerate() {
            self.put(part, lines[usize::from(subset >> bit & 1 == 0)]);
        }
        sums.len()
    }

    fn take_some(&mut self, line: usize, random: &mut Random) -> Vec<usize> {
        let (_, kept) = self.parts[line].partial_shuffle(random, POOLED_PARTS / 2);
        let kept = kept.len();
        let taken = self.parts[line].split_off(kept);
        self.room[line] += taken.iter().map(|&part| self.production[part]).sum::<Time>();
        taken
    }
}

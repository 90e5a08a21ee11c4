//! Adding finals to a layout, and dropping them.

use rand::RngExt;

use super::layout::{ABSENT, Layout};
use crate::construction::Random;
use crate::parameters::packing::MOST_TOGGLED;
use crate::problem::Time;

/// A step that is to be added, and its latest start.
#[derive(Clone, Copy)]
struct Wanted {
    step: usize,
    latest: Time,
}

impl Layout<'_> {
    pub fn is_shipped(&self, target: usize) -> bool {
        self.steps[self.graph.shipped[target]].ships.is_some()
    }

    /// The weight on idle time is set aside meanwhile, as it would count new work as a loss.
    pub fn toggle_final(&mut self, target: usize, random: &mut Random) -> bool {
        let idle_weight = std::mem::take(&mut self.idle_weight);
        let is_changed = if self.is_shipped(target) {
            self.drop_final(target)
        } else {
            self.add_final(target, MOST_TOGGLED, random)
        };
        self.idle_weight = idle_weight;
        is_changed
    }

    /// Takes out a final, with the steps that only it needs.
    fn drop_final(&mut self, target: usize) -> bool {
        let mut pending = vec![self.graph.shipped[target]];
        let mut dropped = 0;
        self.ship(pending[0], None);
        while let Some(step) = pending.pop().filter(|_| dropped <= MOST_TOGGLED) {
            let line = self.steps[step].line;
            let is_used = self.graph.users[step].iter().any(|&user| self.steps[user].line != ABSENT);
            if line != ABSENT && !is_used && self.steps[step].ships.is_none() {
                let position = self.position_of(step);
                self.edit(line).remove(position);
                self.put(step, ABSENT, 0);
                self.retime(line, position..position, f64::INFINITY);
                pending.extend(&self.graph.needs[step]);
                dropped += 1;
            }
        }
        dropped <= MOST_TOGGLED
    }

    /// Puts in a final at some time that meets its deadline, with at most `most` missing ancestors just before it.
    pub fn add_final(&mut self, target: usize, most: usize, random: &mut Random) -> bool {
        let reduced = self.reduced;
        let root = self.graph.shipped[target];
        let object = self.graph.objects[root];
        let lines = self.lines.len();
        let earliest = reduced.earliest[object];
        let latest = |line| reduced.targets[target].deadline - reduced.production[object] - reduced.trip(object, line);
        let nearest = (0..lines).find(|&line| latest(line) >= earliest).unwrap_or(lines - 1);
        let line = random.random_range(nearest..lines).max(random.random_range(nearest..lines));
        let room = (latest(line) - earliest).max(0);
        let earliness = random.random_range(0..=room).min(random.random_range(0..=room / 2));
        let mut wanted = Vec::new();
        if self.steps[root].line == ABSENT {
            wanted.push(Wanted { step: root, latest: latest(line) - earliness });
        }
        if !self.list_missing(&mut wanted, most) {
            return false;
        }
        for Wanted { step, latest } in wanted.into_iter().rev() {
            let line =
                if step == root { line } else { random.random_range(0..lines).min(random.random_range(0..lines)) };
            let position = self.position_at(line, latest);
            self.edit(line).insert(position, step);
            self.retime(line, position..position + 1, f64::INFINITY);
        }
        self.ship(root, Some(target));
        true
    }

    /// Adds the unmade ancestors, users first.
    fn list_missing(&mut self, wanted: &mut Vec<Wanted>, most: usize) -> bool {
        for next in 0..most {
            let objects = &self.graph.objects;
            let Some(user) = (next..wanted.len()).max_by_key(|&index| objects[wanted[index].step]) else { return true };
            wanted.swap(next, user);
            self.effort += wanted.len();
            let user = wanted[next];
            for &need in self.graph.needs[user.step].iter().filter(|&&need| self.steps[need].line == ABSENT) {
                let latest = user.latest - self.reduced.carried_lag(objects[need]);
                match wanted.iter_mut().find(|listed| listed.step == need) {
                    Some(listed) => listed.latest = listed.latest.min(latest),
                    None => wanted.push(Wanted { step: need, latest }),
                }
            }
        }
        false
    }
}

//! Adding finals to a layout, and dropping them.

use rand::RngExt;

use super::building::Wanted;
use super::layout::Layout;
use super::parameters::MOST_TOGGLED;
use crate::solver::plans::construction::Random;

impl Layout<'_> {
    /// The step whose delivery counts for a target.
    pub fn shipper(&self, target: usize) -> Option<usize> {
        let mut copies = self.copies[self.reduced.targets[target].object].iter().copied();
        copies.find(|&copy| self.steps[copy].ships.is_some())
    }

    /// The weight on idle time is set aside meanwhile, as it would count new work as a loss.
    pub fn toggle_final(&mut self, target: usize, random: &mut Random) -> bool {
        let idle_weight = std::mem::take(&mut self.idle_weight);
        let is_changed = match self.shipper(target) {
            Some(step) => self.drop_final(step),
            None => self.add_final(target, MOST_TOGGLED, random),
        };
        self.idle_weight = idle_weight;
        is_changed
    }

    /// Takes out a final, with the steps that only it needs.
    fn drop_final(&mut self, step: usize) -> bool {
        self.ship(step, None);
        self.orphans.push(step);
        self.release_orphans(MOST_TOGGLED)
    }

    /// Puts in a final at some time that meets its deadline, with at most `most` further steps just before it.
    pub fn add_final(&mut self, target: usize, most: usize, random: &mut Random) -> bool {
        let reduced = self.reduced;
        let object = reduced.targets[target].object;
        let lines = self.lines.len();
        let earliest = reduced.earliest[object];
        let latest = |line| reduced.targets[target].deadline - reduced.production[object] - reduced.trip(object, line);
        let nearest = (0..lines).find(|&line| latest(line) >= earliest).unwrap_or(lines - 1);
        let line = random.random_range(nearest..lines).max(random.random_range(nearest..lines));
        let room = (latest(line) - earliest).max(0);
        let earliness = random.random_range(0..=room).min(random.random_range(0..=room / 2));
        let made_for_others = self.nearest(object, lines - 1);
        let wanted = Wanted { object, line, latest: latest(line) - earliness };
        let Some(step) = made_for_others.or_else(|| self.build(wanted, most, random)) else { return false };
        self.ship(step, Some(target));
        self.release_orphans(most)
    }
}

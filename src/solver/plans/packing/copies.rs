//! Changes to which copies there are. Each returns false if it came to nothing.

use rand::RngExt;

use super::building::Wanted;
use super::layout::Layout;
use super::parameters::MOST_TOGGLED;
use crate::problem::Time;
use crate::solver::plans::construction::Random;

impl Layout<'_> {
    /// Makes the part that comes last from another line on the user's own line too.
    pub fn copy_part(&mut self, user: usize, random: &mut Random) -> bool {
        let line = self.steps[user].line;
        let fetched = self.ties[user].parts.iter().copied().filter(|&part| self.steps[part].line != line);
        let Some(part) = fetched.max_by_key(|&part| self.arrival(part, line)) else { return false };
        let object = self.steps[part].object;
        let production = self.steps[part].production;
        let is_pressing = self.arrival(part, line) + production > self.steps[user].start;
        if self.reduced.transport[object] == 0 || !is_pressing || self.copy_on(object, line).is_some() {
            return false;
        }
        let latest = self.steps[user].start - production - random.random_range(0..=production);
        self.build(Wanted { object, line, latest }, MOST_TOGGLED, random).is_some()
            && self.release_orphans(MOST_TOGGLED)
    }

    /// Lets the object's other copies do the work of this one.
    pub fn drop_copy(&mut self, step: usize) -> bool {
        let object = self.steps[step].object;
        if self.copies[object].len() < 2 {
            return false;
        }
        self.redirect_users(object, Some(step));
        let others = self.copies[object].iter().copied().filter(|&other| other != step);
        let heir =
            others.min_by_key(|&other| self.steps[other].end() + self.reduced.trip(object, self.steps[other].line));
        if let Some(target) = self.steps[step].ships
            && let Some(heir) = heir
        {
            self.ship(step, None);
            self.ship(heir, Some(target));
        }
        self.orphans.push(step);
        self.release_orphans(MOST_TOGGLED)
    }

    /// Takes a step to another line, with the ancestors that would not get there in time.
    pub fn carry(&mut self, step: usize, line: usize, latest: Time, random: &mut Random) -> bool {
        let object = self.steps[step].object;
        if self.copy_on(object, line).is_some() {
            return false;
        }
        self.build(Wanted { object, line, latest }, MOST_TOGGLED, random).is_some() && self.drop_copy(step)
    }
}

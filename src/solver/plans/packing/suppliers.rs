//! Which copy supplies which step.

use super::layout::Layout;
use super::step::ABSENT;

impl Layout<'_> {
    pub fn copy_on(&self, object: usize, line: usize) -> Option<usize> {
        self.copies[object].iter().copied().find(|&copy| self.steps[copy].line == line)
    }

    /// Of the copies that a step on this line may use, the one that can be there soonest.
    #[inline]
    pub fn nearest(&self, object: usize, line: usize) -> Option<usize> {
        match self.copies[object][..] {
            [only] => Some(only),
            _ => self.nearest_but(None, object, line),
        }
    }

    fn nearest_but(&self, excluded: Option<usize>, object: usize, line: usize) -> Option<usize> {
        let copies = || self.copies[object].iter().copied().filter(|&copy| Some(copy) != excluded);
        let lowest = if self.heeds_scan { copies().map(|copy| self.steps[copy].line).min() } else { None };
        let is_allowed = |&copy: &usize| lowest.is_none_or(|lowest| [lowest, line].contains(&self.steps[copy].line));
        copies().filter(is_allowed).min_by_key(|&copy| self.arrival(copy, line))
    }

    /// Gives a step the suppliers that it would have on this line.
    pub fn resupply(&mut self, user: usize, line: usize) {
        for position in (0..self.ties[user].parts.len()).rev() {
            let part = self.ties[user].parts[position];
            let object = self.steps[part].object;
            if self.copies[object].len() > 1 {
                self.effort += 2 * self.copies[object].len();
                self.switch(user, part, self.nearest(object, line));
            }
        }
    }

    /// After a change to an object's copies, gives the steps that fetch it their suppliers anew, and so too the users
    /// of a copy that is leaving. Each starts sooner if it then can.
    pub fn redirect_users(&mut self, object: usize, leaving: Option<usize>) {
        if self.copies[object].len() < 2 {
            return;
        }
        for place in 0..self.copies[object].len() {
            let part = self.copies[object][place];
            self.effort += 2 + self.ties[part].users.len();
            for position in (0..self.ties[part].users.len()).rev() {
                let user = self.ties[part].users[position];
                let line = self.steps[user].line;
                if line == self.steps[part].line && Some(part) != leaving {
                    continue;
                }
                self.effort += 2 * self.copies[object].len();
                if self.switch(user, part, self.nearest_but(leaving, object, line)) {
                    let position = self.position_of(user);
                    self.retime(line, position..position, f64::INFINITY);
                }
            }
        }
    }

    /// Returns whether the supplier has changed.
    fn switch(&mut self, user: usize, part: usize, heir: Option<usize>) -> bool {
        let Some(heir) = heir.filter(|&heir| heir != part) else { return false };
        self.untie(part, user);
        self.tie(heir, user);
        true
    }

    /// Steps move, so from time to time each hasty one chooses anew, and all that serve nothing go.
    pub fn choose_suppliers(&mut self) {
        for step in 0..self.steps.len() {
            let line = self.steps[step].line;
            if line != ABSENT && self.ready(step, line) > self.steps[step].start {
                self.resupply(step, line);
            }
            self.orphans.push(step);
        }
        self.release_orphans(usize::MAX);
        self.keep();
    }
}

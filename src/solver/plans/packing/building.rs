//! Making a step with the ancestors that it lacks, and taking out the steps that serve nothing.

use rand::RngExt;

use super::layout::Layout;
use super::parameters::GATHERING_POWERS;
use super::step::ABSENT;
use crate::problem::Time;
use crate::solver::plans::construction::Random;
use crate::units::Real;

/// A step that is to be made.
#[derive(Clone, Copy)]
pub struct Wanted {
    pub object: usize,
    pub line: usize,
    pub latest: Time,
}

impl Layout<'_> {
    /// Makes the step, and at most `most` others: ancestors that are missing, and copies of some that would come late.
    pub fn build(&mut self, root: Wanted, most: usize, random: &mut Random) -> Option<usize> {
        let wanted = self.with_ancestors(root, most, random)?;
        wanted.into_iter().rev().map(|wanted| self.insert(wanted)).last()
    }

    /// Users first.
    fn with_ancestors(&mut self, root: Wanted, most: usize, random: &mut Random) -> Option<Vec<Wanted>> {
        // A part is made on its user's line if its journey takes this many times its production.
        let gathering = random.random_range(GATHERING_POWERS.start..GATHERING_POWERS.end).exp2();
        let reduced = self.reduced;
        let mut wanted = vec![root];
        for next in 0..=most {
            let Some(user) = (next..wanted.len()).max_by_key(|&index| wanted[index].object) else {
                return Some(wanted);
            };
            wanted.swap(next, user);
            let user = wanted[next];
            for &need in &reduced.needs[user.object] {
                self.effort += 4 + wanted.len() / 2;
                let nearest = self.nearest(need, user.line);
                let is_in_time = nearest.is_some_and(|copy| self.arrival(copy, user.line) <= user.latest);
                let is_dear = reduced.transport[need].real() > gathering * reduced.production[need].real();
                if is_in_time || nearest.is_some() && (!is_dear || self.copy_on(need, user.line).is_some()) {
                    continue;
                }
                let lines = self.lines.len();
                let serves = |listed: &&mut Wanted| listed.object == need && (!is_dear || listed.line == user.line);
                let lag = |line| reduced.production[need] + reduced.travel(need, line, user.line);
                if let Some(listed) = wanted[next..].iter_mut().find(serves) {
                    listed.latest = listed.latest.min(user.latest - lag(listed.line));
                } else {
                    let far = random.random_range(0..lines).min(random.random_range(0..lines));
                    let line = if is_dear { user.line } else { far };
                    wanted.push(Wanted { object: need, line, latest: user.latest - lag(line) });
                }
            }
        }
        None
    }

    /// Each of its parts must have a copy.
    fn insert(&mut self, Wanted { object, line, latest }: Wanted) -> usize {
        if let Some(step) = self.copy_on(object, line) {
            return step;
        }
        let step = self.create(object);
        let mut position = self.position_at(line, latest);
        for &need in &self.reduced.needs[object] {
            let part = self.nearest(need, line).expect("the parts are inserted first");
            self.tie(part, step);
            if self.steps[part].line == line {
                position = position.max(self.position_of(part) + 1);
            }
        }
        self.edit(line).insert(position, step);
        self.retime(line, position..position + 1, f64::INFINITY);
        self.redirect_users(object, None);
        // Its user may turn out to prefer another copy.
        self.orphans.push(step);
        step
    }

    /// Takes out the orphans that supply and ship nothing, and then their parts likewise.
    /// Returns false, with the work half done, if they are more than `most`.
    pub fn release_orphans(&mut self, most: usize) -> bool {
        let mut released = 0;
        while let Some(step) = self.orphans.pop() {
            let line = self.steps[step].line;
            if line == ABSENT || !self.ties[step].users.is_empty() || self.steps[step].ships.is_some() {
                continue;
            }
            if released == most {
                return false;
            }
            released += 1;
            while let Some(&part) = self.ties[step].parts.last() {
                self.untie(part, step);
            }
            let position = self.position_of(step);
            self.edit(line).remove(position);
            self.remove(step);
            self.retime(line, position..position, f64::INFINITY);
        }
        true
    }
}

//! The objective: what the finals lose against their earliest deliveries must stay within an allowance.

use super::solver::{Conflict, Integer, Literal, Trail};

pub struct Loss {
    pub on_time: Literal,
    /// How much later than its earliest it is delivered.
    pub delay: Integer,
    /// No less than any delay.
    pub if_missed: i64,
}

impl Loss {
    /// The loss so far.
    fn least(&self, trail: &Trail) -> i64 {
        if trail.is_false(self.on_time) { self.if_missed } else { trail.lower(self.delay) }
    }
}

pub struct LossLimit {
    pub losses: Vec<Loss>,
    pub allowance: i64,
    causes: Vec<Literal>,
}

impl LossLimit {
    pub fn new(losses: Vec<Loss>) -> Self {
        Self { losses, allowance: i64::MAX, causes: Vec::new() }
    }

    pub fn total(&self, trail: &Trail) -> i64 {
        self.losses.iter().map(|loss| loss.least(trail)).sum()
    }

    pub fn propagate(&mut self, trail: &mut Trail) -> Result<(), Conflict> {
        let spare = self.allowance - self.total(trail);
        if spare < 0 {
            return self.infer(trail, Literal::FALSE, usize::MAX, -spare - 1);
        }
        for index in 0..self.losses.len() {
            let Loss { on_time, delay, if_missed } = self.losses[index];
            let most = trail.lower(delay) + spare;
            if trail.is_false(on_time) {
                continue;
            }
            if if_missed > most && !trail.is_true(on_time) {
                self.infer(trail, on_time, index, if_missed - most - 1)?;
            }
            if trail.upper(delay) > most {
                self.infer(trail, delay.at_most(most), index, 0)?;
            }
        }
        Ok(())
    }

    /// The causes are the other losses, of which `excess` need not be named.
    fn infer(&mut self, trail: &mut Trail, literal: Literal, except: usize, mut excess: i64) -> Result<(), Conflict> {
        self.causes.clear();
        for (_, loss) in self.losses.iter().enumerate().filter(|&(index, _)| index != except) {
            let least = loss.least(trail);
            if least <= excess {
                excess -= least;
            } else if trail.is_false(loss.on_time) {
                self.causes.push(!loss.on_time);
            } else {
                self.causes.push(loss.delay.at_least(least - excess));
                excess = 0;
            }
        }
        trail.infer(literal, &self.causes)
    }
}

//! Pseudo-costs: how far each question has lowered the bound so far, as a guess at what it will do next time.

use super::setting::Setting;
use super::solution::{Solution, WHOLE};
use crate::certificate::Question;
use crate::solver::milp::parameters::DOUBTS_KEPT;
use crate::units::Real;

/// A question that a solution leaves open.
#[derive(Clone, Copy)]
pub struct Doubt {
    pub question: Question,
    /// How far the solution has gone from no to yes.
    fraction: f64,
}

impl Doubt {
    fn distances(self) -> [f64; 2] {
        [self.fraction, 1.0 - self.fraction]
    }
}

#[derive(Clone, Copy, Default)]
struct Mean {
    sum: f64,
    count: f64,
}

impl Mean {
    fn add(&mut self, value: f64) {
        self.sum += value;
        self.count += 1.0;
    }

    fn value(self) -> Option<f64> {
        (self.count > 0.0).then(|| self.sum / self.count)
    }
}

/// Each pair is for the answers no and yes.
pub struct Costs {
    /// Points for a whole unit of distance: for each target, and last for the count.
    seen: Vec<[Mean; 2]>,
    /// The same over all targets, as a share of the target's gain.
    typical: [Mean; 2],
    gains: Vec<f64>,
}

impl Costs {
    pub fn new(setting: &Setting) -> Self {
        let gains: Vec<f64> =
            (0..setting.target_count()).map(|target| setting.best_gain(target).max(1).real()).collect();
        Self { seen: vec![Default::default(); gains.len() + 1], typical: Default::default(), gains }
    }

    /// The most promising ones first. There are none if the solution is whole.
    pub fn doubts(&self, solution: &Solution) -> Vec<Doubt> {
        let of_target = |(target, &fraction): (usize, &f64)| Doubt { question: Question::IsOnTime(target), fraction };
        let count = solution.count().max(0.0);
        let of_count = Doubt { question: Question::AreMoreOnTime(count as usize), fraction: count.fract() };
        let is_open = |doubt: &Doubt| (WHOLE..=1.0 - WHOLE).contains(&doubt.fraction);
        let mut doubts: Vec<Doubt> = solution.on_time().iter().enumerate().map(of_target).filter(is_open).collect();
        if !doubts.is_empty() && is_open(&of_count) {
            doubts.push(of_count);
        }
        self.rank(&mut doubts);
        doubts.truncate(DOUBTS_KEPT);
        doubts.shrink_to_fit();
        doubts
    }

    pub fn rank(&self, doubts: &mut [Doubt]) {
        doubts.sort_by(|&first, &second| self.promise(second).total_cmp(&self.promise(first)));
    }

    pub fn has_seen(&self, doubt: Doubt) -> bool {
        self.seen[self.place(doubt.question)][0].value().is_some()
    }

    /// Notes by how many points the two answers have lowered the bound.
    pub fn note(&mut self, doubt: Doubt, falls: [i64; 2]) {
        let place = self.place(doubt.question);
        for (answer, distance) in doubt.distances().into_iter().enumerate() {
            let cost = falls[answer].real() / distance;
            self.seen[place][answer].add(cost);
            if let Some(gain) = self.gains.get(place) {
                self.typical[answer].add(cost / gain);
            }
        }
    }

    fn place(&self, question: Question) -> usize {
        match question {
            Question::IsOnTime(target) => target,
            Question::AreMoreOnTime(_) => self.gains.len(),
        }
    }

    /// The product of the two expected falls. The count, which has no guess, is tried as soon as possible.
    fn promise(&self, doubt: Doubt) -> f64 {
        let place = self.place(doubt.question);
        let fall = |answer: usize| {
            let guess = |gain: &f64| gain * self.typical[answer].value().unwrap_or(1.0);
            let cost = self.seen[place][answer].value().or(self.gains.get(place).map(guess));
            cost.unwrap_or(f64::INFINITY) * doubt.distances()[answer] + 0.1
        };
        fall(0) * fall(1)
    }
}

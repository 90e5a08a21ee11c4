//! Times before which nothing can start, and the bound that follows from them alone.

use super::{Span, signed};
use crate::problem::{Final, Instance, NEVER, Rules, Time};

/// Dependencies followed in adding up ancestors' work. Stopping short only makes the starts earlier.
const WALK: usize = 1 << 26;

#[derive(Clone)]
pub struct Facts<'instance> {
    pub instance: &'instance Instance,
    pub rules: Rules,
    /// No copy of an object starts sooner.
    pub earliest: Vec<Time>,
}

impl<'instance> Facts<'instance> {
    pub fn new(instance: &'instance Instance, rules: Rules) -> Self {
        let count = instance.object_count();
        let mut facts = Self { instance, rules, earliest: vec![0; count] };
        let (mut solo, mut is_final) = (vec![NEVER; count], vec![false; count]);
        instance.finals().iter().for_each(|target| is_final[target.object] = true);
        let (mut seen_from, mut walk) = (vec![usize::MAX; count], WALK);
        for &object in instance.order() {
            let alone = |&need: &usize| facts.least_travel(need).min(facts.production(need) + solo[need]);
            solo[object] = instance.needs()[object].iter().map(alone).fold(NEVER, Time::min);
            let work = if is_final[object] { facts.ancestor_work(object, &mut seen_from, &mut walk) } else { 0 };
            let shared = (work - solo[object]).max(0);
            let by_work = work - shared + (shared + facts.lines() - 1) / facts.lines();
            facts.earliest[object] = facts.by_transport(object).max(by_work);
        }
        facts
    }

    pub fn lines(&self) -> i64 {
        signed(self.instance.line_count())
    }

    pub fn production(&self, object: usize) -> Time {
        self.instance.object(object).production
    }

    pub fn least_travel(&self, object: usize) -> Time {
        self.rules.least_travel(self.instance.object(object).transport)
    }

    /// From a final's start on this line to its delivery.
    pub fn lead(&self, target: &Final, line: usize) -> Time {
        let times = self.instance.object(target.object);
        times.production + self.rules.trip(times.transport, line, self.instance.line_count())
    }

    pub fn soonest(&self, target: &Final) -> Time {
        self.earliest[target.object] + self.lead(target, self.instance.line_count() - 1)
    }

    /// What a delivery on time adds to the score of the empty plan.
    pub fn gain(&self, target: &Final, delivery: Time) -> i64 {
        target.value + self.rules.bonus() + self.rules.penalty() + target.deadline - delivery
    }

    pub fn empty_score(&self) -> i64 {
        self.rules.empty_score(self.instance.final_count())
    }

    pub fn reachable(&self) -> impl Iterator<Item = &Final> {
        self.instance.finals().iter().filter(|target| self.soonest(target) <= target.deadline)
    }

    /// For each final, every start that a schedule can give it.
    pub fn spans(&self) -> Vec<Span> {
        let span = |target: &Final| Span { first: self.earliest[target.object], last: target.deadline, may_miss: true };
        self.instance.finals().iter().map(span).collect()
    }

    pub fn first_bound(&self) -> i64 {
        self.empty_score() + self.reachable().map(|target| self.gain(target, self.soonest(target))).sum::<i64>()
    }

    /// The least start by which the dependencies that cannot yet have come from another line can be made in a row.
    fn by_transport(&self, object: usize) -> Time {
        let mut needs = self.instance.needs()[object].to_vec();
        needs.sort_unstable_by_key(|&need| self.earliest[need]);
        let in_a_row = |start: Time| {
            let is_local = |&&need: &&usize| {
                self.lines() == 1 || self.earliest[need] + self.production(need) + self.least_travel(need) > start
            };
            needs
                .iter()
                .filter(is_local)
                .fold(0, |clock: Time, &need| clock.max(self.earliest[need]) + self.production(need))
        };
        let (mut low, mut high) = (0, in_a_row(-1));
        while low < high {
            let middle = low + (high - low) / 2;
            if in_a_row(middle) <= middle { high = middle } else { low = middle + 1 }
        }
        low
    }

    fn ancestor_work(&self, from: usize, seen_from: &mut [usize], walk: &mut usize) -> Time {
        let (mut work, mut pending) = (0, vec![from]);
        while let Some(object) = pending.pop().filter(|_| *walk > 0) {
            *walk = walk.saturating_sub(self.instance.needs()[object].len());
            for &need in &self.instance.needs()[object] {
                if std::mem::replace(&mut seen_from[need], from) != from {
                    work += self.production(need);
                    pending.push(need);
                }
            }
        }
        work
    }
}

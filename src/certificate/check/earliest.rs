//! Times before which nothing can start, and the bound that follows from them alone.

use super::arithmetic::signed;
use crate::problem::{Final, Instance, NEVER, Rules, Span, Time};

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
        let mut is_final = vec![false; count];
        for target in instance.finals() {
            is_final[target.object] = true;
        }
        let mut walker = Walker { seen_from: vec![usize::MAX; count], budget: WALK };
        // For this long before an object starts, no other line can still be making one of its ancestors.
        let mut solo = vec![NEVER; count];
        for &object in instance.order() {
            for &need in instance.dependencies(object) {
                let if_made_here = facts.production(need) + solo[need];
                solo[object] = solo[object].min(facts.least_travel(need)).min(if_made_here);
            }
            let work = if is_final[object] { walker.ancestor_work(instance, object) } else { 0 };
            facts.earliest[object] = facts.by_transport(object).max(facts.by_work(work, solo[object]));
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

    /// One line does the last `solo` of the work alone, and all lines share the rest.
    fn by_work(&self, work: Time, solo: Time) -> Time {
        let shared = (work - solo).max(0);
        work - shared + (shared + self.lines() - 1) / self.lines()
    }

    /// The least start by which the dependencies that cannot yet have come from another line can be made in a row.
    /// A later start leaves fewer of them, so bisection finds it.
    fn by_transport(&self, object: usize) -> Time {
        let mut needs = self.instance.dependencies(object).to_vec();
        needs.sort_unstable_by_key(|&need| self.earliest[need]);
        let mut low = 0;
        let mut high = self.end_of_local_parts(&needs, -1);
        while low < high {
            let middle = low + (high - low) / 2;
            if self.end_of_local_parts(&needs, middle) <= middle {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        low
    }

    /// When one line has made, in this order, the parts that no other line can deliver by `start`.
    fn end_of_local_parts(&self, needs: &[usize], start: Time) -> Time {
        let mut clock = 0;
        for &need in needs {
            let carried = self.earliest[need] + self.production(need) + self.least_travel(need);
            if self.lines() == 1 || carried > start {
                clock = self.earliest[need].max(clock) + self.production(need);
            }
        }
        clock
    }
}

/// Walks from finals to their ancestors, within one budget for all.
struct Walker {
    /// For each object, the final whose walk last met it.
    seen_from: Vec<usize>,
    budget: usize,
}

impl Walker {
    fn ancestor_work(&mut self, instance: &Instance, from: usize) -> Time {
        let mut work = 0;
        let mut pending = vec![from];
        while self.budget > 0
            && let Some(object) = pending.pop()
        {
            let needs = instance.dependencies(object);
            self.budget = self.budget.saturating_sub(needs.len());
            for &need in needs {
                if self.seen_from[need] != from {
                    self.seen_from[need] = from;
                    work += instance.production_time(need);
                    pending.push(need);
                }
            }
        }
        work
    }
}

//! A time before which no copy of an object can start, on any line.

use super::parameters::WALK_BUDGET;
use crate::problem::{Final, Instance, NEVER, Rules, Time};

/// A dependency, as its user sees it.
struct Supply {
    start: Time,
    production: Time,
    transport: Time,
    /// Its earliest arrival from another line.
    arrival: Time,
}

/// `order` has each object after its dependencies. `raise` is given each in turn with the starts so far, and may prove more.
pub fn earliest_starts(
    instance: &Instance,
    rules: Rules,
    order: &[usize],
    mut raise: impl FnMut(usize, &[Time]) -> Time,
) -> Vec<Time> {
    let lines = instance.line_count() as Time;
    let mut earliest = vec![0; order.len()];
    let mut solo = vec![NEVER; order.len()];
    let mut work = AncestorWork::new(instance);
    let mut supplies = Vec::new();
    for &object in order {
        supplies.clear();
        for &need in &instance.needs()[object] {
            let start = earliest[need];
            let times = instance.object(need);
            let transport = rules.least_travel(times.transport);
            let arrival = if lines == 1 { NEVER } else { start + times.production + transport };
            supplies.push(Supply { start, production: times.production, transport, arrival });
            solo[object] = solo[object].min(transport).min(times.production + solo[need]);
        }
        earliest[object] = by_transport(&mut supplies)
            .max(by_pigeonhole(&mut supplies, instance.line_count()))
            .max(by_last_journeys(&mut supplies, instance.line_count()))
            .max(by_work(work.of(object), lines, solo[object]));
        earliest[object] = raise(object, &earliest);
    }
    earliest
}

/// The score if no final had to wait for anything: a bound even before presolve has run.
pub fn own_time_bound(instance: &Instance, rules: Rules) -> i64 {
    let points = instance.finals().iter().map(|target| {
        let times = instance.object(target.object);
        let slack = target.deadline - times.production - rules.trip(times.transport, 0, 1);
        if slack < 0 { -rules.penalty() } else { target.value + slack + rules.bonus() }
    });
    points.sum()
}

/// For each of the instance's finals, a time before which no plan delivers it.
pub fn earliest_deliveries(instance: &Instance, rules: Rules) -> Vec<Time> {
    let starts = earliest_starts(instance, rules, instance.order(), |object, earliest| earliest[object]);
    let delivery = |target: &Final| {
        let times = instance.object(target.object);
        starts[target.object] + times.production + rules.trip(times.transport, 0, 1)
    };
    instance.finals().iter().map(delivery).collect()
}

/// Each dependency is either made on the object's own line, one after another, or carried there.
fn by_transport(supplies: &mut [Supply]) -> Time {
    supplies.sort_unstable_by_key(|supply| supply.start);
    let all_ready_by = |time: Time| {
        let local = supplies.iter().filter(|supply| supply.arrival > time);
        local.fold(0, |clock: Time, supply| clock.max(supply.start) + supply.production) <= time
    };
    let mut low = supplies.iter().map(|supply| supply.start + supply.production).max().unwrap_or(0);
    let mut high = supplies.iter().fold(0, |clock: Time, supply| clock.max(supply.start) + supply.production);
    while low < high {
        let middle = low + (high - low) / 2;
        if all_ready_by(middle) { high = middle } else { low = middle + 1 }
    }
    low
}

/// Of the `rounds × lines + 1` longest dependencies, some line makes `rounds + 1`.
fn by_pigeonhole(supplies: &mut [Supply], lines: usize) -> Time {
    if supplies.len() <= lines {
        return 0;
    }
    supplies.sort_unstable_by_key(|supply| -supply.production);
    let sums = running_sums(supplies, |supply| supply.production);
    let crowded = |rounds: usize| sums[rounds * lines + 1] - sums[rounds * (lines - 1)];
    (1..=(supplies.len() - 1) / lines).map(crowded).max().unwrap_or(0)
}

/// Every other line that makes some of the dependencies stops early by the transport of its last one.
/// This is tried for each set of those with the longest transports.
fn by_last_journeys(supplies: &mut [Supply], lines: usize) -> Time {
    if supplies.len() < 3 {
        return 0;
    }
    supplies.sort_unstable_by_key(|supply| supply.transport);
    let journeys = running_sums(supplies, |supply| supply.transport);
    let mut work = 0;
    let mut best = 0;
    for first in (0..supplies.len()).rev() {
        work += supplies[first].production;
        let start_with =
            |others: usize| (work + journeys[first + others] - journeys[first] + others as Time) / (others as Time + 1);
        let mut others = 0;
        let mut most = (lines - 1).min(supplies.len() - first);
        while others < most {
            let middle = others.midpoint(most);
            if supplies[first + middle].transport < start_with(middle) { others = middle + 1 } else { most = middle }
        }
        best = best.max(start_with(others));
    }
    best
}

/// The sum over the first 0, 1, 2, ... supplies.
fn running_sums(supplies: &[Supply], time: fn(&Supply) -> Time) -> Vec<Time> {
    let mut sums = vec![0];
    for supply in supplies {
        sums.push(sums[sums.len() - 1] + time(supply));
    }
    sums
}

/// All lines can share the work, except in the last `solo` before the start, when only one can.
fn by_work(work: Time, lines: Time, solo: Time) -> Time {
    if work <= solo { work } else { solo + (work - solo + lines - 1) / lines }
}

/// A lower bound on the summed production of an object's distinct ancestors, in near-linear time.
struct AncestorWork<'instance> {
    instance: &'instance Instance,
    known: Vec<Time>,
    /// The work below an object in a forest in which each object belongs to its first user.
    in_forest: Vec<Time>,
    is_claimed: Vec<bool>,
    visited_from: Vec<usize>,
    budget: usize,
}

impl<'instance> AncestorWork<'instance> {
    fn new(instance: &'instance Instance) -> Self {
        let count = instance.object_count();
        Self {
            instance,
            known: vec![0; count],
            in_forest: vec![0; count],
            is_claimed: vec![false; count],
            visited_from: vec![usize::MAX; count],
            budget: WALK_BUDGET,
        }
    }

    fn of(&mut self, object: usize) -> Time {
        let needs = &self.instance.needs()[object];
        let mut disjoint = 0;
        let mut deepest = 0;
        for &need in needs {
            let production = self.instance.object(need).production;
            if !self.is_claimed[need] {
                self.is_claimed[need] = true;
                disjoint += production + self.in_forest[need];
            }
            deepest = deepest.max(production + self.known[need]);
        }
        self.in_forest[object] = disjoint;
        let walked = if needs.len() > 1 { self.walk(object) } else { 0 };
        self.known[object] = disjoint.max(deepest).max(walked);
        self.known[object]
    }

    fn walk(&mut self, from: usize) -> Time {
        let mut work = 0;
        let mut pending = vec![from];
        while self.budget > 0
            && let Some(object) = pending.pop()
        {
            let needs = &self.instance.needs()[object];
            self.budget = self.budget.saturating_sub(needs.len());
            for &need in needs {
                if self.visited_from[need] != from {
                    self.visited_from[need] = from;
                    work += self.instance.object(need).production;
                    pending.push(need);
                }
            }
        }
        work
    }
}

//! The instance as the engines see it: only what can matter, numbered so that dependencies come first.

use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;

use super::alone::Alone;
use super::canonical::canonical_order;
use super::earliest::earliest_starts;
use crate::problem::{Instance, Lists, Rules, Time};
use crate::units::Real;

/// A final that some plan might deliver on time.
#[derive(Clone, Copy, Debug)]
pub struct Target {
    pub object: usize,
    pub deadline: Time,
    /// What it is worth at its deadline over missing it: value, bonus and the penalty avoided.
    pub prize: i64,
}

impl Target {
    /// What a delivery on time adds to the score of the empty plan.
    #[inline]
    pub fn gain(&self, delivery: Time) -> i64 {
        self.prize + self.deadline - delivery
    }
}

#[derive(Debug)]
pub struct Reduced {
    pub instance: Instance,
    pub rules: Rules,
    /// How many lines can help. They are the instance's last ones.
    pub lines: usize,
    /// Each object's position in the instance.
    pub original: Vec<usize>,
    pub production: Vec<Time>,
    pub transport: Vec<Time>,
    /// No copy can start sooner.
    pub earliest: Vec<Time>,
    /// For some objects, the steps before them on their line when they start then. The first may have such steps too.
    pub queues: FxHashMap<usize, Vec<usize>>,
    /// More copies cannot help.
    pub copies: Vec<usize>,
    pub needs: Lists,
    pub users: Lists,
    pub targets: Vec<Target>,
    /// Each object's position in `targets`.
    pub target_of: Vec<Option<usize>>,
    /// The score of the empty plan.
    pub base: i64,
    whole: OnceLock<Arc<Self>>,
}

impl Reduced {
    /// Keeps a best plan of the any-source model, whose optimum bounds every real plan.
    pub fn new(instance: &Instance, rules: Rules) -> Self {
        let order = canonical_order(instance);
        let earliest = earliest_starts(instance, rules, &order, |object, earliest| earliest[object]);
        Self::keeping(instance, rules, false, order, &earliest).with_useful_copies_and_lines()
    }

    /// The same, with each object solved alone for its earliest start. Stored jobs and exported models rest on the above.
    pub fn sharpened(instance: &Instance, rules: Rules) -> Self {
        let order = canonical_order(instance);
        let mut alone = Alone::new(instance, rules);
        let mut queues = Vec::new();
        let earliest = earliest_starts(instance, rules, &order, |object, earliest| {
            let solo = alone.solve(object, earliest);
            if !solo.queue.is_empty() {
                queues.push((object, solo.queue));
            }
            solo.start
        });
        let mut reduced = Self::keeping(instance, rules, false, order, &earliest).with_useful_copies_and_lines();
        let position = reduced.positions();
        for (object, queue) in queues.into_iter().filter(|&(object, _)| position[object] != usize::MAX) {
            reduced.queues.insert(position[object], queue.into_iter().map(|step| position[step]).collect());
        }
        reduced
    }

    /// Keeps every line and copy, and every final that these earliest starts allow, for a checker that knows no more.
    pub fn with_earliest(instance: &Instance, rules: Rules, earliest: &[Time]) -> Self {
        Self::keeping(instance, rules, false, canonical_order(instance), earliest)
    }

    /// The same instance with every object, copy and line: under the first-line scan, even a step that
    /// nothing needs can pay, by fetching a part before a lower line makes it.
    pub fn whole(&self) -> &Arc<Self> {
        self.whole.get_or_init(|| {
            let order = canonical_order(&self.instance);
            let earliest = earliest_starts(&self.instance, self.rules, &order, |object, earliest| earliest[object]);
            Arc::new(Self::keeping(&self.instance, self.rules, true, order, &earliest))
        })
    }

    fn keeping(
        instance: &Instance,
        rules: Rules,
        keeps_all: bool,
        mut original: Vec<usize>,
        earliest: &[Time],
    ) -> Self {
        let mut targets = reachable_targets(instance, rules, earliest);
        if !keeps_all {
            let is_needed = needed(instance, &targets);
            original.retain(|&object| is_needed[object]);
        }
        let position = positions(&original, instance.object_count());
        let needs = renumbered(instance.needs(), &original, &position);
        for target in &mut targets {
            target.object = position[target.object];
        }
        targets.sort_unstable_by_key(|target| target.object);
        let mut target_of = vec![None; original.len()];
        for (index, target) in targets.iter().enumerate() {
            target_of[target.object] = Some(index);
        }
        Self {
            instance: instance.clone(),
            rules,
            lines: instance.line_count(),
            production: original.iter().map(|&object| instance.object(object).production).collect(),
            transport: original.iter().map(|&object| instance.object(object).transport).collect(),
            earliest: original.iter().map(|&object| earliest[object]).collect(),
            queues: FxHashMap::default(),
            copies: vec![instance.line_count(); original.len()],
            users: needs.reversed(),
            needs,
            original,
            targets,
            target_of,
            base: rules.empty_score(instance.final_count()),
            whole: OnceLock::new(),
        }
    }

    /// A copy is worth making only to be shipped or to supply one copy of a user.
    fn with_useful_copies_and_lines(mut self) -> Self {
        for object in self.objects().rev() {
            let supplied: usize = self.users[object].iter().map(|&user| self.copies[user]).sum();
            let useful = supplied + usize::from(self.target_of[object].is_some());
            self.copies[object] = if self.transport[object] == 0 { 1 } else { useful.min(self.lines) };
        }
        self.lines = self.copies.iter().sum::<usize>().clamp(1, self.lines);
        self
    }

    pub fn objects(&self) -> std::ops::Range<usize> {
        0..self.original.len()
    }

    /// What was removed, for the log.
    pub fn summary(&self) -> String {
        let instance = &self.instance;
        let single = self.copies.iter().filter(|&&copies| copies == 1).count();
        let removed = [
            (instance.final_count(), self.targets.len(), "finals"),
            (instance.object_count(), self.objects().len(), "objects"),
            (instance.line_count(), self.lines, "lines"),
        ];
        let [finals, objects, lines] = removed.map(|(all, kept, what)| format!("{} of {all} {what}", all - kept));
        format!("removed {finals}, {objects} and {lines}; {single} objects need no second copy")
    }

    /// The instance's number for line 0.
    pub fn first_line(&self) -> usize {
        self.instance.line_count() - self.lines
    }

    #[inline]
    pub fn travel(&self, object: usize, source: usize, target: usize) -> Time {
        self.rules.travel(self.transport[object], source, target)
    }

    /// The least time from a copy's start until it can be used on another line.
    #[inline]
    pub fn carried_lag(&self, object: usize) -> Time {
        self.production[object] + self.rules.least_travel(self.transport[object])
    }

    #[inline]
    pub fn trip(&self, object: usize, line: usize) -> Time {
        self.rules.trip(self.transport[object], line, self.lines)
    }

    /// How much longer the trip is from a line that lies this far from the last.
    #[inline]
    pub fn detour(&self, object: usize, distance: usize) -> Time {
        let trip = |line: usize| self.rules.trip(self.transport[object], line, distance + 1);
        trip(0) - trip(distance)
    }

    /// The least time from the start of a final to its delivery.
    pub fn lead(&self, target: &Target) -> Time {
        self.production[target.object] + self.trip(target.object, self.lines - 1)
    }

    pub fn earliest_delivery(&self, target: &Target) -> Time {
        self.earliest[target.object] + self.lead(target)
    }

    /// The mean production time of these objects, and at least 1: the scale of a search's moves and temperatures.
    pub fn typical_production(&self, objects: impl ExactSizeIterator<Item = usize>) -> f64 {
        let count = objects.len().max(1);
        let work: Time = objects.map(|object| self.production[object]).sum();
        (work.real() / count.real()).max(1.0)
    }

    /// The parts' mean transport time against the mean production time. It is 0 on one line, where nothing travels.
    pub fn haul(&self) -> f64 {
        let parts = || self.objects().filter(|&object| self.lines > 1 && !self.users[object].is_empty());
        let transport: Time = parts().map(|part| self.transport[part]).sum();
        transport.real() / parts().count().max(1).real() / self.typical_production(self.objects())
    }

    /// Points for each tick of lateness, if being late by a typical production time costs this share of a prize.
    /// It is more than the one point that any tick costs.
    pub fn lateness_weight(&self, share: f64, typical_production: f64) -> f64 {
        (share * self.mean_prize() / typical_production).max(2.0)
    }

    pub fn mean_prize(&self) -> f64 {
        self.targets.iter().map(|target| target.prize).sum::<i64>().real() / self.targets.len().max(1).real()
    }

    /// What a final gains on average at its earliest delivery.
    pub fn mean_gain(&self) -> f64 {
        (self.earliest_delivery_bound() - self.base).real() / self.targets.len().max(1).real()
    }

    /// The score if every reachable final were delivered at its earliest.
    pub fn earliest_delivery_bound(&self) -> i64 {
        self.base + self.targets.iter().map(|target| target.gain(self.earliest_delivery(target))).sum::<i64>()
    }

    /// Whether the first-line scan can pick a worse copy than the best.
    pub fn scan_matters(&self) -> bool {
        self.rules.may_mislead(self.lines)
    }

    /// The greatest common divisor of all production and transport times, and so of every start.
    pub fn time_unit(&self) -> Time {
        self.production.iter().chain(&self.transport).copied().fold(0, greatest_common_divisor).max(1)
    }

    /// For each target, its position among the instance's finals.
    pub fn final_positions(&self) -> Vec<usize> {
        let mut by_object = vec![0; self.instance.object_count()];
        for (position, target) in self.instance.finals().iter().enumerate() {
            by_object[target.object] = position;
        }
        self.targets.iter().map(|target| by_object[self.original[target.object]]).collect()
    }

    /// Each object of the instance in this numbering, or `usize::MAX` where it was dropped.
    pub fn positions(&self) -> Vec<usize> {
        positions(&self.original, self.instance.object_count())
    }
}

fn greatest_common_divisor(first: Time, second: Time) -> Time {
    if second == 0 { first } else { greatest_common_divisor(second, first % second) }
}

fn reachable_targets(instance: &Instance, rules: Rules, earliest: &[Time]) -> Vec<Target> {
    let all = instance.finals().iter().map(|target| Target {
        object: target.object,
        deadline: target.deadline,
        prize: target.value + rules.bonus() + rules.penalty(),
    });
    all.filter(|target| {
        let times = instance.object(target.object);
        earliest[target.object] + times.production + rules.trip(times.transport, 0, 1) <= target.deadline
    })
    .collect()
}

fn needed(instance: &Instance, targets: &[Target]) -> Vec<bool> {
    let mut is_needed = vec![false; instance.object_count()];
    for target in targets {
        is_needed[target.object] = true;
    }
    for &object in instance.order().iter().rev() {
        if is_needed[object] {
            for &need in &instance.needs()[object] {
                is_needed[need] = true;
            }
        }
    }
    is_needed
}

fn positions(kept: &[usize], count: usize) -> Vec<usize> {
    let mut position = vec![usize::MAX; count];
    for (index, &object) in kept.iter().enumerate() {
        position[object] = index;
    }
    position
}

fn renumbered(needs: &Lists, kept: &[usize], position: &[usize]) -> Lists {
    let mut lists = Lists::default();
    let mut list = Vec::new();
    for &object in kept {
        list.extend(needs[object].iter().map(|&need| position[need]));
        list.sort_unstable();
        lists.push(list.drain(..));
    }
    lists
}

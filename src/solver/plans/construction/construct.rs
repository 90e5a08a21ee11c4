//! From an order of finals to a schedule.

use rustc_hash::FxHashMap;

use super::balance::balance;
use super::parameters::{BALANCED_FINALS, BYTES_PER_OBJECT_OR_LINE, LEAST_WASTE, SMALL_FINAL, WASTE_PER_OBJECT};
use super::placer::Placer;
use crate::problem::{NEVER, Time};
use crate::solver::presolve::{Reduced, Target};
use crate::solver::schedule::Placed;
use crate::units::{Bytes, Effort};

pub struct Constructor<'reduced> {
    reduced: &'reduced Reduced,
    pub placer: Placer<'reduced>,
    /// The targets delivered on time, in the order in which they were added.
    pub accepted: Vec<usize>,
    /// For each object being placed, when it should start; `NEVER` for the others.
    urgency: Vec<Time>,
    balanced: FxHashMap<usize, Option<Vec<Vec<usize>>>>,
    wasted: Effort,
}

impl<'reduced> Constructor<'reduced> {
    pub fn new(reduced: &'reduced Reduced) -> Self {
        Self {
            reduced,
            placer: Placer::new(reduced),
            accepted: Vec::new(),
            urgency: vec![NEVER; reduced.objects().len()],
            balanced: FxHashMap::default(),
            wasted: 0,
        }
    }

    /// About the memory that a construction holds.
    pub fn bytes(reduced: &Reduced) -> Bytes {
        BYTES_PER_OBJECT_OR_LINE * (reduced.objects().len() + reduced.lines)
    }

    pub fn restart(&mut self, copy_weight: f64) {
        self.placer.undo_to(0);
        self.placer.copy_weight = copy_weight;
        self.accepted.clear();
        self.wasted = 0;
    }

    pub fn schedule(&self) -> Vec<Placed> {
        self.placer.partial.steps()
    }

    pub fn value(&self) -> i64 {
        let on_time = self.reduced.targets.iter().filter(|target| self.is_on_time(target));
        self.reduced.base + on_time.map(|target| target.gain(self.placer.partial.delivery(target.object))).sum::<i64>()
    }

    /// Adds a final with its missing ancestors, or nothing if it would be late.
    pub fn add(&mut self, index: usize) {
        let target = &self.reduced.targets[index];
        let steps = self.placer.partial.len();
        let effort = self.placer.effort;
        if !self.is_on_time(target)
            && let Some(objects) = self.missing(target)
        {
            self.spread_or_gather(target, &objects);
            if steps == 0 && !self.is_on_time(target) {
                self.placer.undo_to(0);
                self.try_balancing(index);
            }
        }
        if self.is_on_time(target) {
            self.accepted.push(index);
        } else {
            self.placer.undo_to(steps);
            self.wasted += self.placer.effort - effort;
        }
    }

    /// Like [`Self::add`], but with the schedule that the final has alone, on the line where that delivers it soonest.
    pub fn add_solo(&mut self, index: usize) {
        let target = &self.reduced.targets[index];
        let steps = self.placer.partial.len();
        let mut soonest = self.placer.partial.delivery(target.object);
        let mut best_line = None;
        let mut least_clock = NEVER;
        for line in (0..self.reduced.lines).rev() {
            // A line that is further from the warehouse can only be better if it is free sooner, or has some parts.
            let clock = self.placer.clock(line);
            if self.placer.is_on(target.object, line) || clock == 0 && least_clock == 0 {
                continue;
            }
            least_clock = least_clock.min(clock);
            self.placer.place_solo(target.object, line, 0, &mut Vec::new());
            let delivery = self.placer.partial.delivery(target.object);
            if delivery < soonest {
                soonest = delivery;
                best_line = Some(line);
            }
            self.placer.undo_to(steps);
        }
        if let Some(line) = best_line
            && soonest <= target.deadline
        {
            self.placer.place_solo(target.object, line, 0, &mut Vec::new());
        }
        if self.is_on_time(target) {
            self.accepted.push(index);
        }
    }

    /// Places the ancestors of all these finals together, each by its latest start for the given
    /// final starts. Long chains of later finals then begin while earlier finals are being made.
    pub fn blend(&mut self, starts: &[(usize, Time)]) {
        if let Some(&(first, _)) = starts.first() {
            // A final that only balancing delivers on time keeps its own schedule.
            self.add(first);
            if !self.balanced.contains_key(&first) {
                self.restart(self.placer.copy_weight);
            }
        }
        let roots: Vec<(usize, Time)> =
            starts.iter().map(|&(index, start)| (self.reduced.targets[index].object, start)).collect();
        for object in self.by_urgency(&roots, |_, _| true).unwrap_or_default() {
            if !self.placer.partial.is_made(object) {
                self.placer.place(object);
            }
        }
        self.accepted = starts
            .iter()
            .map(|&(index, _)| index)
            .filter(|&index| self.is_on_time(&self.reduced.targets[index]))
            .collect();
    }

    fn is_on_time(&self, target: &Target) -> bool {
        self.placer.partial.delivery(target.object) <= target.deadline
    }

    /// The final and its unmade ancestors, unless they plainly cannot fit or take too long to try.
    fn missing(&mut self, target: &Target) -> Option<Vec<usize>> {
        let allowance = LEAST_WASTE.max(WASTE_PER_OBJECT * (self.urgency.len() * self.reduced.lines));
        let most = if self.wasted > allowance { SMALL_FINAL } else { usize::MAX };
        let lines = 0..self.reduced.lines;
        let overhang: Time = lines.map(|line| (self.placer.clock(line) - target.deadline).max(0)).sum();
        let room = target.deadline * self.reduced.lines as Time + overhang - self.placer.work();
        self.by_urgency(&[(target.object, 0)], |count, work| count <= most && work <= room)
    }

    /// The roots and their unmade ancestors, most urgent first, while `fits(count, work)` holds.
    fn by_urgency(&mut self, roots: &[(usize, Time)], fits: impl Fn(usize, Time) -> bool) -> Option<Vec<usize>> {
        let reduced = self.reduced;
        for &(object, start) in roots {
            self.urgency[object] = start;
        }
        let mut objects: Vec<usize> = roots.iter().map(|&(object, _)| object).collect();
        let mut next = 0;
        let mut work = 0;
        while let Some(&object) = objects.get(next).filter(|_| fits(objects.len(), work)) {
            next += 1;
            work += reduced.production[object];
            self.placer.effort += 8 * (1 + reduced.needs[object].len());
            for &need in &reduced.needs[object] {
                if self.urgency[need] == NEVER && !self.placer.partial.is_made(need) {
                    self.urgency[need] = NEVER - 1;
                    objects.push(need);
                }
            }
        }
        let is_complete = fits(objects.len(), work);
        if is_complete {
            self.sort_by_latest_start(&mut objects);
        }
        for &object in &objects {
            self.urgency[object] = NEVER;
        }
        is_complete.then_some(objects)
    }

    fn sort_by_latest_start(&mut self, objects: &mut [usize]) {
        let reduced = self.reduced;
        objects.sort_unstable();
        for &object in objects.iter().rev() {
            for &need in &reduced.needs[object] {
                if self.urgency[need] != NEVER {
                    let lead = reduced.carried_lag(need);
                    self.urgency[need] = self.urgency[need].min(self.urgency[object] - lead);
                }
            }
        }
        objects.sort_by_key(|&object| self.urgency[object]);
    }

    /// Spreads the objects over the lines, or keeps them on one where transport makes that faster.
    fn spread_or_gather(&mut self, target: &Target, objects: &[usize]) {
        let reduced = self.reduced;
        let steps = self.placer.partial.len();
        let work: Time = objects.iter().map(|&object| reduced.production[object]).sum();
        let finish = |line| (self.placer.clock(line) + work + reduced.trip(target.object, line), line);
        let gathering = (0..reduced.lines).rev().map(finish).min_by_key(|&(delivery, _)| delivery);
        for &object in objects {
            self.placer.place(object);
        }
        let spread = self.placer.partial.delivery(target.object);
        let Some((_, line)) = gathering.filter(|&(delivery, _)| delivery <= spread && objects.len() > 1) else {
            return;
        };
        self.placer.undo_to(steps);
        for &object in objects {
            self.placer.place_on(object, line);
        }
        if self.placer.partial.delivery(target.object) > spread {
            self.placer.undo_to(steps);
            for &object in objects {
                self.placer.place(object);
            }
        }
    }

    fn try_balancing(&mut self, index: usize) {
        let target = &self.reduced.targets[index];
        if self.balanced.len() < BALANCED_FINALS {
            self.balanced.entry(index).or_insert_with(|| balance(self.reduced, target));
        }
        let Some(Some(by_line)) = self.balanced.get(&index) else { return };
        for (line, parts) in by_line.iter().enumerate() {
            for &part in parts {
                self.placer.place_on(part, line);
            }
        }
        self.placer.place(target.object);
    }
}

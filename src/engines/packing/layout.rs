//! Steps laid out on lines, where a step may start before its parts are there, or deliver late, at a cost.
//! A change then touches only the lines that it is made on, instead of the whole plan.

use super::graph::Graph;
use crate::presolve::Reduced;
use crate::problem::{Rules, Time};
use crate::schedule::Placed;
use crate::units::{Count, Effort, Real};

/// The line of a step that is not made.
pub const ABSENT: usize = usize::MAX;

#[derive(Clone, Copy)]
pub struct Step {
    pub line: usize,
    pub start: Time,
    pub production: Time,
    transport: Time,
    /// Points for each tick by which it starts before one of its parts is there.
    pub haste_weight: f64,
    /// The target whose delivery it is, while that is made.
    pub ships: Option<usize>,
}

impl Step {
    #[inline]
    pub fn end(&self) -> Time {
        self.start + self.production
    }

    #[inline]
    fn arrival(&self, rules: Rules, line: usize) -> Time {
        self.end() + rules.travel(self.transport, self.line, line)
    }
}

/// Points for each tick of haste, of lateness and of idle time.
#[derive(Clone, Copy)]
pub struct Weights {
    pub haste: f64,
    pub lateness: f64,
    pub idle: f64,
}

pub struct Layout<'run> {
    pub reduced: &'run Reduced,
    pub graph: Graph,
    pub steps: Vec<Step>,
    pub lines: Vec<Vec<usize>>,
    /// For each target, points for each tick of lateness.
    pub lateness_weights: Vec<f64>,
    /// The steps that were hasty or late when the weights were last adjusted.
    pub violations: Vec<usize>,
    /// What the change in hand costs, in points.
    pub loss: f64,
    /// Points for each tick of a step's start, times its production. The order on a busy line does not change that sum.
    pub idle_weight: f64,
    /// What has not yet been charged to the run.
    pub effort: Effort,
    /// What undoes the change in hand. Only the first `touched_lines` of the old lines count; the rest keep their memory.
    old_steps: Vec<OldStep>,
    old_lines: Vec<OldLine>,
    touched_lines: usize,
}

struct OldStep {
    index: usize,
    line: usize,
    start: Time,
    ships: Option<usize>,
}

#[derive(Default)]
struct OldLine {
    line: usize,
    order: Vec<usize>,
}

impl<'run> Layout<'run> {
    pub fn new(reduced: &'run Reduced, schedule: &[Placed]) -> Self {
        let graph = Graph::new(reduced, schedule);
        let step = |(index, &object): (usize, &usize)| {
            let (line, start) = schedule.get(index).map_or((ABSENT, 0), |placed| (placed.line, placed.start));
            let production = reduced.production[object];
            let transport = reduced.transport[object];
            Step { line, start, production, transport, haste_weight: 1.0, ships: None }
        };
        let mut steps: Vec<Step> = graph.objects.iter().enumerate().map(step).collect();
        for (target, &step) in graph.shipped.iter().enumerate() {
            steps[step].ships = (steps[step].line != ABSENT).then_some(target);
        }
        let mut lines = vec![Vec::new(); reduced.lines];
        for (index, placed) in schedule.iter().enumerate() {
            lines[placed.line].push(index);
        }
        for line in &mut lines {
            line.sort_by_key(|&step| (steps[step].start, steps[step].production));
        }
        let lateness_weights = vec![1.0; reduced.targets.len()];
        Self {
            reduced,
            graph,
            steps,
            lines,
            lateness_weights,
            violations: Vec::new(),
            loss: 0.0,
            idle_weight: 0.0,
            effort: 0,
            old_steps: Vec::new(),
            old_lines: Vec::new(),
            touched_lines: 0,
        }
    }

    pub fn set_weights(&mut self, Weights { haste, lateness, idle }: Weights) {
        for step in &mut self.steps {
            step.haste_weight = haste;
        }
        self.lateness_weights.fill(lateness);
        self.idle_weight = idle;
    }

    /// When all parts of a step are on the line. A part that is not made is never waited for.
    #[inline]
    pub fn ready(&self, step: usize, line: usize) -> Time {
        let parts = self.graph.needs[step].iter().map(|&need| &self.steps[need]).filter(|part| part.line != ABSENT);
        parts.fold(0, |ready, part| part.arrival(self.reduced.rules, line).max(ready))
    }

    pub fn lateness(&self, target: usize, step: &Step) -> Time {
        step.end() + self.reduced.rules.trip(step.transport, step.line, self.lines.len())
            - self.reduced.targets[target].deadline
    }

    /// Everything that depends on where and when this step is made.
    #[inline]
    fn cost(&self, index: usize, step: &Step) -> f64 {
        if step.line == ABSENT {
            return 0.0;
        }
        let rules = self.reduced.rules;
        let mut haste = 0;
        for part in self.graph.needs[index].iter().map(|&need| &self.steps[need]).filter(|part| part.line != ABSENT) {
            haste += (part.arrival(rules, step.line) - step.start).max(0);
        }
        let mut cost = step.haste_weight * haste.real() + self.idle_weight * step.production.real() * step.start.real();
        for user in self.graph.users[index].iter().map(|&user| &self.steps[user]).filter(|user| user.line != ABSENT) {
            cost += user.haste_weight * (step.arrival(rules, user.line) - user.start).max(0).real();
        }
        if let Some(target) = step.ships {
            let lateness = self.lateness(target, step);
            cost += (lateness - self.reduced.targets[target].prize).real()
                + self.lateness_weights[target] * lateness.max(0).real();
        }
        cost
    }

    #[inline]
    pub fn put(&mut self, index: usize, line: usize, start: Time) {
        let old = self.steps[index];
        let new = Step { line, start, ..old };
        self.loss += self.cost(index, &new) - self.cost(index, &old);
        self.effort += 4 + self.graph.needs[index].len() + self.graph.users[index].len();
        self.old_steps.push(OldStep { index, line: old.line, start: old.start, ships: old.ships });
        self.steps[index] = new;
    }

    pub fn ship(&mut self, index: usize, ships: Option<usize>) {
        let old = self.steps[index];
        self.loss += self.cost(index, &Step { ships, ..old }) - self.cost(index, &old);
        self.old_steps.push(OldStep { index, line: old.line, start: old.start, ships: old.ships });
        self.steps[index].ships = ships;
    }

    /// A line's order, to be changed and then retimed.
    pub fn edit(&mut self, line: usize) -> &mut Vec<usize> {
        if self.old_lines[..self.touched_lines].iter().all(|old| old.line != line) {
            self.old_lines.resize_with(self.old_lines.len().max(self.touched_lines + 1), Default::default);
            let old = &mut self.old_lines[self.touched_lines];
            old.line = line;
            old.order.clone_from(&self.lines[line]);
            self.touched_lines += 1;
            self.effort += 4 + old.order.len() / 16;
        }
        &mut self.lines[line]
    }

    /// The steps at the `fresh` positions wait for their parts. Later ones close up or give way, but wait no
    /// longer than they did. Returns false once pushing them has cost more than `limit`.
    pub fn retime(&mut self, line: usize, fresh: std::ops::Range<usize>, limit: f64) -> bool {
        let mut clock = self.clock(line, fresh.start);
        for position in fresh.start..self.lines[line].len() {
            let index = self.lines[line][position];
            let is_fresh = position < fresh.end;
            let old_line = self.steps[index].line;
            let old_start = self.steps[index].start;
            let start = match is_fresh {
                true => self.ready(index, line).max(clock),
                false if clock < old_start => self.ready(index, line).clamp(clock, old_start),
                false if clock > old_start && self.loss > limit => return false,
                false => clock,
            };
            if (line, start) != (old_line, old_start) {
                self.put(index, line, start);
            } else if !is_fresh {
                break;
            }
            clock = start + self.steps[index].production;
        }
        true
    }

    /// When the steps before a position have ended.
    #[inline]
    pub fn clock(&self, line: usize, position: usize) -> Time {
        position.checked_sub(1).map_or(0, |before| self.steps[self.lines[line][before]].end())
    }

    /// The position of the first step whose middle is not before this time.
    #[inline]
    pub fn position_at(&self, line: usize, time: Time) -> usize {
        self.lines[line].partition_point(|&step| self.steps[step].start + self.steps[step].production / 2 < time)
    }

    pub fn position_of(&self, step: usize) -> usize {
        let Step { line, start, .. } = self.steps[step];
        let steps = &self.steps;
        let first = self.lines[line].partition_point(|&other| steps[other].start < start);
        (first..self.lines[line].len())
            .chain(0..first)
            .find(|&position| self.lines[line][position] == step)
            .unwrap_or(0)
    }

    pub fn keep(&mut self) {
        self.old_steps.clear();
        self.touched_lines = 0;
        self.loss = 0.0;
    }

    pub fn undo(&mut self) {
        for old in self.old_steps.iter().rev() {
            let step = &mut self.steps[old.index];
            step.line = old.line;
            step.start = old.start;
            step.ships = old.ships;
        }
        for OldLine { line, order } in &mut self.old_lines[..self.touched_lines] {
            std::mem::swap(&mut self.lines[*line], order);
        }
        self.keep();
    }

    /// A real schedule with the same lines and, as far as the parts allow, the same order.
    pub fn schedule(&self) -> Vec<Placed> {
        let mut steps = self.steps.clone();
        let mut clocks = vec![0; self.lines.len()];
        let mut order: Vec<usize> = self.lines.iter().flatten().copied().collect();
        order.sort_by_key(|&step| self.graph.objects[step]);
        let mut ranks = vec![(0, 0); steps.len()];
        for &step in &order {
            let own = (steps[step].start, steps[step].production.min(1) + self.position_of(step).signed());
            ranks[step] = self.graph.needs[step].iter().map(|&need| ranks[need]).fold(own, Ord::max);
        }
        order.sort_by_key(|&step| ranks[step]);
        for &step in &order {
            let line = steps[step].line;
            let arrivals = self.graph.needs[step].iter().map(|&need| steps[need].arrival(self.reduced.rules, line));
            steps[step].start = arrivals.fold(clocks[line], Time::max);
            clocks[line] = steps[step].end();
        }
        order
            .into_iter()
            .map(|step| Placed { object: self.graph.objects[step], line: steps[step].line, start: steps[step].start })
            .collect()
    }
}

//! Steps laid out on lines, where a step may start before its parts are there, or deliver late, at a cost.
//! A change then touches only the lines that it is made on, instead of the whole plan.

use super::step::{ABSENT, Step, Ties};
use crate::problem::Time;
use crate::solver::presolve::Reduced;
use crate::solver::schedule::Placed;
use crate::units::{Effort, Real};

/// Points for each tick of haste, of lateness and of idle time.
#[derive(Clone, Copy)]
pub struct Weights {
    pub haste: f64,
    pub lateness: f64,
    pub idle: f64,
}

pub struct Layout<'run> {
    pub reduced: &'run Reduced,
    /// Whether a part is fetched only from the lowest line that makes it, so that the first-line scan delays nothing.
    pub heeds_scan: bool,
    pub steps: Vec<Step>,
    pub ties: Vec<Ties>,
    pub lines: Vec<Vec<usize>>,
    /// For each object, its steps.
    pub copies: Vec<Vec<usize>>,
    /// For each target, points for each tick of lateness.
    pub lateness_weights: Vec<f64>,
    /// The haste weight of an object's first step.
    pub usual_haste_weight: f64,
    /// Points for each tick of a step's start, times its production. The order on a busy line does not change that sum.
    pub idle_weight: f64,
    /// The steps that were hasty or late when the weights were last adjusted.
    pub violations: Vec<usize>,
    /// Steps that the change in hand may have left without a purpose.
    pub orphans: Vec<usize>,
    /// What the change in hand costs, in points.
    pub loss: f64,
    /// What has not yet been charged to the run.
    pub effort: Effort,
    /// Places in `steps` that hold none.
    vacant: Vec<usize>,
    /// What undoes the change in hand. Only the first `touched_lines` of the old lines count; the rest keep their memory.
    journal: Vec<Change>,
    old_lines: Vec<OldLine>,
    touched_lines: usize,
}

#[derive(Clone, Copy)]
enum Change {
    Moved { step: usize, line: usize, start: Time },
    Shipped { step: usize, target: Option<usize> },
    Created { step: usize },
    Removed { step: usize },
    Tied { part: usize, user: usize },
    Untied { part: usize, user: usize },
}

#[derive(Default)]
struct OldLine {
    line: usize,
    order: Vec<usize>,
}

impl<'run> Layout<'run> {
    pub fn new(reduced: &'run Reduced, schedule: &[Placed], heeds_scan: bool) -> Self {
        let mut layout = Self {
            reduced,
            heeds_scan,
            steps: Vec::new(),
            ties: Vec::new(),
            lines: vec![Vec::new(); reduced.lines],
            copies: vec![Vec::new(); reduced.objects().len()],
            lateness_weights: vec![1.0; reduced.targets.len()],
            usual_haste_weight: 1.0,
            idle_weight: 0.0,
            violations: Vec::new(),
            orphans: Vec::new(),
            loss: 0.0,
            effort: 0,
            vacant: Vec::new(),
            journal: Vec::new(),
            old_lines: Vec::new(),
            touched_lines: 0,
        };
        for placed in schedule {
            let step = layout.create(placed.object);
            layout.put(step, placed.line, placed.start);
            layout.lines[placed.line].push(step);
            layout.keep();
        }
        for line in &mut layout.lines {
            line.sort_by_key(|&step| (schedule[step].start, schedule[step].end(reduced)));
        }
        for (user, placed) in schedule.iter().enumerate() {
            for &need in &reduced.needs[placed.object] {
                layout.tie(layout.nearest(need, placed.line).expect("a schedule has all its parts"), user);
            }
            layout.keep();
        }
        for (index, target) in reduced.targets.iter().enumerate() {
            let copies = layout.copies[target.object].iter().copied();
            if let Some(step) = copies.min_by_key(|&step| schedule[step].delivery(reduced)) {
                layout.steps[step].ships = Some(index);
            }
        }
        layout
    }

    pub fn set_weights(&mut self, Weights { haste, lateness, idle }: Weights) {
        for step in &mut self.steps {
            step.haste_weight = haste;
        }
        self.usual_haste_weight = haste;
        self.lateness_weights.fill(lateness);
        self.idle_weight = idle;
    }

    #[inline]
    pub fn arrival(&self, step: usize, line: usize) -> Time {
        self.steps[step].arrival(self.reduced.rules, line)
    }

    /// When all parts of a step are on the line.
    #[inline]
    pub fn ready(&self, step: usize, line: usize) -> Time {
        self.ties[step].parts.iter().fold(0, |ready, &part| self.arrival(part, line).max(ready))
    }

    pub fn lateness(&self, target: usize, step: &Step) -> Time {
        step.end() + self.reduced.rules.trip(step.transport, step.line, self.lines.len())
            - self.reduced.targets[target].deadline
    }

    /// What it costs that the user does not wait for the part.
    #[inline]
    fn haste_cost(&self, part: &Step, user: &Step) -> f64 {
        if user.line == ABSENT {
            return 0.0;
        }
        user.haste_weight * part.haste(self.reduced.rules, user).real()
    }

    /// What a step costs by itself: for idle time, and for its delivery.
    #[inline]
    fn own_cost(&self, step: &Step) -> f64 {
        let idle_cost = self.idle_weight * step.production.real() * step.start.real();
        let Some(target) = step.ships else { return idle_cost };
        let lateness = self.lateness(target, step);
        idle_cost
            + (lateness - self.reduced.targets[target].prize).real()
            + self.lateness_weights[target] * lateness.max(0).real()
    }

    /// Moves a step, or puts a new one in its first place.
    #[inline]
    pub fn put(&mut self, index: usize, line: usize, start: Time) {
        let rules = self.reduced.rules;
        let old = self.steps[index];
        let new = Step { line, start, ..old };
        let Ties { parts, users } = &self.ties[index];
        let mut loss = self.own_cost(&new);
        let mut haste = 0;
        if old.line == ABSENT {
            haste = parts.iter().map(|&part| self.steps[part].haste(rules, &new)).sum();
        } else {
            loss -= self.own_cost(&old);
            for part in parts.iter().map(|&part| &self.steps[part]) {
                haste += part.haste(rules, &new) - part.haste(rules, &old);
            }
            for user in users.iter().map(|&user| &self.steps[user]) {
                loss += user.haste_weight * (new.haste(rules, user) - old.haste(rules, user)).real();
            }
        }
        self.loss += loss + new.haste_weight * haste.real();
        self.effort += 4 + parts.len() + users.len();
        self.journal.push(Change::Moved { step: index, line: old.line, start: old.start });
        self.steps[index] = new;
    }

    pub fn ship(&mut self, index: usize, ships: Option<usize>) {
        let old = self.steps[index];
        self.loss += self.own_cost(&Step { ships, ..old }) - self.own_cost(&old);
        self.journal.push(Change::Shipped { step: index, target: old.ships });
        self.steps[index].ships = ships;
    }

    /// A step that is on no line yet. It is to be tied to its parts, and then put on one before any other step moves.
    pub fn create(&mut self, object: usize) -> usize {
        // A step must not shed a high weight by being made anew.
        let weights = self.copies[object].iter().map(|&copy| self.steps[copy].haste_weight);
        let step = Step::unplaced(self.reduced, object, weights.fold(self.usual_haste_weight, f64::max));
        let index = self.vacant.pop().unwrap_or(self.steps.len());
        if index == self.steps.len() {
            self.steps.push(step);
            self.ties.push(Ties::default());
        }
        self.steps[index] = step;
        self.copies[object].push(index);
        self.journal.push(Change::Created { step: index });
        self.effort += 10;
        index
    }

    /// Takes out a step that has no ties left, and is no longer in its line's order.
    pub fn remove(&mut self, index: usize) {
        let old = self.steps[index];
        self.loss -= self.own_cost(&old);
        self.journal.push(Change::Moved { step: index, line: old.line, start: old.start });
        self.steps[index].line = ABSENT;
        take_out(&mut self.copies[self.steps[index].object], index);
        self.journal.push(Change::Removed { step: index });
    }

    pub fn tie(&mut self, part: usize, user: usize) {
        self.loss += self.haste_cost(&self.steps[part], &self.steps[user]);
        self.join(part, user);
        self.journal.push(Change::Tied { part, user });
    }

    pub fn untie(&mut self, part: usize, user: usize) {
        self.loss -= self.haste_cost(&self.steps[part], &self.steps[user]);
        self.separate(part, user);
        self.orphans.push(part);
        self.journal.push(Change::Untied { part, user });
    }

    fn join(&mut self, part: usize, user: usize) {
        self.ties[user].parts.push(part);
        self.ties[part].users.push(user);
        self.effort += 6;
    }

    fn separate(&mut self, part: usize, user: usize) {
        self.effort += 6 + self.ties[part].users.len() / 8;
        take_out(&mut self.ties[user].parts, part);
        take_out(&mut self.ties[part].users, user);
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

    pub fn keep(&mut self) {
        for change in &self.journal {
            if let Change::Removed { step } = *change {
                self.vacant.push(step);
            }
        }
        self.journal.clear();
        self.orphans.clear();
        self.touched_lines = 0;
        self.loss = 0.0;
    }

    pub fn undo(&mut self) {
        while let Some(change) = self.journal.pop() {
            match change {
                Change::Moved { step, line, start } => {
                    self.steps[step].line = line;
                    self.steps[step].start = start;
                }
                Change::Shipped { step, target } => self.steps[step].ships = target,
                Change::Created { step } => {
                    take_out(&mut self.copies[self.steps[step].object], step);
                    self.vacant.push(step);
                }
                Change::Removed { step } => self.copies[self.steps[step].object].push(step),
                Change::Tied { part, user } => self.separate(part, user),
                Change::Untied { part, user } => self.join(part, user),
            }
        }
        for OldLine { line, order } in &mut self.old_lines[..self.touched_lines] {
            std::mem::swap(&mut self.lines[*line], order);
        }
        self.keep();
    }
}

/// The newest entries are the likeliest to go.
fn take_out(list: &mut Vec<usize>, entry: usize) {
    if let Some(position) = list.iter().rposition(|&listed| listed == entry) {
        list.swap_remove(position);
    }
}

//! Reasoning about summed work, which differences between pairs cannot do.

use super::solver::{Conflict, Literal, Trail};
use super::tasks::{First, Tasks};
use crate::problem::Time;

#[derive(Default)]
pub struct Load {
    /// The tasks by latest end.
    by_due: Vec<(Time, usize)>,
    /// For each position there, the least idle time that the line has by this or a later due, and where.
    spare: Vec<(Time, usize)>,
    firsts_by_due: Vec<(Time, First)>,
    causes: Vec<Literal>,
}

impl Load {
    pub fn propagate(&mut self, tasks: &Tasks, lines: usize, trail: &mut Trail) -> Result<(), Conflict> {
        if self.by_due.is_empty() {
            self.by_due = (0..tasks.all.len()).map(|task| (0, task)).collect();
        }
        for (due, task) in self.by_due.iter_mut() {
            *due = trail.upper(tasks.all[*task].start) + tasks.all[*task].production;
        }
        self.by_due.sort_unstable();
        for line in 0..lines {
            self.check_line(tasks, line, trail)?;
        }
        self.check_all_lines(tasks, lines as Time, trail)
    }

    /// The work due by a time fits on the lines by then.
    fn check_all_lines(&mut self, tasks: &Tasks, lines: Time, trail: &mut Trail) -> Result<(), Conflict> {
        let made = tasks.firsts.iter().filter(|first| trail.is_true(first.made));
        self.firsts_by_due.clear();
        self.firsts_by_due.extend(made.map(|&first| (trail.upper(first.start) + first.production, first)));
        self.firsts_by_due.sort_unstable_by_key(|&(due, _)| due);
        let mut work = 0;
        let Some(last) = self.firsts_by_due.iter().position(|&(due, first)| {
            work += first.production;
            work > lines * due
        }) else {
            return Ok(());
        };
        let causes =
            |&(_, first): &(Time, First)| [first.made, first.start.at_most((work - 1) / lines - first.production)];
        trail.infer(Literal::FALSE, &self.firsts_by_due[..=last].iter().flat_map(causes).collect::<Vec<_>>())
    }

    /// A task that would overload the line goes elsewhere.
    fn check_line(&mut self, tasks: &Tasks, line: usize, trail: &mut Trail) -> Result<(), Conflict> {
        let on = |task: usize| tasks.all[task].on[line];
        let mut work = 0;
        self.spare.clear();
        for (position, &(due, task)) in self.by_due.iter().enumerate() {
            work += if trail.is_true(on(task)) { tasks.all[task].production } else { 0 };
            self.spare.push((due - work, position));
        }
        let mut tightest = (Time::MAX, 0);
        for position in (0..self.by_due.len()).rev() {
            tightest = tightest.min(self.spare[position]);
            let (spare, last) = tightest;
            let task = self.by_due[position].1;
            let work = self.by_due[last].0 - spare;
            let production = tasks.all[task].production;
            if spare < 0 {
                self.list_causes(tasks, trail, last, work - 1, on);
                return trail.infer(Literal::FALSE, &self.causes);
            }
            if spare < production && !trail.is_true(on(task)) && !trail.is_false(on(task)) {
                self.list_causes(tasks, trail, last, work + production - 1, on);
                self.causes.push(tasks.all[task].start.at_most(work - 1));
                trail.infer(!on(task), &self.causes)?;
            }
        }
        Ok(())
    }

    /// The counted tasks up to a position, each ending by `due`.
    fn list_causes(&mut self, tasks: &Tasks, trail: &Trail, last: usize, due: Time, counts: impl Fn(usize) -> Literal) {
        self.causes.clear();
        for &(_, task) in self.by_due[..=last].iter().filter(|&&(_, task)| trail.is_true(counts(task))) {
            self.causes.extend([counts(task), tasks.all[task].start.at_most(due - tasks.all[task].production)]);
        }
    }
}

//! Reasoning about summed work, which differences between pairs cannot do.

use super::solver::{Conflict, Literal, Trail};
use super::tasks::{First, Tasks};
use crate::problem::Time;

/// A task, or a first copy, with its latest end.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Due<Work> {
    time: Time,
    work: Work,
}

/// The idle time that a line has by the due at some position.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Spare {
    time: Time,
    position: usize,
}

#[derive(Default)]
pub struct Load {
    by_due: Vec<Due<usize>>,
    spare: Vec<Spare>,
    firsts_by_due: Vec<Due<First>>,
    causes: Vec<Literal>,
}

impl Load {
    pub fn propagate(&mut self, tasks: &Tasks, lines: usize, trail: &mut Trail) -> Result<(), Conflict> {
        if self.by_due.is_empty() {
            self.by_due = (0..tasks.all.len()).map(|task| Due { time: 0, work: task }).collect();
        }
        for due in &mut self.by_due {
            let task = &tasks.all[due.work];
            due.time = trail.upper(task.start) + task.production;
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
        for &first in made {
            self.firsts_by_due.push(Due { time: trail.upper(first.start) + first.production, work: first });
        }
        self.firsts_by_due.sort_unstable_by_key(|due| due.time);
        let mut work = 0;
        for (last, due) in self.firsts_by_due.iter().enumerate() {
            work += due.work.production;
            if work > lines * due.time {
                // The latest time by which this work still would not fit gives the weakest causes.
                let too_soon = (work - 1) / lines;
                self.causes.clear();
                for Due { work: first, .. } in &self.firsts_by_due[..=last] {
                    self.causes.extend([first.made, first.start.at_most(too_soon - first.production)]);
                }
                return trail.infer(Literal::FALSE, &self.causes);
            }
        }
        Ok(())
    }

    /// A task that would overload the line goes elsewhere.
    fn check_line(&mut self, tasks: &Tasks, line: usize, trail: &mut Trail) -> Result<(), Conflict> {
        let on = |task: usize| tasks.all[task].on[line];
        let mut work = 0;
        self.spare.clear();
        for (position, &Due { time: due, work: task }) in self.by_due.iter().enumerate() {
            work += if trail.is_true(on(task)) { tasks.all[task].production } else { 0 };
            self.spare.push(Spare { time: due - work, position });
        }
        // A task adds to the work of its own due and of every later one.
        let mut tightest = Spare { time: Time::MAX, position: 0 };
        for position in (0..self.by_due.len()).rev() {
            tightest = tightest.min(self.spare[position]);
            let Spare { time: spare, position: last } = tightest;
            let task = self.by_due[position].work;
            let work = self.by_due[last].time - spare;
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
        for task in self.by_due[..=last].iter().map(|due| due.work).filter(|&task| trail.is_true(counts(task))) {
            self.causes.extend([counts(task), tasks.all[task].start.at_most(due - tasks.all[task].production)]);
        }
    }
}

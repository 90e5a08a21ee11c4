//! The variables: a task for each copy that might help, and the order of every two tasks.

use std::ops::Range;

use super::solver::{Integer, Literal, Solver, Trail};
use crate::problem::Time;
use crate::solver::presolve::{Reduced, Windows};
use crate::solver::schedule::Placed;
use crate::units::Real;

pub struct Task {
    pub object: usize,
    pub production: Time,
    pub made: Literal,
    pub start: Integer,
    /// Whether it is made on each line.
    pub on: Vec<Literal>,
}

/// The earliest copy of an object, on whichever line.
#[derive(Clone, Copy)]
pub struct First {
    pub made: Literal,
    pub start: Integer,
    pub production: Time,
}

pub struct Tasks {
    pub all: Vec<Task>,
    /// For each object: one task that chooses its line or, if copies can help, one on each line.
    pub copies: Vec<Range<usize>>,
    pub firsts: Vec<First>,
    /// For two tasks: both are made on one line, in this order.
    before: Vec<Literal>,
}

impl Tasks {
    pub fn new(solver: &mut Solver, reduced: &Reduced, windows: &Windows) -> Self {
        let mut tasks = Self { all: Vec::new(), copies: Vec::new(), firsts: Vec::new(), before: Vec::new() };
        let longest = reduced.production.iter().copied().fold(1, Time::max).real();
        for object in reduced.objects() {
            let priority = if reduced.target_of[object].is_some() {
                1.0
            } else {
                0.9 * reduced.production[object].real() / longest
            };
            tasks.add_object(solver, reduced, object, windows.latest[object], priority);
        }
        for (first, second) in tasks.all.iter().flat_map(|first| tasks.all.iter().map(move |second| (first, second))) {
            let may_meet =
                first.on.iter().zip(&second.on).any(|(&one, &other)| one != Literal::FALSE && other != Literal::FALSE);
            let has_time = reduced.earliest[first.object] + first.production <= windows.latest[second.object];
            tasks.before.push(if may_meet && has_time && first.object != second.object {
                solver.choice(0.0)
            } else {
                Literal::FALSE
            });
        }
        tasks
    }

    fn add_object(&mut self, solver: &mut Solver, reduced: &Reduced, object: usize, latest: Time, priority: f64) {
        let earliest = reduced.earliest[object];
        let production = reduced.production[object];
        let lines = 0..reduced.lines;
        let count = self.all.len();
        if latest < earliest {
            self.firsts.push(First { made: Literal::FALSE, start: solver.integer(0, 0), production });
            return self.copies.push(count..count);
        }
        let first = First { made: solver.choice(0.0), start: solver.integer(earliest, latest), production };
        if reduced.copies[object] == 1 {
            let on = lines.map(|_| solver.choice(priority)).collect();
            self.all.push(Task { object, production, made: first.made, start: first.start, on });
        } else {
            for line in lines.clone() {
                let made = solver.choice(priority);
                let on = lines.clone().map(|other| if other == line { made } else { Literal::FALSE }).collect();
                self.all.push(Task { object, production, made, start: solver.integer(earliest, latest), on });
            }
        }
        self.firsts.push(first);
        self.copies.push(count..self.all.len());
    }

    #[inline]
    pub fn before(&self, first: usize, second: usize) -> Literal {
        self.before[first * self.all.len() + second]
    }

    /// The steps made, in order of rank if there are ranks.
    pub fn schedule(&self, trail: &Trail, ranks: Option<&[Integer]>) -> Vec<Placed> {
        let placed = |index: usize| {
            let task = &self.all[index];
            let line = task.on.iter().position(|&on| trail.is_true(on))?;
            Some(Placed { object: task.object, line, start: trail.lower(task.start) })
        };
        let mut order: Vec<usize> = (0..self.all.len()).collect();
        order.sort_by_key(|&index| ranks.map(|ranks| trail.lower(ranks[index])));
        order.into_iter().filter_map(placed).collect()
    }
}

//! Schedules as clauses and conditional differences, one function for each family.

use super::loss::Loss;
use super::solver::{Literal, Solver};
use super::tasks::Tasks;
use crate::solver::presolve::{Reduced, Windows};

pub struct Encoder<'model> {
    pub solver: &'model mut Solver,
    pub reduced: &'model Reduced,
    pub tasks: &'model Tasks,
    /// For each task, the literals by which it would be of use.
    purposes: Vec<Vec<Literal>>,
    /// For each object, the literals by which its first copy is carried.
    fetches: Vec<Vec<Literal>>,
    /// For each object with several tasks, the literals by which each is the first.
    leads: Vec<Vec<Literal>>,
}

impl<'model> Encoder<'model> {
    pub fn new(solver: &'model mut Solver, reduced: &'model Reduced, tasks: &'model Tasks) -> Self {
        Self {
            solver,
            reduced,
            tasks,
            fetches: vec![Vec::new(); reduced.objects().len()],
            leads: vec![Vec::new(); reduced.objects().len()],
            purposes: vec![Vec::new(); tasks.all.len()],
        }
    }

    /// Adds the constraints other than supply, and returns what each target can lose.
    pub fn encode(&mut self, windows: &Windows) -> Vec<Loss> {
        let reduced = self.reduced;
        let tasks = self.tasks;
        let losses = (0..reduced.targets.len()).map(|target| self.shipping(target, windows)).collect();
        for object in reduced.objects() {
            self.first_copy(object);
        }
        for index in 0..tasks.all.len() {
            self.one_line(index);
            for other in 0..index {
                self.line_order(other, index);
            }
        }
        losses
    }

    /// Lets a step take a part from any line, and rules out the copies that are then spare.
    pub fn supply_from_any_line(&mut self) {
        let reduced = self.reduced;
        for (index, task) in self.tasks.all.iter().enumerate() {
            for &need in &reduced.needs[task.object] {
                self.supply(index, need);
            }
        }
        for object in reduced.objects() {
            self.beats_transport(object);
            self.has_purpose(object);
        }
    }

    /// A new choice that can only be true if all the literals are.
    pub fn implying(&mut self, literals: impl IntoIterator<Item = Literal>) -> Literal {
        let choice = self.solver.choice(0.0);
        for literal in literals {
            self.solver.clause([!choice, literal]);
        }
        choice
    }

    fn one_line(&mut self, task: usize) {
        let task = &self.tasks.all[task];
        self.solver.clause(task.on.iter().copied().chain([!task.made]));
        for (line, &on) in task.on.iter().enumerate() {
            self.solver.clause([!on, task.made]);
            for &other in &task.on[..line] {
                self.solver.clause([!on, !other]);
            }
        }
    }

    /// One copy is the first, and follows the first copies of the dependencies.
    fn first_copy(&mut self, object: usize) {
        let reduced = self.reduced;
        let tasks = self.tasks;
        let first = self.tasks.firsts[object];
        for &need in &reduced.needs[object] {
            self.solver.clause([!first.made, tasks.firsts[need].made]);
            self.solver.difference(first.made, [tasks.firsts[need].start, first.start], reduced.production[need]);
        }
        if reduced.copies[object] == 1 {
            return;
        }
        for copy in &tasks.all[tasks.copies[object].clone()] {
            let leads = self.implying([copy.made]);
            self.solver.clause([!copy.made, first.made]);
            self.solver.difference(leads, [copy.start, first.start], 0);
            self.solver.difference(Literal::TRUE, [first.start, copy.start], 0);
            self.leads[object].push(leads);
        }
        self.solver.clause([!first.made].into_iter().chain(self.leads[object].iter().copied()));
    }

    /// A further copy must end before the first arrives, unless it is there to be shipped.
    fn beats_transport(&mut self, object: usize) {
        let reduced = self.reduced;
        let tasks = self.tasks;
        let longest_trip = if reduced.target_of[object].is_some() { reduced.trip(object, 0) } else { 0 };
        let longest_saving = reduced.travel(object, 0, reduced.lines - 1).max(longest_trip).max(1);
        for copy in tasks.all[tasks.copies[object].clone()].iter().filter(|_| reduced.copies[object] > 1) {
            self.solver.difference(Literal::TRUE, [copy.start, tasks.firsts[object].start], 1 - longest_saving);
        }
    }

    fn line_order(&mut self, one: usize, other: usize) {
        let tasks = self.tasks;
        let solver = &mut *self.solver;
        let orders = [tasks.before(one, other), tasks.before(other, one)];
        let both_choose = [one, other].iter().all(|&task| self.reduced.copies[tasks.all[task].object] == 1);
        // A variable for sharing a line lets what is learnt on one line hold on all.
        let together =
            if both_choose && !orders.contains(&Literal::FALSE) { vec![solver.choice(0.0)] } else { orders.to_vec() };
        for ((first, second), order) in [(one, other), (other, one)].into_iter().zip(orders) {
            let first = &tasks.all[first];
            let second = &tasks.all[second];
            solver.difference(order, [first.start, second.start], first.production);
            solver.clause(together.iter().copied().chain([!order]));
            for &shared in &together {
                solver.clause([!shared, first.made]);
                for (&here, &also_here) in first.on.iter().zip(&second.on) {
                    solver.clause([!shared, !here, also_here]);
                }
            }
        }
        for &shared in &together {
            solver.clause([!shared, orders[0], orders[1]]);
        }
        solver.clause([!orders[0], !orders[1]]);
        for (&here, &also_here) in tasks.all[one].on.iter().zip(&tasks.all[other].on) {
            solver.clause(together.iter().copied().chain([!here, !also_here]));
        }
    }

    /// A dependency is made earlier on the task's line, or carried there.
    fn supply(&mut self, index: usize, need: usize) {
        let reduced = self.reduced;
        let tasks = self.tasks;
        let user = &self.tasks.all[index];
        let mut ways = vec![!user.made];
        for source in tasks.copies[need].clone() {
            let far_ways =
                (1..reduced.lines).filter(|_| !reduced.rules.is_flat()).map(|hops| self.carried(source, index, hops));
            let own_ways: Vec<Literal> = far_ways.chain([tasks.before(source, index)]).collect();
            self.purposes[source].extend(&own_ways);
            ways.extend(own_ways);
        }
        if reduced.rules.is_flat() && reduced.lines > 1 {
            let carried = self.implying([user.made]);
            self.solver.difference(carried, [tasks.firsts[need].start, user.start], reduced.carried_lag(need));
            self.fetches[need].push(carried);
            ways.push(carried);
        }
        self.solver.clause(ways);
    }

    /// A copy is shipped, or supplies a step on its line, or is the first and is carried somewhere.
    fn has_purpose(&mut self, object: usize) {
        for (position, task) in self.tasks.copies[object].clone().enumerate() {
            let own = || self.purposes[task].iter().copied().chain([!self.tasks.all[task].made]);
            self.solver.clause(own().chain(self.fetches[object].iter().copied()));
            if let Some(&leads) = self.leads[object].get(position) {
                self.solver.clause(own().chain([leads]));
            }
        }
    }

    /// The source is at most `hops` lines from the user, and has the time to travel that far.
    fn carried(&mut self, source: usize, user: usize, hops: usize) -> Literal {
        let source = &self.tasks.all[source];
        let user = &self.tasks.all[user];
        let carried = self.implying([source.made, user.made]);
        self.solver.difference(
            carried,
            [source.start, user.start],
            source.production + self.reduced.travel(source.object, 0, hops),
        );
        for (line, &on) in user.on.iter().enumerate().filter(|_| hops + 1 < self.reduced.lines) {
            let near = source.on.iter().enumerate().filter(|(other, _)| other.abs_diff(line) <= hops);
            self.solver.clause(near.map(|(_, &near)| near).chain([!carried, !on]));
        }
        carried
    }

    fn shipping(&mut self, index: usize, windows: &Windows) -> Loss {
        let reduced = self.reduced;
        let target = &self.reduced.targets[index];
        let soonest = reduced.earliest_delivery(target);
        let loss = Loss {
            on_time: self.solver.choice(1.0),
            delay: self.solver.integer(0, windows.due[index] - soonest),
            if_missed: target.gain(soonest),
        };
        self.solver.clause([loss.on_time, if windows.is_required[index] { Literal::FALSE } else { Literal::TRUE }]);
        if reduced.copies[target.object] > 1 {
            self.solver.difference(
                loss.on_time,
                [self.tasks.firsts[target.object].start, loss.delay],
                reduced.lead(target) - soonest,
            );
        }
        let copies = self.tasks.copies[target.object].clone();
        let mut ways = vec![!loss.on_time];
        for copy in copies.clone() {
            let task = &self.tasks.all[copy];
            let ships = if copies.len() == 1 { loss.on_time } else { self.implying([loss.on_time]) };
            self.solver.clause([!ships, task.made]);
            self.solver.difference(ships, [task.start, loss.delay], reduced.lead(target) - soonest);
            for line in (0..reduced.lines - 1).filter(|_| reduced.trip(target.object, 0) > 0) {
                let this_far = self.implying(task.on[line + 1..].iter().map(|&nearer| !nearer).chain([ships]));
                self.solver.clause(task.on[line + 1..].iter().copied().chain([!ships, this_far]));
                self.solver.difference(
                    this_far,
                    [task.start, loss.delay],
                    task.production + reduced.trip(target.object, line) - soonest,
                );
            }
            self.purposes[copy].push(ships);
            ways.push(ships);
        }
        self.solver.clause(ways);
        loss
    }
}

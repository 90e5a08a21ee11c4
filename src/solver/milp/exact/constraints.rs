//! The rows of the any-source model, one function for each family.

use good_lp::Expression;

use super::grid::Grid;
use super::variables::{Series, Variables, sum};
use crate::problem::Time;
use crate::solver::milp::highs::Program;
use crate::units::Real;

pub struct Constraints<'model> {
    pub program: &'model mut Program,
    pub grid: &'model Grid<'model>,
    pub variables: &'model Variables,
}

impl Constraints<'_> {
    /// Returns false if told to stop first.
    pub fn add_all(&mut self, should_stop: &dyn Fn() -> bool) -> bool {
        let reduced = self.grid.reduced;
        for object in reduced.objects() {
            if should_stop() {
                return false;
            }
            self.stays_started(object);
            self.copy_limit(object);
            self.first_copy(object);
            for &need in &reduced.needs[object] {
                self.precedence(object, need);
                self.transport(object, need);
            }
        }
        for line in 0..reduced.lines {
            if should_stop() {
                return false;
            }
            self.capacity(line);
        }
        for target in 0..reduced.targets.len() {
            self.deadline(target);
        }
        true
    }

    fn never_falls(&mut self, name: &str, series: &Series) {
        for ((tick, earlier), (_, later)) in series.iter().zip(series.iter().skip(1)) {
            self.program.add_constraint(
                format_args!("{name},{})", tick * self.grid.unit),
                Expression::from(earlier).leq(later),
            );
        }
    }

    fn stays_started(&mut self, object: usize) {
        for (line, series) in self.variables.started[object].iter().enumerate() {
            self.never_falls(
                &format!("stays_started({},{}", self.grid.label(object), self.grid.line_label(line)),
                series,
            );
        }
    }

    fn copy_limit(&mut self, object: usize) {
        let most = self.grid.reduced.copies[object];
        if most < self.grid.reduced.lines {
            let copies = sum(self.variables.started[object].iter().map(Series::ever));
            self.program
                .add_constraint(format_args!("copy_limit({})", self.grid.label(object)), copies.leq(most.real()));
        }
    }

    fn first_copy(&mut self, object: usize) {
        let label = self.grid.label(object);
        for (tick, begun) in self.variables.begun[object].iter().flat_map(Series::iter) {
            let row = Expression::from(begun).leq(self.variables.copies_by(object, tick));
            self.program.add_constraint(format_args!("first_copy({label},{})", tick * self.grid.unit), row);
        }
    }

    /// Implied for whole values, but it is what makes the linear relaxation tight.
    fn precedence(&mut self, object: usize, need: usize) {
        let labels = format!("{},{}", self.grid.label(object), self.grid.label(need));
        for tick in self.grid.ticks(object) {
            let row = self
                .variables
                .begun_by(object, tick)
                .leq(self.variables.begun_by(need, tick - self.grid.duration(need)));
            self.program.add_constraint(format_args!("precedence({labels},{})", tick * self.grid.unit), row);
        }
    }

    fn transport(&mut self, object: usize, need: usize) {
        let grid = self.grid;
        let started = &self.variables.started;
        let labels = format!("{},{}", grid.label(object), grid.label(need));
        for (line, series) in started[object].iter().enumerate() {
            for (tick, user) in series.iter() {
                let arrived =
                    started[need].iter().enumerate().map(|(source, copy)| copy.by(tick - grid.lag(need, source, line)));
                let name = format_args!("transport({labels},{},{})", grid.line_label(line), tick * grid.unit);
                self.program.add_constraint(name, Expression::from(user).leq(sum(arrived)));
            }
        }
    }

    /// How many steps on the line started by `started_by` and are still running at `tick`.
    fn running(&self, line: usize, started_by: Time, tick: Time) -> Expression {
        let mut running = Expression::default();
        for object in self.grid.reduced.objects().filter(|&object| self.grid.duration(object) > 0) {
            let series = &self.variables.started[object][line];
            let begun = series.by(started_by);
            let ended = series.by(tick - self.grid.duration(object));
            if begun != ended {
                running += sum([begun]) - sum([ended]);
            }
        }
        running
    }

    fn capacity(&mut self, line: usize) {
        let grid = self.grid;
        for tick in 0..grid.horizon() {
            let name = format_args!("capacity({},{})", grid.line_label(line), tick * grid.unit);
            self.program.add_constraint(name, self.running(line, tick, tick).leq(1));
        }
        for object in grid.reduced.objects().filter(|&object| grid.duration(object) == 0) {
            self.between_steps(object, line);
        }
    }

    /// A step of no duration takes no tick, but cannot interrupt another.
    fn between_steps(&mut self, object: usize, line: usize) {
        let grid = self.grid;
        let series = &self.variables.started[object][line];
        for (tick, started) in series.iter() {
            let row = (started - sum([series.by(tick - 1)]) + self.running(line, tick - 1, tick)).leq(1);
            let name =
                format_args!("between_steps({},{},{})", grid.label(object), grid.line_label(line), tick * grid.unit);
            self.program.add_constraint(name, row);
        }
    }

    fn deadline(&mut self, target: usize) {
        let grid = self.grid;
        let shipped = &self.variables.shipped[target];
        let object = grid.reduced.targets[target].object;
        let row = sum(shipped.iter().map(Series::ever)).eq(self.variables.on_time[target]);
        self.program.add_constraint(format_args!("deadline({})", grid.label(object)), row);
        if !grid.is_only_shipped(object) {
            for line in 0..shipped.len() {
                self.ships_a_copy(target, line);
            }
            self.ships_once_begun(target);
        }
    }

    fn ships_a_copy(&mut self, target: usize, line: usize) {
        let grid = self.grid;
        let series = &self.variables.shipped[target][line];
        let object = grid.reduced.targets[target].object;
        let labels = format!("{},{}", grid.label(object), grid.line_label(line));
        self.never_falls(&format!("stays_shipped({labels}"), series);
        for (tick, shipped) in series.iter() {
            let row = Expression::from(shipped).leq(sum([self.variables.started[object][line].by(tick)]));
            self.program.add_constraint(format_args!("ships_a_copy({labels},{})", tick * grid.unit), row);
        }
    }

    fn ships_once_begun(&mut self, target: usize) {
        let grid = self.grid;
        let object = self.grid.reduced.targets[target].object;
        for (tick, begun) in self.variables.begun[object].iter().flat_map(Series::iter) {
            let row = sum(self.variables.shipped[target].iter().map(|series| series.by(tick))).leq(begun);
            self.program
                .add_constraint(format_args!("ships_once_begun({},{})", grid.label(object), tick * grid.unit), row);
        }
    }
}

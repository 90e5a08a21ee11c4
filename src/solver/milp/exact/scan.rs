//! The rows that make the first-line scan part of the model, with the row order as a decision.
//! See `models/scan.md`.

use good_lp::{Constraint, Expression, Variable, variable};
use rustc_hash::FxHashMap;

use super::grid::Grid;
use super::model::Model;
use crate::solver::milp::highs::Program;
use crate::solver::schedule::Placed;
use crate::units::Real;

/// An object on a line.
type Copy = (usize, usize);

#[derive(Clone, Copy)]
struct CopyVariables {
    made: Variable,
    /// Its start in ticks, if made.
    start: Variable,
    /// Its place in the plan file.
    rank: Variable,
}

pub struct Scan {
    copies: FxHashMap<Copy, CopyVariables>,
    /// `before[first, second, line]`: both are made on the line, in this order. Binary.
    before: FxHashMap<(usize, usize, usize), Variable>,
    /// Large enough to switch off a row on ranks, and one on starts.
    rank_span: f64,
    start_span: f64,
}

impl Scan {
    /// The scan adds at most this many matrix entries.
    pub fn entries(grid: &Grid) -> f64 {
        let objects = grid.reduced.objects().len().real();
        let lines = grid.reduced.lines.real();
        let start = grid.starts() + 2.0 * objects * lines;
        // `follows` has ten entries, and serves `line_order` for each ordered pair and `supply` for each source.
        let line_order = 12.0 * objects * (objects - 1.0) * lines;
        let first_line = 4.0 * (lines - 1.0) / 2.0;
        let of_supply = |need: usize| 2.0 + grid.reduced.users[need].len().real() + lines * (11.0 + first_line);
        let needs = grid.reduced.objects().flat_map(|object| &grid.reduced.needs[object]);
        start + line_order + lines * needs.map(|&need| of_supply(need)).sum::<f64>()
    }

    pub fn add_to(model: &mut Model) -> Self {
        let grid = &model.grid;
        let reduced = model.grid.reduced;
        let longest_lag = reduced.objects().map(|object| grid.lag(object, 0, reduced.lines - 1)).max().unwrap_or(0);
        let mut scan = Self {
            copies: FxHashMap::default(),
            before: FxHashMap::default(),
            rank_span: (reduced.objects().len() * reduced.lines + 1).real(),
            start_span: (grid.horizon() + longest_lag).real(),
        };
        let all = reduced.objects().flat_map(|object| (0..reduced.lines).map(move |line| (object, line)));
        let possible: Vec<Copy> = all.filter(|&copy| scan.add_copy(model, copy)).collect();
        for &(second, line) in &possible {
            let earlier = possible.iter().filter(|&&(first, other_line)| other_line == line && first < second);
            for &(first, _) in earlier {
                scan.line_order(model, first, second, line);
            }
        }
        for &(object, line) in &possible {
            for &need in &reduced.needs[object] {
                scan.supply(model, (object, line), need);
            }
        }
        scan
    }

    /// Sorts decoded steps into their row order.
    pub fn sort(&self, program: &Program, steps: &mut [Placed], values: &[f64]) {
        let rank = |step: &Placed| values[program.column(self.copies[&(step.object, step.line)].rank)];
        steps.sort_by(|first, second| rank(first).total_cmp(&rank(second)));
    }

    fn add_copy(&mut self, model: &mut Model, (object, line): Copy) -> bool {
        let series = &model.variables.started[object][line];
        let Some((last, made)) = series.iter().next_back() else { return false };
        let start = model.program.add_variable(format_args!("start"), variable().clamp(0, last.real()));
        let rank = model.program.add_variable(format_args!("rank"), variable().clamp(0, self.rank_span - 1.0));
        let sooner: Expression = series.iter().map(|(_, started)| started).sum();
        model.program.add_constraint(format_args!("start"), ((last + 1).real() * made - sooner).eq(start));
        self.copies.insert((object, line), CopyVariables { made, start, rank });
        true
    }

    /// If `choice`, both are made, and `second` stands later in the file and starts `lag` later.
    fn follows(&self, program: &mut Program, choice: Variable, [first, second]: [Copy; 2], lag: i64) {
        let first = self.copies[&first];
        let second = self.copies[&second];
        let rows = [
            Expression::from(choice).leq(first.made),
            Expression::from(choice).leq(second.made),
            self.ranked(first, second, 1 - choice),
            (first.start + lag.real()).leq(second.start + self.start_span * (1 - choice)),
        ];
        for row in rows {
            program.add_constraint(format_args!("follows"), row);
        }
    }

    fn ranked(&self, first: CopyVariables, second: CopyVariables, excuses: Expression) -> Constraint {
        (first.rank + 1).leq(second.rank + self.rank_span * excuses)
    }

    fn line_order(&mut self, model: &mut Model, one: usize, other: usize, line: usize) {
        let mut either = Expression::default();
        for (first, second) in [(one, other), (other, one)] {
            let before = model.program.add_variable(format_args!("before"), variable().binary());
            self.follows(&mut model.program, before, [(first, line), (second, line)], model.grid.duration(first));
            self.before.insert((first, second, line), before);
            either += before;
        }
        let both = self.copies[&(one, line)].made + self.copies[&(other, line)].made - 1;
        model.program.add_constraint(format_args!("line_order"), both.leq(either));
    }

    /// A dependency was made on the line, or fetched there by an earlier step, or is fetched now.
    fn supply(&self, model: &mut Model, user: Copy, need: usize) {
        let reduced = model.grid.reduced;
        let (object, line) = user;
        let bringers = reduced.users[need].iter().chain([&need]);
        let mut ways: Expression = bringers.filter_map(|&first| self.before.get(&(first, object, line))).sum();
        for source in (0..reduced.lines).filter(|&source| source != line && self.copies.contains_key(&(need, source))) {
            ways += self.fetch(model, user, (need, source));
        }
        model.program.add_constraint(format_args!("supply"), Expression::from(self.copies[&user].made).leq(ways));
    }

    /// The scan finds `source` only if every copy on a lower line stands later in the file.
    fn fetch(&self, model: &mut Model, user: Copy, source: Copy) -> Variable {
        let (part, source_line) = source;
        let (_, user_line) = user;
        let fetch = model.program.add_variable(format_args!("fetch"), variable().binary());
        self.follows(&mut model.program, fetch, [source, user], model.grid.lag(part, source_line, user_line));
        let reduced = model.grid.reduced;
        let hiding = (0..reduced.lines).filter(|&line| reduced.rules.hides(line, source_line));
        for &lower in hiding.filter_map(|line| self.copies.get(&(part, line))) {
            model.program.add_constraint(
                format_args!("first_line"),
                self.ranked(self.copies[&user], lower, 2 - fetch - lower.made),
            );
        }
        fetch
    }
}

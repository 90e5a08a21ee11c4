//! The coarse model. Its variables are averages over cells, so the score needs no rounding to the grid.

use std::ops::RangeInclusive;

use good_lp::{Expression, Variable, variable};

use super::branching::Indicator;
use super::grid::CoarseGrid;
use crate::engines::{Guide, Intent};
use crate::highs::Program;
use crate::presolve::{Group, Groups, Profile, Reduced, Windows};
use crate::problem::Time;
use crate::units::Real;

/// HiGHS drops smaller coefficients, so they are left out where that only relaxes a row.
const NEGLIGIBLE: f64 = 1e-7;

struct FinalVariables {
    /// When the final may start.
    window: RangeInclusive<Time>,
    first_cell: usize,
    is_required: bool,
    /// The deadline indicator. Binary.
    on_time: Variable,
    /// For each cell of the window, the share of it during which the final has started.
    started: Vec<Variable>,
}

pub struct CoarseModel<'grid> {
    pub program: Program,
    grid: &'grid CoarseGrid,
    finals: Vec<FinalVariables>,
}

/// When each target may start, if it is shipped from the last line.
pub fn start_windows(reduced: &Reduced, windows: &Windows) -> Vec<RangeInclusive<Time>> {
    let window = |(target, due)| reduced.earliest_delivery(target) - reduced.lead(target)..=due - reduced.lead(target);
    reduced.targets.iter().zip(&windows.due).map(window).collect()
}

impl<'grid> CoarseModel<'grid> {
    /// Returns `None` once `may_grow` refuses the number of matrix entries reached.
    pub fn build(
        reduced: &Reduced,
        groups: &Groups,
        windows: &Windows,
        grid: &'grid CoarseGrid,
        may_grow: &dyn Fn(usize) -> bool,
    ) -> Option<Self> {
        let mut model = Self { program: Program::default(), grid, finals: Vec::new() };
        for (window, &is_required) in start_windows(reduced, windows).into_iter().zip(&windows.is_required) {
            model.add_final(window, is_required);
            if !may_grow(model.program.entry_count()) {
                return None;
            }
        }
        let mut work_done = vec![Expression::default(); grid.spans().count()];
        for group in groups.all.iter().filter(|group| group.work > 0) {
            model.add_group(reduced, groups, group, &mut work_done);
            if !may_grow(model.program.entry_count()) {
                return None;
            }
        }
        // Each group adds its load to a variable's coefficient at most once.
        model.program.allow_for_sums(groups.all.len());
        model.capacity(reduced, work_done);
        if !may_grow(model.program.entry_count()) {
            return None;
        }
        model.program.maximise(&model.score(reduced));
        Some(model)
    }

    fn add_final(&mut self, window: RangeInclusive<Time>, is_required: bool) {
        let program = &mut self.program;
        let cells = self.grid.cells_of(&window);
        let on_time = program.add_variable(format_args!("on_time"), variable().binary().min(u8::from(is_required)));
        let started: Vec<Variable> =
            cells.clone().map(|_| program.add_variable(format_args!("started"), variable().clamp(0, 1))).collect();
        for (&earlier, &later) in started.iter().zip(started[1..].iter().chain([&on_time])) {
            program.add_constraint(format_args!("stays_started"), Expression::from(earlier).leq(later));
        }
        let share_after =
            |cell: usize, time: Time| (self.grid.edges[cell + 1] - time).real() / self.grid.length(cell).real();
        let most = share_after(*cells.start(), *window.start());
        let least = share_after(*cells.end(), *window.end());
        program
            .add_constraint(format_args!("earliest"), Expression::from(started[0]).leq(most.max(NEGLIGIBLE) * on_time));
        if least > NEGLIGIBLE {
            program.add_constraint(format_args!("latest"), (least * on_time).leq(started[started.len() - 1]));
        }
        self.finals.push(FinalVariables { window, first_cell: *cells.start(), is_required, on_time, started });
    }

    /// Adds the group's work to each span's total.
    fn add_group(&mut self, reduced: &Reduced, groups: &Groups, group: &Group, work_done: &mut [Expression]) {
        let profiles: Vec<Profile> =
            (0..group.targets.len()).map(|position| Profile::new(reduced, groups, group, position)).collect();
        for (span, total) in self.grid.spans().zip(work_done) {
            let demands =
                group.targets.iter().zip(&profiles).map(|(&target, profile)| self.demand(target, profile, span));
            let mut demands: Vec<Vec<(Variable, Time)>> = demands.filter(|demand| !demand.is_empty()).collect();
            let payers = if self.grid.splits_groups { group.targets.len() } else { 1 };
            if payers == 1 && demands.len() > 1 {
                demands = vec![vec![(self.progress(group.work, &demands), group.work)]];
            }
            for (variable, work) in demands.into_iter().flatten() {
                let load = work.real() / payers.real() / load_unit(reduced, span);
                if load > NEGLIGIBLE {
                    total.add_mul(load, variable);
                }
            }
        }
    }

    /// The share of a group's work that is done: at least what any one of its finals demands.
    fn progress(&mut self, work: Time, demands: &[Vec<(Variable, Time)>]) -> Variable {
        let progress = self.program.add_variable(format_args!("progress"), variable().clamp(0, 1));
        for demand in demands {
            let parts = demand.iter().map(|&(variable, part)| (variable, part.real() / work.real()));
            let share: Expression =
                parts.filter(|&(_, share)| share > NEGLIGIBLE).map(|(variable, share)| share * variable).sum();
            self.program.add_constraint(format_args!("progress"), share.leq(progress));
        }
        progress
    }

    /// Terms whose sum is at most the work done for this final, on average over the span.
    fn demand(&self, target: usize, profile: &Profile, (from, to): (Time, Time)) -> Vec<(Variable, Time)> {
        let target = &self.finals[target];
        let edges = &self.grid.edges;
        let last_lead = target.window.end() - from;
        let cell_leads = (target.first_cell..).map(|cell| (edges[cell] - from).max(edges[cell + 1] - to));
        let by_cell = target.started.iter().copied().zip(cell_leads).filter(|&(_, lead)| lead < last_lead);
        let mut leads = by_cell.chain([(target.on_time, last_lead)]).peekable();
        let mut terms: Vec<(Variable, Time)> = Vec::new();
        while let Some((variable, lead)) = leads.next() {
            if leads.peek().is_some_and(|&(_, next)| next <= profile.least_lead()) {
                continue;
            }
            let done = profile.done_by(lead);
            if done == 0 {
                break;
            }
            if let Some((_, earlier)) = terms.last_mut() {
                *earlier -= done;
            }
            terms.push((variable, done));
        }
        terms.retain(|&(_, work)| work > 0);
        terms
    }

    fn capacity(&mut self, reduced: &Reduced, work_done: Vec<Expression>) {
        for (span, total) in self.grid.spans().zip(work_done) {
            let available = reduced.lines.real() * (span.0 + span.1).real() / 2.0;
            self.program.add_constraint(format_args!("capacity"), total.leq(available / load_unit(reduced, span)));
        }
    }

    fn score(&self, reduced: &Reduced) -> Expression {
        let mut score = Expression::from(reduced.base.real());
        for (target, variables) in reduced.targets.iter().zip(&self.finals) {
            let end = self.grid.edges[variables.first_cell + variables.started.len()];
            score.add_mul(target.gain(end + reduced.lead(target)).real(), variables.on_time);
            for (cell, &started) in (variables.first_cell..).zip(&variables.started) {
                score.add_mul(self.grid.length(cell).real(), started);
            }
        }
        score
    }

    /// The deadline indicators that are not fixed.
    pub fn indicators(&self, reduced: &Reduced) -> Vec<Indicator> {
        let open = reduced.targets.iter().zip(&self.finals).filter(|(_, variables)| !variables.is_required);
        open.map(|(target, variables)| Indicator {
            variable: variables.on_time,
            points: target.gain(reduced.earliest_delivery(target)).real(),
        })
        .collect()
    }

    /// How many finals the solution starts in each cell.
    pub fn starts_in_cells(&self, values: &[f64]) -> Vec<f64> {
        let mut starts = vec![0.0; self.grid.cells()];
        for target in &self.finals {
            let mut before = 0.0;
            for (cell, &started) in (target.first_cell..).zip(&target.started) {
                let share = values[self.program.column(started)];
                starts[cell] += (share - before).max(0.0);
                before = share;
            }
        }
        starts
    }

    /// The latest starts of the finals that the solution starts partly in their last cell.
    pub fn pressed_deadlines(&self, values: &[f64]) -> Vec<Time> {
        let value = |variable: Variable| values[self.program.column(variable)];
        let is_pressed = |target: &&FinalVariables| {
            value(target.on_time) > target.started.iter().nth_back(1).map_or(0.0, |&started| value(started)) + 0.05
        };
        self.finals.iter().filter(is_pressed).map(|target| *target.window.end()).collect()
    }

    pub fn guide(&self, values: &[f64]) -> Guide {
        let value = |variable: Variable| values[self.program.column(variable)];
        let mean_start = |target: &FinalVariables| {
            let cells = (target.first_cell..).zip(&target.started);
            let sooner: f64 = cells.map(|(cell, &started)| self.grid.length(cell).real() * value(started)).sum();
            self.grid.edges[target.first_cell + target.started.len()].real()
                - sooner / value(target.on_time).max(NEGLIGIBLE)
        };
        let intent =
            |target: &FinalVariables| Intent { made: value(target.on_time), start: mean_start(target), distance: None };
        Guide { intents: self.finals.iter().map(intent).collect() }
    }
}

/// Capacity rows are divided by this, to keep their coefficients near 1.
fn load_unit(reduced: &Reduced, (_, to): (Time, Time)) -> f64 {
    (reduced.lines.real() * to.real() / 16.0).max(1.0)
}

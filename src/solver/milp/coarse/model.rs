//! The model on one coarse grid. Its variables are averages over cells, so the score needs no rounding to the grid.

use std::ops::Range;

use good_lp::{Expression, Variable, variable};

use super::grid::Grid;
use super::setting::Setting;
use crate::certificate::Period;
use crate::certificate::check::{Case, Fate, Link};
use crate::problem::Time;
use crate::solver::milp::highs::Program;
use crate::units::Real;

/// HiGHS is accurate while no coefficient of the objective is much larger.
const LARGEST_COST: f64 = 1e6;

pub struct FinalVariables {
    /// The deadline indicator. Binary.
    pub on_time: Variable,
    /// Those within which the final may start.
    pub cells: Range<usize>,
    /// For each of them, the share of its window there during which the final has started.
    pub started: Vec<Variable>,
}

/// A row that holds a `progress` variable up, to what a link demands or to its value in an earlier period.
pub struct ProgressRow {
    pub row: usize,
    pub progress: Variable,
    pub link: Option<usize>,
    pub period: usize,
}

/// Its first columns are each target's `on_time`, and then `count`, the number of targets on time.
pub struct Model {
    pub program: Program,
    pub grid: Grid,
    pub periods: Vec<Period>,
    /// The points for which a unit of the objective stands.
    pub points: f64,
    pub finals: Vec<FinalVariables>,
    pub count_row: Option<usize>,
    pub progress_rows: Vec<ProgressRow>,
    /// For each period, its row, and the ticks of work for which a unit of that row stands.
    pub capacity_rows: Vec<(Option<usize>, f64)>,
}

impl Model {
    /// Returns `None` once `may_grow` refuses the number of matrix entries reached.
    pub fn build(setting: &Setting, grid: Grid, may_grow: &dyn Fn(usize) -> bool) -> Option<Self> {
        let largest_gain = (0..setting.target_count()).map(|target| setting.best_gain(target)).max().unwrap_or(0);
        let mut model = Self {
            program: Program::default(),
            periods: grid.periods(),
            grid,
            points: (largest_gain.real() / LARGEST_COST).log2().ceil().max(0.0).exp2(),
            finals: Vec::new(),
            count_row: None,
            progress_rows: Vec::new(),
            capacity_rows: Vec::new(),
        };
        model.add_indicators(setting);
        for target in 0..setting.target_count() {
            model.add_starts(target);
            if !may_grow(model.program.entry_count()) {
                return None;
            }
        }
        let mut work_done = vec![Expression::default(); model.periods.len()];
        let mut first_link = 0;
        for (index, group) in setting.groups.iter().enumerate() {
            let links = first_link..first_link + group.targets.len();
            first_link = links.end;
            model.add_group(setting, links, &mut work_done);
            if !may_grow(model.program.entry_count() + (index + 1) * work_done.len()) {
                return None;
            }
        }
        model.capacity(setting, work_done);
        model.program.maximise(&(model.gains(setting) / model.points));
        may_grow(model.program.entry_count()).then_some(model)
    }

    /// The limits of the first columns within a case.
    pub fn limits_in(case: &Case) -> Vec<(f64, f64)> {
        let limits = |fate: &Fate| match fate {
            Fate::Open => (0.0, 1.0),
            Fate::OnTime => (1.0, 1.0),
            Fate::Missed | Fate::Neither => (0.0, 0.0),
        };
        case.fates.iter().map(limits).chain([(case.fewest.real(), case.most.real())]).collect()
    }

    fn add_indicators(&mut self, setting: &Setting) {
        for &candidate in &setting.workload.candidates {
            let on_time = self.program.add_variable(format_args!("on_time"), variable().binary());
            self.finals.push(FinalVariables { on_time, cells: self.grid.cells_of(candidate), started: Vec::new() });
        }
        let count = self.program.add_variable(format_args!("count"), variable().clamp(0, setting.whole.most.real()));
        let on_time: Expression = self.finals.iter().map(|target| target.on_time).sum();
        self.count_row = self.program.add_constraint(format_args!("count"), on_time.eq(count));
    }

    fn add_starts(&mut self, target: usize) {
        let program = &mut self.program;
        let FinalVariables { on_time, cells, started } = &mut self.finals[target];
        started.extend(cells.clone().map(|_| program.add_variable(format_args!("started"), variable().clamp(0, 1))));
        for (&earlier, &later) in started.iter().zip(started.iter().skip(1).chain([&*on_time])) {
            program.add_constraint(format_args!("stays_started"), Expression::from(earlier).leq(later));
        }
    }

    /// Adds the work of the group with these links to each period's total.
    fn add_group(&mut self, setting: &Setting, links: Range<usize>, work_done: &mut [Expression]) {
        let first_link = &setting.workload.links[links.start];
        if links.len() == 1 {
            for (&period, total) in self.periods.iter().zip(work_done) {
                *total += self.demand(setting, first_link, period).unwrap_or_default();
            }
            return;
        }
        let work = first_link.work().real();
        let mut latest = None;
        for (period, total) in work_done.iter_mut().enumerate() {
            latest = self.progress(setting, links.clone(), period, latest).or(latest);
            if let Some(progress) = latest {
                total.add_mul(work, progress);
            }
        }
    }

    /// The share of a group's work that is done: at least what any of its finals demands, and what was done earlier.
    /// `None` if there is no demand beyond those of the earlier periods.
    fn progress(
        &mut self,
        setting: &Setting,
        links: Range<usize>,
        period: usize,
        earlier: Option<Variable>,
    ) -> Option<Variable> {
        let work = setting.workload.links[links.start].work().real();
        let mut shares = Vec::new();
        for position in links {
            let link = &setting.workload.links[position];
            let all_done = setting.workload.candidates[link.target].last + link.own;
            if period == 0 || self.periods[period - 1].from < all_done {
                shares
                    .extend(self.demand(setting, link, self.periods[period]).map(|done| (Some(position), done / work)));
            }
        }
        if shares.is_empty() {
            return None;
        }
        shares.extend(earlier.map(|earlier| (None, earlier.into())));
        let progress = self.program.add_variable(format_args!("progress"), variable().clamp(0, 1));
        for (link, share) in shares {
            let row = self.program.add_constraint(format_args!("progress"), share.leq(progress));
            self.progress_rows.extend(row.map(|row| ProgressRow { row, progress, link, period }));
        }
        Some(progress)
    }

    /// At most the link's work that is done, on average over the period. `None` if that may be nothing.
    fn demand(&self, setting: &Setting, link: &Link, period: Period) -> Option<Expression> {
        let candidate = setting.workload.candidates[link.target];
        let FinalVariables { on_time, cells, started } = &self.finals[link.target];
        let mut done: Option<Expression> = None;
        let add = |cell: usize, work: Time| {
            if cells.contains(&cell) {
                let piece = self.grid.piece(cell, candidate);
                let rate = work.real() / self.grid.length(cell).real();
                let done = done.get_or_insert_default();
                done.add_mul(rate * (piece.to - piece.from).real(), started[cell - cells.start]);
                done.add_mul(rate * (self.grid.edges[cell + 1] - piece.to).real(), *on_time);
            }
        };
        let certain = setting.workload.demand(link, &self.grid.edges, period, add).certain;
        if certain > 0 {
            done.get_or_insert_default().add_mul(certain.real(), *on_time);
        }
        done
    }

    fn capacity(&mut self, setting: &Setting, work_done: Vec<Expression>) {
        for (period, total) in self.periods.iter().zip(work_done) {
            let available = setting.workload.lines.real() * (period.from + period.to).real() / 2.0;
            // This keeps the coefficients near 1.
            let ticks = (available / 16.0).max(1.0);
            let row = self.program.add_constraint(format_args!("capacity"), (total / ticks).leq(available / ticks));
            self.capacity_rows.push((row, ticks));
        }
    }

    fn gains(&self, setting: &Setting) -> Expression {
        let mut gains = Expression::default();
        for (target, &candidate) in self.finals.iter().zip(&setting.workload.candidates) {
            let latest = candidate.last.min(candidate.first.max(self.grid.end()));
            gains.add_mul((candidate.gain_at_zero - latest).real(), target.on_time);
            for (cell, &started) in target.cells.clone().zip(&target.started) {
                let piece = self.grid.piece(cell, candidate);
                gains.add_mul((piece.to - piece.from).real(), started);
            }
        }
        gains
    }
}

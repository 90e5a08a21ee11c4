//! The model's linear relaxation, and the windows that its reduced costs leave. See `models/time-indexed.md`.

use super::grid::Grid;
use super::model::Model;
use super::variables::Series;
use crate::problem::Time;
use crate::solver::gate::Source;
use crate::solver::milp::highs::{Linear, Program, SafeDual, Settings};
use crate::solver::milp::parameters::MISSING_PENALTY;
use crate::solver::presolve::{Window, Windows};
use crate::units::Real;

pub struct Relaxation<'reduced> {
    pub model: Model<'reduced>,
    dual: SafeDual,
}

impl<'reduced> Relaxation<'reduced> {
    pub const SOURCE: Source = Source::named("time-indexed-lp");

    /// `None` if told to stop before the model is built. What HiGHS has when it is stopped holds all the same.
    pub fn solve(
        grid: Grid<'reduced>,
        settings: Settings,
        should_stop: &dyn Fn() -> bool,
    ) -> Result<Option<Self>, String> {
        let Some(mut model) = Model::build(grid, Program::default(), should_stop) else { return Ok(None) };
        // The interior-point method gives no multipliers where there is no solution, so it is given one at a price.
        let reduced = model.grid.reduced;
        for (target, &on_time) in model.variables.on_time.iter().enumerate() {
            if model.grid.windows.is_required[target] {
                let gain = reduced.targets[target].gain(reduced.earliest_delivery(&reduced.targets[target]));
                model.program.soften(on_time, (MISSING_PENALTY * gain).real());
            }
        }
        let solution = Linear::new(&model.program, settings)?.solve(should_stop)?;
        let dual = SafeDual::new(&model.program, &solution.multipliers);
        log::debug!("time-indexed relaxation of {} entries: bound {:?}", model.program.entry_count(), dual.bound());
        Ok(Some(Self { model, dual }))
    }

    /// It holds for the schedules within the grid's windows.
    pub fn bound(&self) -> Option<i64> {
        self.dual.bound()
    }

    /// For each line, the first and the last start that do not by themselves take the bound below `least_score`.
    fn open_starts(&self, by_line: &[Series], least_score: i64) -> Vec<Option<Window>> {
        let Model { grid, program, .. } = &self.model;
        let dual = &self.dual;
        let window = |series: &Series| {
            let columns: Vec<usize> = series.iter().map(|(_, variable)| program.column(variable)).collect();
            let ticks = series.iter().zip(dual.switching_losses(&columns));
            let mut open =
                ticks.filter(|&(_, loss)| !dual.rules_out(loss, least_score)).map(|((tick, _), _)| tick * grid.unit);
            let first = open.next()?;
            Some(Window { first, last: open.last().unwrap_or(first) })
        };
        by_line.iter().map(window).collect()
    }

    /// A part of the grid that still holds its best schedules, if they reach `least_score`.
    pub fn narrowed(&self, least_score: i64) -> Grid<'reduced> {
        let Model { grid, variables, .. } = &self.model;
        let reduced = grid.reduced;
        let mut starts: Vec<_> =
            variables.started.iter().map(|by_line| self.open_starts(by_line, least_score)).collect();
        let mut windows = Windows { least_score: least_score.max(grid.windows.least_score), ..grid.windows.clone() };
        // Users come first, so that what they lose passes on to their parts.
        for object in reduced.objects().rev() {
            let target = reduced.target_of[object];
            let shipped = target.map(|target| self.open_starts(&variables.shipped[target], least_score));
            for line in 0..reduced.lines {
                let last_shipped = shipped.as_ref().and_then(|by_line| by_line[line]).map(|window| window.last);
                let last = last_shipped.max(last_useful_start(grid, &starts, object, line));
                starts[object][line] = cut(starts[object][line], last);
            }
            windows.latest[object] = starts[object].iter().flatten().map(|window| window.last).max().unwrap_or(-1);
        }
        Grid::new(reduced, windows).confined(starts)
    }
}

/// The last start on this line from which a copy reaches some user within that user's window.
fn last_useful_start(grid: &Grid, starts: &[Vec<Option<Window>>], object: usize, line: usize) -> Option<Time> {
    let windows_of_users = grid.reduced.users[object].iter().flat_map(|&user| starts[user].iter().enumerate());
    let last_start = |(user_line, window): (usize, &Option<Window>)| {
        window.map(|window| window.last - grid.lag(object, line, user_line) * grid.unit)
    };
    windows_of_users.filter_map(last_start).max()
}

/// The part of the window up to `limit`; nothing if there is no limit to meet.
fn cut(window: Option<Window>, limit: Option<Time>) -> Option<Window> {
    let Window { first, last } = window?;
    let last = last.min(limit?);
    (first <= last).then_some(Window { first, last })
}

//! The model's variables.

use std::ops::RangeInclusive;

use good_lp::{Expression, Variable, VariableDefinition, variable};

use super::grid::Grid;
use crate::problem::Time;
use crate::solver::milp::highs::Program;

/// One variable for each tick of a window, saying that something has happened by then.
#[derive(Clone, Default)]
pub struct Series {
    first: Time,
    variables: Vec<Variable>,
}

impl Series {
    fn new(
        program: &mut Program,
        grid: &Grid,
        name: &str,
        ticks: RangeInclusive<Time>,
        kind: &VariableDefinition,
    ) -> Self {
        let first = *ticks.start();
        let add = |tick| program.add_variable(format_args!("{name},{})", tick * grid.unit), kind.clone());
        Self { first, variables: ticks.map(add).collect() }
    }

    /// Nothing before the window, and its last variable after it.
    pub fn by(&self, tick: Time) -> Option<Variable> {
        let index = usize::try_from(tick - self.first).ok()?;
        self.variables.get(index).or(self.variables.last()).copied()
    }

    pub fn ever(&self) -> Option<Variable> {
        self.variables.last().copied()
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (Time, Variable)> + '_ {
        self.variables.iter().enumerate().map(|(index, &variable)| (self.first + index as Time, variable))
    }
}

/// The sum of the variables that exist.
pub fn sum(variables: impl IntoIterator<Item = Option<Variable>>) -> Expression {
    variables.into_iter().flatten().sum()
}

pub struct Variables {
    /// `started[object][line]`: a copy on that line has started. Binary.
    pub started: Vec<Vec<Series>>,
    /// `begun[object]`: some copy has started. Only for objects that may have several.
    pub begun: Vec<Option<Series>>,
    /// `shipped[target][line]`: the copy that counts is on that line and has started.
    /// The same variables as `started` for a final with no other use.
    pub shipped: Vec<Vec<Series>>,
    /// `on_time[target]`: the deadline indicator. Binary.
    pub on_time: Vec<Variable>,
}

impl Variables {
    pub fn new(program: &mut Program, grid: &Grid) -> Self {
        let reduced = grid.reduced;
        let on_time = (0..reduced.targets.len()).map(|target| on_time(program, grid, target)).collect();
        let started: Vec<Vec<Series>> = reduced.objects().map(|object| started(program, grid, object)).collect();
        let begun = reduced.objects().map(|object| begun(program, grid, object)).collect();
        let shipped = (0..reduced.targets.len()).map(|target| shipped(program, grid, target, &started)).collect();
        Self { started, begun, shipped, on_time }
    }

    /// How many copies of the object have started by the tick.
    pub fn copies_by(&self, object: usize, tick: Time) -> Expression {
        sum(self.started[object].iter().map(|series| series.by(tick)))
    }

    /// Whether some copy of the object has started by the tick.
    pub fn begun_by(&self, object: usize, tick: Time) -> Expression {
        self.begun[object].as_ref().map_or_else(|| self.copies_by(object, tick), |series| sum([series.by(tick)]))
    }
}

fn fraction() -> VariableDefinition {
    variable().clamp(0, 1)
}

fn on_time(program: &mut Program, grid: &Grid, target: usize) -> Variable {
    let label = grid.label(grid.reduced.targets[target].object);
    program.add_variable(
        format_args!("on_time({label})"),
        variable().binary().min(u8::from(grid.windows.is_required[target])),
    )
}

fn started(program: &mut Program, grid: &Grid, object: usize) -> Vec<Series> {
    let series = |line| {
        let name = format!("started({},{}", grid.label(object), grid.line_label(line));
        Series::new(program, grid, &name, grid.start_ticks(object, line), &variable().binary())
    };
    (0..grid.reduced.lines).map(series).collect()
}

fn begun(program: &mut Program, grid: &Grid, object: usize) -> Option<Series> {
    let name = format!("begun({}", grid.label(object));
    (grid.reduced.copies[object] > 1).then(|| Series::new(program, grid, &name, grid.ticks(object), &fraction()))
}

fn shipped(program: &mut Program, grid: &Grid, target: usize, started: &[Vec<Series>]) -> Vec<Series> {
    let object = grid.reduced.targets[target].object;
    if grid.is_only_shipped(object) {
        return started[object].clone();
    }
    let series = |line| {
        let name = format!("shipped({},{}", grid.label(object), grid.line_label(line));
        Series::new(program, grid, &name, grid.shipping_ticks(target, line), &fraction())
    };
    (0..grid.reduced.lines).map(series).collect()
}

//! Putting the model together.

use super::constraints::Constraints;
use super::grid::Grid;
use super::objective::score;
use super::variables::Variables;
use crate::solver::milp::highs::Program;

/// The any-source model: a step may take a part from any line.
pub struct Model<'reduced> {
    pub grid: Grid<'reduced>,
    pub program: Program,
    pub variables: Variables,
}

impl<'reduced> Model<'reduced> {
    /// Fills an empty program. Returns `None` if told to stop first.
    pub fn build(grid: Grid<'reduced>, mut program: Program, should_stop: &dyn Fn() -> bool) -> Option<Self> {
        let variables = Variables::new(&mut program, &grid);
        if !(Constraints { program: &mut program, grid: &grid, variables: &variables }).add_all(should_stop) {
            return None;
        }
        program.maximise(&score(&grid, &variables));
        Some(Self { grid, program, variables })
    }
}

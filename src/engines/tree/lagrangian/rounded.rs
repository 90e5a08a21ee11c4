//! Multipliers rounded to whole numbers, so that the bound involves no rounding error.

use super::forest::Forest;
use super::frame::Frame;
use super::lanes::{Lanes, WIDTH};
use super::multipliers::Multipliers;
use crate::presolve::Reduced;
use crate::problem::Time;
use crate::units::Real;

/// `f32` adds whole numbers below this exactly. A larger sum may round, but never to below this.
pub const EXACT_BELOW: f64 = (1 << 24) as f64;

pub struct Rounded {
    /// Units to a point; a power of two.
    pub scale: f64,
    /// Each vertex's cost in each cell. The vertices of an object together pay no more than a copy that starts in the cell.
    pub costs: Vec<Lanes>,
    /// For each line, the summed multipliers before each cell.
    sums: Vec<Vec<i64>>,
    cell: Time,
}

impl Rounded {
    /// Costs up to about `reach` points are told apart.
    pub fn new(forest: &Forest, reduced: &Reduced, frame: &Frame, multipliers: &Multipliers, reach: f64) -> Self {
        // Tuning may end in a NaN. A rate like that counts as 0, but such a scale would prune every node.
        let reach = if reach.is_nan() { 1.0 } else { reach.clamp(1.0, 1e18) };
        let scale = (EXACT_BELOW / 2.0 / reach).log2().floor().exp2();
        let sums = (0..forest.lines).map(|line| summed_multipliers(forest, multipliers, line, scale)).collect();
        let mut rounded = Self { scale, costs: vec![Lanes::ZERO; forest.table_size()], sums, cell: forest.cell };
        for (object, vertices) in forest.appearances.iter().enumerate() {
            let vertices: Vec<usize> =
                vertices.iter().copied().filter(|&vertex| !frame.spans[vertex].is_empty()).collect();
            (0..forest.blocks).for_each(|block| {
                rounded.charge(forest, frame, multipliers, reduced.production[object], &vertices, block)
            });
        }
        rounded
    }

    fn charge(
        &mut self,
        forest: &Forest,
        frame: &Frame,
        multipliers: &Multipliers,
        production: Time,
        vertices: &[usize],
        block: usize,
    ) {
        let first = vertices.iter().map(|&vertex| frame.spans[vertex].start).min().unwrap_or(0);
        let end = vertices.iter().map(|&vertex| frame.spans[vertex].end).max().unwrap_or(0);
        let (whole, part) = (forest.cell_of(production), (production % forest.cell).real() / forest.cell.real());
        for cell in first..end {
            let payers = || {
                vertices
                    .iter()
                    .filter(|&&vertex| frame.spans[vertex].contains(&cell))
                    .map(|&vertex| forest.row(vertex, block) + cell)
            };
            let least_cost =
                |sums: &Vec<i64>| least_cost(sums, cell, whole, part, forest.is_exact).min(EXACT_BELOW) as f32;
            let mut left = Lanes::from_array(std::array::from_fn(|lane| {
                self.sums.get(block * WIDTH + lane).map_or(0.0, least_cost)
            }));
            let each = left / payers().map(|index| multipliers.weights[index]).sum::<Lanes>();
            for index in payers() {
                // Taking from what is left keeps the total right whatever the weights are.
                self.costs[index] = Lanes::from_i32x4((each * multipliers.weights[index]).fast_trunc_int())
                    .fast_max(Lanes::ZERO)
                    .fast_min(left);
                left -= self.costs[index];
            }
        }
    }

    /// The worth of a line's time from `time` on, rounded up.
    #[inline]
    pub fn free_capacity(&self, line: usize, time: Time) -> i64 {
        let (sums, cell) = (&self.sums[line], (time / self.cell) as usize);
        let Some(&[before, after]) = sums.get(cell..cell + 2) else { return 0 };
        sums[sums.len() - 1] - before - (after - before) * (time % self.cell) / self.cell
    }
}

fn summed_multipliers(forest: &Forest, multipliers: &Multipliers, line: usize, scale: f64) -> Vec<i64> {
    let row = &multipliers.cells[forest.row(0, line / WIDTH)..][..forest.cells];
    let mut sums = vec![0];
    for cell in 0..2 * forest.stride() {
        let multiplier = row.get(cell).map_or(0.0, |lanes| f64::from(lanes.to_array()[line % WIDTH]));
        sums.push(sums[cell] + (multiplier * scale).clamp(0.0, EXACT_BELOW) as i64);
    }
    sums
}

/// No more than a step pays for its line's time if it starts anywhere in the cell.
#[inline]
fn least_cost(sums: &[i64], cell: usize, whole: usize, part: f64, is_exact: bool) -> f64 {
    if is_exact {
        return (sums[cell + whole] - sums[cell]).real();
    }
    // One unit is left for the rounding of `part`.
    let share = |cell: usize| (part * (sums[cell + 1] - sums[cell]).real()) as i64 - 1;
    let early = sums[cell + whole] - sums[cell] + share(cell + whole);
    let shifted = sums[cell + whole + 1] - sums[cell + 1];
    early.min(shifted + share(cell + whole + 1).min(share(cell))).max(0).real()
}

//! Multipliers rounded to whole units, and the cost of each start that follows from them.

use fearless_simd::prelude::*;

use super::CEILING;
use crate::engines::tree::lagrangian::forest::Footprint;
use crate::engines::tree::lagrangian::sharing::Sharing;
use crate::engines::tree::lagrangian::table::Table;
use crate::engines::tree::lagrangian::vector::{Reals, WIDTH, Wholes, reals, store, wholes};
use crate::engines::tree::lagrangian::{Forest, Multipliers};
use crate::problem::Time;
use crate::units::{Count, Real};

pub struct Rounded {
    /// Units to a point.
    pub scale: f64,
    /// What a place pays for each start, in the rows of the multipliers' frame.
    /// The places of an object together pay no more than a copy that starts anywhere in the cell.
    pub costs: Table<i32>,
    /// For each line, the worth of the cells before each cell, with the forest's stride.
    sums: Vec<i32>,
}

impl Rounded {
    #[inline(always)]
    pub fn new<S: Simd>(simd: S, forest: &Forest, multipliers: &Multipliers, sharing: &Sharing, gap: f64) -> Self {
        let scale = scale(forest, multipliers, gap);
        let sums = sums(forest, multipliers, scale);
        let Multipliers { frame, weights, .. } = multipliers;
        let mut costs = Table::zeros(frame.length);
        for (group, payers) in sharing.groups() {
            let footprint = &forest.footprints[group.object];
            let line_sums = &sums[group.line * forest.stride()..];
            charge(least_cost(simd, forest, footprint, line_sums, group.cell as usize), payers, weights, &mut costs);
        }
        Self { scale, costs, sums }
    }

    /// The worth of a line's time from `time` on, rounded up.
    #[inline]
    pub fn capacity(&self, forest: &Forest, line: usize, time: Time) -> i64 {
        let sums = &self.sums[line * forest.stride()..];
        let cell = forest.cell_of(time) as usize;
        let worth = i64::from(sums[cell + 1] - sums[cell]);
        let from_cell = i64::from(sums[forest.cells] - sums[cell]);
        if worth == 0 { from_cell } else { from_cell - worth * (time % forest.cell) / forest.cell }
    }

    /// A delay in units, rounded down.
    #[inline]
    pub fn units(&self, time: Time) -> i32 {
        ((time.real() * self.scale) as i32).min(CEILING)
    }
}

/// Taking each share from what is left keeps the total right, whatever the weights are.
#[inline(always)]
fn charge<S: Simd>(whole: Wholes<S>, payers: &[usize], weights: &[f32], costs: &mut [i32]) {
    let simd = whole.token();
    let mut total_weight = Reals::splat(simd, 0.0);
    for &index in payers {
        total_weight += reals(simd, weights, index);
    }
    let mut unpaid = whole;
    for &index in payers {
        let weight = reals(simd, weights, index);
        let wanted: Wholes<S> = (weight / total_weight * whole.to_float::<Reals<S>>()).to_int();
        let cost = weight.simd_gt(0.0).select(wanted.max(0).min(unpaid), Wholes::splat(simd, 0));
        store(cost, costs, index);
        unpaid -= cost;
    }
}

/// The largest power of two at which a tree's cost, with all that it may lose, stays below the ceiling.
fn scale(forest: &Forest, multipliers: &Multipliers, gap: f64) -> f64 {
    let losses = 2.0 * f64::from(multipliers.worth()) + gap;
    // Tuning may end in a NaN. A worth like that counts as 0, but such a scale would prune every node.
    let losses = if losses.is_nan() { 0.0 } else { losses.clamp(0.0, 1e18) };
    let reach = losses + (forest.cell * (forest.cells + WIDTH).signed()).real();
    (f64::from(CEILING) / reach).log2().floor().exp2()
}

/// Any worths that are not negative give a bound, so they may be cut down to fit.
fn sums(forest: &Forest, multipliers: &Multipliers, scale: f64) -> Vec<i32> {
    let mut sums = Vec::with_capacity(multipliers.cells.len());
    for worths in multipliers.cells.chunks_exact(forest.stride()) {
        let line_start = sums.len();
        let mut sum = 0;
        for &worth in &worths[..forest.cells] {
            sums.push(sum);
            sum += ((f64::from(worth) * scale) as i32).clamp(0, CEILING - 1 - sum);
        }
        sums.resize(line_start + forest.stride(), sum);
    }
    sums
}

/// No more than a step pays for its line's time if it starts anywhere in each of these cells.
#[inline(always)]
fn least_cost<S: Simd>(simd: S, forest: &Forest, footprint: &Footprint, sums: &[i32], cell: usize) -> Wholes<S> {
    let end = cell + footprint.whole;
    if forest.is_exact {
        return wholes(simd, sums, end) - wholes(simd, sums, cell);
    }
    let first_worth = wholes(simd, sums, cell + 1) - wholes(simd, sums, cell);
    let tail_worth = wholes(simd, sums, end + 1) - wholes(simd, sums, end);
    let beyond_worth = wholes(simd, sums, end + 2) - wholes(simd, sums, end + 1);
    // The first cell is left out here, so that each part of a cell is added, and may be rounded down.
    let between = wholes(simd, sums, end) - wholes(simd, sums, cell + 1);
    let mut least = Wholes::splat(simd, CEILING);
    for offset in &footprint.offsets {
        let cost = between
            + part_of(first_worth, forest.cell - offset.start, forest.cell)
            + part_of(tail_worth, offset.tail, forest.cell)
            + part_of(beyond_worth, offset.beyond, forest.cell);
        least = least.min(cost);
    }
    least.max(0)
}

/// `worth · ticks / cell`, rounded down. The fraction has 12 bits and a worth 23, so the worth is multiplied in halves.
#[inline(always)]
fn part_of<S: Simd>(worth: Wholes<S>, ticks: Time, cell: Time) -> Wholes<S> {
    let fraction = ((ticks << 12) / cell) as i32;
    (worth >> 12) * fraction + (((worth & 0xfff) * fraction) >> 12)
}

#[cfg(test)]
mod tests {
    use fearless_simd::{Level, dispatch};
    use rand::RngExt;

    use super::*;
    use crate::presolve::Reduced;
    use crate::problem::Rules;
    use crate::testing::{medium, seeded, seeds};

    #[test]
    fn a_cell_costs_what_its_cheapest_start_does_or_just_less() {
        for seed in seeds(40) {
            let mut random = seeded(seed);
            let reduced = Reduced::new(&medium(seed), Rules::default());
            let forest = Forest::new(&reduced, 200, random.random_range(10..300), 400);
            let mut multipliers = Multipliers::new(&forest, &reduced);
            multipliers.cells[..forest.cells].fill_with(|| random.random_range(0.0..20_000.0));
            let sums = sums(&forest, &multipliers, 1.0);
            // In units times the cell's length, so that it is whole.
            let tick =
                |time: Time| i64::from(sums[(time / forest.cell) as usize + 1] - sums[(time / forest.cell) as usize]);
            for (&production, footprint) in reduced.production.iter().zip(&forest.footprints) {
                let costs = dispatch!(Level::new(), simd => least_cost(simd, &forest, footprint, &sums, 0).to_array());
                for (cell, cost) in (0..forest.cells.signed()).zip(costs) {
                    let starts = (cell * forest.cell..(cell + 1) * forest.cell).step_by(reduced.time_unit() as usize);
                    let least: i64 = starts.map(|start| (start..start + production).map(tick).sum()).min().unwrap();
                    let shortfall = least - i64::from(cost) * forest.cell;
                    assert!((0..20 * forest.cell).contains(&shortfall), "seed {seed}, cell {cell}: {shortfall}");
                }
            }
        }
    }
}

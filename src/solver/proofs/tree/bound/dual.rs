//! Multipliers rounded to whole units, and the cost of each start that follows from them.

use fearless_simd::prelude::*;

use super::CEILING;
use crate::problem::Time;
use crate::solver::bounds::forest::vector::{Reals, WIDTH, Wholes, reals, store, wholes};
use crate::solver::bounds::forest::{
    Cells, Footprint, Grid, Multipliers, Place, ShareRows, Sharing, Strip, Table, total,
};
use crate::units::{Count, Real};

/// Multipliers, with their rounded form for a node and all below it.
pub struct Dual {
    pub multipliers: Multipliers,
    /// Units to a point.
    pub scale: f64,
    /// What a place pays for each start, in the layout of the shares. All shares of an object and the premiums of
    /// any one user's children are together no more than a copy costs that starts anywhere in the cell.
    pub costs: Table<i32>,
    /// For each line, the sum of the multipliers before each cell, with the grid's stride.
    sums: Vec<i32>,
}

impl Dual {
    /// For a node whose bound is about `gap` above the cutoff.
    #[inline(always)]
    pub fn new<S: Simd>(simd: S, grid: &Grid, multipliers: Multipliers, sharing: &Sharing, gap: f64) -> Self {
        let scale = scale(grid, &multipliers, gap);
        let sums = sums(grid, &multipliers, scale);
        let shares: &[f32] = &multipliers.shares;
        let mut costs = Table::zeros(shares.len());
        for group in &sharing.groups {
            let footprint = &grid.footprints[group.object];
            let line_sums = &sums[group.line * grid.stride()..];
            let whole = least_cost(simd, grid, footprint, line_sums, group.cell as usize);
            let highest = sharing.highest_premium(simd, group, shares);
            let premium = part_by_share(whole, highest, highest + total(simd, shares, sharing.shares(group)));
            split(whole - premium, sharing.shares(group), shares, &mut costs);
            for own in sharing.premiums(group) {
                split(premium, own, shares, &mut costs);
            }
        }
        Self { multipliers, scale, costs, sums }
    }

    /// A vertex's rows in the table of costs, which must hold these cells.
    #[inline]
    pub fn rows(&self, vertex: usize, cells: Cells) -> ShareRows {
        const NARROWER: &str = "a node keeps only cells that its ancestors kept";
        let rows = self.multipliers.layout.rows(vertex).expect(NARROWER);
        assert!(cells.is_empty() || cells.within(rows.share.cells) == cells, "{NARROWER}");
        rows
    }

    /// Those of a contested place's premiums.
    #[inline]
    pub fn premium_rows(&self, place: &Place) -> Strip {
        self.rows(place.vertex, place.rows.cells).premium.expect("only a place with a premium is contested")
    }

    /// What a line's time costs from `time` on, rounded up.
    #[inline]
    pub fn capacity(&self, grid: &Grid, line: usize, time: Time) -> i64 {
        let sums = &self.sums[line * grid.stride()..];
        let cell = grid.cell_of(time) as usize;
        let multiplier = i64::from(sums[cell + 1] - sums[cell]);
        let from_cell = i64::from(sums[grid.cells] - sums[cell]);
        if multiplier == 0 { from_cell } else { from_cell - multiplier * (time % grid.cell) / grid.cell }
    }

    /// A delay in units, rounded down.
    #[inline]
    pub fn units(&self, time: Time) -> i32 {
        ((time.real() * self.scale) as i32).min(CEILING)
    }
}

/// Taking each part from what is left keeps the total right, whatever the shares are.
#[inline(always)]
fn split<S: Simd>(whole: Wholes<S>, payers: &[usize], shares: &[f32], costs: &mut [i32]) {
    let simd = whole.token();
    let all_shares = total(simd, shares, payers);
    let mut unpaid = whole;
    for &index in payers {
        let cost = part_by_share(whole, reals(simd, shares, index), all_shares).min(unpaid);
        store(cost, costs, index);
        unpaid -= cost;
    }
}

/// From 0 to the whole, whatever the shares are.
#[inline(always)]
fn part_by_share<S: Simd>(whole: Wholes<S>, share: Reals<S>, all_shares: Reals<S>) -> Wholes<S> {
    let wanted: Wholes<S> = (share / all_shares * whole.to_float::<Reals<S>>()).to_int();
    share.simd_gt(0.0).select(wanted.max(0).min(whole), Wholes::splat(whole.token(), 0))
}

/// The largest power of two at which a tree's cost, with all that it may lose, stays below the ceiling.
fn scale(grid: &Grid, multipliers: &Multipliers, gap: f64) -> f64 {
    let losses = 2.0 * multipliers.capacity(grid) + gap;
    // Tuning may end in a NaN. A multiplier like that counts as 0, but such a scale would prune every node.
    let losses = if losses.is_nan() { 0.0 } else { losses.clamp(0.0, 1e18) };
    let reach = losses + (grid.cell * (grid.cells + WIDTH).signed()).real();
    (f64::from(CEILING) / reach).log2().floor().exp2()
}

/// Any multipliers that are not negative give a bound, so they may be cut down to fit.
fn sums(grid: &Grid, multipliers: &Multipliers, scale: f64) -> Vec<i32> {
    let mut sums = Vec::with_capacity(multipliers.lines.len());
    for row in multipliers.lines.chunks_exact(grid.stride()) {
        let line_start = sums.len();
        let mut sum = 0;
        for &multiplier in &row[..grid.cells] {
            sums.push(sum);
            sum += ((f64::from(multiplier) * scale) as i32).clamp(0, CEILING - 1 - sum);
        }
        sums.resize(line_start + grid.stride(), sum);
    }
    sums
}

/// No more than a step pays for its line's time if it starts anywhere in each of these cells.
#[inline(always)]
fn least_cost<S: Simd>(simd: S, grid: &Grid, footprint: &Footprint, sums: &[i32], cell: usize) -> Wholes<S> {
    let end = cell + footprint.whole;
    if grid.is_exact {
        return wholes(simd, sums, end) - wholes(simd, sums, cell);
    }
    let first = wholes(simd, sums, cell + 1) - wholes(simd, sums, cell);
    let tail = wholes(simd, sums, end + 1) - wholes(simd, sums, end);
    let beyond = wholes(simd, sums, end + 2) - wholes(simd, sums, end + 1);
    // The first cell is left out here, so that each part of a cell is added, and may be rounded down.
    let between = wholes(simd, sums, end) - wholes(simd, sums, cell + 1);
    let mut least = Wholes::splat(simd, CEILING);
    for offset in &footprint.offsets {
        let cost = between
            + part_of(first, grid.cell - offset.start, grid.cell)
            + part_of(tail, offset.tail, grid.cell)
            + part_of(beyond, offset.beyond, grid.cell);
        least = least.min(cost);
    }
    least.max(0)
}

/// `multiplier · ticks / cell`, rounded down. The fraction has 12 bits and a multiplier 23, so that is taken in halves.
#[inline(always)]
fn part_of<S: Simd>(multiplier: Wholes<S>, ticks: Time, cell: Time) -> Wholes<S> {
    let fraction = ((ticks << 12) / cell) as i32;
    (multiplier >> 12) * fraction + (((multiplier & 0xfff) * fraction) >> 12)
}

#[cfg(test)]
mod tests {
    use fearless_simd::{Level, dispatch};
    use rand::RngExt;

    use super::*;
    use crate::problem::Rules;
    use crate::solver::presolve::Reduced;
    use crate::testing::{medium, seeded, seeds};

    #[test]
    fn a_cell_costs_what_its_cheapest_start_does_or_just_less() {
        for seed in seeds(40) {
            let mut random = seeded(seed);
            let reduced = Reduced::new(&medium(seed), Rules::default());
            let grid = Grid::flat(&reduced, 200, random.random_range(10..300));
            let mut multipliers = Multipliers::first(&grid, 1.0, 1.0);
            multipliers.lines[..grid.cells].fill_with(|| random.random_range(0.0..20_000.0));
            let sums = sums(&grid, &multipliers, 1.0);
            // In units times the cell's length, so that it is whole.
            let tick =
                |time: Time| i64::from(sums[(time / grid.cell) as usize + 1] - sums[(time / grid.cell) as usize]);
            for (&production, footprint) in reduced.production.iter().zip(&grid.footprints) {
                let costs = dispatch!(Level::new(), simd => least_cost(simd, &grid, footprint, &sums, 0).to_array());
                for (cell, cost) in (0..grid.cells.signed()).zip(costs) {
                    let starts = (cell * grid.cell..(cell + 1) * grid.cell).step_by(reduced.time_unit() as usize);
                    let least: i64 = starts.map(|start| (start..start + production).map(tick).sum()).min().unwrap();
                    let shortfall = least - i64::from(cost) * grid.cell;
                    assert!((0..20 * grid.cell).contains(&shortfall), "seed {seed}, cell {cell}: {shortfall}");
                }
            }
        }
    }
}

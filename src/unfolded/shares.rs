//! Moving the shares: a vertex that starts at an edge more than its peers do pays more of the cost there.

use std::ops::Range;

use super::backward::Usage;
use super::grid::{Grid, Length, ShareRow};
use super::lanes::Lanes;
use super::multipliers::Multipliers;
use super::tables::Tariff;
use crate::parameters::unfolded::{LEAST_FLOW, SHARE_MOMENTUM, SHARE_STEP};
use crate::units::Real;

/// No share falls to 0, so that those of an object can always be scaled to add up to 1.
pub const LEAST_SHARE: f32 = 1e-6;

pub struct ShareMover {
    lanes: usize,
    velocity: Vec<f32>,
    /// By edge and lane, for the object at hand: its vertices' starts weighted by their shares,
    /// those starts' plain sum and then the step, and the shares' sum.
    mean_starts: Vec<f32>,
    steps: Vec<f32>,
    totals: Vec<f32>,
}

/// Where a vertex's entries for some edges are: among all shares, and in the rows of its object.
struct Overlap {
    own: Range<usize>,
    common: Range<usize>,
}

impl ShareMover {
    pub fn new(multipliers: &Multipliers) -> Self {
        let lanes = multipliers.share_lanes;
        let row = vec![0.0; (multipliers.grid.cells + 1) * lanes];
        Self {
            lanes,
            velocity: vec![0.0; multipliers.shares.len()],
            mean_starts: row.clone(),
            steps: row.clone(),
            totals: row,
        }
    }

    /// Moves the shares of one object's vertices, and clears their starts in `usage`.
    #[inline(always)]
    pub fn step<Vector: Lanes>(
        &mut self,
        grid: &Grid,
        sharers: &[usize],
        tariff: &Tariff<Vector>,
        usage: &mut Usage<Vector>,
        width: f32,
        shares: &mut [f32],
    ) {
        let used = || sharers.iter().filter(|&&shared| !usage.edges[shared].is_empty());
        let Some(length) = used().next().map(|&shared| grid.share_rows[shared].length) else { return };
        let first = used().map(|&shared| usage.edges[shared].start).min().unwrap_or(0);
        let edges = first..used().map(|&shared| usage.edges[shared].end).max().unwrap_or(0);
        let lanes = self.lanes;
        let overlaps = || sharers.iter().map(|&shared| Overlap::new(&grid.share_rows[shared], &edges, lanes));
        let entries = edges.start * lanes..edges.end * lanes;
        self.mean_starts[entries.clone()].fill(0.0);
        self.steps[entries.clone()].fill(LEAST_FLOW / lanes.single().sqrt());
        self.totals[entries.clone()].fill(1e-9);
        for overlap in overlaps() {
            self.add_starts(overlap, &usage.starts, shares);
        }
        self.find_steps(tariff, length, edges.clone(), SHARE_STEP * width);
        for overlap in overlaps() {
            self.push(overlap, &mut usage.starts, shares);
        }
        for total in &mut self.totals[entries] {
            *total = 1.0 / *total;
        }
        for Overlap { own, common } in overlaps() {
            for (share, scale) in shares[own].iter_mut().zip(&self.totals[common]) {
                *share *= scale;
            }
        }
    }

    #[inline(always)]
    fn add_starts(&mut self, Overlap { own, common }: Overlap, starts: &[f32], shares: &[f32]) {
        let sums = self.mean_starts[common.clone()].iter_mut().zip(&mut self.steps[common]);
        for ((mean, plain), (start, share)) in sums.zip(starts[own.clone()].iter().zip(&shares[own])) {
            *mean += start * share;
            *plain += start;
        }
    }

    /// A step that moves about `reach` points of the cost, however little starts there.
    #[inline(always)]
    fn find_steps<Vector: Lanes>(&mut self, tariff: &Tariff<Vector>, length: Length, edges: Range<usize>, reach: f32) {
        for edge in edges {
            let costs = tariff.cost(edge, length) + reach;
            if self.lanes == 1 {
                self.steps[edge] = reach / (self.steps[edge] * costs[0]);
            } else {
                let starts = costs.read(&self.steps, edge);
                (costs.filled(reach) / (starts * costs)).write(&mut self.steps, edge);
            }
        }
    }

    /// Nesterov's step.
    #[inline(always)]
    fn push(&mut self, Overlap { own, common }: Overlap, starts: &mut [f32], shares: &mut [f32]) {
        let count = own.len();
        let starts = &mut starts[own.start..][..count];
        let shares = &mut shares[own.start..][..count];
        let velocities = &mut self.velocity[own.start..][..count];
        let means = &self.mean_starts[common.start..][..count];
        let steps = &self.steps[common.start..][..count];
        let totals = &mut self.totals[common.start..][..count];
        for index in 0..count {
            let push = (starts[index] - means[index]) * steps[index];
            let speed = velocities[index] * SHARE_MOMENTUM + push;
            let moved = shares[index] + speed * SHARE_MOMENTUM + push;
            shares[index] = if moved > LEAST_SHARE { moved } else { LEAST_SHARE };
            // Dropping dust keeps denormal numbers, which are slow, out of the tables.
            velocities[index] = if moved > LEAST_SHARE && speed.abs() > 1e-15 { speed } else { 0.0 };
            totals[index] += shares[index];
            starts[index] = 0.0;
        }
    }
}

impl Overlap {
    #[inline(always)]
    fn new(row: &ShareRow, edges: &Range<usize>, lanes: usize) -> Self {
        let first = edges.start.clamp(row.edges.start, row.edges.end);
        let count = edges.end.clamp(first, row.edges.end) - first;
        let own = row.offset + first - row.edges.start;
        Self { own: own * lanes..(own + count) * lanes, common: first * lanes..(first + count) * lanes }
    }
}

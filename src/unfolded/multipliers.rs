//! The multipliers as the descent holds them, and rounded to whole numbers for the checker.

use std::sync::Arc;

use super::grid::Grid;
use super::setting::Setting;
use super::shares::LEAST_SHARE;
use crate::certificate::{ForestLeaf, Shares, WHOLE_SHARE_BITS};
use crate::parameters::unfolded::MOST_SHARES_BY_CLASS;
use crate::units::Real;

#[derive(Clone)]
pub struct Multipliers {
    pub(super) grid: Arc<Grid>,
    /// For each edge and lane, what a tick on a line of that class costs.
    pub rates: Vec<f32>,
    /// For each vertex that shares its object, each of its edges and each of `share_lanes`: the part that it pays.
    pub shares: Vec<f32>,
    /// 1 where all classes have the same shares, or else all lanes.
    pub share_lanes: usize,
}

impl Multipliers {
    /// A line's time is worth about the finals that still wait, divided among the lines.
    pub fn new(setting: &Setting, grid: Arc<Grid>) -> Self {
        let finals = grid.places.iter().filter(|places| !places.is_empty()).count();
        let at_first = finals.single() / setting.facts.lines().single();
        let rate =
            |edge: usize| at_first * (1.0 - grid.time(edge).single() / setting.rates_end.max(1).single()).max(0.0);
        let rates = (0..=grid.cells).flat_map(|edge| std::iter::repeat_n(rate(edge), setting.lanes)).collect();
        let is_small = setting.vertex_count() * setting.lanes <= MOST_SHARES_BY_CLASS;
        let share_lanes = if is_small && setting.forest.classes.len() > 1 { setting.lanes } else { 1 };
        let mut multipliers = Self { rates, shares: vec![1.0; grid.share_count * share_lanes], share_lanes, grid };
        multipliers.normalise(setting);
        multipliers
    }

    /// The same on cells of half the length.
    pub fn halved(&self, setting: &Setting, fine: Arc<Grid>) -> Self {
        let coarse = &self.grid;
        let mut rates = Vec::new();
        resample(&self.rates, setting.lanes, 0..coarse.cells + 1, 0..fine.cells + 1, &mut rates);
        let mut shares = Vec::new();
        for (old, new) in coarse.share_rows.iter().zip(&fine.share_rows) {
            let row = &self.shares[old.offset * self.share_lanes..];
            resample(row, self.share_lanes, old.edges.clone(), new.edges.clone(), &mut shares);
        }
        let mut halved = Self { rates, shares, share_lanes: self.share_lanes, grid: fine };
        halved.normalise(setting);
        halved
    }

    /// Makes the shares of each object add up to 1 at each edge.
    fn normalise(&mut self, setting: &Setting) {
        let grid = &self.grid;
        let lanes = self.share_lanes;
        for sharers in &setting.trees.sharers {
            let mut totals = vec![0.0; (grid.cells + 1) * lanes];
            for row in sharers.iter().map(|&shared| &grid.share_rows[shared]) {
                let shares = &mut self.shares[row.offset * lanes..][..row.edges.len() * lanes];
                for (total, share) in totals[row.edges.start * lanes..].iter_mut().zip(shares) {
                    *share = share.max(LEAST_SHARE);
                    *total += *share;
                }
            }
            for row in sharers.iter().map(|&shared| &grid.share_rows[shared]) {
                let shares = &mut self.shares[row.offset * lanes..][..row.edges.len() * lanes];
                for (share, total) in shares.iter_mut().zip(&totals[row.edges.start * lanes..]) {
                    *share /= total;
                }
            }
        }
    }

    /// With each cell halved this often into the steps at which starts are looked at.
    pub fn rounded(&self, setting: &Setting, halvings: u32) -> ForestLeaf {
        let grid = &self.grid;
        let classes = setting.forest.classes.len();
        let usable = |rate: f32| if rate.is_finite() { f64::from(rate).max(0.0) } else { 0.0 };
        let rates = |class: usize| self.rates.iter().skip(class).step_by(setting.lanes).map(|&rate| usable(rate));
        let worth = (0..classes).map(|class| rates(class).sum::<f64>()).fold(0.0, f64::max) * grid.cell.real();
        // Units to a point, as many as the checker's sums have room for.
        let room = (1_u64 << 45) as f64 / worth.max(1.0);
        let scale = room.clamp(1.0, (1 << 20) as f64).log2().floor().exp2();
        let in_units = |rate: f64| (rate * scale.min(room)) as i64;
        ForestLeaf {
            scale: scale as i64,
            step: grid.cell >> halvings,
            halvings,
            cells: grid.cells,
            rates: (0..classes).map(|class| rates(class).map(in_units).collect()).collect(),
            shares: self.rounded_shares(setting, grid),
        }
    }

    /// Each share is taken from what the others have left, so that the totals hold whatever the descent has done.
    fn rounded_shares(&self, setting: &Setting, grid: &Grid) -> Vec<Shares> {
        const WHOLE: i64 = 1 << WHOLE_SHARE_BITS;
        let lanes = self.share_lanes;
        let row_count = lanes.min(setting.forest.classes.len());
        let mut all = vec![Shares::default(); grid.share_rows.len()];
        for sharers in &setting.trees.sharers {
            let mut left = vec![vec![WHOLE; grid.cells + 1]; row_count];
            for &shared in sharers {
                let row = &grid.share_rows[shared];
                all[shared].first = row.edges.start;
                for (lane, left) in left.iter_mut().enumerate() {
                    let shares = self.shares.iter().skip(row.offset * lanes + lane).step_by(lanes);
                    let mut rounded = Vec::new();
                    for (left, share) in left[row.edges.clone()].iter_mut().zip(shares) {
                        let taken = ((share * WHOLE.single()).round() as i64).clamp(0, *left);
                        *left -= taken;
                        rounded.push(taken);
                    }
                    all[shared].rows.push(rounded);
                }
            }
        }
        all
    }
}

/// Appends the values at the edges `fine`, from those at the edges `coarse`, which lie twice as far apart.
fn resample(
    values: &[f32],
    lanes: usize,
    coarse: std::ops::Range<usize>,
    fine: std::ops::Range<usize>,
    into: &mut Vec<f32>,
) {
    let value =
        |edge: usize, lane: usize| values[(edge.clamp(coarse.start, coarse.end - 1) - coarse.start) * lanes + lane];
    for edge in fine {
        into.extend((0..lanes).map(|lane| value(edge / 2, lane).midpoint(value(edge.div_ceil(2), lane))));
    }
}

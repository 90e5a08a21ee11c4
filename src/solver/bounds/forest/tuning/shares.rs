//! Moving the shares and premiums: a vertex that uses a copy more than its peers do comes to pay more of it.

use fearless_simd::prelude::*;

use super::costs::Costs;
use crate::solver::bounds::descent::accelerate;
use crate::solver::bounds::forest::grid::Grid;
use crate::solver::bounds::forest::layout::Layout;
use crate::solver::bounds::forest::parameters::{LEAST_FLOW, LEAST_SHARE, SHARE_MOMENTUM, SHARE_STEP};
use crate::solver::bounds::forest::sharing::{Group, Sharing, total};
use crate::solver::bounds::forest::table::Table;
use crate::solver::bounds::forest::vector::{Reals, WIDTH, reals, store};

#[derive(Default)]
pub struct ShareMover {
    /// In the layout of the shares: how much of each vertex pays there. It is 0 between two steps.
    pub payers: Table<f32>,
    velocity: Table<f32>,
    /// For each group, that of a first user's premiums together.
    premium_velocity: Table<f32>,
}

impl ShareMover {
    pub fn prepare(&mut self, layout: &Layout, sharing: &Sharing) {
        self.payers.make_zeros(layout.length());
        self.velocity.make_zeros(layout.length());
        self.premium_velocity.make_zeros(sharing.groups.len() * WIDTH);
    }

    /// Moves about a width of each copy's cost, however little starts there.
    #[inline(always)]
    pub fn step<S: Simd>(
        &mut self,
        simd: S,
        grid: &Grid,
        sharing: &Sharing,
        costs: &Costs,
        width: f32,
        shares: &mut [f32],
    ) {
        let reach = SHARE_STEP * width;
        for (position, group) in sharing.groups.iter().enumerate() {
            let starts = total(simd, &self.payers, sharing.shares(group));
            if starts.simd_gt(1e-9).any_true() {
                let cost = costs.of_a_copy(simd, grid, group.object, group.line, group.cell);
                let pace = Reals::splat(simd, reach) / ((starts + LEAST_FLOW) * (cost + reach));
                self.move_group(sharing, group, position, pace, shares);
            }
        }
    }

    #[inline(always)]
    fn move_group<S: Simd>(
        &mut self,
        sharing: &Sharing,
        group: &Group,
        position: usize,
        pace: Reals<S>,
        shares: &mut [f32],
    ) {
        let simd = pace.token();
        let mut premium = sharing.highest_premium(simd, group, shares);
        // The copies that are paid for, and how many first users they have.
        let mut copies = self.paid(simd, shares, sharing.shares(group));
        let mut first_users = Reals::splat(simd, 0.0);
        for own in sharing.premiums(group) {
            let paid = self.paid(simd, shares, own);
            let is_first = paid / total(simd, shares, own);
            copies += paid;
            first_users += is_first;
            self.push(own, is_first, pace, shares);
        }
        self.push(sharing.shares(group), copies, pace, shares);
        if sharing.premiums(group).len() > 0 {
            let velocity = &mut self.premium_velocity[position * WIDTH..];
            premium = moved(premium, velocity, (first_users - copies) * pace);
        }
        sharing.normalise(group, premium, shares);
    }

    #[inline(always)]
    fn paid<S: Simd>(&self, simd: S, shares: &[f32], indices: &[usize]) -> Reals<S> {
        let mut paid = Reals::splat(simd, 0.0);
        for &index in indices {
            paid += reals(simd, &self.payers, index) * reals(simd, shares, index);
        }
        paid
    }

    /// Raises the entries that have more payers than `usual`, lowers the others, and clears their payers.
    #[inline(always)]
    fn push<S: Simd>(&mut self, indices: &[usize], usual: Reals<S>, pace: Reals<S>, shares: &mut [f32]) {
        let simd = pace.token();
        let zero = Reals::splat(simd, 0.0);
        for &index in indices {
            let share = reals(simd, shares, index);
            let push = (reals(simd, &self.payers, index) - usual) * pace;
            let moved = moved(share, &mut self.velocity[index..], push);
            store(share.simd_gt(0.0).select(moved, zero), shares, index);
            store(zero, &mut self.payers, index);
        }
    }
}

#[inline(always)]
fn moved<S: Simd>(shares: Reals<S>, velocities: &mut [f32], pushes: Reals<S>) -> Reals<S> {
    let mut values = shares.to_array();
    for ((value, velocity), push) in values.iter_mut().zip(&mut velocities[..WIDTH]).zip(pushes.to_array()) {
        accelerate(value, velocity, push, SHARE_MOMENTUM, LEAST_SHARE);
    }
    Reals::load_array(shares.token(), values)
}

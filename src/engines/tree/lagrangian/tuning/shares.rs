//! How the places of an object split its cost. One that uses a copy more than its peers do comes to pay more of it.

use fearless_simd::prelude::*;

use super::rates::Rates;
use crate::engines::tree::lagrangian::Forest;
use crate::engines::tree::lagrangian::sharing::Sharing;
use crate::engines::tree::lagrangian::vector::{Reals, reals, store};
use crate::parameters::tree::{LEAST_FLOW, LEAST_WEIGHT};

/// What stays the same through a round.
#[derive(Clone, Copy)]
pub struct Round<'round> {
    pub forest: &'round Forest,
    pub sharing: &'round Sharing,
}

/// Fills `costs`, and scales each object's weights to sum to 1.
#[inline(always)]
pub fn set_costs<S: Simd>(simd: S, round: Round, costs: &mut [f32], rates: &Rates, weights: &mut [f32]) {
    for (group, members) in round.sharing.groups() {
        let cost = rates.cost(simd, round.forest, group.object, group.line, group.cell);
        if let &[index] = members {
            store(cost, costs, index);
            continue;
        }
        let mut total = Reals::splat(simd, 1e-20);
        for &index in members {
            total += reals(simd, weights, index);
        }
        let factor = total.recip();
        for &index in members {
            let weight = reals(simd, weights, index) * factor;
            store(weight, weights, index);
            store(weight * cost, costs, index);
        }
    }
}

/// Books the time that these starts take, and moves the weights by a step in points.
#[inline(always)]
pub fn adjust<S: Simd>(
    simd: S,
    round: Round,
    costs: &[f32],
    starts: &[f32],
    rates: &mut Rates,
    weights: &mut [f32],
    step: f32,
) {
    let zero = Reals::splat(simd, 0.0);
    for (group, members) in round.sharing.groups() {
        let mut all_starts = zero;
        for &index in members {
            all_starts += reals(simd, starts, index);
        }
        if all_starts.simd_gt(0.0).all_false() {
            continue;
        }
        if members.len() == 1 {
            rates.book(round.forest, group.object, group.line, group.cell, all_starts);
            continue;
        }
        let mut copies = zero;
        let mut cost = zero;
        for &index in members {
            copies += reals(simd, starts, index) * reals(simd, weights, index);
            cost += reals(simd, costs, index);
        }
        rates.book(round.forest, group.object, group.line, group.cell, copies);
        let pace = Reals::splat(simd, step) / ((all_starts + LEAST_FLOW) * (cost + step));
        for &index in members {
            let weight = reals(simd, weights, index);
            let moved = weight + (reals(simd, starts, index) - copies) * pace;
            store(weight.simd_gt(0.0).select(moved.max(LEAST_WEIGHT), zero), weights, index);
        }
    }
}

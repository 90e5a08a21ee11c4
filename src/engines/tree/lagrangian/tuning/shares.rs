//! How the places of an object split its cost. One that uses a copy more than its peers do comes to pay more of it.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::rates::Rates;
use crate::engines::tree::lagrangian::Forest;
use crate::engines::tree::lagrangian::frame::Frame;
use crate::engines::tree::lagrangian::row::Rows;
use crate::engines::tree::lagrangian::row::{Cell, Cells};
use crate::engines::tree::lagrangian::table::Table;
use crate::engines::tree::lagrangian::vector::{Reals, WIDTH, reals, store};
use crate::parameters::tree::{LEAST_FLOW, LEAST_WEIGHT};

/// One vector of an object's starts on one line, and the places that may start there.
struct Group {
    object: usize,
    line: usize,
    cell: Cell,
    members: Range<usize>,
}

#[derive(Default)]
pub struct Shares {
    /// What each place pays, in the rows of the frame.
    pub costs: Table<f32>,
    groups: Vec<Group>,
    /// For each member of a group, where its vector stands.
    indices: Vec<usize>,
}

impl Shares {
    /// The frame must be aligned, so that the vectors of an object's places coincide.
    pub fn prepare(&mut self, forest: &Forest, frame: &Frame) {
        self.costs.make_room(frame.length);
        self.groups.clear();
        self.indices.clear();
        let mut places: Vec<(usize, Rows)> = Vec::new();
        for object in 0..forest.appearances.len() {
            places.clear();
            places.extend(frame.places_of(forest, object).map(|place| (place, frame.places[place].rows)));
            let span = places.iter().fold(Cells::NONE, |span, (_, rows)| span.spanning(rows.cells.or_none()));
            debug_assert!((span.first as usize).is_multiple_of(WIDTH));
            for cell in span.vector_starts() {
                for line in 0..forest.lines {
                    let first_member = self.indices.len();
                    let members = places.iter().filter(|&&(place, _)| frame.starts(place)[line].meet_vector(cell));
                    self.indices.extend(members.map(|(_, rows)| rows.index(cell) + rows.shift(line)));
                    if self.indices.len() > first_member {
                        self.groups.push(Group { object, line, cell, members: first_member..self.indices.len() });
                    }
                }
            }
        }
    }

    /// Fills `costs`, and scales each object's weights to sum to 1.
    #[inline(always)]
    pub fn set_costs<S: Simd>(&mut self, simd: S, forest: &Forest, rates: &Rates, weights: &mut [f32]) {
        let costs: &mut [f32] = &mut self.costs;
        for group in &self.groups {
            let members = &self.indices[group.members.clone()];
            let cost = rates.cost(simd, forest, group.object, group.line, group.cell);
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
        &self,
        simd: S,
        forest: &Forest,
        starts: &[f32],
        rates: &mut Rates,
        weights: &mut [f32],
        step: f32,
    ) {
        let costs: &[f32] = &self.costs;
        let zero = Reals::splat(simd, 0.0);
        for group in &self.groups {
            let members = &self.indices[group.members.clone()];
            let mut all_starts = zero;
            for &index in members {
                all_starts += reals(simd, starts, index);
            }
            if all_starts.simd_gt(0.0).all_false() {
                continue;
            }
            if members.len() == 1 {
                rates.book(forest, group.object, group.line, group.cell, all_starts);
                continue;
            }
            let mut copies = zero;
            let mut cost = zero;
            for &index in members {
                copies += reals(simd, starts, index) * reals(simd, weights, index);
                cost += reals(simd, costs, index);
            }
            rates.book(forest, group.object, group.line, group.cell, copies);
            let pace = Reals::splat(simd, step) / ((all_starts + LEAST_FLOW) * (cost + step));
            for &index in members {
                let weight = reals(simd, weights, index);
                let moved = weight + (reals(simd, starts, index) - copies) * pace;
                store(weight.simd_gt(0.0).select(moved.max(LEAST_WEIGHT), zero), weights, index);
            }
        }
    }
}

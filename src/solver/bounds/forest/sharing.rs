//! Which entries of a table of shares split the cost of the same copies.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::frame::Frame;
use super::layout::{Layout, ShareRows};
use super::row::{Cell, Cells};
use super::trees::Forest;
use super::vector::{Reals, reals, store};

/// One vector of an object's starts on one line.
pub struct Group {
    pub object: usize,
    pub line: usize,
    pub cell: Cell,
    shares: Range<usize>,
    users: Range<usize>,
}

struct Payer {
    place: usize,
    user: usize,
    rows: ShareRows,
}

#[derive(Default)]
pub struct Sharing {
    pub groups: Vec<Group>,
    /// For each place that may start in a group: where its share stands, and its premium if it has one.
    shares: Vec<usize>,
    premiums: Vec<usize>,
    /// For each user that contests a group, the premiums of its children.
    users: Vec<Range<usize>>,
}

impl Sharing {
    pub fn new(forest: &Forest, frame: &Frame, layout: &Layout) -> Self {
        let mut sharing = Self::default();
        let mut payers = Vec::new();
        for object in 0..forest.appearances.len() {
            let payer = |place: usize| {
                let vertex = frame.places[place].vertex;
                Some(Payer { place, user: forest.vertices[vertex].user, rows: layout.rows(vertex)? })
            };
            payers.clear();
            payers.extend(frame.places_of(forest, object).filter_map(payer));
            payers.sort_by_key(|payer| payer.user);
            let spans = payers.iter().map(|payer| frame.places[payer.place].rows.cells.or_none());
            let cells = spans.fold(Cells::NONE, Cells::spanning);
            // In the order of the table, which may be too large for the cache.
            for line in 0..layout.lines {
                for cell in cells.vector_starts() {
                    let may_start = |payer: &&Payer| layout.starts(frame, payer.place, line).meet_vector(cell);
                    sharing.add_group(payers.iter().filter(may_start), object, line, cell);
                }
            }
        }
        sharing
    }

    /// The payers come user by user.
    fn add_group<'all>(&mut self, payers: impl Iterator<Item = &'all Payer>, object: usize, line: usize, cell: Cell) {
        let first_share = self.shares.len();
        let first_user = self.users.len();
        let mut last_user = None;
        for &Payer { user, rows, .. } in payers {
            self.shares.push(rows.share.index(line, cell));
            let Some(premium) = rows.premium else { continue };
            if last_user.replace(user) != Some(user) {
                self.users.push(self.premiums.len()..self.premiums.len());
            }
            self.premiums.push(premium.index(line, cell));
            let own = self.users.len() - 1;
            self.users[own].end += 1;
        }
        if self.shares.len() > first_share {
            let shares = first_share..self.shares.len();
            self.groups.push(Group { object, line, cell, shares, users: first_user..self.users.len() });
        }
    }

    #[inline]
    pub fn shares(&self, group: &Group) -> &[usize] {
        &self.shares[group.shares.clone()]
    }

    /// User by user.
    #[inline]
    pub fn premiums(&self, group: &Group) -> impl ExactSizeIterator<Item = &[usize]> {
        self.users[group.users.clone()].iter().map(|own| &self.premiums[own.clone()])
    }

    /// The most that the children of one user pay in premiums.
    #[inline(always)]
    pub fn highest_premium<S: Simd>(&self, simd: S, group: &Group, table: &[f32]) -> Reals<S> {
        let mut highest = Reals::splat(simd, 0.0);
        for own in self.premiums(group) {
            highest = highest.max(total(simd, table, own));
        }
        highest
    }

    /// Brings each user's premiums to this total, and then scales everything so that it adds up to 1 with all shares.
    #[inline(always)]
    pub fn normalise<S: Simd>(&self, group: &Group, premium: Reals<S>, table: &mut [f32]) {
        let simd = premium.token();
        let factor = (total(simd, table, self.shares(group)) + premium).recip();
        scale(table, self.shares(group), factor);
        for own in self.premiums(group) {
            scale(table, own, factor * premium / total(simd, table, own));
        }
    }
}

/// Of the vectors at these indices. It is never 0, so that it can divide.
#[inline(always)]
pub fn total<S: Simd>(simd: S, table: &[f32], indices: &[usize]) -> Reals<S> {
    let mut total = Reals::splat(simd, 1e-15);
    for &index in indices {
        total += reals(simd, table, index);
    }
    total
}

#[inline(always)]
fn scale<S: Simd>(table: &mut [f32], indices: &[usize], factor: Reals<S>) {
    for &index in indices {
        store(reals(factor.token(), table, index) * factor, table, index);
    }
}

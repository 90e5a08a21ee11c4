//! Which places of an aligned frame split the cost of the same copies.

use std::ops::Range;

use super::forest::Forest;
use super::frame::Frame;
use super::row::{Cell, Cells};
use super::vector::WIDTH;

/// One vector of an object's starts on one line.
pub struct Group {
    pub object: usize,
    pub line: usize,
    pub cell: Cell,
    members: Range<usize>,
}

#[derive(Default)]
pub struct Sharing {
    groups: Vec<Group>,
    /// For each place that may start in a group, where its vector stands.
    indices: Vec<usize>,
}

impl Sharing {
    pub fn new(forest: &Forest, frame: &Frame) -> Self {
        let mut sharing = Self::default();
        let mut places = Vec::new();
        for object in 0..forest.appearances.len() {
            places.clear();
            places.extend(frame.places_of(forest, object));
            let spans = places.iter().map(|&place| frame.places[place].rows.cells.or_none());
            let span = spans.fold(Cells::NONE, Cells::spanning);
            debug_assert!((span.first as usize).is_multiple_of(WIDTH));
            for cell in span.vector_starts() {
                for line in 0..forest.lines {
                    sharing.add_group(frame, &places, object, line, cell);
                }
            }
        }
        sharing
    }

    fn add_group(&mut self, frame: &Frame, places: &[usize], object: usize, line: usize, cell: Cell) {
        let first_member = self.indices.len();
        for &place in places {
            if frame.starts(place)[line].meet_vector(cell) {
                let rows = frame.places[place].rows;
                self.indices.push(rows.index(cell) + rows.shift(line));
            }
        }
        if self.indices.len() > first_member {
            self.groups.push(Group { object, line, cell, members: first_member..self.indices.len() });
        }
    }

    /// Each group, with the indices of its members.
    #[inline]
    pub fn groups(&self) -> impl Iterator<Item = (&Group, &[usize])> {
        self.groups.iter().map(|group| (group, &self.indices[group.members.clone()]))
    }
}

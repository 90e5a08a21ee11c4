//! Numbers that begin on a cache line, so that a vector at a multiple of its width lies within one.

use std::ops::{Deref, DerefMut};

use super::vector::WIDTH;

#[derive(Default)]
pub struct Table<Entry> {
    entries: Vec<Entry>,
    unused: usize,
}

impl<Entry: Copy + Default> Table<Entry> {
    pub fn zeros(length: usize) -> Self {
        let mut entries = vec![Entry::default(); length + WIDTH];
        let unused = entries.as_ptr().align_offset(WIDTH * size_of::<Entry>()).min(WIDTH);
        entries.truncate(unused + length);
        Self { entries, unused }
    }

    /// For a working table, whose old entries mean nothing.
    pub fn make_room(&mut self, length: usize) {
        if self.len() < length {
            *self = Self::zeros(length);
        }
    }

    /// The same, with 0 in that many entries.
    pub fn make_zeros(&mut self, length: usize) {
        self.make_room(length);
        self[..length].fill(Entry::default());
    }
}

impl<Entry: Copy + Default> Clone for Table<Entry> {
    fn clone(&self) -> Self {
        let mut copy = Self::zeros(self.len());
        copy.copy_from_slice(self);
        copy
    }
}

impl<Entry> Deref for Table<Entry> {
    type Target = [Entry];

    #[inline(always)]
    fn deref(&self) -> &[Entry] {
        &self.entries[self.unused..]
    }
}

impl<Entry> DerefMut for Table<Entry> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [Entry] {
        &mut self.entries[self.unused..]
    }
}

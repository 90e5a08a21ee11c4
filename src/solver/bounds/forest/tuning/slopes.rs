//! The slopes of one tree's minima, which the forward pass stacks up and the backward pass takes down.

use super::smoothing::Slope;

/// Each stack has an entry for each vector and line, in the order of the work.
#[derive(Default)]
pub struct Slopes {
    pub of_starts: Stack<StartSlopes>,
    pub of_first_starts: Stack<StartSlopes>,
    pub of_parts: Stack<PartSlopes>,
}

#[derive(Clone, Copy, Default)]
pub struct StartSlopes {
    /// Towards staying, against looking back by 1, 2, 4 and 8 cells, and then into the vector before.
    pub staying: [Slope; 4],
    pub this_vector: Slope,
    /// Against the lines before it.
    pub this_line: Slope,
}

#[derive(Clone, Copy, Default)]
pub struct PartSlopes {
    /// Towards coming from elsewhere, if this child may be the last on the parent's line and if another is.
    pub elsewhere_if_last: Slope,
    pub elsewhere_if_queued: Slope,
    pub earlier_is_last: Slope,
    /// Towards being carried or placed, against having a later user on the same line.
    pub not_later: Slope,
}

/// Its entries keep their old values when they are used again, which saves clearing them.
#[derive(Default)]
pub struct Stack<Entry> {
    entries: Vec<Entry>,
    height: usize,
}

impl Slopes {
    pub fn clear(&mut self) {
        self.of_starts.height = 0;
        self.of_first_starts.height = 0;
        self.of_parts.height = 0;
    }
}

impl<Entry: Clone + Default> Stack<Entry> {
    #[inline]
    pub fn push(&mut self, count: usize) -> &mut [Entry] {
        self.height += count;
        if self.entries.len() < self.height {
            self.entries.resize(self.height, Entry::default());
        }
        &mut self.entries[self.height - count..self.height]
    }

    #[inline]
    pub fn pop(&mut self, count: usize) -> &[Entry] {
        self.height -= count;
        &self.entries[self.height..self.height + count]
    }
}

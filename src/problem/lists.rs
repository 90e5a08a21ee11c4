//! Many short lists of indices in one allocation.

use std::ops::Index;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lists {
    starts: Vec<usize>,
    items: Vec<usize>,
}

impl Default for Lists {
    fn default() -> Self {
        Self { starts: vec![0], items: Vec::new() }
    }
}

impl Lists {
    pub fn push(&mut self, list: impl IntoIterator<Item = usize>) {
        self.items.extend(list);
        self.starts.push(self.items.len());
    }

    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    /// The summed length of all lists.
    pub fn total(&self) -> usize {
        self.items.len()
    }

    /// The same graph with every arc turned round. Each new list is in ascending order.
    pub fn reversed(&self) -> Self {
        let mut starts = vec![0; self.len() + 1];
        for &item in &self.items {
            starts[item + 1] += 1;
        }
        for index in 0..self.len() {
            starts[index + 1] += starts[index];
        }
        let mut next = starts.clone();
        let mut items = vec![0; self.items.len()];
        for owner in 0..self.len() {
            for &item in &self[owner] {
                items[next[item]] = owner;
                next[item] += 1;
            }
        }
        Self { starts, items }
    }
}

impl Index<usize> for Lists {
    type Output = [usize];

    #[inline]
    fn index(&self, owner: usize) -> &[usize] {
        &self.items[self.starts[owner]..self.starts[owner + 1]]
    }
}

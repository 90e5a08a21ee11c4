//! An engine's counts, where the report can read them in the middle of a long turn.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use crate::units::Bytes;

/// One worker's totals, for the closing table.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Statistics {
    pub nodes: usize,
    pub conflicts: usize,
    /// Its own estimate of the memory that it holds.
    pub memory: Bytes,
}

#[derive(Default)]
pub struct Gauge {
    nodes: AtomicUsize,
    memory: AtomicUsize,
}

impl Gauge {
    pub fn add_nodes(&self, nodes: usize) {
        self.nodes.fetch_add(nodes, Relaxed);
    }

    /// The most is kept.
    pub fn note_memory(&self, memory: Bytes) {
        self.memory.fetch_max(memory, Relaxed);
    }

    pub fn reading(&self) -> Statistics {
        Statistics { nodes: self.nodes.load(Relaxed), conflicts: 0, memory: self.memory.load(Relaxed) }
    }
}

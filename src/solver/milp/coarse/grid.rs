//! The coarse grid, and refining it where a solution exploits it.

use std::ops::Range;

use super::setting::Setting;
use crate::certificate::Period;
use crate::certificate::check::Candidate;
use crate::problem::Time;
use crate::solver::milp::parameters::{FIRST_CELLS, FIRST_LINKED_MOMENTS, FIRST_MOMENTS};
use crate::units::{Count, Real};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grid {
    /// The ends of the cells, rising from 0.
    pub edges: Vec<Time>,
    /// Deadlines at which capacity is checked, rising. None lies inside a cell.
    pub moments: Vec<Time>,
}

/// Where a solution makes use of the grid's coarseness.
pub struct Strain {
    /// How many finals it starts in each cell.
    pub starts: Vec<f64>,
    /// The moments of the finals that it starts as late as the grid can tell.
    pub pressed: Vec<Time>,
}

impl Grid {
    /// A few deadlines and no cells: it chooses the finals, and credits each with its earliest start.
    pub fn first(setting: &Setting) -> Self {
        let most = FIRST_LINKED_MOMENTS / setting.workload.links.len().max(1);
        Self { edges: vec![0], moments: thinned(setting.moments.concat(), most.clamp(1, FIRST_MOMENTS)) }
    }

    pub fn cells(&self) -> usize {
        self.edges.len() - 1
    }

    pub fn end(&self) -> Time {
        self.edges[self.cells()]
    }

    pub fn length(&self, cell: usize) -> Time {
        self.edges[cell + 1] - self.edges[cell]
    }

    /// The cells within which a final may start.
    pub fn cells_of(&self, candidate: Candidate) -> Range<usize> {
        let first = self.edges[1..].partition_point(|&end| end <= candidate.first);
        first..self.edges[..self.cells()].partition_point(|&begin| begin < candidate.last).max(first)
    }

    /// The part of a cell within which a final may start.
    pub fn piece(&self, cell: usize, candidate: Candidate) -> Period {
        Period { from: self.edges[cell].max(candidate.first), to: self.edges[cell + 1].min(candidate.last) }
    }

    /// The cells and the moments, in order.
    pub fn periods(&self) -> Vec<Period> {
        let cells = self.edges.windows(2).map(|cell| Period { from: cell[0], to: cell[1] });
        let moments = self.moments.iter().map(|&moment| Period { from: moment, to: moment });
        let mut periods: Vec<Period> = cells.chain(moments).collect();
        periods.sort_unstable();
        periods
    }

    /// It has all the edges and moments of this one, and is this one if nothing can be added.
    pub fn refined(&self, setting: &Setting, strain: &Strain) -> Self {
        let mut finer = self.clone();
        if self.cells() == 0 {
            let even = (1..=FIRST_CELLS).map(|edge| setting.horizon * edge.signed() / FIRST_CELLS.signed());
            let nearness = setting.horizon / (2 * FIRST_CELLS.signed());
            finer.edges.extend(even.filter(|edge| self.moments.iter().all(|moment| (moment - edge).abs() > nearness)));
        } else {
            finer.edges.extend(self.middles(&strain.starts));
            let is_new = |moment: &Time| self.moments.binary_search(moment).is_err();
            let new: Vec<Time> = strain.pressed.iter().copied().filter(is_new).collect();
            finer.moments.extend(thinned(new, self.cells().div_ceil(4)));
        }
        finer.edges.extend(&finer.moments);
        for times in [&mut finer.edges, &mut finer.moments] {
            times.sort_unstable();
            times.dedup();
        }
        finer
    }

    /// Those of the half of the cells in or near which most finals start, since each may be credited a cell too early.
    fn middles(&self, starts: &[f64]) -> Vec<Time> {
        let near = |cell: usize| starts[cell.saturating_sub(1)..self.cells().min(cell + 2)].iter().sum::<f64>();
        let loss = |cell: usize| (near(cell) + 0.01) * self.length(cell).real();
        let mut cells: Vec<usize> = (0..self.cells()).filter(|&cell| self.length(cell) > 1).collect();
        cells.sort_by(|&first, &second| loss(second).total_cmp(&loss(first)));
        cells.truncate(self.cells().div_ceil(2));
        cells.into_iter().map(|cell| self.edges[cell] + self.length(cell) / 2).collect()
    }
}

/// At most this many of the distinct times, evenly spread, rising, and with the latest.
fn thinned(mut times: Vec<Time>, most: usize) -> Vec<Time> {
    times.sort_unstable();
    times.dedup();
    let count = most.min(times.len());
    (1..=count).map(|place| times[place * times.len() / count - 1]).collect()
}

//! A final's soft choice among its starts, its classes of lines, and being missed.

use std::ops::Range;

use fearless_simd::Select;

use super::grid::Grid;
use super::lanes::{IMPOSSIBLE, Lanes, Smoothing};
use super::setting::Setting;
use super::tables::Tables;
use crate::certificate::check::Span;
use crate::lowering::Answer;
use crate::units::Real;

/// What a final does under the present multipliers.
#[derive(Clone, Default)]
pub struct SoftChoice {
    pub answer: Answer,
    /// The smoothed maximum of its gain less what it pays.
    pub profit: f64,
    /// How much of it starts at each edge from `first_edge` on.
    pub first_edge: usize,
    pub starts: Vec<f32>,
}

pub struct Root<Vector> {
    pub edges: Range<usize>,
    /// The first start and, in each class, the last, in cells.
    first: f32,
    last: Vector,
    /// How much longer the trip is from each class.
    detour: Vector,
    distance: Vector,
    /// What a start at the first edge on the last line would gain, which missing the final costs.
    gain: f64,
    may_miss: bool,
}

impl<Vector: Lanes> Root<Vector> {
    /// `None` if the final has no start.
    pub fn new(setting: &Setting, grid: &Grid, index: usize, span: Span, zero: Vector) -> Option<Self> {
        let facts = &setting.facts;
        let target = &facts.instance.finals()[index];
        let last = span.last.min(setting.free_starts[index]).min(setting.spans[index].last);
        if last < span.first {
            return None;
        }
        let edges = grid.edges(span.first, last);
        let lines = &setting.trees.best_lines;
        let lead = facts.lead(target, lines[0]);
        let mut root = Self {
            first: span.first.single() / grid.cell.single(),
            last: zero,
            detour: zero.filled(IMPOSSIBLE),
            distance: zero,
            gain: facts.gain(target, grid.time(edges.start) + lead).real(),
            may_miss: span.may_miss,
            edges,
        };
        for (lane, &line) in lines.iter().enumerate() {
            let last = last.min(target.deadline - facts.lead(target, line));
            if last >= span.first {
                root.last.as_mut_slice()[lane] = last.single() / grid.cell.single();
                root.detour.as_mut_slice()[lane] = (facts.lead(target, line) - lead).single();
                root.distance.as_mut_slice()[lane] = (lines[0] - line).single();
            }
        }
        Some(root)
    }

    /// Turns the tree's costs in `one_last` into how much of the final starts at each edge. Returns where any does.
    #[inline(always)]
    pub fn choose(
        &self,
        grid: &Grid,
        smoothing: Smoothing,
        tables: &mut Tables<Vector>,
        choice: &mut SoftChoice,
    ) -> Range<usize> {
        let missed = if self.may_miss { self.gain as f32 } else { IMPOSSIBLE };
        let least = self.draw_in(grid, tables).min(missed);
        choice.starts.clear();
        if least > IMPOSSIBLE / 1e6 {
            choice.answer = Answer::default();
            choice.profit = -f64::from(IMPOSSIBLE);
            return 0..0;
        }
        let zero = self.last.filled(0.0);
        let mut by_class = zero;
        for edge in self.edges.clone() {
            let weights = smoothing.weight(tables.none_last[edge] - least);
            tables.none_last[edge] = weights;
            tables.one_last[edge] = zero;
            by_class += weights;
            choice.starts.push(weights.reduce_sum());
        }
        let made = by_class.reduce_sum();
        let total = made + smoothing.weight(zero + (missed - least))[0];
        let used = trim(&mut choice.starts, self.edges.start);
        choice.first_edge = used.start;
        for share in &mut choice.starts {
            *share /= total;
        }
        let edges: f32 = used.clone().zip(&choice.starts).map(|(edge, share)| edge.single() * share).sum();
        choice.answer = Answer {
            made: made / total,
            start: edges * total / made.max(1e-9) * grid.cell.single(),
            distance: (by_class * self.distance).reduce_sum() / made.max(1e-9),
        };
        choice.profit = self.gain - f64::from(least) + f64::from(smoothing.discount(total));
        self.give_back(used, 1.0 / total, tables)
    }

    /// How far, in cells, an edge lies before the window and after it.
    #[inline(always)]
    fn insets(&self, edge: usize) -> (f32, Vector) {
        ((self.first - edge.single()).max(0.0), (-self.last + edge.single()).max(0.0))
    }

    /// Fills `none_last` with what each start loses, and returns the least. The edges just outside the window stand
    /// for its ends.
    #[inline(always)]
    fn draw_in(&self, grid: &Grid, tables: &mut Tables<Vector>) -> f32 {
        let impossible = self.last.filled(IMPOSSIBLE);
        let mut least = impossible;
        let costs = &tables.one_last;
        for edge in self.edges.clone() {
            let (early, late) = self.insets(edge);
            let earlier = costs[edge.saturating_sub(1).max(self.edges.start)];
            let later = costs[(edge + 1).min(self.edges.end - 1)];
            let drawn = late.min(1.0);
            let cost = costs[edge] * (-drawn + (1.0 - early)) + later * early + earlier * drawn;
            let delay = (-drawn + ((edge - self.edges.start).single() + early)) * grid.cell.single();
            let loss = late.simd_lt(1.0).select(cost + delay + self.detour, impossible);
            tables.none_last[edge] = loss;
            least = least.min(loss);
        }
        least.reduce_min()
    }

    /// The transpose of [`Self::draw_in`], from the weights in `none_last` to `one_last`.
    #[inline(always)]
    fn give_back(&self, used: Range<usize>, unit: f32, tables: &mut Tables<Vector>) -> Range<usize> {
        if used.is_empty() {
            return 0..0;
        }
        for edge in used.clone() {
            let (early, late) = self.insets(edge);
            let share = tables.none_last[edge] * unit;
            tables.one_last[edge] += share * (-late + (1.0 - early));
            tables.one_last[(edge + 1).min(self.edges.end - 1)] += share * early;
            tables.one_last[edge.saturating_sub(1).max(self.edges.start)] += share * late;
        }
        used.start.saturating_sub(1).max(self.edges.start)..(used.end + 1).min(self.edges.end)
    }
}

/// Drops the zeros at both ends of a row that begins at this edge, and returns the edges that are left.
fn trim(shares: &mut Vec<f32>, first: usize) -> Range<usize> {
    shares.truncate(shares.iter().rposition(|&share| share > 0.0).map_or(0, |last| last + 1));
    let skipped = shares.iter().position(|&share| share > 0.0).unwrap_or(0);
    shares.drain(..skipped);
    first + skipped..first + skipped + shares.len()
}

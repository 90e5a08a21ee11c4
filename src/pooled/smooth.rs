//! Each final's answer to the multipliers: a soft choice among its starts, its lines and being missed.
//! Nothing here affects validity.

use super::multipliers::Multipliers;
use super::relaxation::{Grid, Setting};
use super::vectors::{add_scaled, fold, larger, soft_weight};
use crate::certificate::check::Span;
use crate::lowering::Answer;
use crate::units::Real;

/// The starts on one line: the moments around its window, of which the outer two are drawn in to the window's ends.
#[derive(Clone, Copy)]
struct Labels {
    first: usize,
    last: usize,
    inset: [f32; 2],
}

pub struct Smooth {
    /// For each final and padded moment, first the fall of its cost there, then the share of it that has started.
    pub started: Vec<f32>,
    pub answers: Vec<Answer>,
    /// The finals' smoothed profits together.
    pub profit: f64,
    /// For each distance and moment: the summed rates before it, and the slope of all costs in that sum.
    sums: Vec<f32>,
    pub slopes: Vec<f32>,
    profits: Vec<f32>,
    labels: Vec<Labels>,
    row: Vec<f32>,
}

impl Smooth {
    pub fn new(setting: &Setting, grid: &Grid) -> Self {
        let finals = setting.spans.len();
        let by_line = vec![0.0; setting.distances().len() * (grid.cells + 2)];
        Self {
            started: vec![0.0; finals * grid.stride],
            answers: vec![Answer::default(); finals],
            profit: 0.0,
            sums: by_line.clone(),
            slopes: by_line.clone(),
            profits: by_line,
            labels: Vec::new(),
            row: vec![0.0; grid.cells],
        }
    }

    pub fn solve(&mut self, setting: &Setting, grid: &Grid, multipliers: &Multipliers, spans: &[Span], width: f32) {
        self.sum_rates(grid, multipliers);
        self.charge(setting, grid, multipliers);
        self.slopes.fill(0.0);
        self.profit = 0.0;
        for (target, &span) in spans.iter().enumerate() {
            let best = self.weigh(setting, grid, target, span);
            self.choose(setting, grid, (target, span), best, width);
        }
    }

    fn sum_rates(&mut self, grid: &Grid, multipliers: &Multipliers) {
        for (sums, rates) in self.sums.chunks_mut(grid.cells + 2).zip(multipliers.rates.chunks(grid.cells)) {
            for cell in 0..=grid.cells {
                sums[cell + 1] = sums[cell] + rates.get(cell).map_or(0.0, |rate| rate * grid.cell.single());
            }
        }
    }

    fn charge(&mut self, setting: &Setting, grid: &Grid, multipliers: &Multipliers) {
        self.started.fill(0.0);
        for ((link, kernel), shares) in
            setting.links.iter().zip(&grid.kernels).zip(multipliers.shares.chunks(grid.cells))
        {
            self.row
                .iter_mut()
                .zip(&multipliers.pooled)
                .zip(shares)
                .for_each(|((charge, pooled), share)| *charge = pooled * share);
            let falls = &mut self.started[link.target * grid.stride..][..grid.stride];
            kernel.iter().for_each(|&(lead, drop)| add_scaled(&mut falls[lead..], &self.row, drop));
        }
    }

    /// Fills `profits`, leaving out the top gain, and returns the largest.
    fn weigh(&mut self, setting: &Setting, grid: &Grid, target: usize, span: Span) -> f32 {
        let falls = &self.started[target * grid.stride..][grid.padding..grid.stride];
        let cells = grid.cells;
        let mut cost: f32 = falls[cells..].iter().sum();
        for moment in (0..cells).rev() {
            cost += falls[moment];
            self.row[moment] = -cost - grid.moment(moment).single();
        }
        let (whole, part) = grid.locate(setting.reduced.production[setting.reduced.targets[target].object]);
        let mut best = f32::MIN;
        let (first, first_inset) = grid.locate(span.first);
        self.labels.clear();
        for distance in setting.distances() {
            let (detour, latest) = setting.line_terms(target, span, distance);
            if latest < span.first {
                break;
            }
            let (before, past) = grid.locate(latest);
            let labels = Labels { first, last: before + 1, inset: [first_inset, 1.0 - past] };
            let (sums, detour) = (&self.sums[distance * (cells + 2) + first..], detour.single());
            let profits = &mut self.profits[distance * (cells + 2)..][first..=labels.last];
            let ends = sums[whole..].iter().zip(&sums[whole + 1..]);
            for (((profit, own), begin), (end, next)) in profits.iter_mut().zip(&self.row[first..]).zip(sums).zip(ends)
            {
                *profit = own - detour - (end + part * (next - end) - begin);
            }
            labels.draw_in(profits);
            best = fold(profits, best, larger);
            self.labels.push(labels);
        }
        best
    }

    /// Turns `profits` into shares, and adds them up in `started` and `slopes`.
    fn choose(&mut self, setting: &Setting, grid: &Grid, (target, span): (usize, Span), best: f32, width: f32) {
        let missed = -setting.top_gain(target).single();
        let line_stride = grid.cells + 2;
        let (top, sharpness) = (if span.may_miss { best.max(missed) } else { best }, 1.0 / width);
        let (mut made, mut distances) = (0.0, 0.0);
        for (distance, labels) in self.labels.iter_mut().enumerate() {
            let weights = &mut self.profits[distance * line_stride..][labels.first..=labels.last];
            weights.iter_mut().for_each(|weight| *weight = soft_weight((*weight - top) * sharpness));
            let sum = fold(weights, 0.0, |sum, weight| sum + weight);
            (made, distances) = (made + sum, distances + sum * distance.single());
            labels.last = if sum > 0.0 { labels.last } else { 0 };
        }
        let unit = 1.0 / larger(made + if span.may_miss { soft_weight((missed - top) * sharpness) } else { 0.0 }, 1e-6);
        self.profit += setting.top_gain(target).real() + f64::from(top) - f64::from(width * unit.ln());
        self.spread(setting, grid, target, unit);
        let started = &self.started[target * grid.stride + grid.padding..][..grid.cells];
        let waited = grid.cells.single() - fold(started, 0.0, |sum, share| sum + share) / larger(made * unit, 1e-9);
        let start = waited * grid.cell.single();
        let distance = distances / larger(made, 1e-9);
        self.answers[target] = Answer { made: made * unit, start, distance };
    }

    fn spread(&mut self, setting: &Setting, grid: &Grid, target: usize, unit: f32) {
        let (whole, part) = grid.locate(setting.reduced.production[setting.reduced.targets[target].object]);
        let started = &mut self.started[target * grid.stride..][..grid.stride];
        started.fill(0.0);
        for (distance, labels) in self.labels.iter().enumerate().filter(|(_, labels)| labels.last > 0) {
            let row = distance * (grid.cells + 2) + labels.first;
            let (weights, slopes) = (&mut self.profits[row..][..=labels.last - labels.first], &mut self.slopes[row..]);
            labels.give_back(weights);
            add_scaled(&mut started[grid.padding + labels.first..], weights, unit);
            for (shift, factor) in [(0, -1.0), (whole, 1.0 - part), (whole + 1, part)] {
                add_scaled(&mut slopes[shift..], weights, factor * unit);
            }
        }
        let mut sum = 0.0;
        started.iter_mut().for_each(|share| (sum, *share) = (sum + *share, sum + *share));
    }
}

impl Labels {
    #[inline]
    fn draw_in(&self, profits: &mut [f32]) {
        let last = profits.len() - 1;
        let drawn = |end: usize, inner: usize, inset: f32| profits[end] + inset * (profits[inner] - profits[end]);
        (profits[0], profits[last]) = (drawn(0, 1, self.inset[0]), drawn(last, last - 1, self.inset[1]));
    }

    /// The transpose of [`Self::draw_in`].
    #[inline]
    fn give_back(&self, weights: &mut [f32]) {
        let last = weights.len() - 1;
        let moved = [weights[0] * self.inset[0], weights[last] * self.inset[1]];
        for (end, inner, moved) in [(0, 1, moved[0]), (last, last - 1, moved[1])] {
            weights[end] -= moved;
            weights[inner] += moved;
        }
    }
}

//! Each final's answer to the multipliers: a soft choice among its starts, its lines and being missed.
//! Nothing here affects validity.

use super::multipliers::Multipliers;
use super::relaxation::{Grid, Position, Setting};
use super::vectors::{add_scaled, fold, larger, soft_weight, sum};
use crate::problem::Span;
use crate::solver::bounds::descent::Answer;
use crate::units::Real;

/// The starts on one line: the moments around its window, of which the outer two are drawn in to the window's ends.
#[derive(Clone, Copy)]
struct Labels {
    first: usize,
    last: usize,
    /// The shares of a cell by which they are drawn in.
    first_inset: f32,
    last_inset: f32,
    /// Whether any of the final starts there.
    is_used: bool,
}

pub struct Smooth {
    /// For each final and padded moment, the share of it that has started.
    pub started: Vec<f32>,
    pub answers: Vec<Answer>,
    /// The finals' smoothed profits together.
    pub profit: f64,
    /// For each distance and moment: the summed multipliers before it, and the slope of all costs in that sum.
    line_sums: Vec<f32>,
    pub slopes: Vec<f32>,
    /// Of the link in hand, for each moment.
    paid: Vec<f32>,
    /// Of the final in hand, for each padded moment: what a start one moment later would save.
    savings: Vec<f32>,
    /// Of that final, for each moment: its profit on a free last line, less its top gain.
    free_profits: Vec<f32>,
    /// Of that final, for each distance: its labels, and by moment their profits and their weights.
    labels: Vec<Labels>,
    profits: Vec<f32>,
    weights: Vec<f32>,
}

impl Smooth {
    pub fn new(setting: &Setting, grid: &Grid) -> Self {
        let finals = setting.spans.len();
        let by_line = || vec![0.0; setting.distances().len() * grid.line_stride()];
        Self {
            started: vec![0.0; finals * grid.stride],
            answers: vec![Answer::default(); finals],
            profit: 0.0,
            line_sums: by_line(),
            slopes: by_line(),
            paid: vec![0.0; grid.cells],
            savings: vec![0.0; grid.stride],
            free_profits: vec![0.0; grid.cells],
            labels: Vec::new(),
            profits: by_line(),
            weights: by_line(),
        }
    }

    pub fn started_by_moment(&self, grid: &Grid, target: usize) -> &[f32] {
        &self.started[target * grid.stride + grid.padding..][..grid.cells]
    }

    pub fn solve(&mut self, setting: &Setting, grid: &Grid, multipliers: &Multipliers, spans: &[Span], width: f32) {
        self.sum_lines(grid, multipliers);
        self.slopes.fill(0.0);
        self.profit = 0.0;
        for (target, &span) in spans.iter().enumerate() {
            self.find_savings(setting, grid, multipliers, target);
            self.find_free_profits(grid);
            let best = self.find_profits(setting, grid, target, span);
            self.choose(setting, grid, target, span.may_miss, best, width);
        }
    }

    fn sum_lines(&mut self, grid: &Grid, multipliers: &Multipliers) {
        for (sums, on_lines) in
            self.line_sums.chunks_mut(grid.line_stride()).zip(multipliers.on_lines.chunks(grid.cells))
        {
            for cell in 0..=grid.cells {
                sums[cell + 1] =
                    sums[cell] + on_lines.get(cell).map_or(0.0, |multiplier| multiplier * grid.cell.single());
            }
        }
    }

    /// A start that is a tap's lead after a moment saves that moment's multiplier on the tap's work by being one later.
    fn find_savings(&mut self, setting: &Setting, grid: &Grid, multipliers: &Multipliers, target: usize) {
        self.savings.fill(0.0);
        for &index in &setting.by_target[target] {
            let shares = &multipliers.shares[index * grid.cells..];
            for ((paid, pooled), share) in self.paid.iter_mut().zip(&multipliers.pooled).zip(shares) {
                *paid = pooled * share;
            }
            for tap in &grid.kernels[index] {
                add_scaled(&mut self.savings[tap.offset..], &self.paid, tap.work);
            }
        }
    }

    /// A start pays what all later ones save, and loses a point for each tick.
    fn find_free_profits(&mut self, grid: &Grid) {
        let savings = &self.savings[grid.padding..];
        let mut cost: f32 = savings[grid.cells..].iter().sum();
        for moment in (0..grid.cells).rev() {
            cost += savings[moment];
            self.free_profits[moment] = -cost - grid.moment(moment).single();
        }
    }

    /// Takes off the trip and the line's multipliers for each line, and returns the largest profit.
    fn find_profits(&mut self, setting: &Setting, grid: &Grid, target: usize, span: Span) -> f32 {
        let production = grid.locate(setting.production(target));
        let first = grid.locate(span.first);
        let mut best = f32::MIN;
        self.labels.clear();
        for distance in setting.distances() {
            let terms = setting.line_terms(target, span, distance);
            if terms.last_start < span.first {
                break;
            }
            let last = grid.locate(terms.last_start);
            let labels = Labels::around(first, last);
            let row = distance * grid.line_stride() + labels.first;
            let count = labels.last + 1 - labels.first;
            let profits = &mut self.profits[row..][..count];
            let free_profits = &self.free_profits[labels.first..][..count];
            let at_start = &self.line_sums[row..][..count];
            let before_end = &self.line_sums[row + production.cell..][..count];
            let after_end = &self.line_sums[row + production.cell + 1..][..count];
            let detour = terms.detour.single();
            for index in 0..count {
                let at_end = before_end[index] + production.part * (after_end[index] - before_end[index]);
                profits[index] = free_profits[index] - detour - (at_end - at_start[index]);
            }
            labels.draw_in(profits);
            best = fold(profits, best, larger);
            self.labels.push(labels);
        }
        best
    }

    /// Weighs each choice by about `exp(profit / width)`. The smoothed profit is the width times the log of their sum.
    fn choose(&mut self, setting: &Setting, grid: &Grid, target: usize, may_miss: bool, best: f32, width: f32) {
        let if_missed = -setting.top_gain(target).single();
        let top = if may_miss { best.max(if_missed) } else { best };
        let sharpness = 1.0 / width;
        let weight_of = |profit: f32| soft_weight((profit - top) * sharpness);
        let mut made = 0.0;
        let mut distances = 0.0;
        for (distance, labels) in self.labels.iter_mut().enumerate() {
            let row = distance * grid.line_stride();
            let profits = &self.profits[row..][labels.first..=labels.last];
            let weights = &mut self.weights[row..][labels.first..=labels.last];
            for (weight, &profit) in weights.iter_mut().zip(profits) {
                *weight = weight_of(profit);
            }
            let on_this_line = sum(weights);
            made += on_this_line;
            distances += on_this_line * distance.single();
            labels.is_used = on_this_line > 0.0;
        }
        let missed = if may_miss { weight_of(if_missed) } else { 0.0 };
        let unit = 1.0 / larger(made + missed, 1e-6);
        self.profit += setting.top_gain(target).real() + f64::from(top) - f64::from(width * unit.ln());
        self.spread(setting, grid, target, unit);
        let cells_after_start = sum(self.started_by_moment(grid, target)) / larger(made * unit, 1e-9);
        let start = (grid.cells.single() - cells_after_start) * grid.cell.single();
        self.answers[target] = Answer { made: made * unit, start, distance: distances / larger(made, 1e-9) };
    }

    /// Adds up the weights, each times `unit`, in `started` and `slopes`.
    fn spread(&mut self, setting: &Setting, grid: &Grid, target: usize, unit: f32) {
        let production = grid.locate(setting.production(target));
        let started = &mut self.started[target * grid.stride..][..grid.stride];
        started.fill(0.0);
        for (distance, labels) in self.labels.iter().enumerate().filter(|(_, labels)| labels.is_used) {
            let row = distance * grid.line_stride() + labels.first;
            let weights = &mut self.weights[row..][..=labels.last - labels.first];
            labels.give_back(weights);
            add_scaled(&mut started[grid.padding + labels.first..], weights, unit);
            let slopes = &mut self.slopes[row..];
            add_scaled(slopes, weights, -unit);
            add_scaled(&mut slopes[production.cell..], weights, (1.0 - production.part) * unit);
            add_scaled(&mut slopes[production.cell + 1..], weights, production.part * unit);
        }
        let mut so_far = 0.0;
        for share in started {
            so_far += *share;
            *share = so_far;
        }
    }
}

impl Labels {
    fn around(first: Position, last: Position) -> Self {
        Self {
            first: first.cell,
            last: last.cell + 1,
            first_inset: first.part,
            last_inset: 1.0 - last.part,
            is_used: true,
        }
    }

    #[inline]
    fn draw_in(&self, profits: &mut [f32]) {
        let last = profits.len() - 1;
        let first_rise = self.first_inset * (profits[1] - profits[0]);
        let last_rise = self.last_inset * (profits[last - 1] - profits[last]);
        profits[0] += first_rise;
        profits[last] += last_rise;
    }

    /// The transpose of [`Self::draw_in`].
    #[inline]
    fn give_back(&self, weights: &mut [f32]) {
        let last = weights.len() - 1;
        let from_first = weights[0] * self.first_inset;
        let from_last = weights[last] * self.last_inset;
        weights[0] -= from_first;
        weights[1] += from_first;
        weights[last] -= from_last;
        weights[last - 1] += from_last;
    }
}

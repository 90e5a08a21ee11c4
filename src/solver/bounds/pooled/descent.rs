//! Gradient descent with momentum on the smoothed bound. Each multiplier's step is the smoothing width over an
//! estimate of its curvature, so that one setting suits every scale. Nothing here affects validity.

use std::ops::Range;

use super::curvature::Curvature;
use super::multipliers::Multipliers;
use super::parameters::{
    BOOST_GROWTH, LEAST_SHARE_CURVATURE, LINE_STEP, MOMENTUM_GROWTH, MOST_BOOST, MOST_MOMENTUM, POOLED_STEP, SHARE_STEP,
};
use super::relaxation::{Grid, Setting};
use super::smooth::Smooth;
use super::vectors::{add_scaled, larger};
use crate::problem::Span;
use crate::solver::bounds::descent::{Boost, accelerate};
use crate::units::Real;

pub struct Descent {
    pub multipliers: Multipliers,
    pub smooth: Smooth,
    pub curvature: Curvature,
    spans: Vec<Span>,
    velocity: Multipliers,
    momentum: f32,
    /// For each moment: the work demanded by then, and the factor on its step, which grows while it keeps moving one way.
    load: Vec<f32>,
    boosts: Vec<f32>,
    group: GroupRows,
}

/// Working space for one group at a time, by moment.
struct GroupRows {
    /// For each link, the work that its final wants done; and the mean of those, weighted by their shares.
    demands: Vec<f32>,
    mean_demand: Vec<f32>,
    /// How far a share moves for each tick by which its demand is above the mean.
    steps: Vec<f32>,
    /// The sum of the moved shares, and the factor that brings it to 1.
    share_totals: Vec<f32>,
    scales: Vec<f32>,
}

impl Descent {
    pub fn new(setting: &Setting, grid: &Grid, multipliers: Multipliers, spans: Vec<Span>) -> Self {
        let row = || vec![0.0; grid.cells];
        Self {
            velocity: multipliers.zeroed(),
            multipliers,
            smooth: Smooth::new(setting, grid),
            curvature: Curvature::new(setting, grid),
            spans,
            momentum: 0.0,
            load: row(),
            boosts: vec![1.0; grid.cells],
            group: GroupRows {
                demands: Vec::new(),
                mean_demand: row(),
                steps: row(),
                share_totals: row(),
                scales: row(),
            },
        }
    }

    /// Returns the smoothed bound before the step.
    pub fn step(&mut self, setting: &Setting, grid: &Grid, width: f32) -> f64 {
        self.smooth.solve(setting, grid, &self.multipliers, &self.spans, width);
        let smoothed = setting.reduced.base.real() + self.capacity(setting, grid) + self.smooth.profit;
        self.curvature.estimate(setting, grid, &self.multipliers, &self.smooth);
        self.load.fill(0.0);
        for links in &setting.by_group {
            self.find_demands(setting, grid, links.clone());
            add_scaled(&mut self.load, &self.group.mean_demand, 1.0);
            if links.len() > 1 {
                self.find_share_steps(setting, links.clone(), width);
                self.move_shares(grid, links.clone());
            }
        }
        self.move_pooled(setting, grid, width);
        self.move_lines(setting, grid, width);
        self.momentum += MOMENTUM_GROWTH * (MOST_MOMENTUM - self.momentum);
        smoothed
    }

    /// What all the lines' time costs.
    fn capacity(&self, setting: &Setting, grid: &Grid) -> f64 {
        let Multipliers { pooled, on_lines, .. } = &self.multipliers;
        let by_moment = pooled.iter().enumerate().map(|(moment, &multiplier)| f64::from(multiplier) * moment.real());
        let of_lines: f64 = on_lines.iter().copied().map(f64::from).sum();
        grid.cell.real() * (setting.reduced.lines.real() * by_moment.sum::<f64>() + of_lines)
    }

    /// A drop of work is wanted at a moment by the share of the final that has started within the drop's lead.
    fn find_demands(&mut self, setting: &Setting, grid: &Grid, links: Range<usize>) {
        let cells = grid.cells;
        let GroupRows { demands, mean_demand, .. } = &mut self.group;
        demands.clear();
        demands.resize(links.len() * cells, 0.0);
        mean_demand.fill(0.0);
        for (link, demand) in links.zip(demands.chunks_mut(cells)) {
            let started = &self.smooth.started[setting.links[link].target * grid.stride..];
            for tap in &grid.kernels[link] {
                add_scaled(demand, &started[tap.offset..], tap.work);
            }
            let shares = &self.multipliers.shares[link * cells..];
            for ((mean, demand), share) in mean_demand.iter_mut().zip(&*demand).zip(shares) {
                *mean += demand * share;
            }
        }
    }

    /// A change of share changes a final's cost by the group's work times the moment's multiplier. How far that moves
    /// the final depends on the work that it pays for and on how spread its start is, which is its stiffness.
    fn find_share_steps(&mut self, setting: &Setting, links: Range<usize>, width: f32) {
        let work = setting.work(links.start).single();
        let mut stiffness = 0.0;
        for link in &setting.links[links.clone()] {
            stiffness += larger(self.curvature.paid[link.target], work) * self.curvature.spread[link.target];
        }
        let stiffness = stiffness / links.len().single() / (SHARE_STEP * width);
        for (step, pooled) in self.group.steps.iter_mut().zip(&self.multipliers.pooled) {
            *step = 1.0 / (work * (LEAST_SHARE_CURVATURE + pooled * stiffness));
        }
    }

    /// A final that wants a group sooner than its peers pays more of it. The shares are then scaled to add up to 1.
    fn move_shares(&mut self, grid: &Grid, links: Range<usize>) {
        let cells = grid.cells;
        let GroupRows { demands, mean_demand, steps, share_totals, scales } = &mut self.group;
        let mean_demand = &mean_demand[..cells];
        let steps = &steps[..cells];
        share_totals.fill(1e-9);
        for (link, demand) in links.clone().zip(demands.chunks(cells)) {
            let shares = &mut self.multipliers.shares[link * cells..][..cells];
            let velocities = &mut self.velocity.shares[link * cells..][..cells];
            let demand = &demand[..cells];
            for moment in 0..cells {
                let push = (demand[moment] - mean_demand[moment]) * steps[moment];
                accelerate(&mut shares[moment], &mut velocities[moment], push, self.momentum, 0.0);
            }
            add_scaled(share_totals, shares, 1.0);
        }
        for (scale, total) in scales.iter_mut().zip(&*share_totals) {
            *scale = total.recip();
        }
        for link in links {
            for (share, scale) in self.multipliers.shares[link * cells..].iter_mut().zip(&*scales) {
                *share *= scale;
            }
        }
    }

    /// No step changes the cost of a typical final by more than a width.
    fn move_pooled(&mut self, setting: &Setting, grid: &Grid, width: f32) {
        let longest_step = width / self.curvature.typical_paid();
        let boost = Boost { growth: BOOST_GROWTH, most: MOST_BOOST };
        for moment in 0..grid.cells {
            let excess = self.load[moment] - setting.reduced.lines.single() * grid.moment(moment).single();
            let velocity = &mut self.velocity.pooled[moment];
            let push = POOLED_STEP * width * excess / self.curvature.by_moment[moment];
            let push = boost.apply(&mut self.boosts[moment], push, *velocity).clamp(-longest_step, longest_step);
            accelerate(&mut self.multipliers.pooled[moment], velocity, push, self.momentum, 0.0);
        }
    }

    /// A line's multiplier rises in a cell where more than one shipped copy is being made.
    fn move_lines(&mut self, setting: &Setting, grid: &Grid, width: f32) {
        let reduced = setting.reduced;
        let production = reduced.typical_production(reduced.targets.iter().map(|target| target.object));
        let step = LINE_STEP * width / production as f32;
        for distance in 0..setting.own_lines {
            let mut usage = 0.0;
            for cell in 0..grid.cells {
                usage -= self.smooth.slopes[distance * grid.line_stride() + cell];
                let push = step * (usage - 1.0) / larger(usage, 1.0);
                let entry = distance * grid.cells + cell;
                accelerate(
                    &mut self.multipliers.on_lines[entry],
                    &mut self.velocity.on_lines[entry],
                    push,
                    self.momentum,
                    0.0,
                );
            }
        }
    }
}

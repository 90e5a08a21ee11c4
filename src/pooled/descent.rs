//! Gradient descent with momentum on the smoothed bound. Each multiplier's step is the smoothing width over an
//! estimate of its curvature, so that one setting suits every scale. Nothing here affects validity.

use std::ops::Range;

use super::multipliers::Multipliers;
use super::relaxation::{Grid, Setting};
use super::smooth::Smooth;
use super::vectors::{add_scaled, fold, larger};
use crate::certificate::check::Span;
use crate::parameters::pooled::{BOOST_GROWTH, LINE_RATE, MOST_BOOST, MOST_MOMENTUM, POOLED_RATE, SHARE_RATE};
use crate::units::Real;

pub struct Descent {
    pub multipliers: Multipliers,
    spans: Vec<Span>,
    velocity: Multipliers,
    pub smooth: Smooth,
    /// For each moment: the work demanded by then, and the curvature there.
    load: Vec<f32>,
    curvature: Vec<f32>,
    /// For each final: the work that it pays for, and how many cells its start is spread over.
    pub paid: Vec<f32>,
    pub spread: Vec<f32>,
    demands: Vec<f32>,
    rows: [Vec<f32>; 3],
    momentum: f32,
    /// For each moment, the factor on its step, which grows while it keeps moving one way.
    boosts: Vec<f32>,
}

impl Descent {
    pub fn new(setting: &Setting, grid: &Grid, multipliers: Multipliers, spans: Vec<Span>) -> Self {
        let mut velocity = multipliers.clone();
        [&mut velocity.pooled, &mut velocity.shares, &mut velocity.rates].into_iter().for_each(|row| row.fill(0.0));
        let row = vec![0.0; grid.cells];
        let by_final = vec![0.0; setting.spans.len()];
        Self {
            multipliers,
            spans,
            velocity,
            smooth: Smooth::new(setting, grid),
            load: row.clone(),
            curvature: row.clone(),
            paid: by_final.clone(),
            spread: by_final,
            demands: Vec::new(),
            rows: [row.clone(), row.clone(), row],
            momentum: 0.0,
            boosts: vec![1.0; grid.cells],
        }
    }

    /// Returns the smoothed bound before the step.
    pub fn step(&mut self, setting: &Setting, grid: &Grid, width: f32) -> f64 {
        self.smooth.solve(setting, grid, &self.multipliers, &self.spans, width);
        let smoothed = setting.reduced.base.real() + self.capacity(setting, grid) + self.smooth.profit;
        self.estimate_curvature(setting, grid);
        self.load.fill(0.0);
        for links in &setting.by_group {
            self.add_demands(setting, grid, links.clone());
            if links.len() > 1 {
                self.move_shares(setting, grid, links.clone(), width);
            }
        }
        self.move_pooled(setting, grid, width);
        self.move_rates(setting, grid, width);
        self.momentum += 0.2 * (MOST_MOMENTUM - self.momentum);
        smoothed
    }

    /// The worth of all the lines' time.
    fn capacity(&self, setting: &Setting, grid: &Grid) -> f64 {
        let Multipliers { pooled, rates, .. } = &self.multipliers;
        let by_moment = pooled.iter().enumerate().map(|(moment, &charge)| f64::from(charge) * moment.real());
        let on_lines: f64 = rates.iter().copied().map(f64::from).sum();
        grid.cell.real() * (setting.reduced.lines.real() * by_moment.sum::<f64>() + on_lines)
    }

    /// A row sum of the covariance of "started by" over the moments, weighted by the square of each final's work.
    fn estimate_curvature(&mut self, setting: &Setting, grid: &Grid) {
        let cells = grid.cells;
        self.paid.fill(0.0);
        for (index, link) in setting.links.iter().enumerate() {
            let moment = ((self.smooth.answers[link.target].start / grid.cell.single()) as usize).min(cells - 1);
            self.paid[link.target] += setting.work(index).single() * self.multipliers.shares[index * cells + moment];
        }
        self.curvature.fill(0.0);
        for (target, started) in self.smooth.started.chunks(grid.stride).enumerate() {
            let started = &started[grid.padding..][..cells];
            let [covariance, ..] = &mut self.rows;
            let (mut earlier, mut later, mut before) =
                (0.0, cells.single() - fold(started, 0.0, |sum, share| sum + share), 0.0);
            for (sum, &share) in covariance.iter_mut().zip(started) {
                (earlier, later) = (earlier + share, later - (1.0 - share));
                *sum = (1.0 - share) * earlier + share * later + 0.25 * (share - before);
                before = share;
            }
            self.spread[target] = fold(covariance, 0.25, larger);
            add_scaled(&mut self.curvature, covariance, self.paid[target].powi(2));
        }
        // Work is done before the start that demands it, and a start may jump to where there is no curvature yet.
        let (mut reach, least) = (0.0, 0.05 * fold(&self.curvature, 1.0, larger));
        for curvature in self.curvature.iter_mut().rev() {
            reach = larger(*curvature, reach * (1.0 - 4.0 / cells.single()));
            *curvature = larger(reach, least);
        }
    }

    /// Leaves each link's demand in `demands`, and their mean by the shares in the first row.
    fn add_demands(&mut self, setting: &Setting, grid: &Grid, links: Range<usize>) {
        let cells = grid.cells;
        let [mean, ..] = &mut self.rows;
        self.demands.clear();
        self.demands.resize(links.len() * cells, 0.0);
        mean.fill(0.0);
        for (link, demand) in links.zip(self.demands.chunks_mut(cells)) {
            let started = &self.smooth.started[setting.links[link].target * grid.stride..];
            grid.kernels[link].iter().for_each(|&(lead, drop)| add_scaled(demand, &started[lead..], drop));
            let shares = &self.multipliers.shares[link * cells..];
            mean.iter_mut().zip(&*demand).zip(shares).for_each(|((mean, demand), share)| *mean += demand * share);
        }
        add_scaled(&mut self.load, mean, 1.0);
    }

    /// A final that wants a group sooner than its peers pays more of it.
    fn move_shares(&mut self, setting: &Setting, grid: &Grid, links: Range<usize>, width: f32) {
        let cells = grid.cells;
        let work = setting.work(links.start).single();
        let [mean, steps, totals] = &mut self.rows;
        let stiffness =
            |link: usize| larger(self.paid[setting.links[link].target], work) * self.spread[setting.links[link].target];
        let stiffness = links.clone().map(stiffness).sum::<f32>() / links.len().single() / (SHARE_RATE * width);
        steps
            .iter_mut()
            .zip(&self.multipliers.pooled)
            .for_each(|(step, pooled)| *step = 1.0 / (work * (2.0 + pooled * stiffness)));
        totals.fill(1e-9);
        let entries = links.start * cells..links.end * cells;
        let (shares, velocities, momentum) =
            (&mut self.multipliers.shares[entries.clone()], &mut self.velocity.shares[entries], self.momentum);
        for ((shares, velocities), demand) in
            shares.chunks_mut(cells).zip(velocities.chunks_mut(cells)).zip(self.demands.chunks(cells))
        {
            let pushes = demand.iter().zip(&*mean).zip(&*steps).map(|((demand, mean), step)| (demand - mean) * step);
            shares
                .iter_mut()
                .zip(velocities)
                .zip(pushes)
                .for_each(|((share, velocity), push)| accelerate(share, velocity, push, momentum));
            add_scaled(totals, shares, 1.0);
        }
        totals.iter_mut().for_each(|total| *total = 1.0 / *total);
        shares
            .chunks_mut(cells)
            .for_each(|shares| shares.iter_mut().zip(&*totals).for_each(|(share, scale)| *share *= scale));
    }

    fn move_pooled(&mut self, setting: &Setting, grid: &Grid, width: f32) {
        let typical = self.paid.iter().map(|paid| paid * paid).sum::<f32>() / self.paid.iter().sum::<f32>().max(1.0);
        let most = width / typical.max(1.0);
        for (moment, (pooled, velocity)) in
            self.multipliers.pooled.iter_mut().zip(&mut self.velocity.pooled).enumerate()
        {
            let excess = self.load[moment] - setting.reduced.lines.single() * grid.moment(moment).single();
            let boost = &mut self.boosts[moment];
            *boost = (*boost * if excess * *velocity > 0.0 { BOOST_GROWTH } else { 0.5 }).clamp(1.0, MOST_BOOST);
            let push = (*boost * POOLED_RATE * width * excess / self.curvature[moment]).clamp(-most, most);
            accelerate(pooled, velocity, push, self.momentum);
        }
    }

    fn move_rates(&mut self, setting: &Setting, grid: &Grid, width: f32) {
        let reduced = setting.reduced;
        let cells = grid.cells;
        let work: f32 = reduced.targets.iter().map(|target| reduced.production[target.object].single()).sum();
        let step = LINE_RATE * width / (work / reduced.targets.len().single()).max(1.0);
        let rows = self.multipliers.rates.chunks_mut(cells).zip(self.velocity.rates.chunks_mut(cells));
        for ((rates, velocities), slopes) in rows.zip(self.smooth.slopes.chunks(cells + 2)) {
            let mut usage = 0.0;
            for ((rate, velocity), slope) in rates.iter_mut().zip(velocities).zip(slopes) {
                usage -= slope;
                accelerate(rate, velocity, step * (usage - 1.0) / larger(usage, 1.0), self.momentum);
            }
        }
    }
}

/// Nesterov's step, stopped at 0.
#[inline]
fn accelerate(value: &mut f32, velocity: &mut f32, push: f32, momentum: f32) {
    let speed = *velocity * momentum + push;
    let moved = *value + speed * momentum + push;
    // Dropping dust keeps denormal numbers, which are slow, out of the tables.
    (*value, *velocity) =
        if moved > 1e-12 { (moved, if speed.abs() > 1e-15 { speed } else { 0.0 }) } else { (0.0, 0.0) };
}

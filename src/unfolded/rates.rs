//! Moving the rates: those of crowded edges rise.

use fearless_simd::Select;

use super::backward::Usage;
use super::grid::Grid;
use super::lanes::Lanes;
use super::setting::Setting;
use crate::parameters::unfolded::{
    BOOST_GROWTH, MOST_BOOST, MOST_EXCESS, MOST_MOMENTUM, RATE_STEP, TREND_SPAN, TREND_WEIGHT,
};
use crate::units::Real;

pub struct RateMover<Vector> {
    /// The lines in each class.
    lines: Vector,
    /// For each edge that may have a rate: by what share its lines are overbooked.
    excess: Vec<Vector>,
    /// The mean excess of all lines round that edge.
    trend: Vec<f32>,
    velocity: Vec<Vector>,
    /// The factor on its step, which grows while it keeps moving one way.
    boosts: Vec<Vector>,
    steps: f32,
}

impl<Vector: Lanes> RateMover<Vector> {
    pub fn new(setting: &Setting, grid: &Grid, zero: Vector) -> Self {
        let mut lines = zero;
        for (lane, size) in lines.as_mut_slice().iter_mut().zip(&setting.trees.sizes) {
            *lane = size.single();
        }
        let edges = grid.cells.min(grid.edge(setting.rates_end) + 1);
        let row = vec![zero; edges];
        Self {
            lines,
            excess: row.clone(),
            trend: vec![0.0; edges],
            velocity: row,
            boosts: vec![zero + 1.0; edges],
            steps: 0.0,
        }
    }

    /// Returns the worth of all the lines' time before the move.
    #[inline(always)]
    pub fn step(
        &mut self,
        setting: &Setting,
        grid: &Grid,
        usage: &Usage<Vector>,
        width: f32,
        rates: &mut [f32],
    ) -> f64 {
        let worth = self.find_excess(grid, usage, rates);
        self.find_trend(rates);
        self.steps += 1.0;
        let momentum = (1.0 - 3.0 / (self.steps + 10.0)).min(MOST_MOMENTUM);
        let step = RATE_STEP * width / setting.typical_production;
        let growth = self.lines.filled(BOOST_GROWTH);
        let setback = self.lines.filled(0.5);
        for edge in 0..self.excess.len() {
            let push = (self.excess[edge] + TREND_WEIGHT * self.trend[edge]) * step;
            let keeps_direction = (push * self.velocity[edge]).simd_gt(0.0);
            self.boosts[edge] = (self.boosts[edge] * keeps_direction.select(growth, setback)).max(1.0).min(MOST_BOOST);
            let push = push * self.boosts[edge];
            let speed = self.velocity[edge] * momentum + push;
            let moved = self.lines.read(rates, edge) + speed * momentum + push;
            moved.max(0.0).write(rates, edge);
            self.velocity[edge] = speed.only_where(moved, 0.0);
        }
        rates[self.excess.len() * Vector::LEN..].fill(0.0);
        worth
    }

    #[inline(always)]
    fn find_excess(&mut self, grid: &Grid, usage: &Usage<Vector>, rates: &[f32]) -> f64 {
        let [left, right] = grid.whole_cell();
        let mut running = self.lines.filled(0.0);
        let mut worth = 0.0;
        for edge in 0..self.excess.len() {
            let in_the_cell_before = running;
            running += usage.changes[edge];
            let ticks = running * left + in_the_cell_before * right + usage.ticks[edge];
            let available = if edge == 0 { left } else { left + right };
            worth += f64::from((self.lines.read(rates, edge) * self.lines).reduce_sum()) * f64::from(available);
            self.excess[edge] = (ticks / (self.lines.max(1.0) * available) - 1.0).min(MOST_EXCESS);
        }
        worth
    }

    /// Finals hardly answer a change that is the same over a long time, so such a change needs longer steps.
    #[inline(always)]
    fn find_trend(&mut self, rates: &[f32]) {
        let memory = (-1.0 / (TREND_SPAN * self.trend.len().single())).exp();
        let line_count = self.lines.reduce_sum();
        let mut level = 0.0;
        for (edge, &excess) in self.excess.iter().enumerate() {
            // Idle time at the rate 0 is as it should be.
            let felt = self.lines.read(rates, edge).simd_gt(0.0).select(excess, excess.max(0.0));
            level = level * memory + (1.0 - memory) * (felt * self.lines).reduce_sum() / line_count;
            self.trend[edge] = level;
        }
        level = 0.0;
        for trend in self.trend.iter_mut().rev() {
            level = level * memory + (1.0 - memory) * *trend;
            *trend = level;
        }
    }
}

//! Bounding a node of the tree with given prices, and tuning the prices for a node.

use super::backward::Flows;
use super::forest::Forest;
use super::forward::{Delay, Tables};
use super::frame::Frame;
use super::lanes::{Exact, IMPOSSIBLE, Smooth, WIDTH, gather};
use super::market::Prices;
use super::quote::{Bound, Quote};
use super::tariff::{EXACT_BELOW, Tariff};
use super::tuner::Tuner;
use crate::presolve::Reduced;
use crate::problem::Time;
use crate::tree::domain::{Choice, Window};
use crate::tree::outlook::Outlook;
use crate::tree::state::State;

pub const STEPS_IN_A_ROUND: usize = 12;

pub struct Pricer<'forest> {
    forest: &'forest Forest,
    frame: Frame,
    tables: Tables,
    flows: Flows,
    tuner: Tuner,
    delays: Vec<Delay>,
    /// For each target, the cost of its tree in the latest solve.
    costs: Vec<f32>,
    /// For each target, the share of it that the smoothed solution makes.
    pub made: Vec<f32>,
    /// Table entries filled, the measure of effort.
    pub effort: u64,
}

impl<'forest> Pricer<'forest> {
    pub fn new(forest: &'forest Forest, reduced: &Reduced) -> Self {
        Self {
            forest,
            frame: Frame::new(forest),
            tables: Tables::new(forest),
            flows: Flows::new(forest),
            tuner: Tuner::new(forest, reduced),
            delays: vec![Delay::default(); forest.blocks],
            costs: vec![0.0; forest.trees.len()],
            made: vec![0.0; forest.trees.len()],
            effort: 0,
        }
    }

    /// The effort of one bound at the latest node.
    pub fn size(&self) -> u64 {
        self.frame.spans.iter().map(|span| (span.len() * self.forest.blocks) as u64).sum::<u64>() * 2 + 100
    }

    /// Bounds the node and narrows its domain. `None` if it cannot beat the cutoff.
    pub fn bound(&mut self, quote: &Quote, state: &State, outlook: &mut Outlook, cutoff: i64) -> Option<Bound> {
        self.frame.update(self.forest, state, outlook);
        self.effort += self.size();
        let (tariff, scale) = (&quote.tariff, quote.tariff.scale);
        let credit = outlook.free.iter().enumerate().map(|(line, &free)| tariff.credit(line, free)).sum();
        let mut bound = Bound { points: state.reduced.base + state.gain, units: credit, scale };
        for &target in &outlook.pending {
            self.set_delays(state.reduced, outlook, target, |time| {
                (time as f64 * scale).floor().min(EXACT_BELOW) as f32
            });
            self.costs[target] =
                self.tables.solve(self.forest, &self.frame, target, &tariff.costs, &self.delays, Exact);
            let profit = self.profit(state.reduced, target, self.costs[target], scale);
            if profit == f64::NEG_INFINITY && outlook.domain.choices[target] == Choice::Made {
                return None;
            }
            if profit > 0.0 || outlook.domain.choices[target] == Choice::Made {
                bound.points += self.best_gain(state.reduced, target);
                bound.units -= f64::from(self.costs[target]).min(EXACT_BELOW) as i64;
            }
        }
        (bound.floor() > cutoff).then(|| self.narrow(state.reduced, outlook, bound.safe_slack(cutoff), scale))?;
        Some(bound)
    }

    /// The gain at the start of the root's first cell, from which delays count.
    fn best_gain(&self, reduced: &Reduced, target: usize) -> i64 {
        let start = self.frame.spans[self.forest.trees[target].start].start as Time * self.forest.cell;
        reduced.targets[target].gain(start + reduced.lead(&reduced.targets[target]))
    }

    fn profit(&self, reduced: &Reduced, target: usize, cost: f32, scale: f64) -> f64 {
        if cost > IMPOSSIBLE / 2.0 {
            f64::NEG_INFINITY
        } else {
            self.best_gain(reduced, target) as f64 - f64::from(cost).min(EXACT_BELOW) / scale
        }
    }

    fn set_delays(&mut self, reduced: &Reduced, outlook: &Outlook, target: usize, cost_of: impl Fn(Time) -> f32) {
        let (forest, object, windows) = (self.forest, reduced.targets[target].object, outlook.domain.windows(target));
        let origin = self.frame.spans[forest.trees[target].start].start as Time * forest.cell;
        let least = |line: usize| cost_of((windows[line].first.max(outlook.free[line]) - origin).max(0)).min(1e20);
        let trip = |line| cost_of(reduced.trip(object, line) - reduced.trip(object, forest.lines - 1));
        for (block, delay) in self.delays.iter_mut().enumerate() {
            *delay = Delay {
                per_cell: cost_of(forest.cell),
                least: gather(block, forest.lines, 0.0, least),
                trip: gather(block, forest.lines, 0.0, trip),
            };
        }
    }

    /// Removes the choices and starts that alone would lose more than the slack.
    fn narrow(&self, reduced: &Reduced, outlook: &mut Outlook, slack: f64, scale: f64) {
        for &target in &outlook.pending {
            let (choice, profit) =
                (&mut outlook.domain.choices[target], self.profit(reduced, target, self.costs[target], scale));
            let slack = if *choice == Choice::Open { slack + profit.min(0.0) } else { slack };
            if slack < 0.0 {
                *choice = Choice::Skipped;
                continue;
            }
            if profit > slack {
                *choice = Choice::Made;
            }
            let most = (f64::from(self.costs[target]) + slack * scale).floor();
            let most = if most < EXACT_BELOW { most as f32 } else { IMPOSSIBLE / 2.0 };
            outlook
                .domain
                .windows_mut(target)
                .iter_mut()
                .enumerate()
                .for_each(|(line, window)| self.narrow_window(target, line, most, window));
        }
    }

    fn narrow_window(&self, target: usize, line: usize, most: f32, window: &mut Window) {
        let (forest, root) = (self.forest, self.forest.trees[target].start);
        let row = &self.tables.starting[forest.row(root, line / WIDTH)..];
        let mut cells = self.frame.spans[root].clone().filter(|&cell| row[cell].as_array()[line % WIDTH] <= most);
        let Some(first) = cells.next() else { return window.last = -1 };
        window.first = window.first.max(first as Time * forest.cell);
        window.last = window.last.min((cells.next_back().unwrap_or(first) as Time + 1) * forest.cell - 1);
    }

    /// To be called before tuning for another node.
    pub fn forget_momentum(&mut self) {
        self.tuner.halt();
    }

    /// Takes a round of steps from a smoothing width, in points.
    pub fn tune(&mut self, prices: &mut Prices, state: &State, outlook: &Outlook, width: f32) {
        let forest = self.forest;
        self.frame.update(forest, state, outlook);
        self.tuner.begin(forest, &self.frame);
        self.effort += self.size() * 5 * STEPS_IN_A_ROUND as u64;
        for step in 0..STEPS_IN_A_ROUND {
            let width = width * (1.0 - 0.3 * step as f32 / STEPS_IN_A_ROUND as f32);
            self.tuner.set_costs(forest, &self.frame, prices);
            outlook.pending.iter().for_each(|&target| self.trace(state.reduced, outlook, target, width));
            self.tuner.adjust(forest, &self.frame, &self.flows.starts, &outlook.free, prices, width);
        }
    }

    /// Rounds the prices for a node whose bound is about `gap` above the cutoff.
    pub fn quote(&mut self, prices: Prices, state: &State, outlook: &Outlook, gap: f64) -> Quote {
        let forest = self.forest;
        self.frame.update(forest, state, outlook);
        self.effort += self.size() * 3;
        let reach = 2.0 * f64::from(prices.worth()) + gap + (forest.cell * forest.cells as Time) as f64;
        Quote { tariff: Tariff::new(forest, state.reduced, &self.frame, &prices, reach), prices }
    }

    fn trace(&mut self, reduced: &Reduced, outlook: &Outlook, target: usize, width: f32) {
        self.set_delays(reduced, outlook, target, |time| time as f32);
        let cost =
            self.tables.solve(self.forest, &self.frame, target, &self.tuner.costs, &self.delays, Smooth::new(width));
        self.made[target] = match outlook.domain.choices[target] {
            _ if cost > IMPOSSIBLE / 2.0 => 0.0,
            Choice::Open => (0.5 + (self.best_gain(reduced, target) as f32 - cost) / (8.0 * width)).clamp(0.0, 1.0),
            _ => 1.0,
        };
        self.flows.trace(self.forest, &self.frame, &self.tables, target, self.made[target]);
    }
}

//! Moving the multipliers towards a lower bound. Nothing here affects validity: any multipliers give a bound.

mod backward;
mod costs;
mod forward;
mod lagged;
mod lines;
mod root;
mod shares;
mod slopes;
mod smoothing;

use fearless_simd::{Level, Simd, dispatch};

use self::backward::{Flows, Ledger};
use self::costs::Costs;
use self::forward::{IMPOSSIBLE, Smoothed, Step};
use self::lines::LineMover;
use self::root::SoftChoice;
use self::shares::ShareMover;
use self::smoothing::Smoothing;
use super::parameters::CHOICE_WIDTHS;
use super::{Forest, Frame, Grid, Multipliers, Sharing};
use crate::problem::Time;
use crate::solver::presolve::Reduced;
use crate::units::Real;

pub struct Tuner {
    pub instructions: Level,
    /// What the multipliers were last carried to.
    frame: Frame,
    pub sharing: Sharing,
    costs: Costs,
    smoothed: Smoothed,
    flows: Flows,
    lines: LineMover,
    shares: ShareMover,
    /// For each target, what it did in the latest step.
    pub choices: Vec<SoftChoice>,
}

impl Tuner {
    pub fn new(reduced: &Reduced, grid: &Grid) -> Self {
        Self {
            instructions: Level::new(),
            frame: Frame::default(),
            sharing: Sharing::default(),
            costs: Costs::new(grid),
            smoothed: Smoothed::default(),
            flows: Flows::default(),
            lines: LineMover::new(reduced, grid),
            shares: ShareMover::default(),
            choices: vec![SoftChoice::default(); reduced.targets.len()],
        }
    }

    /// Carries multipliers to a frame. Steps can then be taken with the result, and no others.
    pub fn reframe(&mut self, forest: &Forest, grid: &Grid, frame: Frame, multipliers: &Multipliers) -> Multipliers {
        self.frame = frame.aligned();
        let (multipliers, sharing) =
            dispatch!(self.instructions, simd => multipliers.reframed(simd, forest, grid, &mut self.frame));
        self.sharing = sharing;
        self.smoothed.prepare(&self.frame);
        self.flows.prepare(&self.frame);
        self.shares.prepare(&multipliers.layout, &self.sharing);
        multipliers
    }

    /// To be called before tuning for another node.
    pub fn forget_momentum(&mut self) {
        self.lines.halt();
    }

    /// Moves the multipliers at a smoothing width, in points, given when each line is free.
    /// Returns the finals' smoothed profits before the move.
    pub fn step(&mut self, grid: &Grid, free: &[Time], multipliers: &mut Multipliers, width: f32) -> f64 {
        self.choices.iter_mut().for_each(SoftChoice::clear);
        let mut profits = 0.0;
        dispatch!(self.instructions, simd => {
            self.costs.begin(simd, grid, &multipliers.lines);
            for tree in 0..self.frame.trees.len() {
                profits += self.schedule(simd, grid, multipliers, tree, width);
            }
            self.shares.step(simd, grid, &self.sharing, &self.costs, width, &mut multipliers.shares);
            self.lines.find_excess(simd, grid, &self.costs, free);
            self.lines.step(grid, width, &mut multipliers.lines);
        });
        profits
    }

    /// Books one final's smoothed schedule, and returns its profit.
    #[inline(always)]
    fn schedule<S: Simd>(&mut self, simd: S, grid: &Grid, multipliers: &Multipliers, tree: usize, width: f32) -> f64 {
        let frame = &self.frame;
        let step = Step { grid, frame, multipliers };
        let cost = self.smoothed.solve(Smoothing::new(simd, width), step, &self.costs, tree);
        let mut profit = frame.first_gain(grid, tree).real() - f64::from(cost);
        // Interpolation leaves only a part of an impossible cost.
        let mut made = if cost > IMPOSSIBLE / 1e10 { 0.0 } else { 1.0 };
        if frame.trees[tree].may_miss {
            let reach = f64::from(CHOICE_WIDTHS * width);
            made = (0.5 + profit / reach).clamp(0.0, 1.0);
            if made < 1.0 {
                profit = made * made * reach / 2.0;
            }
        }
        if made > 0.0 {
            let choice = &mut self.choices[frame.trees[tree].target];
            let mut ledger = Ledger { costs: &mut self.costs, payers: &mut self.shares.payers, choice };
            self.flows.trace(simd, step, tree, made as f32, &mut self.smoothed.slopes, &mut ledger);
        }
        profit
    }
}

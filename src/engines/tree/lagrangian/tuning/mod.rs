//! Moving the multipliers towards a lower bound. Nothing here affects validity: any multipliers give a bound.

mod backward;
mod forward;
mod rates;
mod shares;
mod smoothing;

use fearless_simd::Simd;

use super::frame::{Frame, Scene};
use super::sharing::Sharing;
use super::table::Table;
use super::{Forest, Multipliers};
use crate::engines::Intent;
use crate::engines::tree::domain::Choice;
use crate::parameters::tree::{CHOICE_WIDTHS, MULTIPLIER_RATE, NARROWING_IN_A_ROUND, STEPS_IN_A_ROUND, WEIGHT_RATE};
use crate::units::Real;
use backward::Flows;
use forward::{IMPOSSIBLE, Smoothed};
use rates::Rates;
use shares::Round;

pub struct Tuner {
    rates: Rates,
    /// What each place pays in the step under way.
    costs: Table<f32>,
    smoothed: Smoothed,
    flows: Flows,
    /// For each target, what the latest smoothed solution does with it.
    pub intents: Vec<Intent>,
}

impl Tuner {
    pub fn new(forest: &Forest) -> Self {
        Self {
            rates: Rates::new(forest),
            costs: Table::default(),
            smoothed: Smoothed::default(),
            flows: Flows::default(),
            intents: vec![Intent::default(); forest.roots.len()],
        }
    }

    /// To be called before tuning for another node.
    pub fn forget_momentum(&mut self) {
        self.rates.halt();
    }

    /// Takes a round of steps from a smoothing width, in points. The multipliers are in the node's frame.
    #[inline(always)]
    pub fn take_round<S: Simd>(
        &mut self,
        simd: S,
        scene: Scene,
        multipliers: &mut Multipliers,
        sharing: &Sharing,
        width: f32,
    ) {
        let Multipliers { cells, weights, frame } = multipliers;
        let forest = scene.forest;
        let round = Round { forest, sharing };
        self.costs.make_room(frame.length);
        self.smoothed.prepare(frame);
        self.flows.prepare(frame);
        for step in 0..STEPS_IN_A_ROUND {
            let width = width * (1.0 - NARROWING_IN_A_ROUND * step.single() / STEPS_IN_A_ROUND.single());
            self.rates.sum(simd, forest, cells);
            shares::set_costs(simd, round, &mut self.costs, &self.rates, weights);
            for &target in &scene.node.pending {
                self.trace(simd, scene, frame, target, width);
            }
            let starts = &self.flows.starts;
            shares::adjust(simd, round, &self.costs, starts, &mut self.rates, weights, width * WEIGHT_RATE);
            self.rates.adjust(simd, forest, &scene.node.free, cells, width * MULTIPLIER_RATE);
        }
        self.intents.fill(Intent::default());
        for &target in &scene.node.pending {
            self.intents[target] = self.flows.intent(forest, frame.places[frame.trees[target].start].rows);
        }
    }

    #[inline(always)]
    fn trace<S: Simd>(&mut self, simd: S, scene: Scene, frame: &Frame, target: usize, width: f32) {
        let cost = self.smoothed.solve(simd, scene, frame, &self.costs, target, width);
        let made = if cost > IMPOSSIBLE / 2.0 {
            0.0
        } else if scene.node.domain.choices[target] == Choice::Open {
            let gain = scene.first_gain(target, frame.root_cells(target).first);
            (0.5 + (gain.single() - cost) / (CHOICE_WIDTHS * width)).clamp(0.0, 1.0)
        } else {
            1.0
        };
        self.flows.trace(simd, frame, &mut self.smoothed.slopes, target, made);
    }
}

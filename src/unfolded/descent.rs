//! Gradient descent with momentum on the smoothed bound, compiled for each number of lanes and each kind of processor.

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, f32x4, f32x8, f32x16};

use super::backward::{Usage, trace};
use super::forward::{Tree, solve};
use super::grid::Grid;
use super::lanes::{Lanes, Smoothing};
use super::multipliers::Multipliers;
use super::rates::RateMover;
use super::root::{Root, SoftChoice};
use super::setting::Setting;
use super::shares::ShareMover;
use super::tables::{Tables, Tariff};
use crate::certificate::check::Span;
use crate::units::Real;

/// A descent, whatever its vectors are.
pub trait Descend: Send {
    /// Returns the smoothed bound before the step.
    fn step(&mut self, setting: &Setting, width: f32) -> f64;
    fn multipliers(&self) -> &Multipliers;
    fn choices(&self) -> &[SoftChoice];
}

pub fn begin(setting: &Setting, spans: &[Span], multipliers: Multipliers) -> Box<dyn Descend> {
    dispatch!(Level::new(), instructions => match setting.lanes {
        4 => Descent::boxed(setting, spans, multipliers, f32x4::splat(instructions, 0.0)),
        8 => Descent::boxed(setting, spans, multipliers, f32x8::splat(instructions, 0.0)),
        _ => Descent::boxed(setting, spans, multipliers, f32x16::splat(instructions, 0.0)),
    })
}

struct Descent<Vector> {
    zero: Vector,
    multipliers: Multipliers,
    /// For each final that has a start.
    roots: Vec<Option<Root<Vector>>>,
    choices: Vec<SoftChoice>,
    tariff: Tariff<Vector>,
    tables: Tables<Vector>,
    usage: Usage<Vector>,
    rates: RateMover<Vector>,
    shares: ShareMover,
}

impl<Vector: Lanes> Descend for Descent<Vector> {
    fn step(&mut self, setting: &Setting, width: f32) -> f64 {
        self.zero.token().vectorize(
            #[inline(always)]
            || self.vectorised_step(setting, width),
        )
    }

    fn multipliers(&self) -> &Multipliers {
        &self.multipliers
    }

    fn choices(&self) -> &[SoftChoice] {
        &self.choices
    }
}

impl<Vector: Lanes> Descent<Vector> {
    fn boxed(setting: &Setting, spans: &[Span], multipliers: Multipliers, zero: Vector) -> Box<dyn Descend> {
        let grid = &*multipliers.grid;
        Box::new(Self {
            zero,
            roots: spans.iter().enumerate().map(|(index, &span)| Root::new(setting, grid, index, span, zero)).collect(),
            choices: vec![SoftChoice::default(); spans.len()],
            tariff: Tariff::new(setting, grid, zero),
            tables: Tables::new(grid, zero),
            usage: Usage::new(grid, &multipliers, zero),
            rates: RateMover::new(setting, grid, zero),
            shares: ShareMover::new(&multipliers),
            multipliers,
        })
    }

    /// Whatever this calls is inlined, so that it is compiled for the same instructions.
    #[inline(always)]
    fn vectorised_step(&mut self, setting: &Setting, width: f32) -> f64 {
        let grid = &*self.multipliers.grid.clone();
        let profits = self.schedule_trees(setting, grid, Smoothing::new(width));
        for sharers in &setting.trees.sharers {
            self.shares.step(grid, sharers, &self.tariff, &mut self.usage, width, &mut self.multipliers.shares);
        }
        let capacity = self.rates.step(setting, grid, &self.usage, width, &mut self.multipliers.rates);
        setting.facts.empty_score().real() + profits + capacity
    }

    /// Returns the finals' summed profits.
    #[inline(always)]
    fn schedule_trees(&mut self, setting: &Setting, grid: &Grid, smoothing: Smoothing) -> f64 {
        self.tariff.set(grid, &self.multipliers.rates);
        self.usage.changes.fill(self.zero);
        self.usage.ticks.fill(self.zero);
        let mut profits = 0.0;
        for (index, root) in self.roots.iter().enumerate() {
            let Some(root) = root else { continue };
            let tree = Tree {
                vertices: &setting.trees.all[index],
                places: &grid.places[index],
                tariff: &self.tariff,
                multipliers: &self.multipliers,
                smoothing,
            };
            solve(tree, root.edges.clone(), &mut self.tables);
            let edges = root.choose(grid, smoothing, &mut self.tables, &mut self.choices[index]);
            trace(tree, edges, &mut self.tables, &mut self.usage);
            profits += self.choices[index].profit;
        }
        profits
    }
}

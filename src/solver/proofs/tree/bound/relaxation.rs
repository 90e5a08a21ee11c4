//! Bounding a node of the tree with given multipliers, and tuning the multipliers for a node.

use fearless_simd::dispatch;

use super::evaluation::Evaluation;
use super::forecast::{Forecast, Taker};
use super::scene::Scene;
use super::{Bound, Dual};
use crate::problem::Time;
use crate::solver::bounds::forest::{Forest, Frame, Grid, Limits, Multipliers, Tuner};
use crate::solver::engine::Intent;
use crate::solver::presolve::Reduced;
use crate::solver::proofs::tree::domain::Choice;
use crate::solver::proofs::tree::node::Node;
use crate::solver::proofs::tree::parameters::{
    FORECAST_EFFORT, NARROWING_IN_A_ROUND, PLACE_EFFORT, ROUND_IN_BOUNDS, STEPS_IN_A_ROUND, VECTOR_EFFORT,
};
use crate::solver::proofs::tree::shape::Shape;
use crate::solver::proofs::tree::state::{Branch, State};
use crate::units::{Effort, Real};

pub struct Relaxation<'forest> {
    forest: &'forest Forest,
    pub grid: &'forest Grid,
    frame: Frame,
    evaluation: Evaluation,
    takers: Vec<Taker>,
    pub tuner: Tuner,
    /// Whether a copy that serves no vertex is dominated.
    must_serve: bool,
    pub effort: Effort,
}

impl<'forest> Relaxation<'forest> {
    pub fn new(shape: &Shape, forest: &'forest Forest, grid: &'forest Grid) -> Self {
        Self {
            forest,
            grid,
            frame: Frame::default(),
            evaluation: Evaluation::default(),
            takers: Vec::new(),
            tuner: Tuner::new(&shape.reduced, grid),
            must_serve: forest.is_complete && !shape.has_scan,
            effort: 0,
        }
    }

    /// The effort of one bound at the latest node.
    pub fn size(&self) -> Effort {
        VECTOR_EFFORT * self.frame.vectors + PLACE_EFFORT * self.frame.places.len() + 100
    }

    /// For each target, what the latest tuning did with it.
    pub fn intents(&self) -> Vec<Intent> {
        self.tuner.choices.iter().map(|choice| choice.answer(self.grid).into()).collect()
    }

    fn frame_node(&mut self, state: &State, node: &Node) {
        let limits = Limits {
            reduced: state.reduced,
            forest: self.forest,
            grid: self.grid,
            pending: &node.pending,
            windows: &node.domain.windows,
            free: &node.free,
            earliest: &node.starts,
            latest: &node.latest,
            arrivals: &state.arrivals,
            kept: &node.domain.vertex_cells,
        };
        self.frame.update(&limits, |target| node.domain.choices[target] != Choice::Made);
    }

    /// Bounds the node and narrows its domain. `None` if it cannot beat the cutoff.
    pub fn bound(&mut self, dual: &Dual, state: &State, node: &mut Node, cutoff: i64) -> Option<Bound> {
        let scene = Scene { forest: self.forest, grid: self.grid, state, node };
        self.frame_node(state, node);
        dual.multipliers.layout.drop_contests_without_premium(&mut self.frame);
        self.effort += self.size();
        let instructions = self.tuner.instructions;
        let bound = dispatch!(instructions, simd => self.evaluation.bound(simd, scene, &self.frame, dual, cutoff))?;
        self.effort += self.size();
        let domain = &mut node.domain;
        dispatch!(instructions, simd => self.evaluation.narrow(simd, (self.forest, self.grid), (&self.frame, dual), bound, cutoff, domain));
        Some(bound)
    }

    /// A bound for the step's node, without visiting it. The other arguments are those of the latest `bound`, and its result.
    pub fn forecast(
        &mut self,
        dual: &Dual,
        state: &State,
        node: &Node,
        bound: Bound,
        branch: Branch,
        cutoff: i64,
    ) -> i64 {
        self.effort += FORECAST_EFFORT * self.frame.places.len();
        let forecast = Forecast {
            scene: Scene { forest: self.forest, grid: self.grid, state, node },
            frame: &self.frame,
            dual,
            evaluation: &self.evaluation,
            branch,
            must_serve: self.must_serve,
        };
        let bound = dispatch!(self.tuner.instructions, simd => forecast.bound(simd, bound, cutoff, &mut self.takers));
        bound.map_or(cutoff, Bound::rounded_down)
    }

    /// Rounds multipliers for a node whose bound is about `gap` above the cutoff.
    pub fn adopt(&mut self, multipliers: &Multipliers, state: &State, node: &Node, gap: f64) -> Dual {
        let multipliers = self.reframe(multipliers, state, node);
        self.effort += self.size();
        self.round(multipliers, gap)
    }

    /// The same after a round of steps from a smoothing width, in points.
    pub fn tune(&mut self, multipliers: &Multipliers, state: &State, node: &Node, gap: f64, width: f32) -> Dual {
        let mut multipliers = self.reframe(multipliers, state, node);
        self.effort += self.size() * ROUND_IN_BOUNDS;
        for step in 0..STEPS_IN_A_ROUND {
            let width = width * (1.0 - NARROWING_IN_A_ROUND * step.single() / STEPS_IN_A_ROUND.single());
            self.tuner.step(self.grid, &node.free, &mut multipliers, width);
        }
        self.round(multipliers, gap)
    }

    fn reframe(&mut self, multipliers: &Multipliers, state: &State, node: &Node) -> Multipliers {
        self.frame_node(state, node);
        self.tuner.reframe(self.forest, self.grid, self.frame.clone(), multipliers)
    }

    fn round(&self, multipliers: Multipliers, gap: f64) -> Dual {
        dispatch!(self.tuner.instructions, simd => Dual::new(simd, self.grid, multipliers, &self.tuner.sharing, gap))
    }
}

pub fn first_multipliers(reduced: &Reduced, grid: &Grid) -> Multipliers {
    let work: Time = reduced.production.iter().sum();
    Multipliers::first(grid, reduced.targets.len().real() - 1.0, work.real() / reduced.lines.real() + 1.0)
}

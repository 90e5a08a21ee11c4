//! Bounding a node of the tree with given multipliers, and tuning the multipliers for a node.

use fearless_simd::{Level, dispatch};

use super::exact::{Bound, Dual, Evaluation, Forecast, Taker};
use super::forest::Forest;
use super::frame::{Frame, Scene};
use super::multipliers::Multipliers;
use super::sharing::Sharing;
use super::tuning::Tuner;
use crate::engines::tree::node::Node;
use crate::engines::tree::state::{Branch, State};
use crate::parameters::tree::{FORECAST_EFFORT, PLACE_EFFORT, ROUND_IN_BOUNDS, VECTOR_EFFORT};
use crate::units::Effort;

pub struct Relaxation<'forest> {
    forest: &'forest Forest,
    pub instructions: Level,
    frame: Frame,
    evaluation: Evaluation,
    takers: Vec<Taker>,
    pub tuner: Tuner,
    /// Whether a copy that serves no vertex is dominated.
    must_serve: bool,
    pub effort: Effort,
}

impl<'forest> Relaxation<'forest> {
    pub fn new(forest: &'forest Forest, has_scan: bool) -> Self {
        Self {
            forest,
            instructions: Level::new(),
            frame: Frame::default(),
            evaluation: Evaluation::default(),
            takers: Vec::new(),
            tuner: Tuner::new(forest),
            must_serve: forest.is_complete && !has_scan,
            effort: 0,
        }
    }

    /// The effort of one bound at the latest node.
    pub fn size(&self) -> Effort {
        VECTOR_EFFORT * self.frame.vectors + PLACE_EFFORT * self.frame.places.len() + 100
    }

    /// Bounds the node and narrows its domain. `None` if it cannot beat the cutoff.
    pub fn bound(&mut self, dual: &Dual, state: &State, node: &mut Node, cutoff: i64) -> Option<Bound> {
        let scene = Scene { forest: self.forest, state, node };
        self.frame.update(scene);
        self.effort += self.size();
        let bound =
            dispatch!(self.instructions, simd => self.evaluation.bound(simd, scene, &self.frame, dual, cutoff))?;
        self.effort += self.size();
        let domain = &mut node.domain;
        dispatch!(self.instructions, simd => self.evaluation.narrow(simd, self.forest, &self.frame, bound, cutoff, domain));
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
            scene: Scene { forest: self.forest, state, node },
            frame: &self.frame,
            dual,
            evaluation: &self.evaluation,
            branch,
            must_serve: self.must_serve,
        };
        let bound = dispatch!(self.instructions, simd => forecast.bound(simd, bound, cutoff, &mut self.takers));
        bound.map_or(cutoff, Bound::rounded_down)
    }

    /// Rounds multipliers for a node whose bound is about `gap` above the cutoff.
    pub fn adopt(&mut self, multipliers: &Multipliers, state: &State, node: &Node, gap: f64) -> Dual {
        self.frame.update(Scene { forest: self.forest, state, node });
        self.effort += self.size();
        let multipliers = multipliers.reframed(&self.frame);
        let sharing = Sharing::new(self.forest, &multipliers.frame);
        self.round(multipliers, &sharing, gap)
    }

    /// The same after a round of steps from a smoothing width, in points.
    pub fn tune(&mut self, multipliers: &Multipliers, state: &State, node: &Node, gap: f64, width: f32) -> Dual {
        let scene = Scene { forest: self.forest, state, node };
        self.frame.update(scene);
        self.effort += self.size() * ROUND_IN_BOUNDS;
        let mut multipliers = multipliers.reframed(&self.frame);
        let sharing = Sharing::new(self.forest, &multipliers.frame);
        dispatch!(self.instructions, simd => self.tuner.take_round(simd, scene, &mut multipliers, &sharing, width));
        self.round(multipliers, &sharing, gap)
    }

    fn round(&self, multipliers: Multipliers, sharing: &Sharing, gap: f64) -> Dual {
        dispatch!(self.instructions, simd => Dual::new(simd, self.forest, multipliers, sharing, gap))
    }
}

//! How long, and how finely, multipliers are tuned for a node.

use std::sync::Arc;

use super::bound::{Bound, Dual, Relaxation};
use super::domain::Choice;
use super::node::Node;
use super::parameters::{FAR_IN_CAPACITIES, INFLATED, LEAP, Patience, SPARE_CHOICES, WIDTH_BY_GAP, WIDTHS_BY_COST};
use super::shape::{Shape, members};
use super::state::State;
use crate::solver::bounds::forest::Multipliers;
use crate::solver::gate::Gate;
use crate::units::Real;

/// Multipliers, and the bound that they give a node.
pub struct Bounded {
    pub bound: Bound,
    pub dual: Arc<Dual>,
}

/// Each method narrows the node, and returns `None` if the node cannot beat the cutoff.
pub struct DualSearch<'node, 'run> {
    pub shape: &'node Shape,
    pub gate: &'node Gate,
    pub state: &'node State<'run>,
    pub relaxation: &'node mut Relaxation<'run>,
    pub cutoff: i64,
    /// Hears of each better bound at once.
    pub on_bound: &'node dyn Fn(i64),
}

impl DualSearch<'_, '_> {
    /// For a whole case, from the best of some multipliers that were meant for another.
    pub fn settle(
        &mut self,
        node: &mut Node,
        starts: impl Iterator<Item = Multipliers>,
        patience: Patience,
    ) -> Option<Bounded> {
        let settled = self.improve_from(node, starts, patience)?;
        if !patience.may_leap || node.domain.choices.contains(&Choice::Open) {
            return Some(settled);
        }
        // The scale of the multipliers changes only slowly. They must be high to show that the finals cannot all be
        // on time, and those inherited from such a case are far too high for one where they can.
        let capacity = settled.dual.multipliers.capacity(self.relaxation.grid);
        let usual_capacity = self.usual_capacity(node);
        let other_start = if settled.bound.slack(self.cutoff) > capacity / FAR_IN_CAPACITIES {
            settled.dual.multipliers.scaled(LEAP)
        } else if capacity > INFLATED * usual_capacity {
            settled.dual.multipliers.scaled((usual_capacity / capacity) as f32)
        } else {
            return Some(settled);
        };
        let other = self.improve_from(node, std::iter::once(other_start), patience)?;
        Some(if other.bound.rounded_down() < settled.bound.rounded_down() { other } else { settled })
    }

    /// A tick usually costs about the finals that still wait, divided among the lines.
    fn usual_capacity(&self, node: &Node) -> f64 {
        let reduced = self.state.reduced;
        let work: i64 = members(node.live).map(|object| reduced.production[object]).sum();
        node.pending.len().real() * work.real() / reduced.lines.real() / 2.0
    }

    fn improve_from(
        &mut self,
        node: &mut Node,
        starts: impl Iterator<Item = Multipliers>,
        patience: Patience,
    ) -> Option<Bounded> {
        let mut tried = Vec::new();
        for multipliers in starts {
            self.refresh(node)?;
            let dual = self.relaxation.adopt(&multipliers, self.state, node, (node.bound - self.cutoff).real());
            let bound = self.relaxation.bound(&dual, self.state, node, self.cutoff)?;
            tried.push(Bounded { bound, dual: Arc::new(dual) });
        }
        let best = tried.into_iter().min_by_key(|tried| tried.bound.rounded_down()).expect("there is a start");
        self.improve(node, best.dual, patience)
    }

    pub fn improve(&mut self, node: &mut Node, dual: Arc<Dual>, patience: Patience) -> Option<Bounded> {
        let mut best = Bounded { bound: self.relaxation.bound(&dual, self.state, node, self.cutoff)?, dual };
        let mut latest = best.dual.clone();
        let mut stalls = 0;
        self.relaxation.tuner.forget_momentum();
        for _ in 0..patience.rounds {
            self.refresh(node)?;
            let gap = best.bound.slack(self.cutoff) + 1.0;
            let width = self.width(node, &latest.multipliers, gap) * patience.sharpening.powi(stalls as i32);
            latest = Arc::new(self.relaxation.tune(&latest.multipliers, self.state, node, gap, width as f32));
            let bound = self.relaxation.bound(&latest, self.state, node, self.cutoff)?;
            let closed = (best.bound.slack(self.cutoff) - bound.slack(self.cutoff)) / gap;
            if closed > 0.0 {
                best = Bounded { bound, dual: latest.clone() };
                (self.on_bound)(bound.rounded_down());
            }
            stalls += usize::from(closed < patience.fair_share);
            if stalls >= patience.stalls || self.gate.is_over() {
                break;
            }
        }
        self.refresh(node)?;
        // Forecasts read the tables of the latest bound, so the best multipliers are evaluated last.
        best.bound = self.relaxation.bound(&best.dual, self.state, node, self.cutoff)?;
        Some(best)
    }

    fn refresh(&mut self, node: &mut Node) -> Option<()> {
        self.cutoff = self.cutoff.max(self.gate.score());
        if node.update(self.shape, self.state, self.cutoff) { Some(()) } else { None }
    }

    fn width(&self, node: &Node, multipliers: &Multipliers, gap: f64) -> f64 {
        let reduced = self.state.reduced;
        let work = reduced.production.iter().sum::<i64>().max(1).real();
        let step_cost = work.max(multipliers.capacity(self.relaxation.grid)) / reduced.objects().len().real();
        let by_gap = WIDTH_BY_GAP * gap / (node.pending.len() + SPARE_CHOICES).real();
        by_gap.clamp(WIDTHS_BY_COST.start * step_cost, WIDTHS_BY_COST.end * step_cost)
    }
}

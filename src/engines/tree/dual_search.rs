//! How long, and how finely, multipliers are tuned for a node.

use std::sync::Arc;

use super::domain::Choice;
use super::lagrangian::{Bound, Dual, Multipliers, Relaxation};
use super::node::Node;
use super::shape::{Shape, members};
use super::state::State;
use crate::gate::Gate;
use crate::parameters::tree::{FAR_IN_WORTHS, INFLATED, LEAP, WIDTH_BY_GAP, WIDTHS_BY_COST};
use crate::units::Real;

#[derive(Clone, Copy)]
pub struct Patience {
    rounds: usize,
    /// A round that closes less of the gap than this has stalled, and this many may.
    fair_share: f64,
    stalls: usize,
    /// What a stall multiplies the smoothing width by.
    sharpening: f64,
    may_leap: bool,
}

impl Patience {
    pub const IN_A_DIVE: Self = Self { rounds: 6, fair_share: 0.1, stalls: 1, sharpening: 1.0, may_leap: false };
    pub const FOR_A_CASE: Self = Self { rounds: 60, fair_share: 0.02, stalls: 4, sharpening: 0.7, may_leap: true };

    /// All these rounds, however little they bring, narrowing the smoothing to a quarter.
    pub fn fixed(rounds: usize) -> Self {
        Self {
            rounds,
            fair_share: f64::INFINITY,
            stalls: rounds,
            sharpening: 0.25_f64.powf(1.0 / rounds.real()),
            may_leap: false,
        }
    }
}

pub type Bounded = (Bound, Arc<Dual>);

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
        let worth = f64::from(settled.1.multipliers.worth());
        let usual_worth = self.usual_worth(node);
        let other_start = if settled.0.slack(self.cutoff) > worth / FAR_IN_WORTHS {
            settled.1.multipliers.scaled(LEAP)
        } else if worth > INFLATED * usual_worth {
            settled.1.multipliers.scaled((usual_worth / worth) as f32)
        } else {
            return Some(settled);
        };
        let other = self.improve_from(node, std::iter::once(other_start), patience)?;
        Some(if other.0.rounded_down() < settled.0.rounded_down() { other } else { settled })
    }

    /// A line's time is usually worth about the finals that still wait, divided among the lines.
    fn usual_worth(&self, node: &Node) -> f64 {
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
            tried.push((self.relaxation.bound(&dual, self.state, node, self.cutoff)?.rounded_down(), dual));
        }
        let (_, dual) = tried.into_iter().min_by_key(|&(bound, _)| bound).expect("there is a start");
        self.improve(node, Arc::new(dual), patience)
    }

    pub fn improve(&mut self, node: &mut Node, dual: Arc<Dual>, patience: Patience) -> Option<Bounded> {
        let mut best = (self.relaxation.bound(&dual, self.state, node, self.cutoff)?, dual);
        let mut latest = best.1.clone();
        let mut stalls = 0;
        self.relaxation.tuner.forget_momentum();
        for _ in 0..patience.rounds {
            self.refresh(node)?;
            let gap = best.0.slack(self.cutoff) + 1.0;
            let width = self.width(node, &latest.multipliers, gap) * patience.sharpening.powi(stalls as i32);
            latest = Arc::new(self.relaxation.tune(&latest.multipliers, self.state, node, gap, width as f32));
            let bound = self.relaxation.bound(&latest, self.state, node, self.cutoff)?;
            let closed = (best.0.slack(self.cutoff) - bound.slack(self.cutoff)) / gap;
            if closed > 0.0 {
                best = (bound, latest.clone());
                (self.on_bound)(bound.rounded_down());
            }
            stalls += usize::from(closed < patience.fair_share);
            if stalls >= patience.stalls || self.gate.is_over() {
                break;
            }
        }
        self.refresh(node)?;
        Some((self.relaxation.bound(&best.1, self.state, node, self.cutoff)?, best.1))
    }

    fn refresh(&mut self, node: &mut Node) -> Option<()> {
        self.cutoff = self.cutoff.max(self.gate.score());
        node.update(self.shape, self.state, self.cutoff).then_some(())
    }

    fn width(&self, node: &Node, multipliers: &Multipliers, gap: f64) -> f64 {
        let reduced = self.state.reduced;
        let work = reduced.production.iter().sum::<i64>().max(1).real();
        let step_cost = work.max(multipliers.worth().into()) / reduced.objects().len().real();
        let by_gap = WIDTH_BY_GAP * gap / (node.pending.len() + 2).real();
        by_gap.max(WIDTHS_BY_COST.0 * step_cost).min(WIDTHS_BY_COST.1 * step_cost)
    }
}

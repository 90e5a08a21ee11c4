//! Where a dive improves its multipliers: at a case's root, and at nodes whose subtrees are large.

use std::sync::Arc;

use super::{Dive, Diver};
use crate::solver::bounds::forest::Multipliers;
use crate::solver::proofs::tree::bound::Dual;
use crate::solver::proofs::tree::cover::{Stretch, common_steps};
use crate::solver::proofs::tree::domain::Domain;
use crate::solver::proofs::tree::dual_search::{Bounded, DualSearch};
use crate::solver::proofs::tree::node::Node;
use crate::solver::proofs::tree::parameters::{Patience, TRUNK_STEPS, WORTH_TUNING};
use crate::solver::proofs::tree::path::Level;
use crate::solver::proofs::tree::state::Branch;
use crate::units::Real;

/// A case's bound, and the multipliers that give it.
pub struct Settled {
    pub bound: i64,
    pub dual: Arc<Dual>,
}

impl<'run> Diver<'run> {
    /// Narrows a case's domain and tunes its multipliers. `None` if it cannot beat the cutoff.
    pub fn settle_case(
        &mut self,
        domain: &mut Domain,
        starts: impl Iterator<Item = Multipliers>,
        patience: Patience,
        on_bound: &dyn Fn(i64),
    ) -> Option<Settled> {
        let mut node = Node::new(domain.clone());
        let Bounded { bound, dual } =
            DualSearch { on_bound, ..self.dual_search(self.cutoff()) }.settle(&mut node, starts, patience)?;
        log::debug!("a case of the tree has the bound {}", bound.rounded_down());
        *domain = node.domain;
        Some(Settled { bound: bound.rounded_down().min(node.bound), dual })
    }

    fn dual_search(&mut self, cutoff: i64) -> DualSearch<'_, 'run> {
        DualSearch {
            shape: self.shape,
            gate: self.gate,
            state: &self.state,
            relaxation: &mut self.relaxation,
            cutoff,
            on_bound: &|_| (),
        }
    }

    /// `None` once no further branch of the deepest node can beat the cutoff.
    pub(super) fn next_branch(&mut self, dive: &mut Dive) -> Option<Branch> {
        let is_trunk = dive.pass.aim.is_for_a_part && self.is_on_the_trunk(&dive.stretch);
        let Dive { pass, path, .. } = dive;
        let (level, above) = path.levels.split_last_mut()?;
        let cutoff = self.cutoff().max(pass.aim.threshold);
        level.prospects.retain(|prospect| prospect.bound > cutoff);
        if !level.prospects.is_empty() && self.is_worth_tuning(level, above, is_trunk) {
            let Bounded { bound, dual } =
                self.dual_search(cutoff).improve(&mut level.node, level.dual.clone(), Patience::IN_A_DIVE)?;
            level.dual = dual;
            level.has_own_dual = true;
            self.forecast(level, bound, cutoff);
        }
        level.prospects.pop().map(|prospect| prospect.branch)
    }

    /// Whether the state is one of the first on the way to an end of the stretch. A part has seen no subtree yet
    /// when it passes those, but much of its work lies below them.
    fn is_on_the_trunk(&self, Stretch { from, to }: &Stretch) -> bool {
        let is_on_the_way = self.state.next_in(from).or(self.state.next_in(to)).is_some();
        is_on_the_way && self.state.taken.len() < common_steps(from, to) + TRUNK_STEPS
    }

    fn is_worth_tuning(&self, level: &Level, above: &[Level], is_trunk: bool) -> bool {
        let spent = (self.effort() - level.began).real() / level.size;
        !level.has_own_dual
            && !above.is_empty()
            && (is_trunk || self.subtree_sizes[above.len()].max(spent) > WORTH_TUNING)
            && above.iter().filter(|level| level.has_own_dual).count() < self.allowance.duals_on_path
    }
}

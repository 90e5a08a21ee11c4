//! Fitting further finals into a good plan, one at a time.

use rand::seq::IndexedRandom;

use super::layout::Layout;
use super::parameters::{LEAST_PROMISE, MOST_FORCED, PLACES_TRIED};
use crate::solver::engine::Guide;
use crate::solver::plans::construction::Random;

/// How much of a final the guide makes, and a little for each.
pub fn promise(guide: Option<&Guide>, target: usize) -> f64 {
    LEAST_PROMISE + guide.map_or(0.0, |guide| guide.intents[target].made.max(0.0))
}

impl Layout<'_> {
    pub fn missing_finals(&self) -> Vec<usize> {
        (0..self.reduced.targets.len()).filter(|&target| self.shipper(target).is_none()).collect()
    }

    /// Forces in a promising final, at the least harmful of some places. The annealing then makes room, or drops one.
    pub fn insert_final(&mut self, guide: Option<&Guide>, random: &mut Random) {
        let missing = self.missing_finals();
        let Ok(&target) = missing.choose_weighted(random, |&target| promise(guide, target)) else { return };
        // A place is found again from the state that the generator was in.
        let mut best_draw = None;
        let mut least_loss = f64::INFINITY;
        for _ in 0..PLACES_TRIED {
            let draw = random.clone();
            if self.add_final(target, MOST_FORCED, random) && self.loss < least_loss {
                least_loss = self.loss;
                best_draw = Some(draw);
            }
            self.undo();
        }
        if let Some(mut draw) = best_draw {
            self.add_final(target, MOST_FORCED, &mut draw);
            self.keep();
        }
    }
}

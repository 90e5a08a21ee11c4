//! The local search over finals: which are made, in what order, and when each is due. Its three methods each leave
//! the steps to a list schedule, and take turns by what they have gained lately. See `models/plans.md`.

mod justification;
mod method;
mod ordering;
mod parameters;
mod regrouping;
#[cfg(test)]
mod tests;

use rand::SeedableRng;

use self::justification::Justification;
use self::method::Method;
pub use self::method::SOURCE;
use self::ordering::Ordering;
pub use self::parameters::Tuning;
use self::parameters::{GAIN_MEMORY, METHOD_BONUS, TRIFLE};
use self::regrouping::Regrouping;
pub use self::regrouping::Tuning as RegroupingTuning;
use super::construction::{Constructor, Random};
use crate::solver::engine::{Context, Seat, StandDown, Statistics, Subsolver, Turn, require_memory};
use crate::solver::presolve::Reduced;
use crate::units::{Bytes, Effort, Real};

struct Contender<'run> {
    method: Box<dyn Method + 'run>,
    share: f64,
    /// Its effort so far, each turn divided by its share at the time.
    charge: f64,
    /// The points that it has added to the score lately.
    gain: f64,
}

pub struct Search<'run> {
    context: &'run Context,
    random: Random,
    contenders: Vec<Contender<'run>>,
    spent: Effort,
    turns: usize,
}

impl Subsolver for Search<'_> {
    fn applies(context: &Context, memory: Bytes) -> Result<(), StandDown> {
        require_memory(bytes(&context.reduced), memory)
    }

    fn start(Seat { context, seed, memory, .. }: Seat<'_>) -> Box<dyn Subsolver + '_> {
        let traits = context.traits;
        let tuning = context.tunings.get::<Tuning>();
        let regrouping = Regrouping::new(context, memory.saturating_sub(bytes(&context.reduced)));
        let methods: [(Box<dyn Method>, f64); 3] = [
            (Box::new(Ordering::new(context)), tuning.ordering),
            (Box::new(regrouping), tuning.regrouping * (0.2 + traits.shallow * traits.overloaded.max(traits.hauling))),
            (Box::new(Justification::new(context)), tuning.justification * (1.2 - 0.8 * traits.shallow)),
        ];
        let contenders = methods.map(|(method, share)| Contender { method, share, charge: 0.0, gain: 0.0 }).into();
        Box::new(Search { context, random: Random::seed_from_u64(seed), contenders, spent: 0, turns: 0 })
    }

    fn advance(&mut self, effort: Effort) -> Turn {
        let charges = self.contenders.iter().map(|contender| contender.charge).enumerate();
        let next = charges.min_by(|first, second| first.1.total_cmp(&second.1));
        let Some((next, _)) = next.filter(|_| !self.context.reduced.targets.is_empty()) else { return Turn::Finished };
        let points = || self.context.gate.finds(&[SOURCE]).points;
        let points_before = points();
        let Some(spent) = self.contenders[next].method.advance(effort, &mut self.random) else {
            self.contenders.remove(next);
            return Turn::Worked(0);
        };
        self.settle(next, spent, points() - points_before);
        Turn::Worked(spent)
    }

    fn statistics(&self) -> Statistics {
        Statistics { nodes: self.turns, conflicts: 0, memory: bytes(&self.context.reduced) }
    }
}

/// Two constructions, and justification's drafts and passes. Regrouping takes what is left.
fn bytes(reduced: &Reduced) -> Bytes {
    2 * Constructor::bytes(reduced) + Justification::bytes(reduced)
}

impl Search<'_> {
    fn settle(&mut self, place: usize, spent: Effort, points: i64) {
        self.turns += 1;
        self.spent += spent;
        let fading = (-spent.real() / (GAIN_MEMORY * self.spent.real() + 1.0)).exp();
        for contender in &mut self.contenders {
            contender.gain *= fading;
        }
        self.contenders[place].gain += points.real();
        let gate = &self.context.gate;
        let trifle = TRIFLE * (gate.bound() - gate.score()).real() + 0.01;
        let all_gains: f64 = self.contenders.iter().map(|contender| contender.gain).sum();
        let contender = &mut self.contenders[place];
        let success = contender.gain / (all_gains + trifle);
        contender.charge += spent.real() / (contender.share * (1.0 + METHOD_BONUS * success));
    }
}

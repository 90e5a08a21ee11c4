//! The greedy start: finals added one by one, in a few plain orders.

use super::construction::parameters::COPY_WEIGHTS;
use super::construction::{Constructor, plain_orders};
use crate::solver::engine::{Context, Seat, StandDown, Statistics, Subsolver, Turn};
use crate::solver::gate::Source;
use crate::units::{Bytes, Effort};

/// Effort after which no further order is tried, so that the other engines start soon.
const MOST_EFFORT: Effort = 60_000_000;
/// Steps at which a long construction first offers its plan, and again at every fourfold: a short limit gets one.
const FIRST_CHECKPOINT: usize = 16_384;

pub const SOURCE: Source = Source::named("greedy");

pub struct Greedy<'run> {
    context: &'run Context,
    constructor: Constructor<'run>,
    orders: [Vec<usize>; 3],
    constructions: usize,
}

impl Subsolver for Greedy<'_> {
    fn applies(_context: &Context, _memory: Bytes) -> Result<(), StandDown> {
        Ok(())
    }

    fn start(Seat { context, .. }: Seat<'_>) -> Box<dyn Subsolver + '_> {
        let constructor = Constructor::new(&context.reduced);
        let orders = plain_orders(&context.reduced);
        Box::new(Greedy { context, constructor, orders, constructions: 0 })
    }

    fn advance(&mut self, _effort: Effort) -> Turn {
        let began = self.constructor.placer.effort;
        let count = self.orders.len();
        let Some(&copy_weight) = COPY_WEIGHTS.get(self.constructions / count).filter(|_| began <= MOST_EFFORT) else {
            return Turn::Finished;
        };
        self.constructor.restart(copy_weight);
        let mut checkpoint = if self.constructions == 0 { FIRST_CHECKPOINT } else { usize::MAX };
        for &target in self.orders[self.constructions % count].iter().take_while(|_| !self.context.gate.is_over()) {
            self.constructor.add(target);
            if self.constructor.placer.partial.len() >= checkpoint {
                checkpoint = 4 * self.constructor.placer.partial.len();
                self.offer();
            }
        }
        self.offer();
        self.constructions += 1;
        Turn::Worked(self.constructor.placer.effort - began)
    }

    fn statistics(&self) -> Statistics {
        Statistics { nodes: self.constructions, conflicts: 0, memory: Constructor::bytes(&self.context.reduced) }
    }
}

impl Greedy<'_> {
    fn offer(&self) {
        let Context { reduced, gate, .. } = self.context;
        if self.constructor.value() > gate.score() {
            gate.offer_schedule(reduced, &self.constructor.schedule(), SOURCE);
        }
    }
}

//! Searching among the ways to construct a schedule: the order of the finals, how they overlap, and how freely to copy.

mod pooled_line;
mod workload;

use rand::RngExt;
use rand::seq::IndexedRandom;

use self::pooled_line::{PooledLine, vary};
use super::method::{Method, SOURCE};
use super::parameters::{
    BLENDING_SHARE, COPY_WEIGHT_SHARE, COPY_WEIGHTS, FIRST_ROUND_PER_OBJECT, LEAST_MADE, LONGEST_ROUND, ODDS,
    OFFER_PER_OBJECT, ORDERING_DIVISOR, OTHER_ORDER_SHARE, ROUND_GROWTH_DIVISOR, SOLO_SHARE, STRETCH_POWERS,
    STRETCH_SHARE, Tuning,
};
use crate::problem::Time;
use crate::solver::engine::Context;
use crate::solver::plans::construction::{Constructor, Random, plain_orders};
use crate::solver::plans::starts::{Start, Starts};
use crate::solver::schedule::from_plan;
use crate::units::{Effort, Real};

/// How the finals of an order are placed.
#[derive(Clone, Copy, Debug)]
enum Manner {
    OneByOne,
    /// Together, with their intended starts spread by this factor.
    Blended(f64),
    /// One by one, each with the schedule that it has alone.
    Solos,
}

#[derive(Clone, Debug)]
struct Design {
    order: Vec<usize>,
    copy_weight: f64,
    manner: Manner,
}

/// It varies a design, and keeps each variant that is no worse.
struct Round {
    design: Design,
    value: i64,
    /// The constructor's effort at which it ends.
    end: Effort,
}

pub struct Ordering<'run> {
    context: &'run Context,
    constructor: Constructor<'run>,
    pooled: PooledLine<'run>,
    starts: Starts,
    round: Option<Round>,
    round_effort: Effort,
    best: Design,
    best_value: i64,
}

impl Method for Ordering<'_> {
    fn advance(&mut self, effort: Effort, random: &mut Random) -> Option<Effort> {
        let began = self.constructor.placer.effort;
        let mut round = self.round.take().unwrap_or_else(|| self.begin(random));
        let end = round.end.min(began.saturating_add(effort));
        while self.constructor.placer.effort < end && !self.context.gate.is_over() {
            let mut trial = self.varied(&round.design, random);
            let value = self.construct(&mut trial);
            if value >= round.value {
                round.design = trial;
                round.value = value;
            }
        }
        if self.constructor.placer.effort < round.end {
            self.round = Some(round);
        } else if round.value > self.best_value {
            self.best = round.design;
            self.best_value = round.value;
        }
        Some(self.constructor.placer.effort - began)
    }
}

impl<'run> Ordering<'run> {
    pub fn new(context: &'run Context) -> Self {
        Self {
            context,
            constructor: Constructor::new(&context.reduced),
            pooled: PooledLine::new(&context.reduced, context.groups()),
            starts: Starts::default(),
            round: None,
            round_effort: (FIRST_ROUND_PER_OBJECT * context.reduced.objects().len()).min(LONGEST_ROUND),
            best: Design { order: Vec::new(), copy_weight: 1.0, manner: Manner::Blended(1.0) },
            best_value: i64::MIN,
        }
    }

    fn begin(&mut self, random: &mut Random) -> Round {
        let effort = self.round_effort;
        self.round_effort = (effort + effort / ROUND_GROWTH_DIVISOR).min(LONGEST_ROUND);
        self.pooled.caution = random.random();
        let order = self.first_order(effort / ORDERING_DIVISOR, random);
        let mut design = Design { order, ..self.best };
        let value = self.construct(&mut design);
        Round { design, value, end: self.constructor.placer.effort + effort }
    }

    fn first_order(&mut self, effort: Effort, random: &mut Random) -> Vec<usize> {
        match self.starts.draw(self.context, ODDS, random) {
            Start::Guide(guide) => guide.order(LEAST_MADE),
            Start::Incumbent => self.incumbents_order(),
            Start::Afresh if !self.best.order.is_empty() && random.random() => self.best.order.clone(),
            Start::Afresh => self.annealed_order(effort, random),
        }
    }

    fn annealed_order(&mut self, effort: Effort, random: &mut Random) -> Vec<usize> {
        let Context { reduced, tunings, .. } = self.context;
        let mut orders = plain_orders(reduced).to_vec();
        orders.push(self.incumbents_order());
        if random.random_bool(OTHER_ORDER_SHARE) {
            orders = vec![orders.swap_remove(random.random_range(0..orders.len()))];
        }
        let first =
            orders.into_iter().max_by_key(|order| self.pooled.play(order, |_, _| ()) as i64).unwrap_or_default();
        self.pooled.improved(&first, tunings.get::<Tuning>().order_heat, effort, random)
    }

    /// That of the finals' first copies.
    fn incumbents_order(&self) -> Vec<usize> {
        let Context { reduced, gate, .. } = self.context;
        let mut is_listed = vec![false; reduced.targets.len()];
        let mut order = Vec::new();
        for target in from_plan(reduced, &gate.plan()).iter().filter_map(|step| reduced.target_of[step.object]) {
            if !is_listed[target] {
                is_listed[target] = true;
                order.push(target);
            }
        }
        order
    }

    fn varied(&self, design: &Design, random: &mut Random) -> Design {
        let mut design = design.clone();
        let chance: f64 = random.random();
        if chance < COPY_WEIGHT_SHARE {
            design.copy_weight = COPY_WEIGHTS.choose(random).copied().unwrap_or_default();
        } else if chance < COPY_WEIGHT_SHARE + STRETCH_SHARE {
            design.manner = self.any_manner(random);
        } else {
            vary(&mut design.order, self.context.reduced.targets.len(), random);
        }
        design
    }

    fn any_manner(&self, random: &mut Random) -> Manner {
        let traits = self.context.traits;
        if random.random_bool(SOLO_SHARE * traits.hauling * traits.roomy) {
            Manner::Solos
        } else if random.random_bool(BLENDING_SHARE) {
            Manner::Blended(random.random_range(STRETCH_POWERS).exp2())
        } else {
            Manner::OneByOne
        }
    }

    /// Offers the schedule if it is the best so far, and leaves in the design's order only the finals that were on time.
    fn construct(&mut self, design: &mut Design) -> i64 {
        let Context { reduced, gate, .. } = self.context;
        let constructor = &mut self.constructor;
        constructor.restart(design.copy_weight);
        constructor.placer.effort += 100 + reduced.targets.len();
        let order = design.order.iter().take_while(|_| !gate.is_over());
        match design.manner {
            Manner::OneByOne => order.for_each(|&target| constructor.add(target)),
            Manner::Solos => order.for_each(|&target| constructor.add_solo(target)),
            Manner::Blended(stretch) => {
                let mut starts = self.pooled.starts(&design.order);
                for (_, start) in &mut starts {
                    *start = (start.real() * stretch) as Time;
                }
                constructor.blend(&starts);
            }
        }
        constructor.placer.effort += std::mem::take(&mut self.pooled.workload.effort);
        design.order.clone_from(&constructor.accepted);
        let value = constructor.value();
        if value <= gate.score() {
            return value;
        }
        // The first-line scan may make it worth less.
        constructor.placer.effort += OFFER_PER_OBJECT * reduced.objects().len();
        gate.offer_schedule(reduced, &constructor.schedule(), SOURCE).unwrap_or(value)
    }
}

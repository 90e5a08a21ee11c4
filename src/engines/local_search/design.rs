//! Searching among the ways to construct a schedule: the order of the finals, how they overlap, and how freely to copy.

use rand::RngExt;
use rand::seq::IndexedRandom;

use super::order::{PooledLine, vary};
use crate::construction::{Constructor, Random, plain_orders};
use crate::engines::{Context, Start, Starts};
use crate::parameters::local_search::{
    BLENDING_SHARE, COPY_WEIGHT_SHARE, COPY_WEIGHTS, LEAST_MADE, ODDS, ORDERING_DIVISOR, STRETCH_POWERS, STRETCH_SHARE,
};
use crate::problem::Time;
use crate::schedule::Placed;
use crate::units::{Effort, Real};

#[derive(Clone, Debug)]
struct Design {
    order: Vec<usize>,
    copy_weight: f64,
    /// How far apart the finals' intended starts are spread; `None` adds them one by one.
    stretch: Option<f64>,
}

pub struct Designed {
    pub value: i64,
    pub schedule: Vec<Placed>,
}

pub struct Designer<'run> {
    context: &'run Context,
    constructor: Constructor<'run>,
    starts: Starts,
    best: Design,
    best_value: i64,
}

impl<'run> Designer<'run> {
    pub fn new(context: &'run Context) -> Self {
        Self {
            context,
            constructor: Constructor::new(&context.reduced),
            starts: Starts::default(),
            best: Design { order: Vec::new(), copy_weight: 1.0, stretch: Some(1.0) },
            best_value: i64::MIN,
        }
    }

    /// Chooses an order of the finals, then varies that design and keeps each variant that is no worse.
    pub fn redesign(&mut self, incumbent: &[Placed], effort: Effort, random: &mut Random) -> Designed {
        let mut pooled = PooledLine::new(&self.context.reduced, self.context.groups(), random.random());
        let order = self.first_order(incumbent, &mut pooled, effort / ORDERING_DIVISOR, random);
        let mut design = Design { order, ..self.best };
        let value = self.construct(&mut design, &mut pooled);
        let mut designed = Designed { value, schedule: self.constructor.schedule() };
        let began = self.constructor.placer.effort;
        while self.constructor.placer.effort - began < effort && !self.context.gate.is_over() {
            let mut trial = self.varied(&design, random);
            let value = self.construct(&mut trial, &mut pooled);
            if value >= designed.value {
                design = trial;
                designed = Designed { value, schedule: self.constructor.schedule() };
            }
        }
        if designed.value > self.best_value {
            self.best = design;
            self.best_value = designed.value;
        }
        designed
    }

    fn first_order(
        &mut self,
        incumbent: &[Placed],
        pooled: &mut PooledLine,
        effort: Effort,
        random: &mut Random,
    ) -> Vec<usize> {
        match self.starts.draw(self.context, ODDS, random) {
            Start::Guide(guide) => guide.order(LEAST_MADE),
            Start::Incumbent => self.finals_of(incumbent),
            Start::Afresh if !self.best.order.is_empty() && random.random() => self.best.order.clone(),
            Start::Afresh => {
                let orders = plain_orders(&self.context.reduced);
                pooled.improved(&orders[random.random_range(0..orders.len())], effort, random)
            }
        }
    }

    /// In the order of their first copies.
    fn finals_of(&self, schedule: &[Placed]) -> Vec<usize> {
        let reduced = &self.context.reduced;
        let mut is_listed = vec![false; reduced.targets.len()];
        let mut order = Vec::new();
        for target in schedule.iter().filter_map(|step| reduced.target_of[step.object]) {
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
            let stretch = random.random_range(STRETCH_POWERS).exp2();
            design.stretch = random.random_bool(BLENDING_SHARE).then_some(stretch);
        } else {
            vary(&mut design.order, self.context.reduced.targets.len(), random);
        }
        design
    }

    /// Leaves in the design's order only the finals that were on time.
    fn construct(&mut self, design: &mut Design, pooled: &mut PooledLine) -> i64 {
        self.constructor.restart(design.copy_weight);
        self.constructor.placer.effort += 100 + self.context.reduced.targets.len();
        if let Some(stretch) = design.stretch {
            let mut starts = pooled.starts(&design.order);
            for (_, start) in &mut starts {
                *start = (start.real() * stretch) as Time;
            }
            self.constructor.blend(&starts);
        } else {
            for &target in design.order.iter().take_while(|_| !self.context.gate.is_over()) {
                self.constructor.add(target);
            }
        }
        design.order.clone_from(&self.constructor.accepted);
        self.constructor.value()
    }
}

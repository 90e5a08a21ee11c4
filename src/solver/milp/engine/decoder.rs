//! From a coarse solution, which is a choice of finals and their rough order, to an ordered plan.

use super::sources::{BRANCHED, LINEAR, SOURCE};
use crate::problem::NEVER;
use crate::solver::engine::{Context, Guide, Intent};
use crate::solver::milp::coarse::{Setting, Solution};
use crate::solver::milp::parameters::DECODING_EFFORT_PER_OBJECT;
use crate::solver::plans::construction::parameters::COPY_WEIGHTS;
use crate::solver::plans::construction::{Constructor, plain_orders};
use crate::units::{Effort, Real};

pub struct Decoder<'run> {
    context: &'run Context,
    constructor: Constructor<'run>,
    /// The targets by their gain for their work.
    by_worth: Vec<usize>,
}

impl<'run> Decoder<'run> {
    pub fn new(context: &'run Context) -> Self {
        let [by_worth, ..] = plain_orders(&context.reduced);
        Self { context, constructor: Constructor::new(&context.reduced), by_worth }
    }

    /// Offers the plan to the gate, and the solution as a guide to the plan searches. Returns the effort.
    pub fn offer(&mut self, setting: &Setting, solution: &Solution) -> Effort {
        let Context { reduced, gate, board, .. } = self.context;
        let began = self.constructor.placer.effort;
        let mut guide = guide_of(setting, solution);
        let order = self.order(&guide);
        let weights = if reduced.lines > 1 { &COPY_WEIGHTS[..] } else { &COPY_WEIGHTS[..1] };
        for &copy_weight in weights {
            self.constructor.restart(copy_weight);
            for &target in order.iter().take_while(|_| !gate.is_over()) {
                self.constructor.add(target);
            }
            if self.constructor.value() > gate.score() {
                gate.offer_schedule(reduced, &self.constructor.schedule(), SOURCE);
            }
        }
        if solution.model.grid.cells() == 0 {
            self.take_starts_from_the_plan(&mut guide);
        }
        let is_branched = gate.bound_of(&[BRANCHED]).is_some();
        board.post_guide(if is_branched { BRANCHED } else { LINEAR }, guide);
        self.constructor.placer.effort - began + DECODING_EFFORT_PER_OBJECT * reduced.objects().len()
    }

    /// The chosen finals by their starts, and then the others, which may still fit, from the most nearly chosen.
    fn order(&self, guide: &Guide) -> Vec<usize> {
        let intents = &guide.intents;
        let (mut chosen, mut others): (Vec<usize>, Vec<usize>) =
            self.by_worth.iter().partition(|&&target| intents[target].made > 0.99);
        chosen.sort_by(|&first, &second| intents[first].start.total_cmp(&intents[second].start));
        others.sort_by(|&first, &second| intents[second].made.total_cmp(&intents[first].made));
        chosen.extend(others);
        chosen
    }

    /// A grid without cells has every final at its deadline, which would be a poor start for a search.
    fn take_starts_from_the_plan(&self, guide: &mut Guide) {
        let reduced = &self.context.reduced;
        for (intent, target) in guide.intents.iter_mut().zip(&reduced.targets) {
            let delivery = self.constructor.placer.partial.delivery(target.object);
            if delivery < NEVER {
                intent.start = intent.start.min((delivery - reduced.lead(target)).real());
            }
        }
    }
}

pub fn guide_of(setting: &Setting, solution: &Solution) -> Guide {
    let intent =
        |(target, &made): (usize, &f64)| Intent { made, start: solution.mean_start(setting, target), distance: None };
    Guide { intents: solution.on_time().iter().enumerate().map(intent).collect() }
}

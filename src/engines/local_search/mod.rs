//! The local search: rounds of growing effort, each of which picks a method and its settings at random.

mod anneal;
mod moves;
mod order;
mod sequence;

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use self::anneal::{Annealer, Run};
use self::moves::Scope;
use self::order::{PooledLine, vary};
use self::sequence::Row;
use crate::construction::{Constructor, Cooling, Random, plain_orders};
use crate::engines::{Bookmark, Context, Seat, StandDown, Statistics, Subsolver, Turn, require_memory};
use crate::gate::{Gate, Source};
use crate::parameters::local_search::{
    COPY_WEIGHTS, FIRST_ROUND_PER_OBJECT, GAIN_MEMORY, LONGEST_ROUND, LONGEST_SHORT_ROUND, SHORT_PLAN,
};
use crate::presolve::{Groups, Reduced};
use crate::problem::Time;
use crate::schedule::{Placed, from_plan, trimmed};
use crate::units::{Bytes, Effort, Real};

pub const SOURCE: Source = Source::named("local-search");

/// A way to construct a schedule.
#[derive(Clone, Debug)]
struct Design {
    order: Vec<usize>,
    copy_weight: f64,
    /// How far apart the finals' intended starts are spread; `None` adds them one by one.
    stretch: Option<f64>,
}

pub struct Search<'run> {
    context: &'run Context,
    reduced: &'run Reduced,
    groups: &'run Groups,
    gate: &'run Gate,
    random: Random,
    annealer: Annealer<'run>,
    constructor: Constructor<'run>,
    best_design: Option<(i64, Design)>,
    guides_seen: Bookmark,
    round_effort: Effort,
    rounds: usize,
    /// The points lately added by annealing and by redesigning.
    gains: [f64; 2],
}

impl Subsolver for Search<'_> {
    fn applies(context: &Context, memory: Bytes) -> Result<(), StandDown> {
        require_memory(bytes(&context.reduced), memory)
    }

    fn start(Seat { context, seed, .. }: Seat<'_>) -> Box<dyn Subsolver + '_> {
        let reduced = &*context.reduced;
        Box::new(Search {
            context,
            reduced,
            groups: context.groups(),
            gate: &context.gate,
            random: Random::seed_from_u64(seed),
            annealer: Annealer::new(reduced),
            constructor: Constructor::new(reduced),
            best_design: None,
            guides_seen: Bookmark::default(),
            round_effort: (FIRST_ROUND_PER_OBJECT * reduced.objects().len()).min(LONGEST_ROUND),
            rounds: 0,
            gains: [0.0; 2],
        })
    }

    fn advance(&mut self, _effort: Effort) -> Turn {
        if self.reduced.targets.is_empty() { Turn::Finished } else { Turn::Worked(self.round()) }
    }

    fn statistics(&self) -> Statistics {
        Statistics { nodes: self.rounds, conflicts: 0, memory: bytes(self.reduced) }
    }
}

/// A construction, the rows being annealed with their history, and the plan that they came from.
fn bytes(reduced: &Reduced) -> Bytes {
    3 * Constructor::bytes(reduced)
}

impl Search<'_> {
    /// Runs one round, and returns its effort.
    fn round(&mut self) -> Effort {
        let effort = self.round_effort;
        let best = from_plan(self.reduced, &self.gate.plan());
        let is_short = best.len() <= SHORT_PLAN;
        let (before, redesigns) = (self.gate.score(), self.wants_redesign(is_short));
        if redesigns {
            let designed = self.redesign(&best, if is_short { effort / 8 } else { effort });
            if is_short {
                self.anneal(&trimmed(self.reduced, &designed), effort, false);
            }
        } else {
            let adds_final = is_short && self.random.random_bool(0.5);
            self.anneal(&best, effort, adds_final);
        }
        let gain = &mut self.gains[usize::from(redesigns)];
        *gain = GAIN_MEMORY * *gain + (self.gate.score() - before).real();
        self.rounds += 1;
        self.round_effort = (effort + effort / 4).min(if is_short { LONGEST_SHORT_ROUND } else { LONGEST_ROUND });
        effort
    }

    /// On a long plan, one kind of round often brings nearly all the points.
    fn wants_redesign(&mut self, is_short: bool) -> bool {
        if is_short || self.rounds < 2 {
            return self.rounds % 2 == usize::from(is_short);
        }
        let [annealed, redesigned] = self.gains.map(|gain| gain + 1.0);
        // A redesign pays rarely, and then much.
        self.random.random_bool((redesigned / (redesigned + annealed / 50.0) * 0.85).max(0.2))
    }

    /// Orders the finals on the pooled line, then tunes that design by constructing it.
    fn redesign(&mut self, best: &[Placed], effort: Effort) -> Vec<Placed> {
        let mut pooled = PooledLine::new(self.reduced, self.groups, self.random.random());
        let mut design = self.first_design(best, &mut pooled, effort / 3);
        let (mut value, mut schedule) = (self.construct(&mut design, &mut pooled), self.constructor.schedule());
        let began = self.constructor.placer.effort;
        while self.constructor.placer.effort - began < effort && !self.gate.is_over() {
            let mut trial = self.varied(&design);
            let found = self.construct(&mut trial, &mut pooled);
            if found >= value {
                (value, design, schedule) = (found, trial, self.constructor.schedule());
            }
        }
        if self.best_design.as_ref().is_none_or(|(best, _)| value > *best) {
            self.best_design = Some((value, design));
        }
        if value > self.gate.score() {
            self.gate.offer_schedule(self.reduced, &schedule, SOURCE);
        }
        schedule
    }

    /// Starts from the guide, from the best plan's finals, or from a plain order improved on the pooled line.
    fn first_design(&mut self, best: &[Placed], pooled: &mut PooledLine, effort: Effort) -> Design {
        let known = self.best_design.as_ref().map(|(_, design)| design.clone());
        let mut design = known.unwrap_or(Design { order: Vec::new(), copy_weight: 1.0, stretch: Some(1.0) });
        // Guides may come faster than rounds, and must not crowd out the other starts.
        let guide = self.random.random_bool(0.5).then(|| self.context.board.new_guide(&mut self.guides_seen)).flatten();
        let choice = self.random.random_range(0..6);
        if let Some(guide) = guide {
            design.order = guide.order(0.4);
        } else if choice < 2 {
            let mut is_listed = vec![false; self.reduced.targets.len()];
            let finals = best.iter().filter_map(|step| self.reduced.target_of[step.object]);
            design.order = finals.filter(|&target| !std::mem::replace(&mut is_listed[target], true)).collect();
        } else if choice < 4 || design.order.is_empty() {
            design.order = plain_orders(self.reduced)[self.random.random_range(0..3)].clone();
            pooled.anneal(&mut design.order, effort, &mut self.random);
        }
        design
    }

    fn varied(&mut self, design: &Design) -> Design {
        let (mut design, random) = (design.clone(), &mut self.random);
        match random.random_range(0..10) {
            0 => design.copy_weight = COPY_WEIGHTS.choose(random).copied().unwrap_or_default(),
            1 => design.stretch = random.random_bool(0.8).then(|| random.random_range(-1.0..2.5_f64).exp2()),
            _ => vary(&mut design.order, self.reduced.targets.len(), random),
        }
        design
    }

    /// Leaves in the design's order only the finals that were on time.
    fn construct(&mut self, design: &mut Design, pooled: &mut PooledLine) -> i64 {
        self.constructor.restart(design.copy_weight);
        self.constructor.placer.effort += 100 + self.reduced.targets.len();
        if let Some(stretch) = design.stretch {
            let mut starts = pooled.starts(&design.order);
            starts.iter_mut().for_each(|(_, start)| *start = (start.real() * stretch) as Time);
            self.constructor.blend(&starts);
        } else {
            design.order.iter().take_while(|_| !self.gate.is_over()).for_each(|&target| self.constructor.add(target));
        }
        design.order.clone_from(&self.constructor.accepted);
        self.constructor.value()
    }

    /// A short plan is shaken up, and may change its finals; a long one is only polished.
    /// With a final added, meeting the deadlines is nearly all that counts.
    fn settings(&mut self, start: &[Placed], effort: Effort, has_added: bool) -> Run {
        let (is_short, random) = (start.len() <= SHORT_PLAN, &mut self.random);
        let heat = if is_short { random.random_range(0.08..0.5) } else { random.random_range(-9.0..-5.0_f64).exp2() };
        let hot = typical_production(self.reduced, start) * heat * if has_added { 8.0 } else { 1.0 };
        let rising = [0.0..3.0_f64, 3.0..6.0].map(|powers| random.random_range(powers).exp2());
        Run {
            scope: Scope { reach: self.reduced.lines + 3, chooses_finals: is_short && !has_added },
            cooling: Cooling::new(hot, hot / 12.0),
            lateness_weights: if has_added { [16.0; 2] } else { rising },
            effort,
        }
    }

    fn anneal(&mut self, start: &[Placed], effort: Effort, adds_final: bool) {
        let frees_lines = start.len() <= SHORT_PLAN && self.random.random_bool(0.5);
        let mut rows: Vec<Row> =
            start.iter().map(|step| if frees_lines { Row::free(step.object) } else { Row::fixed(step) }).collect();
        let has_added = adds_final && self.annealer.mover.reach_for_final(&mut rows, &mut self.random);
        let run = self.settings(start, effort, has_added);
        let gain = self.annealer.anneal(&mut rows, run, self.gate, &mut self.random);
        if let Some(value) = gain.map(|gain| self.reduced.base + gain).filter(|&value| value > self.gate.score()) {
            let steps = self.annealer.schedule(&rows);
            // Trimming and reordering usually help, but the rows as annealed are sure of their value.
            if self.gate.offer_schedule(self.reduced, &steps, SOURCE) < Some(value) {
                self.gate.offer_rows(self.reduced, &steps, SOURCE);
            }
        }
    }
}

fn typical_production(reduced: &Reduced, steps: &[Placed]) -> f64 {
    let work: Time = steps.iter().map(|step| reduced.production[step.object]).sum();
    (work.real() / steps.len().max(1).real()).max(1.0)
}

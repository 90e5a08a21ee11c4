//! The local search: rounds of growing effort, each of which picks a method and its settings at random.

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use super::Random;
use super::anneal::{Annealer, Cooling, Run};
use super::construct::Constructor;
use super::greedy::plain_orders;
use super::moves::Scope;
use super::order::{PooledLine, vary};
use super::sequence::Row;
use super::sweep::{Sweep, sweep};
use crate::gate::{Gate, Source};
use crate::presolve::{Reduced, Shares};
use crate::problem::Time;
use crate::schedule::{Placed, from_plan, to_plan, trimmed};

/// Plans up to this long are annealed whole.
const WHOLE_PLAN_STEPS: usize = 150;
/// Effort counts inner-loop steps of a few nanoseconds each.
const FIRST_ROUND_PER_OBJECT: u64 = 4_000;
const LONGEST_WHOLE_ROUND: u64 = 60_000_000;
const LONGEST_ROUND: u64 = 1_200_000_000;
const COPY_PRICES: [f64; 7] = [0.0, 0.2, 0.5, 1.0, 2.0, 4.0, f64::INFINITY];

/// A way to construct a schedule.
#[derive(Clone, Debug)]
struct Design {
    order: Vec<usize>,
    copy_price: f64,
    /// How far apart the finals' intended starts are spread; `None` adds them one by one.
    stretch: Option<f64>,
}

pub struct LocalSearch<'run> {
    reduced: &'run Reduced,
    shares: &'run Shares,
    gate: &'run Gate,
    random: Random,
    annealer: Annealer<'run>,
    constructor: Constructor<'run>,
    best_design: Option<(i64, Design)>,
    guide: Option<Vec<usize>>,
    round_effort: u64,
    rounds: u64,
}

impl<'run> LocalSearch<'run> {
    pub fn new(reduced: &'run Reduced, shares: &'run Shares, gate: &'run Gate, seed: u64) -> Self {
        Self {
            reduced,
            shares,
            gate,
            random: Random::seed_from_u64(seed),
            annealer: Annealer::new(reduced),
            constructor: Constructor::new(reduced),
            best_design: None,
            guide: None,
            round_effort: (FIRST_ROUND_PER_OBJECT * reduced.objects().len() as u64).min(LONGEST_ROUND),
            rounds: 0,
        }
    }

    /// Has the next construction start from this choice and order of targets.
    pub fn follow(&mut self, order: Vec<usize>) {
        self.guide = Some(order);
    }

    /// Runs one round, and returns its effort.
    pub fn round(&mut self) -> u64 {
        let effort = self.round_effort;
        let best = from_plan(self.reduced, &self.gate.plan());
        let is_short = best.len() <= WHOLE_PLAN_STEPS;
        let redesigns = self.guide.is_some() || self.rounds % 2 == u64::from(is_short);
        let start = if redesigns { self.redesign(if is_short { effort / 8 } else { effort / 2 }) } else { best };
        if start.len() <= WHOLE_PLAN_STEPS {
            self.anneal_whole(&start, effort)
        } else {
            self.sweep_along(&start, effort)
        }
        self.rounds += 1;
        self.round_effort = (effort + effort / 4).min(if is_short { LONGEST_WHOLE_ROUND } else { LONGEST_ROUND });
        effort
    }

    /// Orders the finals on the pooled line, then tunes that design by constructing it.
    fn redesign(&mut self, effort: u64) -> Vec<Placed> {
        let mut pooled = PooledLine::new(self.reduced, self.shares, self.random.random());
        let mut design = self.first_design(&mut pooled, effort / 3);
        let (mut value, mut schedule) = (self.construct(&mut design, &mut pooled), self.constructor.schedule());
        let began = self.constructor.placer.effort;
        while self.constructor.placer.effort - began < effort && !self.gate.is_over() {
            let mut trial = self.varied(&design);
            let found = self.construct(&mut trial, &mut pooled);
            if found >= value {
                (value, design, schedule) = (found, trial, self.constructor.schedule());
            }
        }
        log::debug!("design {value} {:?} {} n={}", design.stretch, design.copy_price, design.order.len());
        if self.best_design.as_ref().is_none_or(|(best, _)| value > *best) {
            self.best_design = Some((value, design));
        }
        if value > self.gate.score() {
            self.gate.offer_schedule(self.reduced, &schedule, Source::LocalSearch);
        }
        trimmed(self.reduced, &schedule)
    }

    fn first_design(&mut self, pooled: &mut PooledLine, effort: u64) -> Design {
        let known = self.best_design.as_ref().map(|(_, design)| design.clone());
        let mut design = known.unwrap_or(Design { order: Vec::new(), copy_price: 1.0, stretch: Some(1.0) });
        if let Some(order) = self.guide.take() {
            design.order = order;
        } else if design.order.is_empty() || self.random.random_bool(0.6) {
            design.order = plain_orders(self.reduced)[self.rounds as usize / 2 % 3].clone();
            pooled.anneal(&mut design.order, effort, &mut self.random);
        }
        design
    }

    fn varied(&mut self, design: &Design) -> Design {
        let (mut design, random) = (design.clone(), &mut self.random);
        match random.random_range(0..10) {
            0 => design.copy_price = COPY_PRICES.choose(random).copied().unwrap_or_default(),
            1 => design.stretch = random.random_bool(0.8).then(|| random.random_range(-1.0..2.5_f64).exp2()),
            _ => vary(&mut design.order, self.reduced.targets.len(), random),
        }
        design
    }

    /// Leaves in the design's order only the finals that were on time.
    fn construct(&mut self, design: &mut Design, pooled: &mut PooledLine) -> i64 {
        self.constructor.restart(design.copy_price);
        self.constructor.placer.effort += 100 + self.reduced.targets.len() as u64;
        if let Some(stretch) = design.stretch {
            let mut starts = pooled.starts(&design.order);
            starts.iter_mut().for_each(|(_, start)| *start = (*start as f64 * stretch) as Time);
            self.constructor.blend(&starts);
        } else {
            design.order.iter().take_while(|_| !self.gate.is_over()).for_each(|&target| self.constructor.add(target));
        }
        design.order.clone_from(&self.constructor.accepted);
        self.constructor.value()
    }

    fn anneal_whole(&mut self, start: &[Placed], effort: u64) {
        let frees_lines = self.random.random_bool(0.5);
        let mut rows: Vec<Row> =
            start.iter().map(|step| if frees_lines { Row::free(step.object) } else { Row::fixed(step) }).collect();
        let unit = self.typical_production(start);
        let run = Run {
            settled: 0,
            scope: Scope { frozen: 0, reach: self.reduced.lines + 3, chooses_finals: true },
            cooling: Cooling::new(unit * self.random.random_range(0.15..0.6), unit * 0.03),
            effort,
            clock_price: 0.0,
        };
        self.annealer.sequence.lateness_price = self.random.random_range(1.0..5.0_f64).exp2();
        let gain = self.annealer.anneal(&mut rows, run, self.gate, &mut self.random);
        log::debug!(
            "whole {} free={frees_lines} effort={effort} price={}",
            gain + self.reduced.base as f64,
            self.annealer.sequence.lateness_price
        );
        let tally = self.annealer.sequence.replay(0, &rows);
        debug_assert!(tally.is_none_or(|tally| tally.gain as f64 == gain), "incremental evaluation drifted");
        self.offer_played(tally.map(|tally| tally.gain));
    }

    fn sweep_along(&mut self, start: &[Placed], effort: u64) {
        let settings = Sweep {
            width: (self.reduced.lines * self.random.random_range(3..=8)).clamp(40, 400),
            frees_lines: self.random.random_bool(0.5),
            temperature: self.typical_production(start) * self.random.random_range(-7.0..-2.0_f64).exp2(),
            effort,
        };
        self.annealer.sequence.lateness_price = 16.0;
        let gain = sweep(&mut self.annealer, start, settings, self.gate, &mut self.random);
        log::debug!("sweep {:?} best={} {settings:?}", gain.map(|g| g + self.reduced.base), self.gate.score());
        self.offer_played(gain);
    }

    fn offer_played(&self, gain: Option<i64>) {
        if gain.is_some_and(|gain| self.reduced.base + gain > self.gate.score()) {
            let steps = self.annealer.sequence.floor.steps();
            let trimmed_score = self.gate.offer_schedule(self.reduced, &steps, Source::LocalSearch);
            if trimmed_score < gain.map(|gain| self.reduced.base + gain) {
                self.gate.offer_plan(to_plan(self.reduced, &steps), Source::LocalSearch);
            }
        }
    }

    fn typical_production(&self, steps: &[Placed]) -> f64 {
        let work: Time = steps.iter().map(|step| self.reduced.production[step.object]).sum();
        (work as f64 / steps.len().max(1) as f64).max(1.0)
    }
}

use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};

use super::{HeadStart, Model, PartialSearch, Purpose, Remainder};
use crate::problem::{Instance, Rules};
use crate::solver::gate::Source;
use crate::solver::plans::construction::Random;
use crate::solver::proofs::learning::Learning;
use crate::solver::trial::{MEMORY, Trial};
use crate::testing::{all_solved, close_call, medium, seeds_and_rules, stride};

/// Parts that are surveyed, cut and searched for a short while each, again and again, with no files between them.
struct Relay<'case> {
    instance: &'case Instance,
    rules: Rules,
    model: Model,
    /// It collects the best plan.
    collector: Trial,
    random: Random,
    head_starts: Vec<HeadStart>,
    cuts: usize,
}

impl Relay<'_> {
    /// Two workers take turns on one thread, so that they trade shares and a seed repeats.
    fn search(&mut self, trial: &Trial, remainder: &Remainder, purpose: Purpose, turns: usize) -> PartialSearch {
        let head_start = |name: &str| Some(self.head_starts[name.parse::<usize>().unwrap()].clone());
        let search = PartialSearch::new(trial, self.model, remainder, purpose, MEMORY, &head_start).unwrap();
        let mut workers = [search.worker(trial), search.worker(trial)];
        for turn in 0..turns {
            workers[self.random.random_range(0..2)].advance(self.random.random_range(1..20_000));
            if turn == turns * 3 / 4 {
                search.settle_for_a_bound();
            }
        }
        self.collector.gate.offer_plan((*trial.gate.plan()).clone(), Source::Tree);
        search
    }

    /// A process that knows only the best plan so far.
    fn new_trial(&self) -> Trial {
        let trial = Trial::new(self.instance, self.rules);
        trial.gate.offer_plan((*self.collector.gate.plan()).clone(), Source::WarmStart);
        trial
    }

    fn round(&mut self, remainder: &Remainder, most_turns: usize) -> Remainder {
        let trial = self.new_trial();
        let turns = self.random.random_range(0..most_turns);
        let survey = self.search(&trial, remainder, Purpose::Survey, turns);
        let mut left = vec![Remainder { pieces: Vec::new(), unattained: survey.remainder(&trial).unattained }];
        let mut cut = survey.cut(&trial, self.random.random_range(1..8));
        self.head_starts = cut.head_starts;
        self.cuts += cut.parts.len().saturating_sub(1);
        cut.parts.shuffle(&mut self.random);
        // The parts begin together, and so hear nothing of each other's plans.
        let trials: Vec<Trial> = cut.parts.iter().map(|_| self.new_trial()).collect();
        for (part, trial) in cut.parts.iter().zip(trials) {
            let turns = self.random.random_range(0..most_turns);
            left.push(self.search(&trial, &part.remainder, Purpose::Proof, turns).remainder(&trial));
        }
        Remainder::union(left)
    }
}

/// The bound must stay at or above the value in every round. Returns the last bound, and how many cuts were made.
fn relay(instance: &Instance, rules: Rules, has_scan: bool, value: i64, seed: usize) -> (i64, usize) {
    let collector = Trial::new(instance, rules);
    let model = Model { has_scan, first_score: collector.gate.score() };
    let mut remainder = Remainder::everything(&collector, model, collector.gate.bound());
    let random = Random::seed_from_u64(seed as u64);
    let mut relay = Relay { instance, rules, model, collector, random, head_starts: Vec::new(), cuts: 0 };
    for round in 0.. {
        remainder = relay.round(&remainder, 4 << (round / 2));
        let score = relay.collector.gate.score();
        let bound = remainder.open_bound().max(remainder.unattained.unwrap_or(score)).max(score);
        assert!(bound >= value, "round {round}, seed {seed}: {bound} < {value} under {rules:?}\n{instance}");
        if remainder.open_bound() <= score || relay.collector.gate.is_over() {
            return (bound.min(relay.collector.gate.bound()), relay.cuts);
        }
    }
    unreachable!()
}

#[test]
fn no_cut_or_pause_loses_the_optimum_of_exhaustive_search() {
    let mut cuts = 0;
    for (seed, case) in all_solved().enumerate().step_by(2) {
        let (bound, own_cuts) = relay(&case.instance, case.rules, case.has_scan(), case.optimum, seed);
        assert_eq!(bound, case.optimum, "{case}");
        cuts += own_cuts;
    }
    assert!(cuts > 500, "only {cuts} cuts were made");
}

#[test]
fn no_cut_or_pause_loses_what_the_learning_search_finds() {
    let mut cuts = 0;
    for (seed, rules) in seeds_and_rules(240).step_by(stride()) {
        let instance = if seed % 3 == 0 { close_call(seed) } else { medium(seed) };
        let learned = Trial::new(&instance, rules);
        learned.run::<Learning>(20_000_000);
        cuts += relay(&instance, rules, false, learned.result().0, seed).1;
    }
    assert!(cuts * stride() > 500, "only {cuts} cuts were made");
}

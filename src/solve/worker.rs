//! What one thread does, and for how long. Shares are measured in effort, not in time,
//! wherever a run with one thread has to repeat.

use std::sync::atomic::Ordering::SeqCst;
use std::sync::{Arc, PoisonError};
use std::time::{Duration, Instant};

use super::Engine;
use super::crew::Crew;
use crate::bound::Ladder;
use crate::heuristic::LocalSearch;
use crate::highs::Limits;
use crate::learning::Learner;
use crate::milp::{self, Verdict};
use crate::presolve::Reduced;
use crate::tree::Tree;

/// Local search before the tree starts, for each object cubed: small instances must not wait for it.
const OPENING_EFFORT: u64 = 60;
/// Learning by the second thread before it turns to HiGHS, and how much of it comes between rounds of local search.
const EFFORT_BEFORE_HIGHS: u64 = 400_000_000;
const TURN: u64 = 100_000;
/// Tree search by a lone thread before it gives HiGHS a turn, and the nodes of that turn.
const LONE_EFFORT_BEFORE_HIGHS: u64 = 3_000_000_000;
const LONE_NODES: i32 = 20;
const LONE_RUNGS: usize = 4;
/// Local search by a lone thread for each matrix entry of the last coarse model.
const EFFORT_PER_ENTRY: u64 = 10_000;

pub struct Worker<'run> {
    crew: &'run Crew,
    reduced: &'run Arc<Reduced>,
    number: usize,
    search: Option<LocalSearch<'run>>,
    /// Effort that local search is owed; negative after a round that overran.
    credit: i64,
    learner: Option<Learner<'run>>,
    learning_credit: i64,
}

impl<'run> Worker<'run> {
    pub fn new(crew: &'run Crew, reduced: &'run Arc<Reduced>, number: usize) -> Self {
        Self { crew, reduced, number, search: None, credit: 0, learner: None, learning_credit: 0 }
    }

    pub fn work(mut self) {
        match self.crew.options.engine {
            Engine::Milp => self.milp_alone(),
            _ if Tree::admits(self.reduced) => self.work_on_small(),
            Engine::Tree => self.work_without_prover(),
            _ => self.work_on_large(),
        }
    }

    fn is_alone(&self) -> bool {
        self.crew.options.threads == 1
    }

    fn milp_alone(&self) {
        if let Some(Verdict::TooLarge(bytes)) = self.run_milp(self.crew.options.memory_limit, Limits::default()) {
            let megabytes = (bytes / f64::from(1 << 20)).ceil();
            log::warn!(
                "the time-indexed model is too large: about {megabytes} MB, over the memory limit; returning the best plan and bound so far"
            );
            self.crew.was_too_large.store(true, SeqCst);
        }
    }

    fn work_without_prover(&mut self) {
        if self.number == 0 {
            log::warn!("the instance is too large for the tree; only local search runs");
        }
        self.search_locally(u64::MAX);
    }

    /// The first thread runs the tree. The second runs the learning search, gives HiGHS its turn,
    /// then joins the tree. A lone thread does all of it by turns.
    fn work_on_small(&mut self) {
        let (crew, uses_highs) = (self.crew, self.crew.options.engine == Engine::Auto);
        let is_learner = self.is_alone() || self.number == 1;
        if self.is_alone() || self.number != 1 {
            self.search_locally(OPENING_EFFORT * (self.reduced.objects().len() as u64).pow(3));
        }
        self.learner =
            is_learner.then(|| Learner::new(self.reduced, &crew.gate, crew.options.memory_limit / 8)).flatten();
        if self.number == 1 {
            (0..EFFORT_BEFORE_HIGHS / TURN)
                .take_while(|_| !crew.gate.is_over())
                .for_each(|_| self.take_turns(TURN / 3, TURN));
            if uses_highs {
                self.give_highs_a_turn(Limits { until: Some(self.share_of_time(0.1)), nodes: None });
            }
        }
        let Some(tree) = crew.tree(self.reduced) else { return };
        let (mut spent, mut owes_highs) = (0, uses_highs && self.is_alone());
        tree.work(&crew.gate, &mut |effort| {
            spent += effort;
            if is_learner && crate::tree::knob(31, 1.0) > 0.0 {
                self.take_turns(effort / 2, effort)
            } else {
                self.search_locally(effort / 16)
            }
            if spent > LONE_EFFORT_BEFORE_HIGHS && std::mem::take(&mut owes_highs) {
                self.give_highs_a_turn(Limits { until: None, nodes: Some(LONE_NODES) });
            }
        });
        self.search_locally(u64::MAX);
    }

    fn take_turns(&mut self, local_effort: u64, learning_effort: u64) {
        self.learning_credit += learning_effort as i64;
        while let Some(learner) =
            self.learner.as_mut().filter(|_| self.learning_credit > 0 && !self.crew.gate.is_over())
        {
            match learner.advance() {
                Some(effort) => self.learning_credit -= effort as i64,
                None => self.learner = None,
            }
        }
        self.search_locally(local_effort);
    }

    /// The exact model where its grid fits, else coarser ones.
    fn give_highs_a_turn(&self, limits: Limits) {
        if let Some(Verdict::TooLarge(_)) = self.run_milp(self.crew.options.memory_limit / 2, limits) {
            let (mut ladder, rungs) = (self.ladder(), if limits.until.is_some() { usize::MAX } else { LONE_RUNGS });
            (0..rungs).take_while(|_| self.climb(&mut ladder, limits.until)).for_each(drop);
        }
    }

    /// One thread climbs the ladder of relaxations while the others search for plans.
    fn work_on_large(&mut self) {
        let options = &self.crew.options;
        if self.is_alone() || self.number == 1 {
            let until = (!self.is_alone() && !options.favours_bound).then(|| self.share_of_time(0.6));
            let mut ladder = self.ladder();
            while self.climb(&mut ladder, until) {
                if self.is_alone() && !options.favours_bound {
                    self.search_locally(EFFORT_PER_ENTRY * ladder.entries as u64);
                }
            }
            let nodes = (self.is_alone() && !options.favours_bound).then_some(LONE_NODES);
            self.run_milp(options.memory_limit / 2, Limits { until, nodes });
        }
        self.search_locally(u64::MAX);
    }

    fn share_of_time(&self, share: f64) -> Instant {
        let left: Duration = self.crew.deadline.saturating_duration_since(Instant::now());
        Instant::now() + left.mul_f64(share)
    }

    fn search_locally(&mut self, effort: u64) {
        let (crew, reduced) = (self.crew, self.reduced);
        self.credit = self.credit.saturating_add_unsigned(effort);
        while self.credit > 0 && !crew.gate.is_over() {
            let seed = crew.options.seed.wrapping_mul(1000).wrapping_add(self.number as u64);
            let search =
                self.search.get_or_insert_with(|| LocalSearch::new(reduced, crew.shares(reduced), &crew.gate, seed));
            if let Some(order) = crew.guide.lock().unwrap_or_else(PoisonError::into_inner).take() {
                search.follow(order);
            }
            self.credit -= search.round() as i64;
        }
    }

    fn run_milp(&self, memory: u64, limits: Limits) -> Option<Verdict> {
        if self.crew.gate.is_over() || limits.has_expired() {
            return None;
        }
        milp::run(self.reduced, &self.crew.gate, memory, limits, self.crew.options.seed)
            .inspect_err(|error| self.report(error))
            .ok()
    }

    fn ladder(&self) -> Ladder<'run> {
        let (crew, reduced) = (self.crew, self.reduced);
        Ladder::new(reduced, crew.shares(reduced), &crew.gate, crew.options.memory_limit / 2, crew.options.seed)
    }

    /// Returns whether there is a further rung.
    fn climb(&self, ladder: &mut Ladder, until: Option<Instant>) -> bool {
        let has_more = ladder.climb(until).inspect_err(|error| self.report(error)).unwrap_or(false);
        if let Some(order) = ladder.guide.take() {
            *self.crew.guide.lock().unwrap_or_else(PoisonError::into_inner) = Some(order);
        }
        has_more && !self.crew.gate.is_over()
    }

    fn report(&self, error: &str) {
        if !self.crew.gate.is_over() {
            log::warn!("{error}; going on without its result");
        }
    }
}

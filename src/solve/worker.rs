//! What one thread does, and in which order.

use std::sync::atomic::Ordering::SeqCst;
use std::sync::{Arc, PoisonError};
use std::time::Instant;

use super::Engine;
use super::crew::Crew;
use super::turns::Turns;
use crate::bound::Ladder;
use crate::highs::Limits;
use crate::milp::{self, Verdict};
use crate::presolve::Reduced;
use crate::tree::Tree;

// A unit of effort is a few nanoseconds.
/// Local search before the tree starts, for each object cubed: small instances must not wait for it.
const OPENING_EFFORT: u64 = 60;
/// Learning by the second thread before it turns to HiGHS, and how much of it comes between rounds of local search.
const EFFORT_BEFORE_HIGHS: u64 = 400_000_000;
const TURN: u64 = 100_000;
/// Tree search by a lone thread before it gives HiGHS a turn, and the nodes and coarse grids of that turn.
const LONE_EFFORT_BEFORE_HIGHS: u64 = 2_000_000_000;
const LONE_NODES: i32 = 20;
const LONE_RUNGS: usize = 4;
/// Local search by a lone thread for each matrix entry of the last coarse model.
const EFFORT_PER_ENTRY: u64 = 10_000;
/// The shares of the remaining time for HiGHS, beside the tree and without it.
const HIGHS_SHARES: (f64, f64) = (0.08, 0.7);

pub struct Worker<'run> {
    crew: &'run Crew,
    reduced: &'run Arc<Reduced>,
    number: usize,
    turns: Turns<'run>,
}

impl<'run> Worker<'run> {
    pub fn new(crew: &'run Crew, reduced: &'run Arc<Reduced>, number: usize) -> Self {
        let seed = crew.options.seed.wrapping_mul(1000).wrapping_add(number as u64);
        Self { crew, reduced, number, turns: Turns::new(crew, reduced, seed) }
    }

    pub fn work(mut self) {
        match self.crew.options.engine {
            Engine::Milp => return self.milp_alone(),
            _ if Tree::admits(self.reduced) => self.work_on_small(),
            Engine::Tree if self.number == 0 => {
                log::warn!("the instance is too large for the tree; only local search runs")
            }
            Engine::Auto if self.is_alone() || self.number == 1 => self.work_on_large(),
            _ => {}
        }
        self.turns.search_locally(u64::MAX);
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

    /// The second thread runs the learning search and gives HiGHS its turn before it joins the others
    /// in the tree. A lone thread does all of it by turns.
    fn work_on_small(&mut self) {
        let (crew, uses_highs) = (self.crew, self.crew.options.engine == Engine::Auto);
        if self.number == 1 {
            (0..EFFORT_BEFORE_HIGHS / TURN)
                .take_while(|_| !crew.gate.is_over())
                .for_each(|_| self.learn_and_search(TURN));
            if uses_highs {
                self.give_highs_a_turn(Limits { until: Some(self.share_of_time(HIGHS_SHARES.0)), nodes: None });
            }
        } else {
            self.turns.search_locally(OPENING_EFFORT * (self.reduced.objects().len() as u64).pow(3));
        }
        let Some(tree) = crew.tree(self.reduced) else { return };
        let (mut spent, mut owes_highs) = (0, uses_highs && self.is_alone());
        tree.work(&crew.gate, &mut |effort| {
            spent += effort;
            if self.is_alone() || self.number == 1 {
                self.learn_and_search(effort / 2);
            }
            self.turns.search_locally(if self.number == 0 { effort / 16 } else { effort / 3 });
            if spent > LONE_EFFORT_BEFORE_HIGHS && std::mem::take(&mut owes_highs) {
                self.give_highs_a_turn(Limits { until: None, nodes: Some(LONE_NODES) });
            }
        });
    }

    fn learn_and_search(&mut self, effort: u64) {
        self.turns.learn(effort);
        self.turns.search_locally(effort / 2);
    }

    /// The exact model where its grid fits, else coarser ones.
    fn give_highs_a_turn(&self, limits: Limits) {
        if let Some(Verdict::TooLarge(_)) = self.run_milp(self.highs_memory(), limits) {
            let (mut ladder, rungs) = (self.ladder(), if self.is_alone() { LONE_RUNGS } else { usize::MAX });
            (0..rungs).take_while(|_| self.climb(&mut ladder, limits.until)).for_each(drop);
        }
    }

    /// Climbs the ladder of relaxations, up to the exact model, while other threads search for plans.
    fn work_on_large(&mut self) {
        let favours_bound = self.crew.options.favours_bound;
        let shares_thread = self.is_alone() && !favours_bound;
        let until = (!self.is_alone() && !favours_bound).then(|| self.share_of_time(HIGHS_SHARES.1));
        let mut ladder = self.ladder();
        while self.climb(&mut ladder, until) {
            self.turns.search_locally(if shares_thread { EFFORT_PER_ENTRY * ladder.entries as u64 } else { 0 });
        }
        self.run_milp(self.highs_memory(), Limits { until, nodes: shares_thread.then_some(LONE_NODES) });
    }

    fn highs_memory(&self) -> u64 {
        self.crew.options.memory_limit / 5 * 2
    }

    fn share_of_time(&self, share: f64) -> Instant {
        Instant::now() + self.crew.deadline.saturating_duration_since(Instant::now()).mul_f64(share)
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
        Ladder::new(reduced, crew.shares(reduced), &crew.gate, self.highs_memory(), crew.options.seed)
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

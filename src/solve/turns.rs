//! Searches that share a thread by turns. Turns are measured in effort, not in time, so that a run with one thread repeats.

use std::sync::PoisonError;

use super::crew::Crew;
use crate::gate::relative_gap;
use crate::heuristic::LocalSearch;
use crate::learning::Learner;
use crate::presolve::Reduced;

/// After this much learning, and while the relative gap is above this, a second learner tries to halve the gap.
const EFFORT_BEFORE_PROBING: u64 = 50_000_000;
const GAP_WORTH_PROBING: f64 = 0.02;
/// About what setting up a learner takes.
const SETUP_EFFORT: i64 = 1_000_000;

/// A search, and the effort that it is owed; negative after a turn that overran.
struct Account<Search> {
    search: Option<Search>,
    credit: i64,
}

impl<Search> Account<Search> {
    fn new() -> Self {
        Self { search: None, credit: 0 }
    }
}

impl Account<Learner<'_>> {
    /// A learner that has finished is dropped.
    fn spend(&mut self, crew: &Crew) {
        while let Some(learner) = self.search.as_mut().filter(|_| self.credit > 0 && !crew.gate.is_over()) {
            match learner.advance() {
                Some(effort) => self.credit -= effort as i64,
                None => self.search = None,
            }
        }
    }
}

pub struct Turns<'run> {
    crew: &'run Crew,
    reduced: &'run Reduced,
    seed: u64,
    local: Account<LocalSearch<'run>>,
    learner: Account<Learner<'run>>,
    prober: Account<Learner<'run>>,
    learnt: u64,
    /// Whether a learner under the first-line scan is to follow the first.
    owes_scan: bool,
}

impl<'run> Turns<'run> {
    pub fn new(crew: &'run Crew, reduced: &'run Reduced, seed: u64) -> Self {
        Self {
            crew,
            reduced,
            seed,
            local: Account::new(),
            learner: Account::new(),
            prober: Account::new(),
            learnt: 0,
            owes_scan: false,
        }
    }

    pub fn search_locally(&mut self, effort: u64) {
        let (crew, reduced, account) = (self.crew, self.reduced, &mut self.local);
        account.credit = account.credit.saturating_add_unsigned(effort);
        while account.credit > 0 && !crew.gate.is_over() {
            let search = account
                .search
                .get_or_insert_with(|| LocalSearch::new(reduced, crew.shares(reduced), &crew.gate, self.seed));
            if let Some(order) = crew.guide.lock().unwrap_or_else(PoisonError::into_inner).take() {
                search.follow(order);
            }
            account.credit -= search.round() as i64;
        }
    }

    pub fn learn(&mut self, effort: u64) {
        let (crew, gate) = (self.crew, &*self.crew.gate);
        if self.learnt == 0 {
            self.learner.search = self.new_learner(gate.score());
            self.owes_scan = self.learner.search.is_some() && self.reduced.scan_matters();
        } else if self.learner.search.is_none() && !gate.is_over() && std::mem::take(&mut self.owes_scan) {
            self.learner.search = Learner::with_scan(self.reduced.whole(), gate, self.learner_memory());
        }
        self.learnt += effort;
        self.learner.credit += effort as i64;
        self.learner.spend(crew);
        if self.learnt > EFFORT_BEFORE_PROBING
            && relative_gap(gate.score(), gate.bound(), self.reduced.base) > GAP_WORTH_PROBING
        {
            self.prober.credit += effort as i64;
            if self.prober.search.is_none() && self.prober.credit > 0 {
                self.prober =
                    Account { search: self.new_learner(gate.score().midpoint(gate.bound())), credit: -SETUP_EFFORT };
            }
            self.prober.spend(crew);
        }
    }

    fn new_learner(&self, cutoff: i64) -> Option<Learner<'run>> {
        Learner::new(self.reduced, &self.crew.gate, cutoff, self.learner_memory())
    }

    fn learner_memory(&self) -> u64 {
        self.crew.options.memory_limit / 16
    }
}

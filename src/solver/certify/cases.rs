//! Evidence from branching on the coarse forms of the time-indexed model, with the checker's windows instead of presolve's.

use super::goal::Prover;
use super::parameters::MULTIPLIER_BYTES;
use crate::certificate::{Cases, Evidence};
use crate::problem::Time;
use crate::solver::milp::coarse::{Round, Search, Setting, Top};
use crate::solver::milp::highs::{Method, Settings, Wishes};
use crate::solver::presolve::{Reduced, Windows};
use crate::units::{Bytes, Effort};

pub(super) struct CaseProver<'run> {
    reduced: &'run Reduced,
    search: Search<'run>,
    should_stop: &'run dyn Fn() -> bool,
}

impl<'run> CaseProver<'run> {
    /// `None` if it does not fit the memory. `reduced` must have the checker's earliest starts.
    pub fn new(
        reduced: &'run Reduced,
        wishes: &'run Wishes,
        memory: Bytes,
        should_stop: &'run dyn Fn() -> bool,
    ) -> Option<Self> {
        let deadlines: Vec<Time> = reduced.targets.iter().map(|target| target.deadline).collect();
        let horizon = Windows::new(reduced, reduced.base).last_start(reduced);
        let setting = Setting::new(reduced, &deadlines, horizon, memory);
        let highs = Settings { method: Method::Simplex, seed: 0, deadline: None, wishes };
        let search = Search::new(setting, highs, memory, should_stop)?.with_transcript();
        Some(Self { reduced, search, should_stop })
    }
}

impl Prover for CaseProver<'_> {
    fn step(&mut self, score: i64) -> Option<Effort> {
        let search = &mut self.search;
        let began = search.effort;
        let round = Round { cutoff: score, should_stop: self.should_stop };
        match search.top(score) {
            _ if search.transcript.as_ref()?.bytes() > MULTIPLIER_BYTES => return None,
            Top::Open => search.advance(round),
            Top::Whole if search.refining_effort().is_some() => search.refine(round),
            Top::Whole | Top::Ended => return None,
        }
        Some(search.effort - began + 1)
    }

    fn next_effort(&self, score: i64) -> Effort {
        let will_refine = self.search.is_refining_due(score) || self.search.top(score) == Top::Whole;
        self.search.refining_effort().filter(|_| will_refine).unwrap_or(0)
    }

    fn bound(&self) -> i64 {
        self.search.bound().min(self.root_bound())
    }

    fn root_bound(&self) -> i64 {
        let root_bound = self.search.transcript.as_ref().map_or(i64::MAX, |transcript| transcript.root_bound());
        root_bound.min(self.reduced.earliest_delivery_bound())
    }

    fn evidence(&self, aim: i64) -> Option<Evidence> {
        let nodes = self.search.transcript.as_ref()?.evidence(aim, &self.reduced.final_positions())?;
        Some(Evidence::Cases(Cases { groups: self.search.setting.certificate_groups(self.reduced), nodes }))
    }
}

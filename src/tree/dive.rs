//! Depth-first search through one case, adding steps in order of start.

use std::sync::Arc;

use super::branches::Node;
use super::domain::Domain;
use super::memo::Memo;
use super::outlook::Outlook;
use super::prices::{Bound, Forest, Pricer, Prices, Quote};
use super::queue::Pass;
use super::shape::Shape;
use super::state::{Branch, State};
use super::tuning::{Patience, Priced, Tuning};
use crate::gate::{Gate, Source};
use crate::schedule::{Ordering, order_rows};

/// The effort of a node apart from its priced bound, for each object and line.
const NODE_EFFORT: u64 = 3;
/// Prices are tuned anew at a depth whose subtrees have been costing more than this many bounds.
const WORTH_TUNING: f64 = 800.0;
/// Other work gets a turn after this much effort.
const TURN: u64 = 200_000;

/// The dive ran out of effort, or the run is over.
pub struct Stopped;

#[derive(Default)]
struct Level {
    outlook: Outlook,
    branches: Vec<Branch>,
}

pub struct Diver<'run> {
    shape: &'run Shape,
    pub gate: &'run Gate,
    /// Called now and then with the effort spent since its last call.
    pub interlude: &'run mut dyn FnMut(u64),
    state: State<'run>,
    memo: Memo,
    pub pricer: Pricer<'run>,
    spare_levels: Vec<Level>,
    /// For each depth, the recent effort of a subtree there, in bounds.
    subtree_sizes: Vec<f64>,
    /// The best value of a schedule that no row order was found to attain.
    pub unattained: i64,
    last_turn: u64,
}

impl<'run> Diver<'run> {
    pub fn new(
        shape: &'run Shape,
        forest: &'run Forest,
        gate: &'run Gate,
        memory: usize,
        interlude: &'run mut dyn FnMut(u64),
    ) -> Self {
        Self {
            shape,
            gate,
            interlude,
            state: State::new(shape),
            memo: Memo::new(memory),
            pricer: Pricer::new(forest, &shape.reduced),
            spare_levels: Vec::new(),
            subtree_sizes: vec![0.0; shape.reduced.objects().len() * shape.reduced.lines + 1],
            unattained: i64::MIN + 1,
            last_turn: 0,
        }
    }

    pub fn effort(&self) -> u64 {
        self.pricer.effort
    }

    /// Only more than this is worth finding. An equal of an unattained schedule may yet be attained.
    pub fn cutoff(&self) -> i64 {
        self.gate.score().max(self.unattained - 1)
    }

    /// Narrows a case's domain and tunes its prices. `None` if it cannot beat the cutoff.
    pub fn settle_case(
        &mut self,
        domain: &mut Domain,
        prices: Prices,
        patience: Patience,
        on_bound: &dyn Fn(i64),
    ) -> Option<(i64, Arc<Quote>)> {
        let mut outlook = Outlook::new(domain.clone());
        let (bound, quote) =
            Tuning { on_bound, ..self.tuning(self.cutoff()) }.settle(&mut outlook, prices, patience)?;
        *domain = outlook.domain;
        Some((bound.floor().min(outlook.bound), quote))
    }

    fn tuning(&mut self, cutoff: i64) -> Tuning<'_, 'run> {
        Tuning {
            shape: self.shape,
            gate: self.gate,
            state: &self.state,
            pricer: &mut self.pricer,
            cutoff,
            on_bound: &|_| (),
        }
    }

    /// Explores this thread's part of a pass.
    pub fn dive(&mut self, pass: &Pass) -> Result<(), Stopped> {
        self.memo.clear();
        self.subtree_sizes.fill(0.0);
        self.explore(pass, &Outlook::new(pass.domain.clone()), &pass.quote, self.effort().saturating_add(pass.effort))
    }

    pub fn take_turn(&mut self) -> Result<(), Stopped> {
        if self.effort() - self.last_turn > TURN {
            let effort = self.effort();
            (self.interlude)(effort - std::mem::replace(&mut self.last_turn, effort));
        }
        if self.gate.is_over() { Err(Stopped) } else { Ok(()) }
    }

    fn explore(&mut self, pass: &Pass, parent: &Outlook, quote: &Arc<Quote>, limit: u64) -> Result<(), Stopped> {
        self.pricer.effort += NODE_EFFORT * (self.shape.reduced.objects().len() * self.shape.reduced.lines) as u64;
        self.take_turn()?;
        if self.effort() > limit {
            return Err(Stopped);
        }
        let mut level = self.spare_levels.pop().unwrap_or_default();
        level.outlook.inherit(parent);
        let outcome = match self.assess(pass, &mut level.outlook, quote) {
            Some(bound) if pass.claim(&self.state) => self.expand(pass, &mut level, (bound, quote.clone()), limit),
            _ => Ok(()),
        };
        self.spare_levels.push(level);
        outcome
    }

    /// The node's bound, unless it is pruned or complete.
    fn assess(&mut self, pass: &Pass, outlook: &mut Outlook, quote: &Quote) -> Option<Bound> {
        let cutoff = self.cutoff().max(pass.threshold);
        outlook.update(self.shape, &self.state, cutoff).then_some(())?;
        if outlook.pending.is_empty() {
            self.offer();
            return None;
        }
        if !self.shape.has_scan {
            let node = Node { shape: self.shape, state: &self.state, outlook };
            (!node.is_wasteful() && !self.memo.dominates(&self.state, outlook)).then_some(())?;
        }
        self.pricer.bound(quote, &self.state, outlook, cutoff)
    }

    fn expand(
        &mut self,
        pass: &Pass,
        level: &mut Level,
        (mut bound, mut quote): Priced,
        limit: u64,
    ) -> Result<(), Stopped> {
        let (depth, began, size) = (self.state.taken.len(), self.effort(), self.pricer.size() as f64);
        let mut is_tuned = depth == 0;
        Node { shape: self.shape, state: &self.state, outlook: &level.outlook }.list_branches(&mut level.branches);
        for &branch in &level.branches {
            let cutoff = self.cutoff().max(pass.threshold);
            let spent = (self.effort() - began) as f64 / size;
            if !is_tuned && self.subtree_sizes[depth].max(spent) > WORTH_TUNING {
                let Some(tuned) = self.tuning(cutoff).improve(&mut level.outlook, quote, Patience::IN_A_DIVE) else {
                    break;
                };
                ((bound, quote), is_tuned) = (tuned, true);
            }
            if quote.after_idling(bound, &level.outlook.free, branch.start) <= cutoff {
                break;
            }
            self.state.push(branch);
            let outcome = self.explore(pass, &level.outlook, &quote, limit);
            self.state.pop();
            outcome?;
        }
        self.subtree_sizes[depth] += 0.25 * ((self.effort() - began) as f64 / size - self.subtree_sizes[depth]);
        Ok(())
    }

    fn offer(&mut self) {
        let (reduced, steps) = (self.state.reduced, self.state.schedule());
        let value = reduced.base + self.state.gain;
        let is_settled = if self.shape.has_scan {
            let (rows, ordering) = order_rows(reduced, &steps);
            self.gate.offer_rows(reduced, &rows, Source::Tree);
            ordering == Ordering::Impossible
        } else {
            self.gate.offer_schedule(reduced, &steps, Source::Tree);
            false
        };
        if !is_settled && self.gate.score() < value {
            self.unattained = self.unattained.max(value);
        }
    }
}

//! What every engine of a run may use.

use std::any::Any;
use std::sync::{Arc, OnceLock};
use std::time::Instant;

use super::notices::Board;
use super::{Gauge, Traits, Tunings};
use crate::solver::gate::Gate;
use crate::solver::presolve::{Groups, Reduced};
use crate::units::{Bytes, Effort, effort_in};

pub struct Context {
    pub reduced: Arc<Reduced>,
    pub traits: Traits,
    pub gate: Arc<Gate>,
    /// When the run ends, for a search that can hurry to finish. A run that must repeat does not say.
    pub deadline: Option<Instant>,
    pub board: Board,
    /// Whether the caller has asked for bounds that rest on HiGHS's tolerances.
    pub trusts_highs: bool,
    pub tunings: Tunings,
    groups: OnceLock<Groups>,
}

impl Context {
    pub fn new(reduced: Reduced, gate: Arc<Gate>, deadline: Option<Instant>) -> Self {
        let board = Board::new(gate.clone());
        Self {
            traits: Traits::of(&reduced),
            reduced: Arc::new(reduced),
            gate,
            deadline,
            board,
            trusts_highs: false,
            tunings: Tunings::default(),
            groups: OnceLock::new(),
        }
    }

    /// The effort of some work that is hard to count: by the clock, unless the run must repeat.
    pub fn effort_since(&self, began: Instant, counted: Effort) -> Effort {
        if self.deadline.is_some() { effort_in(began.elapsed()) } else { counted }
    }

    pub fn groups(&self) -> &Groups {
        self.groups.get_or_init(|| Groups::new(&self.reduced))
    }
}

/// Room for whatever the workers of one engine have in common.
#[derive(Default)]
pub struct SharedState(OnceLock<Box<dyn Any + Send + Sync>>);

/// One worker's place in a run.
#[derive(Clone, Copy)]
pub struct Seat<'run> {
    pub context: &'run Context,
    pub memory: Bytes,
    pub seed: u64,
    pub shared: &'run SharedState,
    pub gauge: &'run Gauge,
}

impl<'run> Seat<'run> {
    /// The engine's common state, which the first worker to ask creates.
    pub fn share<State: Any + Send + Sync>(&self, create: impl FnOnce() -> State) -> &'run State {
        let state = self.shared.0.get_or_init(|| Box::new(create()));
        state.downcast_ref().expect("an engine shares one type of state")
    }
}

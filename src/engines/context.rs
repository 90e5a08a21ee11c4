//! What every engine of a run may use.

use std::any::Any;
use std::sync::{Arc, OnceLock};
use std::time::Instant;

use super::notices::Board;
use crate::gate::Gate;
use crate::presolve::{Groups, Reduced};
use crate::units::Bytes;

pub struct Context {
    pub reduced: Arc<Reduced>,
    pub gate: Arc<Gate>,
    /// When the run ends, for a search that can hurry to finish. A run that must repeat does not say.
    pub deadline: Option<Instant>,
    pub board: Board,
    groups: OnceLock<Groups>,
}

impl Context {
    pub fn new(reduced: Reduced, gate: Arc<Gate>, deadline: Option<Instant>) -> Self {
        let board = Board::new(gate.clone());
        Self { reduced: Arc::new(reduced), gate, deadline, board, groups: OnceLock::new() }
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
}

impl<'run> Seat<'run> {
    /// The engine's common state, which the first worker to ask creates.
    pub fn share<State: Any + Send + Sync>(&self, create: impl FnOnce() -> State) -> &'run State {
        let state = self.shared.0.get_or_init(|| Box::new(create()));
        state.downcast_ref().expect("an engine shares one type of state")
    }
}

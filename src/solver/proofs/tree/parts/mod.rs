//! The tree on a part of all schedules: taking one up, telling what is left of it, and cutting that. See `models/parts.md`.

mod cutting;
mod head_start;
mod landmarks;
#[cfg(test)]
mod tests;

use std::collections::HashMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::allowance::Fitting;
use super::case::Case;
use super::cover::Cover;
use super::domain::{Choice, Domain};
use super::shape::Shape;
pub use super::stage::Purpose;
use super::stage::{Stage, Worker};
use crate::solver::engine::{Context, StandDown};
use crate::solver::presolve::Reduced;
use crate::units::Bytes;
pub use cutting::{Cut, Portion};
pub use head_start::HeadStart;
pub use landmarks::Landmark;

/// Which search the parts of a job belong to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Model {
    pub has_scan: bool,
    /// The score for which the multipliers' grid is laid out. No part is searched with a lower one.
    pub first_score: i64,
}

/// Some stretches of one case.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Piece {
    choices: Vec<Choice>,
    cover: Cover,
    /// The name of a [`HeadStart`] for this case, or for one that holds it.
    pub head_start: Option<String>,
}

/// What a search has not ruled out, beside the best plan that it knew.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Remainder {
    pub pieces: Vec<Piece>,
    /// The best value of a schedule that no row order was found to attain.
    pub unattained: Option<i64>,
}

impl Remainder {
    /// All schedules of a model.
    pub fn everything(context: &Context, model: Model, bound: i64) -> Self {
        let choices = vec![Choice::Open; model.reduced(context).targets.len()];
        Self { pieces: vec![Piece { choices, cover: Cover::whole(bound), head_start: None }], unattained: None }
    }

    /// Of the pieces alone; `i64::MIN` if there is none.
    pub fn open_bound(&self) -> i64 {
        self.pieces.iter().map(|piece| piece.cover.bound()).max().unwrap_or(i64::MIN)
    }

    /// What several parts of one job have left together.
    pub fn union(parts: Vec<Self>) -> Self {
        let unattained = parts.iter().filter_map(|part| part.unattained).max();
        let mut pieces: Vec<Piece> = Vec::new();
        let mut covers: Vec<Vec<Cover>> = Vec::new();
        let mut positions = HashMap::new();
        for mut piece in parts.into_iter().flat_map(|part| part.pieces) {
            let cover = std::mem::take(&mut piece.cover);
            let position = *positions.entry((piece.choices.clone(), piece.head_start.clone())).or_insert(pieces.len());
            if position == pieces.len() {
                pieces.push(piece);
                covers.push(Vec::new());
            }
            covers[position].push(cover);
        }
        for (piece, covers) in pieces.iter_mut().zip(covers) {
            piece.cover = Cover::union(covers);
        }
        Self { pieces, unattained }
    }
}

impl Model {
    fn reduced(self, context: &Context) -> &Arc<Reduced> {
        if self.has_scan { context.reduced.whole() } else { &context.reduced }
    }

    /// Says why not, if the tree cannot take the instance.
    pub fn admits(self, context: &Context) -> Result<(), StandDown> {
        let reduced = self.reduced(context);
        Shape::admits(reduced.objects().len(), reduced.lines)
    }

    /// Whether the tree fits the lesser memory too, and with the same relaxation.
    pub fn has_same_grid(self, context: &Context, memory: Bytes, lesser: Bytes) -> bool {
        let layout_in =
            |memory| Fitting::finest(self.reduced(context), self.first_score, memory).map(|fit| fit.description());
        layout_in(lesser).is_ok_and(|coarser| layout_in(memory) == Ok(coarser))
    }

    /// Steps name objects and lines as presolve has numbered them. This tells one numbering from another.
    pub fn numbering(self, context: &Context) -> String {
        let reduced = self.reduced(context);
        format!("lines {}, objects {:?}, finals {}", reduced.lines, reduced.original, reduced.targets.len())
    }
}

/// The search of one remainder, which any number of threads may work on.
pub struct PartialSearch {
    stage: Stage,
    /// For each piece, the bounds that it came with.
    given: Vec<Piece>,
}

impl PartialSearch {
    /// The gate must hold a plan that is as good as any under which the remainder was left. `memory` is for each thread.
    pub fn new(
        context: &Context,
        model: Model,
        remainder: &Remainder,
        purpose: Purpose,
        memory: Bytes,
        find_head_start: &dyn Fn(&str) -> Option<HeadStart>,
    ) -> Result<Self, StandDown> {
        model.admits(context)?;
        let reduced = model.reduced(context);
        let fitting = Fitting::finest(reduced, model.first_score, memory)?;
        let mut cases = Vec::new();
        for (number, piece) in remainder.pieces.iter().enumerate() {
            if piece.choices.len() != reduced.targets.len() {
                return Err("a part does not fit the instance".to_owned());
            }
            let mut case = Case::new(Domain::new(reduced, context.gate.score()), piece.cover.clone());
            case.piece = number;
            case.domain.choices.clone_from(&piece.choices);
            if let Some(head_start) = piece.head_start.as_deref().and_then(find_head_start)
                && !head_start.is_outdated(reduced, case.bound(), context.gate.score())
            {
                head_start.apply(&fitting, &mut case);
            }
            if purpose == Purpose::Survey {
                // Passes that start from the relaxation's bound are short, and so some of them end in time.
                case.cover.forget_bounds(reduced.earliest_delivery_bound());
            }
            cases.push(case);
        }
        let shape = Shape::new(reduced.clone(), model.has_scan);
        Ok(Self {
            stage: Stage::new(shape, fitting, purpose, cases, remainder.unattained),
            given: remainder.pieces.clone(),
        })
    }

    pub fn worker<'run>(&'run self, context: &'run Context) -> Worker<'run> {
        Worker::new(&self.stage, context)
    }

    /// From now on its passes lower the bound step by step.
    pub fn settle_for_a_bound(&self) {
        self.stage.settle_for_a_bound();
    }

    /// It holds together with any plan that the gate gives after this call.
    pub fn remainder(&self, context: &Context) -> Remainder {
        let snapshot = self.stage.snapshot();
        let pieces = snapshot.cases.iter().filter_map(|case| self.piece_of(case, context.gate.score()));
        Remainder { pieces: pieces.collect(), unattained: snapshot.unattained }
    }

    /// `None` if nothing of the case can beat the score.
    fn piece_of(&self, case: &Case, score: i64) -> Option<Piece> {
        let given = &self.given[case.piece];
        let mut cover = case.cover.clone();
        cover.lower_to(&given.cover);
        cover.drop_up_to(score);
        if cover.bound() <= score {
            return None;
        }
        Some(Piece { choices: case.domain.choices.clone(), cover, head_start: given.head_start.clone() })
    }
}

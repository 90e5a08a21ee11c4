//! Clauses, and the check of an LRAT proof that uses unit propagation only.

use super::meter::{Meter, Refusal};
use crate::certificate::evidence::Refutation;

/// A variable's number, negative for its negation.
pub type Literal = i32;

/// The first variable is true: the first clause says so.
pub const TRUE: Literal = 1;
pub const FALSE: Literal = -1;
/// The most literals and variables of a formula, together.
const LARGEST: usize = 1 << 24;

pub struct Clauses {
    pub variables: Literal,
    literals: Vec<Literal>,
    ends: Vec<usize>,
    /// Literals and variables asked for so far, those of the clauses left out included.
    size: usize,
}

impl Clauses {
    pub(super) fn new() -> Self {
        Self { variables: 1, literals: vec![TRUE], ends: vec![0, 1], size: 0 }
    }

    pub fn len(&self) -> usize {
        self.ends.len() - 1
    }

    #[cfg(test)]
    pub fn size(&self) -> usize {
        self.size
    }

    pub fn iter(&self) -> impl Iterator<Item = &[Literal]> {
        self.ends.windows(2).map(|ends| &self.literals[ends[0]..ends[1]])
    }

    pub(super) fn grow(&mut self, by: usize) -> Result<(), Refusal> {
        self.size = self.size.saturating_add(by);
        if self.size <= LARGEST { Ok(()) } else { Err("formula: it is too large".to_owned()) }
    }

    /// Returns the first of this many new variables.
    pub(super) fn declare(&mut self, count: i64) -> Result<Literal, Refusal> {
        self.grow(count.try_into().unwrap_or(usize::MAX))?;
        let first = self.variables + 1;
        self.variables += Literal::try_from(count).unwrap_or(0);
        Ok(first)
    }

    /// Leaves out a clause that holds `TRUE`, and from any other `FALSE` and repeats.
    pub(super) fn add(&mut self, clause: &[Literal]) -> Result<(), Refusal> {
        self.grow(1 + clause.len())?;
        if clause.contains(&TRUE) {
            return Ok(());
        }
        for (index, &literal) in clause.iter().enumerate() {
            if literal != FALSE && !clause[..index].contains(&literal) {
                self.literals.push(literal);
            }
        }
        self.ends.push(self.literals.len());
        Ok(())
    }

    /// Each lemma must follow from its hints, and the last must be empty.
    pub fn refute(mut self, refutation: &Refutation, meter: &mut Meter) -> Result<(), Refusal> {
        // For each literal, the number of the latest lemma in whose check it was false.
        let mut false_in = vec![0; slot(self.variables) + 2];
        let mut is_refuted = false;
        for (literals, hints) in refutation.steps() {
            let number = self.len() + 1;
            if literals.iter().any(|&literal| slot(literal) >= false_in.len()) {
                return Err(format!("lemma {number}: it has a variable that the formula lacks"));
            }
            for &literal in literals {
                false_in[slot(literal)] = number;
            }
            self.propagate(hints, &mut false_in, meter).map_err(|cause| format!("lemma {number}: {cause}"))?;
            self.literals.extend(literals);
            self.ends.push(self.literals.len());
            is_refuted = literals.is_empty();
        }
        if is_refuted { Ok(()) } else { Err("refutation: its last lemma is not the empty clause".to_owned()) }
    }

    /// Each hint has one literal that is not false, which becomes true, until a hint has none.
    fn propagate(&self, hints: &[i32], false_in: &mut [usize], meter: &mut Meter) -> Result<(), Refusal> {
        let now = self.len() + 1;
        for &hint in hints {
            let index = usize::try_from(hint).unwrap_or(0);
            if !(1..now).contains(&index) {
                return Err("a hint is no earlier clause".to_owned());
            }
            let clause = &self.literals[self.ends[index - 1]..self.ends[index]];
            meter.spend(clause.len())?;
            let mut open = clause.iter().filter(|&&literal| false_in[slot(literal)] != now);
            let Some(&unit) = open.next() else { return Ok(()) };
            if open.any(|&other| other != unit) {
                return Err(format!("its hint {hint} is not a unit"));
            }
            false_in[slot(-unit)] = now;
        }
        Err("its hints end without a conflict".to_owned())
    }
}

/// A literal's place in a table: each variable has two, side by side.
fn slot(literal: Literal) -> usize {
    2 * usize::try_from(literal.unsigned_abs()).unwrap_or(usize::MAX / 4) + usize::from(literal < 0)
}

//! CaDiCaL's derivations as it makes them, and afterwards only those that lead to the empty clause.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use rustsat_cadical::{CaDiCaLClause, ClauseId, TraceProof};

/// Clauses are numbered as in the certificate: the formula's from 1, then the lemmas.
pub struct Trace {
    formula_clauses: usize,
    originals: usize,
    /// For each of CaDiCaL's ids, the number here.
    numbers: Vec<i32>,
    /// The lemmas as the certificate holds them, and where each one's literals and hints begin.
    words: Vec<i32>,
    starts: Vec<LemmaStarts>,
    empty: Option<usize>,
    /// The length of `words`, for whoever may stop the solver.
    size: Arc<AtomicUsize>,
}

struct LemmaStarts {
    literals: usize,
    hints: usize,
}

impl Trace {
    pub fn new(formula_clauses: usize, size: Arc<AtomicUsize>) -> Self {
        Self {
            formula_clauses,
            originals: 0,
            numbers: Vec::new(),
            words: Vec::new(),
            starts: Vec::new(),
            empty: None,
            size,
        }
    }

    fn name(&mut self, id: ClauseId, number: usize) {
        let id = usize::try_from(id.0).unwrap_or(0);
        self.numbers.resize(self.numbers.len().max(id + 1), 0);
        self.numbers[id] = number.try_into().unwrap_or(i32::MAX);
    }

    fn hints(&self, lemma: usize) -> impl Iterator<Item = i32> {
        self.words[self.starts[lemma].hints..].iter().copied().take_while(|&hint| hint != 0)
    }

    fn lemma_of(&self, hint: i32) -> Option<usize> {
        usize::try_from(hint).ok()?.checked_sub(self.formula_clauses + 1)
    }

    /// The lemmas that the empty clause rests on, numbered anew.
    pub fn lemmas(&self) -> Option<Vec<i32>> {
        let mut is_needed = vec![false; self.empty? + 1];
        is_needed[self.empty?] = true;
        for lemma in (0..is_needed.len()).rev() {
            if is_needed[lemma] {
                for earlier in self.hints(lemma).filter_map(|hint| self.lemma_of(hint)) {
                    is_needed[earlier] = true;
                }
            }
        }
        let mut kept = Vec::new();
        let mut renumbered = vec![0; is_needed.len()];
        for (number, lemma) in (i32::try_from(self.formula_clauses).ok()? + 1..)
            .zip((0..is_needed.len()).filter(|&lemma| is_needed[lemma]))
        {
            renumbered[lemma] = number;
            kept.extend(&self.words[self.starts[lemma].literals..self.starts[lemma].hints]);
            kept.extend(
                self.hints(lemma)
                    .map(|hint| self.lemma_of(hint).map_or(hint, |earlier| renumbered[earlier]))
                    .chain([0]),
            );
        }
        Some(kept)
    }

    fn add_lemma(&mut self, literals: impl Iterator<Item = i32>, hints: &[ClauseId]) {
        let first = self.words.len();
        self.words.extend(literals.chain([0]));
        if self.empty.is_none() && self.words.len() == first + 1 {
            self.empty = Some(self.starts.len());
        }
        self.starts.push(LemmaStarts { literals: first, hints: self.words.len() });
        let number =
            |hint: &ClauseId| usize::try_from(hint.0).ok().and_then(|id| self.numbers.get(id).copied()).unwrap_or(0);
        self.words.extend(hints.iter().map(number).chain([0]));
        self.size.store(self.words.len(), Relaxed);
    }
}

impl TraceProof for Trace {
    fn add_original_clause(&mut self, id: ClauseId, _redundant: bool, clause: &CaDiCaLClause, restored: bool) {
        if !restored {
            self.originals += 1;
            self.name(id, self.originals);
        }
        if clause.is_empty() {
            self.add_lemma(std::iter::empty(), &[id]);
        }
    }

    fn add_derived_clause(&mut self, id: ClauseId, _redundant: bool, clause: &CaDiCaLClause, antecedents: &[ClauseId]) {
        self.add_lemma(clause.iter().map(|literal| literal.to_ipasir()), antecedents);
        self.name(id, self.formula_clauses + self.starts.len());
    }
}

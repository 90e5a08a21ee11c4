//! Clauses, each watched at its first two literals.

use super::trail::{Conflict, Event, Literal, Reason, Trail};
use crate::solver::proofs::learning::parameters::PRECIOUS_LEVELS;

/// The clause is looked at once `trigger` is reached, unless `blocker` is true.
#[derive(Clone, Copy)]
struct Watch {
    trigger: i32,
    blocker: Literal,
    /// `PAIR` if the blocker is the only other literal.
    clause: u32,
}

const PAIR: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct Header {
    first: u32,
    length: u32,
    /// The decision levels that it spanned when learnt; 0 for a given clause.
    levels: u32,
    /// The conflict that last used it.
    used: u32,
}

#[derive(Default)]
pub struct Clauses {
    headers: Vec<Header>,
    literals: Vec<Literal>,
    watches: Vec<Vec<Watch>>,
    /// How many could be forgotten.
    pub learnt: usize,
    pairs: usize,
}

impl Clauses {
    pub fn add_variable(&mut self) {
        self.watches.extend([Vec::new(), Vec::new()]);
    }

    pub fn bytes(&self) -> usize {
        size_of::<Literal>() * self.literals.len()
            + (size_of::<Header>() + 4 * size_of::<Watch>()) * self.headers.len()
            + 2 * size_of::<Watch>() * self.pairs
    }

    /// Adds two or more literals, and returns the reason for the first when the others are false.
    pub fn add(&mut self, literals: &[Literal], levels: u32, now: u32) -> Reason {
        let clause = if literals.len() == 2 { PAIR } else { self.headers.len() as u32 };
        self.watch(literals[0], literals[1], clause);
        self.watch(literals[1], literals[0], clause);
        if clause == PAIR {
            self.pairs += 1;
            return Reason::Implied(!literals[1]);
        }
        self.headers.push(Header {
            first: self.literals.len() as u32,
            length: literals.len() as u32,
            levels,
            used: now,
        });
        self.literals.extend_from_slice(literals);
        self.learnt += usize::from(levels > PRECIOUS_LEVELS);
        Reason::Clause(clause)
    }

    #[inline]
    fn watch(&mut self, literal: Literal, blocker: Literal, clause: u32) {
        let opposite = !literal;
        self.watches[opposite.integer.index()].push(Watch { trigger: opposite.value, blocker, clause });
    }

    #[inline]
    pub fn literals(&self, clause: u32) -> &[Literal] {
        let header = self.headers[clause as usize];
        &self.literals[header.first as usize..][..header.length as usize]
    }

    pub fn note_use(&mut self, clause: u32, now: u32) {
        self.headers[clause as usize].used = now;
    }

    /// Returns the number of watches looked at.
    #[inline]
    pub fn propagate(&mut self, trail: &mut Trail, event: Event) -> Result<usize, Conflict> {
        let integer = event.literal.integer;
        let mut position = 0;
        let count = self.watches[integer.index()].len();
        while let Some(&watch) = self.watches[integer.index()].get(position) {
            position += 1;
            if watch.trigger > event.literal.value || watch.trigger <= event.before || trail.is_true(watch.blocker) {
                continue;
            }
            let cause = Literal { integer, value: watch.trigger };
            if watch.clause == PAIR {
                trail.set(watch.blocker, Reason::Implied(cause))?;
                continue;
            }
            let (first, replacement) = self.rewatch(trail, watch.clause, !cause);
            if let Some(replacement) = replacement {
                position -= 1;
                self.watches[integer.index()].swap_remove(position);
                self.watch(replacement, first, watch.clause);
            } else {
                self.watches[integer.index()][position - 1].blocker = first;
                trail.set(first, Reason::Clause(watch.clause))?;
            }
        }
        Ok(count)
    }

    /// The other watched literal, and a literal to watch instead of the falsified one.
    #[inline]
    fn rewatch(&mut self, trail: &Trail, clause: u32, falsified: Literal) -> (Literal, Option<Literal>) {
        let header = self.headers[clause as usize];
        let literals = &mut self.literals[header.first as usize..][..header.length as usize];
        if literals[0] == falsified {
            literals.swap(0, 1);
        }
        if trail.is_true(literals[0]) {
            return (literals[0], None);
        }
        let open = literals[2..].iter().position(|&literal| !trail.is_false(literal));
        if let Some(offset) = open {
            literals.swap(1, 2 + offset);
        }
        (literals[0], open.map(|_| literals[1]))
    }

    /// Forgets the learnt clauses least recently used, keeping `kept`, and all that is settled.
    /// Only without decisions, after propagation.
    pub fn tidy(&mut self, trail: &Trail, kept: usize) {
        let mut uses: Vec<u32> =
            self.headers.iter().filter(|header| header.levels > PRECIOUS_LEVELS).map(|header| header.used).collect();
        uses.sort_unstable();
        let oldest = uses.get(uses.len().saturating_sub(kept)).copied().unwrap_or(u32::MAX);
        for watches in &mut self.watches {
            watches.retain(|watch| watch.clause == PAIR && !trail.is_true(watch.blocker));
        }
        let headers = std::mem::take(&mut self.headers);
        let literals = std::mem::take(&mut self.literals);
        let mut open = Vec::new();
        self.learnt = 0;
        for header in headers.into_iter().filter(|header| header.levels <= PRECIOUS_LEVELS || header.used >= oldest) {
            open.clear();
            open.extend(
                literals[header.first as usize..][..header.length as usize]
                    .iter()
                    .filter(|&&literal| !trail.is_false(literal)),
            );
            if !open.iter().any(|&literal| trail.is_true(literal)) {
                self.add(&open, header.levels, header.used);
            }
        }
    }
}

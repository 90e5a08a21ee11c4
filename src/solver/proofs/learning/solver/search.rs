//! The loop: propagate, learn from a conflict or else decide, and start afresh now and then.

use super::activity::Activity;
use super::analysis::{Analysis, Sources};
use super::clauses::Clauses;
use super::edges::Edges;
use super::trail::{Conflict, Integer, Literal, Reason, Trail};
use crate::solver::proofs::learning::parameters::{
    CLAUSE_LIMIT_STEP, FIRST_CLAUSE_LIMIT, RESTART_CONFLICTS, SUSPICIOUSLY_MANY_EVENTS,
};
use crate::units::Effort;

/// A constraint that is neither a clause nor a difference.
pub trait Propagator {
    /// Returns its effort.
    fn propagate(&mut self, trail: &mut Trail) -> Result<usize, Conflict>;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// All choices are made, and the lower bounds are a solution.
    Solution,
    Impossible,
    /// All decisions are undone, and the search can go on.
    Restarted,
}

pub struct Solver {
    pub trail: Trail,
    clauses: Clauses,
    edges: Edges,
    activity: Activity,
    analysis: Analysis,
    /// How many events the clauses and the edges have seen.
    seen_by_clauses: usize,
    seen_by_edges: usize,
    is_impossible: bool,
    conflicts: u32,
    restarts: u64,
    /// Learnt clauses at the next tidying; the first is due at once.
    clause_limit: usize,
    pub effort: Effort,
    pub decisions: usize,
    /// The events in one propagation after which each is checked for a cycle, and the cycles found.
    pub cycle_patience: usize,
    pub cycles: usize,
}

impl Solver {
    pub fn new() -> Self {
        let mut solver = Self {
            trail: Trail::default(),
            clauses: Clauses::default(),
            edges: Edges::default(),
            activity: Activity::default(),
            analysis: Analysis::default(),
            seen_by_clauses: 0,
            seen_by_edges: 0,
            is_impossible: false,
            conflicts: 0,
            restarts: 0,
            clause_limit: 0,
            effort: 0,
            decisions: 0,
            cycle_patience: SUSPICIOUSLY_MANY_EVENTS,
            cycles: 0,
        };
        solver.integer(0, 0);
        solver
    }

    fn add_variable(&mut self, lower: i64, upper: i64, priority: Option<f64>) -> Integer {
        let integer = self.trail.add_variable(lower as i32, upper as i32);
        self.clauses.add_variable();
        self.edges.add_variable();
        self.activity.add_variable(priority.map(|priority| (integer, priority)));
        integer
    }

    /// The limits lie between 0 and 10⁹.
    pub fn integer(&mut self, lower: i64, upper: i64) -> Integer {
        self.add_variable(lower, upper, None)
    }

    /// A yes-or-no variable. The priority is between 0 and 1.
    pub fn choice(&mut self, priority: f64) -> Literal {
        self.add_variable(0, 1, Some(priority)).at_least(1)
    }

    /// At least one of the literals holds. Only without decisions.
    pub fn clause(&mut self, literals: impl IntoIterator<Item = Literal>) {
        let mut open: Vec<Literal> = Vec::new();
        for literal in literals {
            if self.trail.is_true(literal) || open.contains(&!literal) {
                return;
            }
            if !self.trail.is_false(literal) && !open.contains(&literal) {
                open.push(literal);
            }
        }
        match open[..] {
            [] => self.is_impossible = true,
            [only] => self.is_impossible |= self.trail.set(only, Reason::Decision).is_err(),
            _ => drop(self.clauses.add(&open, 0, 0)),
        }
    }

    /// If the condition holds, `later ≥ earlier + lag`. Only without decisions.
    pub fn difference(&mut self, condition: Literal, [earlier, later]: [Integer; 2], lag: i64) {
        if self.trail.lower(earlier) + lag > self.trail.upper(later) {
            self.clause([!condition]);
        } else if !self.trail.is_false(condition) && self.trail.upper(earlier) + lag > self.trail.lower(later) {
            self.is_impossible |= self.edges.add(&mut self.trail, condition, [earlier, later], lag as i32).is_err();
        }
    }

    pub fn bytes(&self) -> usize {
        // Vectors that grow by doubling hold up to twice their length.
        2 * (self.clauses.bytes() + self.edges.bytes() + self.trail.bytes())
    }

    pub fn conflicts(&self) -> usize {
        self.conflicts as usize
    }

    pub fn undo_to(&mut self, level: usize) {
        self.trail.undo_to(level, |literal| self.activity.release(literal));
        self.seen_by_clauses = self.seen_by_clauses.min(self.trail.events.len());
        self.seen_by_edges = self.seen_by_edges.min(self.trail.events.len());
    }

    /// Searches until the next restart at most.
    pub fn search(&mut self, propagator: &mut impl Propagator) -> Outcome {
        self.restarts += 1;
        let last_conflict = self.conflicts + RESTART_CONFLICTS * luby(self.restarts);
        while !self.is_impossible {
            if let Err(conflict) = self.propagate(propagator) {
                self.learn(conflict);
            } else if self.conflicts >= last_conflict {
                self.undo_to(0);
                return Outcome::Restarted;
            } else if self.trail.level() == 0 && self.clauses.learnt >= self.clause_limit {
                self.tidy();
            } else if !self.decide() {
                return Outcome::Solution;
            }
        }
        Outcome::Impossible
    }

    fn tidy(&mut self) {
        self.clauses.tidy(&self.trail, self.clause_limit / 2);
        self.edges.forget_settled(&self.trail);
        self.clause_limit = (self.clause_limit + CLAUSE_LIMIT_STEP).max(FIRST_CLAUSE_LIMIT);
    }

    fn decide(&mut self) -> bool {
        let Some(decision) = self.activity.next_decision(&self.trail) else { return false };
        self.decisions += 1;
        self.trail.begin_level();
        self.trail.set(decision, Reason::Decision).is_ok()
    }

    /// The cheap constraints first.
    fn propagate(&mut self, propagator: &mut impl Propagator) -> Result<(), Conflict> {
        let began = self.seen_by_edges;
        loop {
            let by_clauses = self.seen_by_clauses;
            let by_edges = self.seen_by_edges;
            if let Some(&event) = self.trail.events.get(by_clauses) {
                self.seen_by_clauses += 1;
                self.effort += 8 + self.clauses.propagate(&mut self.trail, event)?;
            } else if by_edges < by_clauses {
                self.seen_by_edges += 1;
                self.propagate_edges(by_edges, by_edges - began >= self.cycle_patience)?;
            } else {
                self.effort += propagator.propagate(&mut self.trail)?;
                if self.trail.events.len() == by_edges {
                    return Ok(());
                }
            }
        }
    }

    fn propagate_edges(&mut self, event: usize, suspects_cycle: bool) -> Result<(), Conflict> {
        if self.trail.is_latest(event) {
            if suspects_cycle {
                self.edges.check_for_cycle(&mut self.trail, event).inspect_err(|_| self.cycles += 1)?;
            }
            let moved = self.trail.events[event].literal.integer;
            self.effort += self.edges.propagate(&mut self.trail, moved)?;
        }
        Ok(())
    }

    fn learn(&mut self, conflict: Conflict) {
        self.conflicts += 1;
        let mut sources = Sources { trail: &self.trail, edges: &self.edges, clauses: &mut self.clauses };
        let Some(nogood) = self.analysis.learn(conflict, &mut sources, &mut self.activity, self.conflicts) else {
            return self.is_impossible = true;
        };
        self.activity.age();
        self.undo_to(nogood.level);
        let clause = &self.analysis.clause;
        self.effort += 30 * clause.len();
        let reason = if clause.len() == 1 {
            Reason::Decision
        } else {
            self.clauses.add(clause, nogood.levels_spanned, self.conflicts)
        };
        let is_asserted = self.trail.set(clause[0], reason).is_ok();
        debug_assert!(is_asserted, "a learnt clause has one open literal");
    }
}

/// 1, 1, 2, 1, 1, 2, 4, ...
fn luby(mut position: u64) -> u32 {
    while !(position + 1).is_power_of_two() {
        position -= (1 << position.ilog2()) - 1;
    }
    (position.div_ceil(2)).min(64) as u32
}

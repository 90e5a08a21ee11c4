//! Evidence from CaDiCaL: a refutation of the checker's own formula for "some plan scores more".

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Instant;

use rustsat::solvers::{ControlSignal, Solve, SolverResult, Terminate};
use rustsat::types::{Clause, Lit};
use rustsat_cadical::CaDiCaL;

use super::goal::{Backed, Goal};
use super::parameters::{BASE, BYTES_PER_CLAUSE, BYTES_PER_PROOF_NUMBER, LARGEST_PROOF, SINGLE_DIGIT, TOP_DIGIT};
use super::trace::Trace;
use crate::certificate::check::{Clauses, Facts, Meter, formula};
use crate::certificate::{Evidence, Radix, Refutation};

enum Answer {
    Refuted(Vec<i32>),
    Satisfied,
    /// It was told to stop, or another bound has overtaken it.
    Unknown,
    OutOfMemory,
    /// No file may hold so long a proof.
    TooLong,
}

/// Aims at the score if the solver proved that, and otherwise halves the gap again and again.
pub(super) fn prove(goal: &Goal, facts: &Facts, until: Instant) {
    let mut least = goal.score;
    let mut is_hopeful = goal.is_proved;
    while least < goal.bound() && !goal.should_stop(until) {
        let bound = if is_hopeful { least } else { least + (goal.bound() - least) / 2 };
        is_hopeful = false;
        let radix = radix(facts, bound);
        let give_up = |reason: &str| log::warn!("the refutation of a score above {bound} is given up: {reason}");
        let Ok(clauses) = formula(facts, bound, radix) else {
            return log::info!("a formula for a score above {bound} would be too large for a certificate");
        };
        log::debug!("refuting a score above {bound}: {} clauses, {radix:?}", clauses.len());
        match solve(goal, &clauses, bound, until) {
            Ok(Answer::Refuted(lemmas)) => {
                let refutation = Refutation { radix, lemmas };
                if let Err(refusal) = clauses.refute(&refutation, &mut Meter::new(refutation.lemmas.len())) {
                    return log::warn!("the checker refuses CaDiCaL's proof: {refusal}");
                }
                goal.keep(Backed { bound, evidence: Evidence::Refutation(refutation) });
            }
            Ok(Answer::Satisfied) => least = bound + 1,
            Ok(Answer::Unknown) => return,
            Ok(Answer::OutOfMemory) => return give_up("it has filled its share of the memory; raise --memory-limit"),
            Ok(Answer::TooLong) => return give_up("its proof would pass the limit on a file's size"),
            Err(error) => return log::warn!("CaDiCaL failed: {error}"),
        }
    }
}

/// Short times get a single digit, which propagates best. Long ones get as few more as keep the top digit small.
fn radix(facts: &Facts, bound: i64) -> Radix {
    let mut low_digits = 0;
    let slack = facts.first_bound() - bound;
    let latest = facts.reachable().map(|target| target.deadline.min(facts.soonest(target) + slack)).max().unwrap_or(0);
    let mut top = latest.max(slack);

    while top > if low_digits == 0 { SINGLE_DIGIT } else { TOP_DIGIT } && low_digits < 6 {
        top /= BASE;
        low_digits += 1;
    }
    Radix { base: BASE, low_digits }
}

fn solve(goal: &Goal, clauses: &Clauses, bound: i64, until: Instant) -> Result<Answer, Box<dyn std::error::Error>> {
    let Some(room) = goal.refutation_memory.checked_sub(BYTES_PER_CLAUSE * clauses.len()) else {
        return Ok(Answer::OutOfMemory);
    };
    // Declared first, so that it is dropped last: the solver may still speak to its tracer while it is taken down.
    let handle;
    let mut solver = CaDiCaL::default();
    let size = Arc::new(AtomicUsize::new(0));
    // Bounded variable addition brings steps that unit propagation cannot check.
    solver.set_option("factor", 0)?;
    handle = solver.connect_proof_tracer(Trace::new(clauses.len(), size.clone()), true);
    for (index, clause) in clauses.iter().enumerate() {
        if index % 4096 == 0 && goal.should_stop(until) {
            return Ok(Answer::Unknown);
        }
        solver.add_clause(converted(clause)?)?;
    }
    let most = LARGEST_PROOF.min(room / BYTES_PER_PROOF_NUMBER);
    let watched = size.clone();
    solver.attach_terminator(move || {
        match goal.should_stop(until) || goal.bound() <= bound || watched.load(Relaxed) > most {
            true => ControlSignal::Terminate,
            false => ControlSignal::Continue,
        }
    });
    let result = solver.solve()?;
    let size = size.load(Relaxed);
    log::debug!("CaDiCaL's proof has {size} numbers");
    Ok(match result {
        SolverResult::Unsat => solver.proof_tracer_mut(&handle).lemmas().map_or(Answer::Unknown, Answer::Refuted),
        SolverResult::Sat => Answer::Satisfied,
        SolverResult::Interrupted if size > LARGEST_PROOF => Answer::TooLong,
        SolverResult::Interrupted if size > most => Answer::OutOfMemory,
        SolverResult::Interrupted => Answer::Unknown,
    })
}

fn converted(clause: &[i32]) -> Result<Clause, rustsat::types::TypeError> {
    clause.iter().map(|&literal| Lit::from_ipasir(literal)).collect()
}

#[cfg(test)]
pub fn is_satisfiable(clauses: &Clauses) -> bool {
    let mut solver = CaDiCaL::default();
    solver.set_option("factor", 0).unwrap();
    for clause in clauses.iter() {
        solver.add_clause(converted(clause).unwrap()).unwrap();
    }
    solver.solve().unwrap() == SolverResult::Sat
}

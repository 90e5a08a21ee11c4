//! Which choice to decide next: the one most involved in recent conflicts.

use super::trail::{Integer, Literal, Trail};
use crate::solver::proofs::learning::parameters::ACTIVITY_DECAY;

const ABSENT: u32 = u32::MAX;

#[derive(Default)]
pub struct Activity {
    scores: Vec<f64>,
    /// The side that each variable last took; `None` for one that is never decided.
    phases: Vec<Option<Literal>>,
    /// A binary heap of variables, and each variable's place in it.
    heap: Vec<u32>,
    places: Vec<u32>,
    bump: f64,
}

impl Activity {
    /// A choice starts out false, and is decided in the order of `priority` until conflicts say otherwise.
    pub fn add_variable(&mut self, choice: Option<(Integer, f64)>) {
        self.scores.push(choice.map_or(0.0, |(_, priority)| priority));
        self.phases.push(choice.map(|(integer, _)| integer.at_most(0)));
        self.places.push(ABSENT);
        self.bump = 1.0;
        if let Some((integer, _)) = choice {
            self.release(integer.at_most(0));
        }
    }

    /// Makes an undone choice available again, to be decided the same way.
    #[inline]
    pub fn release(&mut self, literal: Literal) {
        let variable = literal.integer.variable();
        let Some(phase) = &mut self.phases[variable] else { return };
        *phase = literal;
        if self.places[variable] == ABSENT {
            self.heap.push(variable as u32);
            self.rise(self.heap.len() - 1);
        }
    }

    #[inline]
    pub fn reward(&mut self, literal: Literal) {
        let variable = literal.integer.variable();
        self.scores[variable] += self.bump;
        if self.places[variable] != ABSENT {
            self.rise(self.places[variable] as usize);
        }
    }

    pub fn age(&mut self) {
        self.bump /= ACTIVITY_DECAY;
        if self.bump > 1e100 {
            for score in &mut self.scores {
                *score *= 1e-100;
            }
            self.bump *= 1e-100;
        }
    }

    pub fn next_decision(&mut self, trail: &Trail) -> Option<Literal> {
        loop {
            let variable = self.pop()?;
            if let Some(phase) = self.phases[variable].filter(|&phase| !trail.is_true(phase) && !trail.is_false(phase))
            {
                return Some(phase);
            }
        }
    }

    fn score_at(&self, place: usize) -> f64 {
        self.scores[self.heap[place] as usize]
    }

    fn put(&mut self, variable: u32, place: usize) {
        self.heap[place] = variable;
        self.places[variable as usize] = place as u32;
    }

    fn rise(&mut self, mut place: usize) {
        let variable = self.heap[place];
        let score = self.score_at(place);
        while place > 0 && self.score_at((place - 1) / 2) < score {
            self.put(self.heap[(place - 1) / 2], place);
            place = (place - 1) / 2;
        }
        self.put(variable, place);
    }

    fn pop(&mut self) -> Option<usize> {
        let top = *self.heap.first()? as usize;
        let last = self.heap.pop()?;
        self.places[top] = ABSENT;
        if self.heap.is_empty() {
            return Some(top);
        }
        let mut place = 0;
        while 2 * place + 1 < self.heap.len() {
            let left = 2 * place + 1;
            let child = left + usize::from(left + 1 < self.heap.len() && self.score_at(left + 1) > self.score_at(left));
            self.put(self.heap[child], place);
            place = child;
        }
        self.heap[place] = last;
        self.rise(place);
        Some(top)
    }
}

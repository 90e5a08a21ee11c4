//! Clauses that hold for some schedule if any plan scores more than a bound. One function for each family.

use std::collections::HashMap;

use super::Facts;
use super::clauses::{Clauses, FALSE, Literal, TRUE};
use super::meter::Refusal;
use super::numbers::{Number, Numbers};
use crate::certificate::evidence::Radix;
use crate::problem::{Final, Time};

/// What a trimmed schedule allows an object.
#[derive(Clone, Copy)]
struct Window {
    latest: Time,
    /// How many of its copies can each be of use.
    purposes: usize,
}

struct Object {
    position: usize,
    made: Literal,
    /// The start of its first copy.
    first: Number,
    /// For each line.
    copies: Vec<LineCopy>,
}

struct LineCopy {
    is_there: Literal,
    start: Number,
}

/// A number that is at least what some finals lose against their earliest deliveries.
#[derive(Clone)]
struct Loss {
    number: Number,
    most: i64,
}

/// "`later` is at least `earlier` plus `lag`".
#[derive(PartialEq, Eq, Hash)]
struct Gap {
    earlier: Number,
    later: Number,
    lag: Time,
}

struct Formula<'facts> {
    facts: &'facts Facts<'facts>,
    /// The finals together may lose this much.
    slack: i64,
    numbers: Numbers,
    gaps: HashMap<Gap, Literal>,
}

/// A proof refers to clauses by number, so their order is part of the format.
pub fn formula(facts: &Facts, bound: i64, radix: Radix) -> Result<Clauses, Refusal> {
    let slack = facts.first_bound() - bound.max(facts.empty_score() - 1) - 1;
    let numbers = Numbers { clauses: Clauses::new(), radix };
    let mut formula = Formula { facts, slack, numbers, gaps: HashMap::new() };
    if slack < 0 {
        formula.clause(&[])?;
    } else {
        let objects = formula.objects()?;
        formula.production(&objects)?;
        formula.score(&objects)?;
    }
    Ok(formula.numbers.clauses)
}

fn windows(facts: &Facts, slack: i64) -> Vec<Window> {
    let instance = facts.instance;
    let mut windows = vec![Window { latest: -1, purposes: 0 }; instance.object_count()];
    for target in facts.reachable() {
        let due = target.deadline.min(facts.soonest(target) + slack);
        windows[target.object] = Window { latest: due - facts.lead(target, instance.line_count() - 1), purposes: 1 };
    }
    for &user in instance.order().iter().rev() {
        let most_copies = if instance.transport_time(user) == 0 { 1 } else { instance.line_count() };
        windows[user].purposes = windows[user].purposes.min(most_copies);
        let Window { latest, purposes } = windows[user];
        for &need in instance.dependencies(user) {
            windows[need].latest = windows[need].latest.max(latest - facts.production(need));
            windows[need].purposes += purposes;
        }
    }
    windows
}

impl Formula<'_> {
    /// By position. An object whose window is empty is never made.
    fn objects(&mut self) -> Result<Vec<Option<Object>>, Refusal> {
        let mut objects = Vec::new();
        for (position, window) in windows(self.facts, self.slack).into_iter().enumerate() {
            let is_present = self.facts.earliest[position] <= window.latest;
            objects.push(if is_present { Some(self.object(position, window)?) } else { None });
        }
        Ok(objects)
    }

    fn production(&mut self, objects: &[Option<Object>]) -> Result<(), Refusal> {
        let present: Vec<&Object> = objects.iter().flatten().collect();
        for (index, user) in present.iter().enumerate() {
            for &need in self.facts.instance.dependencies(user.position) {
                match &objects[need] {
                    Some(part) => self.supply(part, user)?,
                    None => self.clause(&[-user.made])?,
                }
            }
            for other in &present[..index] {
                self.no_overlap(other, user)?;
            }
        }
        Ok(())
    }

    fn score(&mut self, objects: &[Option<Object>]) -> Result<(), Refusal> {
        let mut losses = Vec::new();
        for target in self.facts.reachable() {
            losses.push(self.loss(target, objects[target.object].as_ref())?);
        }
        self.sum(&losses)?;
        Ok(())
    }

    fn clause(&mut self, clause: &[Literal]) -> Result<(), Refusal> {
        self.numbers.clauses.add(clause)
    }

    /// A new variable that can only be true if all these literals are.
    fn implying(&mut self, literals: &[Literal]) -> Result<Literal, Refusal> {
        let variable = self.numbers.clauses.declare(1)?;
        for &literal in literals {
            self.clause(&[-variable, literal])?;
        }
        Ok(variable)
    }

    /// The literal for a [`Gap`], which is made only once.
    fn gap(&mut self, earlier: &Number, later: &Number, lag: Time) -> Result<Literal, Refusal> {
        let gap = Gap { earlier: earlier.clone(), later: later.clone(), lag };
        if let Some(&known) = self.gaps.get(&gap) {
            return Ok(known);
        }
        let literal = self.implying(&[])?;
        self.numbers.clauses.grow(64)?;
        self.numbers.require(literal, &[(1, earlier), (-1, later)], lag)?;
        self.gaps.insert(gap, literal);
        Ok(literal)
    }

    /// If it is made, some copy is the first. With one purpose, that is the only one.
    fn object(&mut self, position: usize, window: Window) -> Result<Object, Refusal> {
        let earliest = self.facts.earliest[position];
        let made = self.implying(&[])?;
        let first = self.numbers.number(earliest, window.latest)?;
        let mut copies: Vec<LineCopy> = Vec::new();
        let mut some_is_first = vec![-made];
        for _ in 0..self.facts.instance.line_count() {
            let is_there = self.implying(&[made])?;
            if window.purposes <= 1 {
                for other in &copies {
                    self.clause(&[-is_there, -other.is_there])?;
                }
                some_is_first.push(is_there);
                copies.push(LineCopy { is_there, start: first.clone() });
            } else {
                let start = self.numbers.number(earliest, window.latest)?;
                self.numbers.require(TRUE, &[(1, &first), (-1, &start)], 0)?;
                let starts_first = self.gap(&start, &first, 0)?;
                some_is_first.push(self.implying(&[is_there, starts_first])?);
                copies.push(LineCopy { is_there, start });
            }
        }
        self.clause(&some_is_first)?;
        Ok(Object { position, made, first, copies })
    }

    /// Each copy of the user has a copy of the part in time. With flat transport, a carried part may as well be the first.
    fn supply(&mut self, part: &Object, user: &Object) -> Result<(), Refusal> {
        let rules = self.facts.rules;
        let production = self.facts.production(part.position);
        let transport = self.facts.instance.transport_time(part.position);
        let follows = self.gap(&part.first, &user.first, production)?;
        self.clause(&[-user.made, part.made])?;
        self.clause(&[-user.made, follows])?;
        for (line, copy) in user.copies.iter().enumerate() {
            let mut ways = vec![-copy.is_there];
            let sources = if rules.is_flat() { line..line + 1 } else { 0..part.copies.len() };
            for source in sources {
                let supplier = &part.copies[source];
                let lag = production + rules.travel(transport, source, line);
                let is_in_time = self.gap(&supplier.start, &copy.start, lag)?;
                ways.push(self.implying(&[supplier.is_there, is_in_time])?);
            }
            if rules.is_flat() {
                ways.push(self.gap(&part.first, &copy.start, production + rules.least_travel(transport))?);
            }
            self.clause(&ways)?;
        }
        Ok(())
    }

    fn no_overlap(&mut self, one: &Object, other: &Object) -> Result<(), Refusal> {
        for (copy, rival) in one.copies.iter().zip(&other.copies) {
            let is_before = self.gap(&copy.start, &rival.start, self.facts.production(one.position))?;
            let is_after = self.gap(&rival.start, &copy.start, self.facts.production(other.position))?;
            self.clause(&[-copy.is_there, -rival.is_there, is_before, is_after])?;
        }
        Ok(())
    }

    /// A final is missed and loses all its gain, or some copy ships on time and loses its delay.
    fn loss(&mut self, target: &Final, object: Option<&Object>) -> Result<Loss, Refusal> {
        let soonest = self.facts.soonest(target);
        let best_gain = self.facts.gain(target, soonest);
        let may_miss = best_gain <= self.slack;
        let most = if may_miss { best_gain } else { self.slack.min(target.deadline - soonest) };
        let loss = self.numbers.number(0, most)?;
        let missed = if may_miss { self.implying(&[])? } else { FALSE };
        self.numbers.require(missed, &[(-1, &loss)], best_gain)?;
        let mut ways = vec![missed];
        if let Some(object) = object {
            for (line, copy) in object.copies.iter().enumerate() {
                let ships = self.implying(&[copy.is_there])?;
                let lead = self.facts.lead(target, line);
                self.numbers.require(ships, &[(1, &copy.start)], lead - target.deadline)?;
                self.numbers.require(ships, &[(1, &copy.start), (-1, &loss)], lead - soonest)?;
                ways.push(ships);
            }
            // These two follow from the others, but hold before a line is chosen.
            let least_lead = self.facts.lead(target, object.copies.len() - 1);
            self.numbers.require(-missed, &[(1, &object.first), (-1, &loss)], least_lead - soonest)?;
            self.clause(&[missed, object.made])?;
        }
        self.clause(&ways)?;
        Ok(Loss { number: loss, most })
    }

    /// Added up by halves. No sum may pass the slack, which is what says that the score beats the bound.
    fn sum(&mut self, losses: &[Loss]) -> Result<Loss, Refusal> {
        match losses {
            [] => return Ok(Loss { number: self.numbers.number(0, 0)?, most: 0 }),
            [only] => return Ok(only.clone()),
            _ => {}
        }
        let middle = losses.len() / 2;
        let first = self.sum(&losses[..middle])?;
        let second = self.sum(&losses[middle..])?;
        let most = self.slack.min(first.most + second.most);
        let total = self.numbers.number(0, most)?;
        self.numbers.require(TRUE, &[(1, &first.number), (1, &second.number), (-1, &total)], 0)?;
        Ok(Loss { number: total, most })
    }
}

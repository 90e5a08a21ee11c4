//! What is known of one final: how soon it can be delivered, and how much a plan can score that has it on time.

use std::rc::Rc;

use super::chain::chain;
use super::conditional::{Outcome, solve_under};
use super::enough::solve_until;
use super::explanation::MissedFinal;
use super::figure::Figure;
use super::insertion::best_insertion;
use super::played::Played;
use crate::problem::{Conditions, Error, Final, Instance, Plan, Rules, Step, Time, limits, play};
use crate::solver::gate::Progress;
use crate::solver::portfolio::{Options, Solution};

pub struct Prospects {
    /// Among the instance's finals.
    position: usize,
    target: Final,
    /// No plan delivers it before the first, and some plan at the second.
    earliest: Time,
    soonest_known: Option<Time>,
    /// The best plan for it alone, once that has been asked for.
    alone: Option<Plan>,
    /// The best plan known that has it on time, and a bound for all such plans.
    on_time: Option<Rc<Played>>,
    bound: i64,
}

impl Prospects {
    pub fn new(position: usize, target: Final, earliest: Time) -> Self {
        Self { position, target, earliest, soonest_known: None, alone: None, on_time: None, bound: i64::MAX }
    }

    /// Learns from a plan for the whole instance, whichever question it came from.
    pub fn hear(&mut self, played: &Rc<Played>) {
        let delivery = played.deliveries[self.position];
        if delivery.is_on_time() && self.on_time.as_ref().is_none_or(|known| played.score > known.score) {
            self.on_time = Some(played.clone());
            self.note_delivery(delivery.time);
        }
    }

    fn note_delivery(&mut self, time: Option<Time>) {
        self.soonest_known = self.soonest_known.into_iter().chain(time).min();
    }

    pub fn can_be_on_time(&self) -> Option<bool> {
        if self.earliest > self.target.deadline { Some(false) } else { self.on_time.as_ref().map(|_| true) }
    }

    /// Of the range that is open, in points. A tick of its delivery counts as one.
    pub fn width(&self, own_bound: i64, empty_score: i64) -> i64 {
        match (&self.on_time, self.soonest_known) {
            (Some(known), _) => self.bound.min(own_bound) - known.score,
            (None, None) => i64::MAX,
            (None, Some(_)) if self.earliest <= self.target.deadline => own_bound - empty_score + 1,
            // No instance has a deadline beyond the limit, so no solve can say more.
            (None, Some(_)) if self.earliest > limits::NUMBER => 0,
            (None, Some(soonest)) => soonest - self.earliest,
        }
    }

    /// Looks for its soonest delivery, but only until that is on time. The plan returned is for the whole instance.
    pub fn work_alone(&mut self, instance: &Instance, own_best: &Plan, options: Options) -> Result<Solution, Error> {
        let rules = options.rules;
        let start = self.alone.take().unwrap_or_else(|| on_the_last_line(instance, self.target.object));
        self.note_delivery(self.delivery_in(instance, rules, &start)?);
        // The value makes even a delivery at this deadline worth more than none.
        let deadline = self.soonest_known.unwrap_or(limits::NUMBER).min(limits::NUMBER);
        let alone = instance.changed(vec![Final { deadline, value: 1, ..self.target }], instance.line_count());
        let delivery_for = |score: i64| deadline + 1 - (score - rules.bonus()).max(0);
        let is_on_time = |progress: &Progress| delivery_for(progress.score) <= self.target.deadline.min(deadline);
        let options = Options { warm_start: Some(start.clone()), ..options };
        let mut solution = solve_until(&alone, &options, &mut (), is_on_time)?;
        self.earliest = self.earliest.max(delivery_for(solution.bound));
        if delivery_for(solution.score) > deadline {
            solution.plan = start;
        }
        let delivery = self.delivery_in(instance, rules, &solution.plan)?;
        self.note_delivery(delivery);
        self.alone = Some(solution.plan.clone());
        if delivery.is_some_and(|time| time <= self.target.deadline) {
            solution.plan = best_insertion(instance, rules, &self.conditions(instance)?, &solution.plan, own_best)?;
        }
        Ok(solution)
    }

    /// Solves the instance with this final required.
    pub fn work_required(&mut self, instance: &Instance, options: Options) -> Result<Option<Solution>, Error> {
        let options = Options { warm_start: self.on_time.as_ref().map(|known| known.plan.clone()), ..options };
        let Outcome::Met(solution) = solve_under(instance, &self.conditions(instance)?, &options, &mut ())? else {
            return Ok(None);
        };
        self.bound = self.bound.min(solution.bound);
        Ok(Some(*solution))
    }

    pub fn conclude(
        &self,
        instance: &Instance,
        rules: Rules,
        own_best: &Played,
        own_bound: i64,
    ) -> Result<MissedFinal, Error> {
        let object = instance.id(self.target.object).to_owned();
        let mut missed = MissedFinal {
            object: object.clone(),
            deadline: self.target.deadline,
            can_be_on_time: self.can_be_on_time(),
            earliest_delivery: Figure { least: self.earliest, most: self.soonest_known },
            chain: Vec::new(),
            cost: None,
            plan: None,
            displaces: Vec::new(),
            also_makes: Vec::new(),
        };
        if let Some(known) = &self.on_time {
            missed.cost =
                Some(Figure::between(own_best.score.saturating_sub(self.bound).max(0), own_bound - known.score));
            missed.plan = Some(known.plan.clone());
            missed.displaces = own_best.on_time_unlike(known, instance);
            missed.also_makes = known.on_time_unlike(own_best, instance);
            missed.also_makes.retain(|other| *other != object);
        } else if let Some(alone) = &self.alone {
            missed.chain = chain(instance, &play(instance, alone, rules)?, self.position);
        }
        Ok(missed)
    }

    fn conditions(&self, instance: &Instance) -> Result<Conditions, Error> {
        Conditions::new(instance, [instance.id(self.target.object)], [])
    }

    fn delivery_in(&self, instance: &Instance, rules: Rules, plan: &Plan) -> Result<Option<Time>, Error> {
        Ok(play(instance, plan, rules)?.deliveries[self.position].time)
    }
}

/// An object and all its ancestors, one after another.
fn on_the_last_line(instance: &Instance, object: usize) -> Plan {
    let mut is_needed = vec![false; instance.object_count()];
    is_needed[object] = true;
    for &user in instance.order().iter().rev() {
        for &need in instance.dependencies(user) {
            is_needed[need] |= is_needed[user];
        }
    }
    let line = instance.line_count() - 1;
    instance.order().iter().filter(|&&object| is_needed[object]).map(|&object| Step { object, line }).collect()
}

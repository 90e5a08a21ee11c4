//! Asking all questions within one time limit. Each gets a first turn, and the rest goes to the widest ranges.

use std::collections::HashMap;
use std::rc::Rc;
use std::time::{Duration, Instant};

use super::differences::Differences;
use super::explanation::Explanation;
use super::figure::Figure;
use super::finals::Prospects;
use super::parameters::{FIRST_TURNS_SHARE, OPTIMUM_SHARE, SHORTEST_TURN, TURN_GROWTH};
use super::played::Played;
use super::scenario::Scenario;
use crate::problem::{Error, Instance, Plan};
use crate::solver::gate::Fault;
use crate::solver::portfolio::{Engine, Options, Solution, Stop, solve};
use crate::solver::presolve::{earliest_deliveries, own_time_bound};
use crate::units::Real;

/// Says why the best plan misses the finals that it does, what lines and later deadlines are worth, and how it
/// differs from `plan`. Every figure is exact, or a range from a played plan to a valid bound.
///
/// The time limit is for all solves together. Each has the whole portfolio, so `engine`, `only` and `gap` are not used.
///
/// # Errors
/// As for [`solve`](crate::solve), or if `plan` is not valid.
pub fn explain(instance: &Instance, plan: Option<&Plan>, options: &Options) -> Result<Explanation, Error> {
    let began = options.began.unwrap_or_else(Instant::now);
    let options = &Options { engine: Engine::Auto, only: Vec::new(), gap: 0, ..options.clone() };
    let given = plan.map(|plan| Played::new(instance, options.rules, plan.clone())).transpose()?;
    let mut inquiry = Inquiry::new(instance, options, options.deadline(began))?;
    for start in plan.into_iter().chain(&options.warm_start) {
        inquiry.offer(start.clone())?;
    }
    inquiry.ask(Question::Optimum, inquiry.time_left().mul_f64(OPTIMUM_SHARE))?;
    while let Some((question, turn)) = inquiry.next_turn() {
        inquiry.ask(question, turn)?;
    }
    let explanation = inquiry.conclude(given, began)?;
    if explanation.figures().any(|figure| figure.most.is_some_and(|most| most < figure.least)) {
        return Err(Error::refuted("bound", "a plan from one solve beats the bound of another; please report this"));
    }
    Ok(explanation)
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Question {
    Optimum,
    /// By its position among the scenarios.
    Scenario(usize),
    /// How soon the final at this position can be delivered, and what requiring it costs.
    Alone(usize),
    Required(usize),
}

struct Inquiry<'run> {
    instance: &'run Instance,
    options: &'run Options,
    deadline: Instant,
    best: Rc<Played>,
    bound: i64,
    scenarios: Vec<Scenario>,
    /// For every final, since a better plan may miss others.
    finals: Vec<Prospects>,
    /// For each question that has had a turn. `None` if further turns would add nothing.
    spent: HashMap<Question, Option<Duration>>,
    faults: Vec<Fault>,
}

impl<'run> Inquiry<'run> {
    fn new(instance: &'run Instance, options: &'run Options, deadline: Instant) -> Result<Self, Error> {
        let rules = options.rules;
        let earliest = earliest_deliveries(instance, rules);
        let prospects = |position: usize| Prospects::new(position, instance.finals()[position], earliest[position]);
        Ok(Self {
            instance,
            options,
            deadline,
            best: Rc::new(Played::new(instance, rules, Plan::least(instance, rules))?),
            bound: own_time_bound(instance, rules),
            scenarios: Scenario::all(instance),
            finals: (0..instance.final_count()).map(prospects).collect(),
            spent: HashMap::new(),
            faults: Vec::new(),
        })
    }

    fn time_left(&self) -> Duration {
        self.deadline.saturating_duration_since(Instant::now())
    }

    /// Every plan for the instance may serve every question.
    fn offer(&mut self, plan: Plan) -> Result<(), Error> {
        let played = Rc::new(Played::new(self.instance, self.options.rules, plan)?);
        for prospects in &mut self.finals {
            prospects.hear(&played);
        }
        if played.score > self.best.score {
            self.best = played;
        }
        Ok(())
    }

    fn missed(&self) -> impl Iterator<Item = usize> {
        (0..self.finals.len()).filter(|&position| !self.best.deliveries[position].is_on_time())
    }

    /// Each with the points by which an answer would narrow the ranges.
    fn open_questions(&self) -> Vec<(Question, f64)> {
        let mut open = Vec::new();
        for (position, scenario) in self.scenarios.iter().enumerate() {
            open.push((Question::Scenario(position), scenario.width().real()));
        }
        let empty_score = self.options.rules.empty_score(self.finals.len());
        for position in self.missed() {
            let prospects = &self.finals[position];
            let is_possible = prospects.can_be_on_time() == Some(true);
            let question = if is_possible { Question::Required(position) } else { Question::Alone(position) };
            open.push((question, prospects.width(self.bound, empty_score).real()));
        }
        let differences = open.iter().filter(|(question, _)| !matches!(question, Question::Alone(_))).count();
        open.push((Question::Optimum, (self.bound - self.best.score).real() * (1 + differences).real()));
        open.retain(|(question, width)| *width > 0.0 && self.spent.get(question) != Some(&None));
        open
    }

    fn next_turn(&self) -> Option<(Question, Duration)> {
        let left = self.time_left();
        if left.is_zero() || self.options.cancellation.is_cancelled() {
            return None;
        }
        let open = self.open_questions();
        let new: Vec<_> = open.iter().filter(|(question, _)| !self.spent.contains_key(question)).collect();
        // Among equals, the earliest in the list comes first.
        if let Some(&&(question, _)) = new.iter().rev().max_by(|first, second| first.1.total_cmp(&second.1)) {
            let turn = left.mul_f64(FIRST_TURNS_SHARE / new.len().real());
            return Some((question, turn.max(SHORTEST_TURN).min(left)));
        }
        let spent = |question: &Question| self.spent[question].unwrap_or_default().max(SHORTEST_TURN);
        let urgency = |(question, width): &(Question, f64)| width / spent(question).as_secs_f64();
        let &(question, _) = open.iter().max_by(|first, second| urgency(first).total_cmp(&urgency(second)))?;
        let turn = TURN_GROWTH * spent(&question);
        // A rest that is shorter than this turn would serve no later one.
        Some((question, if open.len() == 1 || 2 * turn > left { left } else { turn }))
    }

    fn ask(&mut self, question: Question, turn: Duration) -> Result<(), Error> {
        let began = Instant::now();
        let options = Options {
            time_limit: turn,
            began: Some(began),
            // Another turn should not repeat the search of the last.
            seed: self.options.seed.wrapping_add(self.spent.len() as u64),
            warm_start: None,
            ..self.options.clone()
        };
        let solution = self.solve(question, options)?;
        let may_go_on =
            solution.as_ref().is_some_and(|solution| matches!(solution.stop, Stop::TimeLimit | Stop::Interrupted));
        if let Some(solution) = solution {
            solution.wait_for_threads_until(self.deadline);
            self.faults.extend(solution.faults);
            self.offer(solution.plan)?;
        }
        self.share_bounds();
        let before = self.spent.get(&question).copied().flatten().unwrap_or_default();
        self.spent.insert(question, may_go_on.then(|| before + began.elapsed()));
        Ok(())
    }

    /// The solution's plan is one for the instance as it is.
    fn solve(&mut self, question: Question, options: Options) -> Result<Option<Solution>, Error> {
        let instance = self.instance;
        let id = |position: usize| instance.id(instance.finals()[position].object);
        let seconds = options.time_limit.as_secs_f64();
        let announce = |subject: String| log::info!("solving {subject}, for up to {seconds:.1} s");
        match question {
            Question::Optimum => {
                announce("the instance as it is".to_owned());
                let solution = solve(instance, &Options { warm_start: Some(self.best.plan.clone()), ..options })?;
                self.bound = self.bound.min(solution.bound);
                Ok(Some(solution))
            }
            Question::Scenario(position) => {
                let scenario = &mut self.scenarios[position];
                announce(format!("with {}", scenario.name()));
                let solution = scenario.work(instance, &self.best.plan, options)?;
                if scenario.is_easier_than(instance) {
                    self.bound = self.bound.min(solution.bound);
                }
                Ok(Some(solution))
            }
            Question::Alone(position) => {
                announce(format!("for {} alone", id(position)));
                self.finals[position].work_alone(instance, &self.best.plan, options).map(Some)
            }
            Question::Required(position) => {
                announce(format!("with {} required", id(position)));
                self.finals[position].work_required(instance, options)
            }
        }
    }

    fn share_bounds(&mut self) {
        for scenario in self.scenarios.iter_mut().filter(|scenario| !scenario.is_easier_than(self.instance)) {
            scenario.offer_bound(self.bound);
        }
    }

    fn conclude(mut self, given: Option<Played>, began: Instant) -> Result<Explanation, Error> {
        let Self { instance, bound, .. } = self;
        let rules = self.options.rules;
        let best = self.best.clone();
        let missed = self.missed().map(|position| self.finals[position].conclude(instance, rules, &best, bound));
        let missed = missed.collect::<Result<_, _>>()?;
        let changes = self.scenarios.drain(..).map(|scenario| scenario.conclude(instance, rules, &best, bound));
        Ok(Explanation {
            plan: best.plan.clone(),
            optimum: Figure::between(best.score, bound),
            missed,
            changes: changes.collect::<Result<_, _>>()?,
            differences: given.map(|given| Differences::new(instance, rules, &given, &best, bound)).transpose()?,
            elapsed: began.elapsed(),
            faults: self.faults,
            instance: instance.clone(),
            options: self.options.clone(),
        })
    }
}

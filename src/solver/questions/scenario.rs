//! One change of the factory or its deadlines, and what is known of the optimum after it.

use super::explanation::Change;
use super::figure::Figure;
use super::parameters::LATER_PERCENTS;
use super::played::Played;
use crate::problem::{Error, Final, Instance, Plan, Rules, Step, limits};
use crate::solver::portfolio::{Options, Solution, solve};
use crate::solver::presolve::own_time_bound;

pub struct Scenario {
    lines: usize,
    later_percent: u32,
    /// Both are for the changed instance.
    best: Option<Played>,
    bound: i64,
}

impl Scenario {
    /// One more line, one fewer, and later deadlines, as far as an instance can have them.
    pub fn all(instance: &Instance) -> Vec<Self> {
        let lines = instance.line_count();
        let new = |lines: usize, later_percent: u32| Self { lines, later_percent, best: None, bound: i64::MAX };
        let other_lines = [lines + 1, lines - 1].into_iter().filter(|lines| (1..=limits::LINES).contains(lines));
        other_lines.map(|lines| new(lines, 0)).chain(LATER_PERCENTS.map(|percent| new(lines, percent))).collect()
    }

    pub fn name(&self) -> String {
        name(self.lines, self.later_percent)
    }

    /// If so, its optimum is no lower than the instance's. Otherwise it is no higher.
    pub fn is_easier_than(&self, instance: &Instance) -> bool {
        self.lines >= instance.line_count()
    }

    /// The points between its best plan and its bound.
    pub fn width(&self) -> i64 {
        self.best.as_ref().map_or(i64::MAX, |best| self.bound - best.score)
    }

    pub fn offer_bound(&mut self, bound: i64) {
        self.bound = self.bound.min(bound);
    }

    /// Starts from the instance's own best plan, unless an earlier turn has found a better one.
    /// The plan returned is one for the instance as it is.
    pub fn work(&mut self, instance: &Instance, own_best: &Plan, options: Options) -> Result<Solution, Error> {
        let changed = self.changed(instance, options.rules);
        let carried = on_other_lines(own_best, instance.line_count(), self.lines);
        let start = self.offer(Played::new(&changed, options.rules, carried)?).plan.clone();
        let rules = options.rules;
        let mut solution = solve(&changed, &Options { warm_start: Some(start), ..options })?;
        self.offer(Played::new(&changed, rules, solution.plan.clone())?);
        self.offer_bound(solution.bound);
        solution.plan = on_other_lines(&solution.plan, self.lines, instance.line_count());
        Ok(solution)
    }

    /// `own_best` and `own_bound` are those of the instance as it is.
    pub fn conclude(
        mut self,
        instance: &Instance,
        rules: Rules,
        own_best: &Played,
        own_bound: i64,
    ) -> Result<Change, Error> {
        let changed = self.changed(instance, rules);
        let carried = Played::new(&changed, rules, on_other_lines(&own_best.plan, instance.line_count(), self.lines))?;
        let gain_of_same_plan = (self.later_percent > 0).then_some(carried.score - own_best.score);
        let best = self.best.take().filter(|best| best.score > carried.score).unwrap_or(carried);
        let least = best.score - own_bound;
        let most = self.bound - own_best.score;
        let is_easier = self.is_easier_than(instance);
        Ok(Change {
            lines: self.lines,
            later_percent: self.later_percent,
            optimum: Figure::between(best.score, self.bound),
            gain: if is_easier { Figure::between(least.max(0), most) } else { Figure::between(least, most.min(0)) },
            gain_of_same_plan,
            makes: best.on_time_unlike(own_best, instance),
            drops: own_best.on_time_unlike(&best, instance),
            plan: best.plan,
        })
    }

    /// It is made afresh for each use, since a copy of a large instance takes much memory.
    fn changed(&mut self, instance: &Instance, rules: Rules) -> Instance {
        let put_off = |&target: &Final| {
            let delay = (target.deadline * i64::from(self.later_percent) + 99) / 100;
            Final { deadline: (target.deadline + delay).min(limits::NUMBER), ..target }
        };
        let changed = instance.changed(instance.finals().iter().map(put_off).collect(), self.lines);
        self.offer_bound(own_time_bound(&changed, rules));
        changed
    }

    /// Returns the best so far.
    fn offer(&mut self, played: Played) -> &Played {
        let better = self.best.take().filter(|best| best.score >= played.score);
        self.best.insert(better.unwrap_or(played))
    }
}

impl Change {
    /// As in `4 lines` or `deadlines 10% later`.
    pub fn name(&self) -> String {
        name(self.lines, self.later_percent)
    }
}

fn name(lines: usize, later_percent: u32) -> String {
    match (lines, later_percent) {
        (1, 0) => "1 line".to_owned(),
        (_, 0) => format!("{lines} lines"),
        _ => format!("deadlines {later_percent}% later"),
    }
}

/// Each step keeps its distance from the warehouse, or goes to the first line if there is none so far away.
fn on_other_lines(plan: &Plan, lines_before: usize, lines: usize) -> Plan {
    plan.steps().iter().map(|&step| Step { line: (step.line + lines).saturating_sub(lines_before), ..step }).collect()
}

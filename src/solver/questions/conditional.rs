//! Solving under conditions. Forbidden finals are taken out of the instance, and required ones get a reward.

use std::time::{Duration, Instant};

use super::enough::solve_until;
use super::insertion::best_insertion;
use super::relay::{Allowed, Relay};
use crate::problem::{Conditions, Error, Final, Instance, Plan, Rules, play, score};
use crate::solver::gate::{Fault, Progress, Source};
use crate::solver::portfolio::{Observer, Options, Solution, Stop, solve_observed};
use crate::solver::presolve::own_time_bound;
use crate::units::Count;

/// All rewards together. The engines have room for this beside the largest values of an instance.
const MOST_REWARDS: i64 = 1 << 46;

/// How a solve under conditions has ended.
#[derive(Clone, Debug)]
pub enum Outcome {
    /// The plan meets the conditions, and the bound holds for all plans that do.
    Met(Box<Solution>),
    /// There is no such plan, or none was found.
    Unmet(Unmet),
}

/// A run that has ended without a plan that meets its conditions.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Unmet {
    /// Who proved that no plan meets them. `None` if that is still open.
    pub proved_by: Option<Source>,
    /// Why the run ended.
    pub stop: Stop,
    /// How long it took.
    pub elapsed: Duration,
    /// As [`Solution::faults`].
    pub faults: Vec<Fault>,
}

impl Unmet {
    /// One sentence that says which of the two it is.
    pub fn message(&self, conditions: &Conditions) -> String {
        let seconds = self.elapsed.as_secs_f64();
        let Some(source) = self.proved_by else {
            let ending = format!("{seconds:.2} s, stop: {}", self.stop);
            return format!("unknown: no plan was found in which {conditions}, but there may be one; {ending}");
        };
        let caveat = if source.rests_on_tolerances() { ", resting on HiGHS's tolerances" } else { "" };
        format!("impossible: there is no plan in which {conditions}; proved by {source}{caveat}, {seconds:.2} s")
    }
}

/// Like [`solve_observed`], among the plans that meet the conditions. Scores are those of the instance as it is.
/// The observer hears only of plans that meet them. A warm start that does not is used as a hint.
///
/// # Errors
/// As for [`solve`](crate::solve), or if the conditions name something that is not a final of this instance.
pub fn solve_under(
    instance: &Instance,
    conditions: &Conditions,
    options: &Options,
    observer: &mut dyn Observer,
) -> Result<Outcome, Error> {
    if conditions.is_empty() {
        return Ok(Outcome::Met(solve_observed(instance, options, observer)?.into()));
    }
    let conditions = &Conditions::new(instance, conditions.required(), conditions.forbidden())?;
    let rules = options.rules;
    let began = options.began.unwrap_or_else(Instant::now);
    let given = options.warm_start.clone().unwrap_or_default();
    score(instance, &given, rules)?;
    let allowed = Allowed::new(instance, conditions);
    let mut options = Options { began: Some(began), warm_start: None, ..options.clone() };
    if conditions.required().any(|id| allowed.instance.find(id).is_none()) {
        let proved_by = Some(Source::Start);
        return Ok(Outcome::Unmet(Unmet {
            proved_by,
            stop: Stop::Proved,
            elapsed: began.elapsed(),
            faults: Vec::new(),
        }));
    }

    let mut start = allowed.part_of(&given);
    let mut source = if given.steps().is_empty() { Source::Start } else { Source::WarmStart };
    let mut faults = Vec::new();
    if !meets(&allowed.instance, rules, conditions, &start) {
        let witness = match find_witness(&allowed.instance, conditions, &options, observer)? {
            Outcome::Met(witness) => witness,
            unmet @ Outcome::Unmet(_) => return Ok(unmet),
        };
        witness.wait_for_threads_until(options.deadline(began));
        start = best_insertion(&allowed.instance, rules, conditions, &witness.plan, &start)?;
        source = witness.plan_source;
        faults = witness.faults;
    }

    // With this reward, no plan that misses a required final is as good as the start.
    let reward = own_time_bound(&allowed.instance, rules) - score(&allowed.instance, &start, rules)? + 1;
    let (rewarded, rewards) = with_rewards(&allowed.instance, conditions, reward);
    let mut relay = Relay::new(instance, &allowed, conditions, rules, rewards, observer);
    relay.start_from(&start, source)?;
    options.warm_start = Some(start);
    let solution = solve_observed(&rewarded, &options, &mut relay)?;
    Ok(Outcome::Met(relay.conclude(solution, faults).into()))
}

fn meets(instance: &Instance, rules: Rules, conditions: &Conditions, plan: &Plan) -> bool {
    play(instance, plan, rules).is_ok_and(|playback| conditions.are_met_by(instance, &playback))
}

/// Also returns the sum of the rewards. A reward that has to be cut down leaves every bound valid.
fn with_rewards(instance: &Instance, conditions: &Conditions, reward: i64) -> (Instance, i64) {
    let count = conditions.required().count().signed();
    let reward = reward.min(MOST_REWARDS / count.max(1));
    let mut finals = instance.finals().to_vec();
    for target in finals.iter_mut().filter(|target| conditions.requires(instance, target.object)) {
        target.value += reward;
    }
    (instance.changed(finals, instance.line_count()), count * reward)
}

/// Looks for any plan that has the required finals on time. The others are left out, which makes this far easier.
fn find_witness(
    instance: &Instance,
    conditions: &Conditions,
    options: &Options,
    clock: &mut dyn Observer,
) -> Result<Outcome, Error> {
    let rules = options.rules;
    let required = instance.finals().iter().filter(|target| conditions.requires(instance, target.object));
    let finals: Vec<Final> = required.map(|&target| Final { value: 0, ..target }).collect();
    let most_slack: i64 = finals.iter().map(|target| target.deadline).sum();
    let (alone, rewards) = with_rewards(&instance.changed(finals, instance.line_count()), conditions, most_slack + 1);
    let least_if_met = rewards + alone.final_count().signed() * rules.bonus();
    let is_settled =
        |progress: &Progress| progress.bound < least_if_met || meets(&alone, rules, conditions, &progress.plan);
    let solution = solve_until(&alone, &Options { favours_bound: false, ..options.clone() }, clock, is_settled)?;
    if meets(&alone, rules, conditions, &solution.plan) {
        return Ok(Outcome::Met(solution.into()));
    }
    let proved_by = (solution.bound < least_if_met).then_some(solution.bound_source);
    let stop = match solution.stop {
        _ if proved_by.is_some() => Stop::Proved,
        Stop::Proved => Stop::Finished,
        stop => stop,
    };
    Ok(Outcome::Unmet(Unmet { proved_by, stop, elapsed: solution.elapsed, faults: solution.faults }))
}

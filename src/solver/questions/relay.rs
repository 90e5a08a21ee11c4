//! Telling a run on the changed instance in the terms of the true one.

use std::sync::Arc;
use std::time::Duration;

use crate::problem::{Conditions, Error, Instance, Plan, Rules, Step, play, score};
use crate::solver::gate::{Fault, Milestone, Progress, Source, relative_gap};
use crate::solver::portfolio::{Observer, Solution, Stop};

/// An instance without the forbidden finals, and without everything that needs one of them.
pub struct Allowed {
    pub instance: Instance,
    /// Each object's position in the true instance.
    original: Vec<usize>,
}

impl Allowed {
    pub fn new(instance: &Instance, conditions: &Conditions) -> Self {
        let mut is_barred = vec![false; instance.object_count()];
        for object in conditions.forbidden().filter_map(|id| instance.find(id)) {
            is_barred[object] = true;
        }
        for &object in instance.order() {
            is_barred[object] |= instance.dependencies(object).iter().any(|&need| is_barred[need]);
        }
        let original: Vec<usize> = (0..is_barred.len()).filter(|&object| !is_barred[object]).collect();
        let keeps_all = original.len() == is_barred.len();
        Self { instance: if keeps_all { instance.clone() } else { instance.restricted(&original) }, original }
    }

    /// The allowed steps of a plan for the true instance.
    pub fn part_of(&self, plan: &Plan) -> Plan {
        let renumbered = |&step: &Step| Some(Step { object: self.original.binary_search(&step.object).ok()?, ..step });
        plan.steps().iter().filter_map(renumbered).collect()
    }

    fn true_plan(&self, plan: &Plan) -> Plan {
        plan.steps().iter().map(|&step| Step { object: self.original[step.object], ..step }).collect()
    }
}

/// Plays each new plan on the true instance, and passes on only those that meet the conditions.
pub struct Relay<'run> {
    instance: &'run Instance,
    allowed: &'run Allowed,
    conditions: &'run Conditions,
    rules: Rules,
    /// How much more such a plan scores in the run than on the true instance.
    surplus: i64,
    observer: &'run mut dyn Observer,
    best: Progress,
    plan_source: Source,
    /// The score in the run of the latest plan that was looked at.
    last_heard: i64,
    history: Vec<Milestone>,
}

impl<'run> Relay<'run> {
    pub fn new(
        instance: &'run Instance,
        allowed: &'run Allowed,
        conditions: &'run Conditions,
        rules: Rules,
        rewards: i64,
        observer: &'run mut dyn Observer,
    ) -> Self {
        let surplus = rewards - rules.empty_score(instance.final_count() - allowed.instance.final_count());
        let source = Source::Start;
        let plan = Arc::default();
        Self {
            instance,
            allowed,
            conditions,
            rules,
            surplus,
            observer,
            best: Progress {
                elapsed: Duration::ZERO,
                score: i64::MIN,
                bound: i64::MAX,
                relative_gap: 1.0,
                source,
                plan,
            },
            plan_source: source,
            last_heard: i64::MIN,
            history: Vec::new(),
        }
    }

    /// The plan is one for the allowed instance, and meets the conditions.
    pub fn start_from(&mut self, plan: &Plan, source: Source) -> Result<(), Error> {
        // The Hash Code judge wants at least one step.
        let least = Plan::least(&self.allowed.instance, self.rules);
        let plan = self.allowed.true_plan(if plan.steps().is_empty() { &least } else { plan });
        self.best.score = score(self.instance, &plan, self.rules)?;
        self.best.plan = Arc::new(plan);
        self.plan_source = source;
        Ok(())
    }

    fn empty_score(&self) -> i64 {
        self.rules.empty_score(self.instance.final_count())
    }

    fn consider(&mut self, plan: &Plan, source: Source) {
        let plan = self.allowed.true_plan(plan);
        let Ok(playback) = play(self.instance, &plan, self.rules) else { return };
        if playback.score > self.best.score && self.conditions.are_met_by(self.instance, &playback) {
            self.best.score = playback.score;
            self.best.plan = Arc::new(plan);
            self.plan_source = source;
        }
    }

    /// `faults` are those of an earlier solve in the same run.
    pub fn conclude(self, solution: Solution, faults: Vec<Fault>) -> Solution {
        let score = self.best.score;
        let bound = solution.bound - self.surplus;
        let stop = match solution.stop {
            _ if score == bound => Stop::Proved,
            Stop::Proved => Stop::Finished,
            stop => stop,
        };
        let is_own_plan = score == solution.score - self.surplus && solution.plan_source != Source::WarmStart;
        let empty_score = self.empty_score();
        let solution = Solution {
            plan: Arc::unwrap_or_clone(self.best.plan),
            score,
            bound,
            conditions: self.conditions.clone(),
            plan_source: if is_own_plan { solution.plan_source } else { self.plan_source },
            relative_gap: relative_gap(score, bound, empty_score),
            stop,
            faults: [faults, solution.faults].concat(),
            history: self.history,
            empty_score,
            ..solution
        };
        self.observer.on_solution(&solution);
        solution
    }
}

impl Observer for Relay<'_> {
    fn on_progress(&mut self, progress: &Progress) {
        let before = (self.best.score, self.best.bound);
        if progress.score > self.last_heard {
            self.last_heard = progress.score;
            self.consider(&progress.plan, progress.source);
        }
        self.best.bound = progress.bound - self.surplus;
        if (self.best.score, self.best.bound) == before {
            return;
        }
        self.best.elapsed = progress.elapsed;
        self.best.source = if self.history.is_empty() { self.plan_source } else { progress.source };
        self.best.relative_gap = relative_gap(self.best.score, self.best.bound, self.empty_score());
        self.history.push(Milestone::from(&self.best));
        self.observer.on_progress(&self.best);
    }

    fn on_tick(&mut self) {
        self.observer.on_tick();
    }
}

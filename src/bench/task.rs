//! Solving or certifying one instance, wherever the study's runner says.

use std::path::Path;

use serde::Deserialize;

use super::child::Child;
use super::runner::Runner;
use crate::certify::certify_observed;
use crate::kept::Played;
use crate::problem::{Error, Plan};
use crate::solve::{Options, solve};
use crate::study::Subject;

/// The fields of `solve --json` that a row needs.
#[derive(Deserialize)]
pub struct Answer {
    pub stop: String,
    pub score: i64,
    pub bound: i64,
    pub seconds: f64,
    pub relaxation: String,
}

pub struct Task<'run> {
    pub subject: &'run Subject<'run>,
    pub options: &'run Options,
    pub start: Option<&'run Plan>,
    /// Where the plan or the certificate goes.
    pub output: &'run Path,
}

impl Task<'_> {
    pub fn solve(&self, runner: &Runner) -> Result<Answer, Error> {
        if *runner == Runner::Threads {
            return self.solve_here();
        }
        let only = self.options.only.join(",");
        let choice = if only.is_empty() { ["--engine", self.options.engine.name()] } else { ["--only", &only] };
        Child { task: self, runner, subcommand: "solve", flags: &choice }.run()
    }

    pub fn certify(&self, runner: &Runner) -> Result<(), Error> {
        if *runner == Runner::Threads {
            certify_observed(&self.subject.instance, &self.own_options(), Some(self.output), &mut ())?;
        } else {
            Child { task: self, runner, subcommand: "certify", flags: &[] }.run::<serde_json::Value>()?;
        }
        Ok(())
    }

    fn own_options(&self) -> Options {
        Options { warm_start: self.start.cloned(), began: None, ..self.options.clone() }
    }

    fn solve_here(&self) -> Result<Answer, Error> {
        let solution = solve(&self.subject.instance, &self.own_options())?;
        self.subject.kept(self.output).keep_better(&Played { plan: solution.plan.clone(), score: solution.score })?;
        // The next instance is to have the memory and the cores to itself.
        solution.wait_for_threads();
        Ok(Answer {
            stop: solution.stop.to_string(),
            score: solution.score,
            bound: solution.bound,
            seconds: solution.elapsed.as_secs_f64(),
            relaxation: solution.bound_source.to_string(),
        })
    }
}

//! Solving or certifying one instance, wherever the study's runner says.

use std::path::Path;

use serde::de::{DeserializeOwned, IgnoredAny};

use super::child::Child;
use super::options::BenchOptions;
use super::runner::Runner;
use crate::problem::{Error, Plan, Played};
use crate::solver::{Options, Summary, certify_observed, solve};
use crate::study::results::Subject;

pub struct Task<'run> {
    pub subject: &'run Subject<'run>,
    pub options: &'run BenchOptions,
    pub start: Option<&'run Plan>,
    /// Where the plan or the certificate goes.
    pub output: &'run Path,
}

impl Task<'_> {
    pub fn solve(&self) -> Result<Summary, Error> {
        if self.options.runner != Runner::Threads {
            return self.run_child("solve");
        }
        let solution = solve(&self.subject.instance, &self.own_options())?;
        self.subject.kept(self.output).keep_better(&Played { plan: solution.plan.clone(), score: solution.score })?;
        // The next instance is to have the memory and the cores to itself.
        solution.wait_for_threads();
        Ok(solution.summary())
    }

    pub fn certify(&self) -> Result<(), Error> {
        if self.options.runner != Runner::Threads {
            return self.run_child::<IgnoredAny>("certify").map(drop);
        }
        certify_observed(&self.subject.instance, &self.own_options(), Some(self.output), &mut ()).map(drop)
    }

    fn own_options(&self) -> Options {
        Options { warm_start: self.start.cloned(), began: None, ..self.options.solving.clone() }
    }

    fn run_child<Answer: DeserializeOwned>(&self, subcommand: &str) -> Result<Answer, Error> {
        let Self { subject, output, .. } = self;
        Child { runner: &self.options.runner, subcommand, subject, options: &self.own_options(), output }.run()
    }
}

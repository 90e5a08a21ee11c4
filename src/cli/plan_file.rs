//! The file that holds a run's best plan. It never gets worse, whoever else writes to it.

use std::borrow::Cow;

use super::output::OutputFile;
use crate::problem::format::read_text;
use crate::{Conditions, Error, Instance, Plan, Rules, play};

pub struct PlanFile<'run> {
    output: &'run OutputFile,
    instance: &'run Instance,
    rules: Rules,
    conditions: Conditions,
    /// What the file held when it was last read or written, so that it is not played again.
    text: Option<String>,
    /// `None` if that is no plan for the instance.
    score: Option<i64>,
    /// Whether it is one that does not meet the conditions.
    is_in_breach: bool,
}

impl<'run> PlanFile<'run> {
    pub fn new(output: &'run OutputFile, instance: &'run Instance, rules: Rules) -> Self {
        Self {
            output,
            instance,
            rules,
            conditions: Conditions::default(),
            text: None,
            score: None,
            is_in_breach: false,
        }
    }

    /// For a run under conditions, which must not replace a plan that was made without them.
    pub fn under(self, conditions: &Conditions) -> Self {
        Self { conditions: conditions.clone(), ..self }
    }

    /// Refuses a file whose plan, as last seen, does not meet the conditions.
    pub fn check(&self) -> Result<(), Error> {
        if !self.is_in_breach {
            return Ok(());
        }
        let cause =
            "this holds a plan that does not meet the conditions, and would be lost; choose another output file";
        Err(Error::input(cause).or_in_file(self.output.given().display()))
    }

    pub fn output(&self) -> &OutputFile {
        self.output
    }

    /// The score of the plan in the file, as last seen.
    pub fn score(&self) -> Option<i64> {
        self.score
    }

    /// Returns the plan in the file, if it is valid and new since the last look.
    pub fn look(&mut self) -> Option<Plan> {
        let text = if self.output.is_replaceable() { read_text(self.output.given()).ok() } else { None };
        if text == self.text {
            return None;
        }
        let content = text.as_deref().filter(|text| !text.is_empty());
        let plan = content.and_then(|text| Plan::parse(text, self.instance, self.rules).ok());
        let playback = plan.as_ref().and_then(|plan| play(self.instance, plan, self.rules).ok());
        self.score = playback.as_ref().map(|playback| playback.score);
        self.is_in_breach = playback.is_some_and(|playback| !self.conditions.are_met_by(self.instance, &playback));
        self.text = text;
        plan.filter(|_| self.score.is_some())
    }

    /// Writes the plan, unless the file holds a better one.
    pub fn save(&mut self, plan: &Plan, score: i64) -> Result<(), Error> {
        let text = plan.to_text(self.instance, self.rules);
        let output = self.output;
        output.update(|| {
            self.look();
            self.check()?;
            let is_needless = self.score > Some(score) || self.text.as_ref() == Some(&text);
            Ok(if is_needless { None } else { Some(Cow::Borrowed(text.as_str())) })
        })?;
        if self.score <= Some(score) {
            self.text = Some(text);
            self.score = Some(score);
        }
        Ok(())
    }
}

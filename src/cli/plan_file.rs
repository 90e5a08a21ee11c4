//! The file that holds a run's best plan. It never gets worse, whoever else writes to it.

use std::borrow::Cow;

use super::output::OutputFile;
use crate::format::read_text;
use crate::{Error, Instance, Plan, Rules, score};

pub struct PlanFile<'run> {
    output: &'run OutputFile,
    instance: &'run Instance,
    rules: Rules,
    /// What the file held when it was last read or written, so that it is not played again.
    text: Option<String>,
    /// `None` if that is no plan for the instance.
    score: Option<i64>,
}

impl<'run> PlanFile<'run> {
    pub fn new(output: &'run OutputFile, instance: &'run Instance, rules: Rules) -> Self {
        Self { output, instance, rules, text: None, score: None }
    }

    pub fn output(&self) -> &OutputFile {
        self.output
    }

    /// The score of the plan in the file, as last seen.
    pub fn score(&self) -> Option<i64> {
        self.score
    }

    /// Returns the plan in the file, if it is new since the last look.
    pub fn look(&mut self) -> Option<Plan> {
        let text = if self.output.is_replaceable() { read_text(self.output.given()).ok() } else { None };
        if text == self.text {
            return None;
        }
        let content = text.as_deref().filter(|text| !text.is_empty());
        let plan = content.and_then(|text| Plan::parse(text, self.instance, self.rules).ok());
        self.score = plan.as_ref().and_then(|plan| score(self.instance, plan, self.rules).ok());
        self.text = text;
        plan
    }

    /// Writes the plan, unless the file holds a better one.
    pub fn save(&mut self, plan: &Plan, score: i64) -> Result<(), Error> {
        let text = plan.to_text(self.instance, self.rules);
        let output = self.output;
        output.update(|| {
            self.look();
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

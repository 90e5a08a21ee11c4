//! A heuristic as a study compares it: with a group of columns for each of its seeds.

use super::row::{PlanResult, Row};

#[derive(Debug)]
pub struct Contender {
    pub name: String,
    pub columns: Vec<Column>,
    /// `None` if its plans come from folders.
    pub command: Option<String>,
}

#[derive(Debug)]
pub struct Column {
    pub name: String,
    /// `None` for a single folder of plans.
    pub seed: Option<u64>,
}

impl Contender {
    pub fn has_seeds(&self) -> bool {
        self.columns.iter().any(|column| column.seed.is_some())
    }

    /// What an earlier command of the same name has left does not count.
    pub fn plan<'row>(&self, row: &'row Row, column: &Column) -> Option<&'row PlanResult> {
        let is_own = |plan: &&PlanResult| plan.execution.as_ref().map(|run| &run.command) == self.command.as_ref();
        row.plan(&column.name).filter(is_own)
    }
}

/// What the table calls one seed of a heuristic that is run.
pub fn run_column(heuristic: &str, seed: u32) -> String {
    format!("{heuristic}#{seed}")
}

pub fn is_run_column(name: &str) -> bool {
    name.rsplit_once('#').is_some_and(|(_, seed)| seed.parse::<u32>().is_ok())
}

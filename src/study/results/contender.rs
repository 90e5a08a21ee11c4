//! A heuristic as a study compares it: with a group of columns for each of its seeds.

use std::collections::BTreeMap;

use super::execution::{Execution, Variant};
use super::plan_result::PlanResult;
use super::row::Row;
use crate::system::files::file_name;

#[derive(Debug)]
pub struct Contender {
    pub name: String,
    pub columns: Vec<Column>,
    /// `None` if its plans come from folders.
    pub variant: Option<Variant>,
}

#[derive(Debug)]
pub struct Column {
    pub name: String,
    /// `None` for a single folder of plans.
    pub seed: Option<u64>,
}

impl Contender {
    /// The heuristics that these rows have results of, each as it was last run. Those with folders come first.
    pub fn saved_in(rows: &[Row]) -> Vec<Self> {
        let mut groups: BTreeMap<(bool, &str), Vec<&PlanResult>> = BTreeMap::new();
        for plan in rows.iter().flat_map(|row| &row.plans) {
            groups.entry((plan.execution.is_some(), name_and_seed(plan).0)).or_default().push(plan);
        }
        groups.into_iter().map(|((_, name), plans)| Self::from_plans(name, plans)).collect()
    }

    /// Every study begins with the first seed, so later seeds may be left over from an earlier version.
    fn from_plans(name: &str, mut plans: Vec<&PlanResult>) -> Self {
        plans.sort_by_key(|plan| name_and_seed(plan).1);
        let of_first_seed = plans.iter().take_while(|plan| plan.heuristic == plans[0].heuristic);
        let runs = of_first_seed.filter_map(|plan| plan.execution.as_ref());
        let variant = runs.max_by_key(|run| file_name(&run.record)).map(|run: &Execution| run.variant.clone());
        plans.retain(|plan| variant.as_ref().is_none_or(|variant| variant.accepts(plan)));
        plans.dedup_by_key(|plan| &plan.heuristic);
        let column = |plan: &PlanResult| Column { name: plan.heuristic.clone(), seed: name_and_seed(plan).1 };
        Self { name: name.to_owned(), columns: plans.into_iter().map(column).collect(), variant }
    }

    pub fn has_seeds(&self) -> bool {
        self.columns.iter().any(|column| column.seed.is_some())
    }

    /// What another version has left does not count, nor a run that other limits would alter.
    pub fn plan<'row>(&self, row: &'row Row, column: &Column) -> Option<&'row PlanResult> {
        let is_own = |plan: &&PlanResult| match &self.variant {
            Some(variant) => variant.accepts(plan),
            None => plan.execution.is_none(),
        };
        row.plan(&column.name).filter(is_own)
    }

    /// Those of its seeds that the row has.
    pub fn plans<'row>(&self, row: &'row Row) -> impl Iterator<Item = &'row PlanResult> {
        self.columns.iter().filter_map(|column| self.plan(row, column))
    }
}

/// What the table calls one seed of a heuristic that is run.
pub fn run_column(heuristic: &str, seed: u32) -> String {
    format!("{heuristic}#{seed}")
}

pub fn is_run_column(name: &str) -> bool {
    name.rsplit_once('#').is_some_and(|(_, seed)| seed.parse::<u32>().is_ok())
}

/// `tabu` and 1 for the run `tabu#1`, and for the folder `tabu/1`.
pub(super) fn name_and_seed(plan: &PlanResult) -> (&str, Option<u64>) {
    let split = plan.heuristic.rsplit_once(if plan.execution.is_some() { '#' } else { '/' });
    let seeded = split.and_then(|(name, seed)| Some((name, Some(seed.parse().ok()?))));
    seeded.unwrap_or((&plan.heuristic, None))
}

//! The names of a study's heuristics, for a table whose headings someone has put in another letter case.

use super::contender::name_and_seed;
use super::row::Row;

/// A heuristic's name, with its command or the way to its folder.
pub struct Spelling {
    pub name: String,
    pub origin: String,
}

/// Columns of the same origin, whose name differs only in letter case, get the name that was given.
pub fn respell(row: &mut Row, spellings: &[Spelling]) {
    for position in 0..row.plans.len() {
        let plan = &row.plans[position];
        let (name, origin) = match &plan.execution {
            Some(run) => (name_and_seed(plan).0, &run.variant.command),
            None => (plan.heuristic.as_str(), &plan.folder),
        };
        if spellings.iter().any(|given| given.name == name) {
            continue;
        }
        let is_same = |given: &&Spelling| {
            (origin.is_empty() || given.origin == *origin) && given.name.to_uppercase() == name.to_uppercase()
        };
        let Some(given) = spellings.iter().find(is_same) else { continue };
        let respelt = format!("{}{}", given.name, &plan.heuristic[name.len()..]);
        if row.plan(&respelt).is_none() {
            row.plans[position].heuristic = respelt;
        }
    }
}

//! All figures of a study: for each instance, for each family, and in all.

use std::path::Path;

use alphanumeric_sort::compare_str;
use serde::Serialize;

use super::figures::{Compared, Figures, Scale};
use super::pairs::{Pair, all_pairs};
use super::standings::Standing;
use super::study::Study;
use crate::solver::relative_gap;
use crate::study::results::{Contender, Row, stem};
use crate::system::files::{file_name, folder_of};

pub struct Comparison<'study> {
    pub contenders: &'study [Contender],
    /// In the order in which they are shown.
    pub rows: Vec<&'study Row>,
    /// Those that have a bound.
    pub instances: Vec<Compared<'study>>,
    pub standings: Vec<Standing>,
    pub families: Vec<Family>,
    pub pairs: Vec<Pair>,
    /// The seconds up to which all runs are followed: the longest limit that any had.
    pub horizon: f64,
}

#[derive(Serialize)]
pub struct Family {
    pub name: String,
    pub heuristics: Vec<Standing>,
}

impl<'study> Comparison<'study> {
    pub fn new(study: &'study Study) -> Self {
        let contenders = &study.contenders[..];
        let mut rows: Vec<&Row> = study.rows.iter().collect();
        for of_one_folder in rows.chunk_by_mut(|first, second| folder(first) == folder(second)) {
            of_one_folder.sort_by(|first, second| compare_str(&first.file, &second.file));
        }
        let has_several_folders = rows.iter().any(|row| folder(row) != folder(rows[0]));
        let mut instances = Vec::new();
        for &row in &rows {
            let Some(outcome) = &row.outcome else { continue };
            let empty_score = study.empty_scores.get(&row.checksum).copied().unwrap_or_default();
            let bound = row.lower_unchecked_bound().unwrap_or(outcome.bound.value);
            let scale = Scale { empty_score, best_known: outcome.score, bound };
            let figures = contenders.iter().map(|contender| Figures::new(contender, row, scale));
            instances.push(Compared {
                row,
                outcome,
                bound,
                open_relative_gap: relative_gap(outcome.score, bound, empty_score),
                family: family(row, has_several_folders),
                figures: figures.collect(),
            });
        }
        let horizon = horizon(contenders, &rows);
        let mut members: Vec<&Compared> = instances.iter().collect();
        let standings = standings_over(contenders, &members, horizon);
        members.sort_by(|first, second| compare_str(&first.family, &second.family));
        let families = members.chunk_by(|first, second| first.family == second.family).map(|members| Family {
            name: members[0].family.clone(),
            heuristics: standings_over(contenders, members, horizon),
        });
        let families = families.collect();
        let pairs = all_pairs(contenders, &instances);
        Self { contenders, rows, instances, standings, families, pairs, horizon }
    }

    pub fn has_seeds(&self) -> bool {
        self.contenders.iter().any(Contender::has_seeds)
    }

    pub fn has_commands(&self) -> bool {
        self.contenders.iter().any(|contender| contender.variant.is_some())
    }

    /// Whether they say anything that the other tables do not.
    pub fn has_families(&self) -> bool {
        (2..self.instances.len()).contains(&self.families.len())
    }
}

fn standings_over(contenders: &[Contender], instances: &[&Compared], horizon: f64) -> Vec<Standing> {
    (0..contenders.len()).map(|position| Standing::new(contenders, position, instances, horizon)).collect()
}

/// A table of format 3 has no limits, and no limit can be drawn, so the longest run stands in for those.
fn horizon(contenders: &[Contender], rows: &[&Row]) -> f64 {
    const NO_LIMIT: f64 = 1e9;
    let limits = contenders.iter().filter_map(|contender| contender.variant.as_ref()?.limit);
    let plans = rows.iter().flat_map(|row| contenders.iter().flat_map(|contender| contender.plans(row)));
    let times = plans.filter_map(|plan| plan.execution.as_ref()?.seconds);
    limits.filter(|&limit| limit < NO_LIMIT).chain(times).fold(0.0, f64::max)
}

fn folder(row: &Row) -> &Path {
    folder_of(Path::new(&row.file))
}

/// What the user has written in a column `family`; or else the folder, if there are several; or else the name's beginning.
fn family(row: &Row, has_several_folders: bool) -> String {
    let mut own_cells = row.others.iter().filter(|(column, _)| column.eq_ignore_ascii_case("family"));
    if let Some((_, given)) = own_cells.find(|(_, text)| !text.trim().is_empty()) {
        return given.trim().to_owned();
    }
    if has_several_folders {
        return folder(row).display().to_string();
    }
    let name = stem(file_name(&row.file));
    // `haul-15x3` is a `haul`, `n50_7` an `n50`, and `i7` an `i`.
    let is_separator = |character: char| !character.is_alphanumeric();
    let before_a_number = name.match_indices(is_separator).find(|(position, separator)| {
        name[position + separator.len()..].starts_with(|character: char| character.is_ascii_digit())
    });
    let beginning = match before_a_number {
        Some((position, _)) => &name[..position],
        None => name.trim_end_matches(|character: char| character.is_ascii_digit()),
    };
    if beginning.is_empty() { "other".to_owned() } else { beginning.to_owned() }
}

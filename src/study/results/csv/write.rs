//! Writing the table in the newest format.

use std::collections::HashSet;

use super::{COLUMNS, FORMAT, PLAN_COLUMNS, RUN_COLUMNS, guarded};
use crate::problem::Error;
use crate::study::results::plan_result::PlanResult;
use crate::study::results::row::{ForeignCells, Row};
use crate::study::results::table::Table;

pub fn write_table(table: &Table) -> Result<String, Error> {
    csv_text(records(table))
}

/// The cells are written as they are.
pub fn csv_text(records: Vec<Vec<String>>) -> Result<String, Error> {
    let failed = |cause: &dyn std::fmt::Display| Error::input(format!("cannot write the results: {cause}"));
    let mut writer = csv::WriterBuilder::new().flexible(true).from_writer(Vec::new());
    for record in records {
        writer.write_record(record).map_err(|cause| failed(&cause))?;
    }
    let bytes = writer.into_inner().map_err(|cause| failed(&cause))?;
    String::from_utf8(bytes).map_err(|cause| failed(&cause))
}

fn records(table: &Table) -> Vec<Vec<String>> {
    let names = |are_runs: bool| {
        let plans = table.rows().iter().flat_map(|row| &row.plans);
        distinct(plans.filter(|plan| plan.execution.is_some() == are_runs).map(|plan| &plan.heuristic))
    };
    let folders = names(false);
    let mut runs = names(true);
    alphanumeric_sort::sort_str_slice(&mut runs);
    let mut own = Vec::from(COLUMNS.map(str::to_owned));
    own.extend(folders.iter().flat_map(|name| PLAN_COLUMNS.map(|column| format!("{name}:{column}"))));
    own.extend(runs.iter().flat_map(|name| RUN_COLUMNS.map(|column| format!("{name}:{column}"))));
    let of_rows = table.rows().iter().flat_map(|row| &row.others);
    let of_notes = table.notes.iter().flat_map(|note| &note.cells);
    let of_notes = of_notes.filter(|(name, text)| !text.is_empty() && !own.contains(name));
    let others = distinct(of_rows.chain(of_notes).map(|(name, _)| name));
    let heading = [&own[..], &others[..]].concat();

    let mut records = table.titles.clone();
    records.push(heading.iter().map(|name| guarded(name)).collect());
    let mut notes = table.notes.iter().peekable();
    for (position, row) in table.rows().iter().enumerate() {
        while let Some(note) = notes.next_if(|note| note.rows_above <= position) {
            records.push(foreign_cells(&note.cells, &heading));
        }
        let mut cells = fixed_cells(row);
        cells.extend(folders.iter().flat_map(|name| plan_cells(row.plan(name))));
        cells.extend(runs.iter().flat_map(|name| run_cells(row.plan(name))));
        records.push(cells.iter().map(|text| guarded(text)).chain(foreign_cells(&row.others, &others)).collect());
    }
    records.extend(notes.map(|note| foreign_cells(&note.cells, &heading)));
    records
}

fn distinct<'name>(names: impl Iterator<Item = &'name String>) -> Vec<String> {
    let mut seen = HashSet::new();
    let mut ordered = Vec::new();
    for name in names {
        if seen.insert(name) {
            ordered.push(name.clone());
        }
    }
    ordered
}

/// Someone else's cells stay as they are, formulas included.
fn foreign_cells(cells: &ForeignCells, columns: &[String]) -> Vec<String> {
    let text = |column: &String| cell(cells.iter().find(|(name, _)| name == column).map(|(_, text)| text));
    columns.iter().map(text).collect()
}

fn cell(value: Option<impl ToString>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}

/// In the order of `PLAN_COLUMNS`.
fn plan_cells(plan: Option<&PlanResult>) -> [String; PLAN_COLUMNS.len()] {
    let Some(plan) = plan else { return Default::default() };
    let status = plan.status.name().to_owned();
    [status, cell(plan.score), cell(plan.gap), cell(plan.relative_gap), plan.folder.clone(), plan.file.clone()]
}

/// In the order of `RUN_COLUMNS`.
fn run_cells(plan: Option<&PlanResult>) -> [String; RUN_COLUMNS.len()] {
    let Some(run) = plan.and_then(|plan| plan.execution.as_ref()) else { return Default::default() };
    let [status, score, gap, relative_gap, ..] = plan_cells(plan);
    [
        status,
        score,
        gap,
        relative_gap,
        cell(run.seconds),
        cell(run.peak_memory),
        run.message.clone(),
        run.variant.command.clone(),
        run.variant.version.clone(),
        cell(run.variant.limit),
        cell(run.variant.memory_limit),
        cell(run.variant.cores),
        run.ending.clone(),
        cell(run.cpu_seconds),
        cell(run.attempts),
        run.record.clone(),
    ]
}

/// In the order of `COLUMNS`.
fn fixed_cells(row: &Row) -> Vec<String> {
    let outcome = row.outcome.as_ref();
    let bound = outcome.map(|outcome| &outcome.bound);
    let other_bound = outcome.and_then(|outcome| outcome.other_bound.as_ref());
    let first_plan = row.plans.iter().find(|plan| plan.execution.is_none());
    let [plan_status, plan_score, plan_gap, plan_relative_gap, ..] = plan_cells(first_plan);
    let cells: [String; COLUMNS.len()] = [
        row.instance.clone(),
        row.status().to_owned(),
        cell(outcome.map(|outcome| outcome.score)),
        cell(bound.map(|bound| bound.value)),
        cell(outcome.map(|outcome| outcome.gap())),
        cell(outcome.map(|outcome| outcome.seconds)),
        cell(outcome.map(|outcome| outcome.relative_gap)),
        plan_status,
        plan_score,
        plan_gap,
        plan_relative_gap,
        row.rules.clone(),
        row.transport.clone(),
        row.checksum.clone(),
        row.error.clone(),
        FORMAT.to_string(),
        row.file.clone(),
        cell(bound.map(|bound| &bound.relaxation)),
        cell(row.certified_bound),
        row.run.version.clone(),
        row.run.engine.clone(),
        row.run.seed.clone(),
        row.run.threads.clone(),
        row.run.time_limit.clone(),
        row.run.memory_limit.clone(),
        cell(first_plan.map(|plan| &plan.heuristic)),
        cell(row.rests_on_tolerances()),
        cell(other_bound.map(|bound| bound.value)),
        cell(other_bound.map(|bound| &bound.relaxation)),
        cell(row.unchecked_bound.as_ref().map(|bound| bound.value)),
        cell(row.unchecked_bound.as_ref().map(|bound| &bound.source)),
    ];
    cells.into()
}

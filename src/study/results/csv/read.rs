//! Finding the headings and the rows in a file. Each row is read under the nearest heading above it.

use super::cells::{Cells, Heading, REQUIRED};
use super::records::{Record, first_record};
use super::{SEPARATORS, row_number};
use crate::problem::Error;
use crate::study::results::spellings::{Spelling, respell};
use crate::study::results::table::{Note, Table};

/// Rows that may stand above the first heading.
const MOST_TITLES: usize = 20;

/// Whether a file in a folder of instances is some table about them.
pub fn is_table(text: &str) -> bool {
    text.trim_start_matches(['\u{feff}', '"']).starts_with("instance") || first_heading(text).is_some()
}

/// Refuses any other file, since saving would replace it.
pub fn read_table(text: &str, spellings: &[Spelling]) -> Result<Table, Error> {
    let mut table = Table::default();
    if text.trim_start_matches('\u{feff}').trim().is_empty() {
        return Ok(table);
    }
    let (start, mut heading) = first_heading(text).ok_or_else(|| refusal(text))?;
    table.titles = titles(&text[..start], heading.separator);
    let mut rest = &text[start..];
    while !rest.is_empty() {
        let at_row = |cause: String| Error::input(cause).at(row_number(&text[..text.len() - rest.len()]));
        let record = first_record(rest, heading.separator);
        let record = record.ok_or_else(|| at_row("the table is damaged: a quote is never closed".to_owned()))?;
        let has_heading_word = record.cells.iter().any(|cell| cell.to_ascii_lowercase().contains("checksum"));
        if has_heading_word && let Some((next, after)) = heading_at(rest) {
            next.check().map_err(at_row)?;
            heading = next;
            rest = after;
        } else {
            add_record(&mut table, &heading, &record, spellings).map_err(at_row)?;
            rest = record.rest;
        }
    }
    Ok(table)
}

fn refusal(text: &str) -> Error {
    let first_row = text.lines().next().unwrap_or_default().to_lowercase();
    let names: Vec<&str> = first_row.split(|mark: char| !mark.is_alphanumeric() && mark != '_').collect();
    let cause = match REQUIRED.into_iter().filter(|name| !names.contains(name)).collect::<Vec<_>>()[..] {
        [name] => format!("not a table that `toliman bench` can use, as it has no column named {name}"),
        _ => "not a table that `toliman bench` wrote".to_owned(),
    };
    Error::input(cause).followed_by("choose another --csv file").at(1)
}

fn add_record(table: &mut Table, heading: &Heading, record: &Record, spellings: &[Spelling]) -> Result<(), String> {
    if says_nothing(&record.cells) {
        return Ok(());
    }
    let cells = Cells::new(heading, &record.cells);
    match cells.row()? {
        Some(mut row) => {
            respell(&mut row, spellings);
            table.push(row);
        }
        None => table.notes.push(Note { rows_above: table.rows().len(), cells: cells.all() }),
    }
    Ok(())
}

/// An empty row, or the one by which a file tells a spreadsheet its separator.
fn says_nothing(cells: &[String]) -> bool {
    let is_blank = |cell: &String| cell.trim().is_empty();
    let names_separator = cells[0].starts_with("sep=") && cells[0].len() <= "sep=;".len();
    (is_blank(&cells[0]) || names_separator) && cells[1..].iter().all(is_blank)
}

/// The heading that the text begins with, and the text after it.
fn heading_at(text: &str) -> Option<(Heading, &str)> {
    SEPARATORS.into_iter().find_map(|separator| {
        let record = first_record(text, separator)?;
        Some((Heading::new(&record.cells, separator)?, record.rest))
    })
}

/// The first heading, and where it begins.
fn first_heading(text: &str) -> Option<(usize, Heading)> {
    let line_starts = text.match_indices(['\r', '\n']).map(|(end, _)| end + 1);
    let starts = [0].into_iter().chain(line_starts).filter(|&start| !text[start..].starts_with(['\r', '\n']));
    starts.take(MOST_TITLES + 1).find_map(|start| Some((start, heading_at(&text[start..])?.0)))
}

fn titles(mut text: &str, separator: char) -> Vec<Vec<String>> {
    let mut titles = Vec::new();
    while !text.is_empty() {
        let whole = || Record { cells: vec![text.trim().to_owned()], rest: "" };
        let record = first_record(text, separator).unwrap_or_else(whole);
        text = record.rest;
        if !says_nothing(&record.cells) {
            titles.push(record.cells);
        }
    }
    titles
}

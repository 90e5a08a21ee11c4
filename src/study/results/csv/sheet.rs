//! Any other CSV file whose first row names its columns.

use super::records::first_record;
use super::{SEPARATORS, row_number, unguarded};
use crate::problem::Error;

pub struct Sheet {
    /// In lower case.
    heading: Vec<String>,
    rows: Vec<(usize, Vec<String>)>,
}

pub struct SheetRow<'sheet> {
    pub number: usize,
    heading: &'sheet [String],
    cells: &'sheet [String],
}

impl Sheet {
    /// Its separator is the one that gives it a column with this name.
    pub fn parse(text: &str, key: &str) -> Result<Self, Error> {
        let heading_with = |separator| {
            let record = first_record(text, separator)?;
            let names: Vec<String> = record.cells.iter().map(|cell| cell.trim().to_lowercase()).collect();
            names.iter().any(|name| name == key).then_some((separator, names, record.rest))
        };
        let found = SEPARATORS.into_iter().find_map(heading_with);
        let (separator, heading, mut rest) =
            found.ok_or_else(|| Error::input(format!("it has no column named {key}")).at(1))?;
        let mut rows = Vec::new();
        let mut number = row_number(&text[..text.len() - rest.len()]);
        while !rest.is_empty() {
            let at_row = |cause: &str| Error::input(cause).at(number);
            let record = first_record(rest, separator).ok_or_else(|| at_row("a quote is never closed"))?;
            if record.cells.iter().skip(heading.len()).any(|cell| !cell.trim().is_empty()) {
                return Err(at_row("the row has more cells than the heading"));
            }
            rows.push((number, record.cells));
            number += row_number(&rest[..rest.len() - record.rest.len()]) - 1;
            rest = record.rest;
        }
        Ok(Self { heading, rows })
    }

    pub fn has_column(&self, name: &str) -> bool {
        self.heading.iter().any(|own| own == name)
    }

    pub fn rows(&self) -> impl Iterator<Item = SheetRow<'_>> {
        self.rows.iter().map(|(number, cells)| SheetRow { number: *number, heading: &self.heading, cells })
    }
}

impl<'sheet> SheetRow<'sheet> {
    /// Empty if there is none.
    pub fn cell(&self, column: &str) -> &'sheet str {
        let cell = self.heading.iter().zip(self.cells).find(|(name, _)| *name == column);
        cell.map_or("", |(_, text)| unguarded(text.trim()))
    }
}

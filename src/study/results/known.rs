//! Bounds that were found elsewhere. Nothing here can check them, so they never make a row optimal.

use std::collections::HashMap;
use std::path::Path;

use super::csv::{Sheet, whole_number};
use super::names::{Entry, stem};
use super::outcome::UncheckedBound;
use super::subject::Subject;
use crate::problem::Error;
use crate::problem::format::read_text;
use crate::system::files::file_name;

/// The first of these that the file has holds its bounds.
const BOUND_COLUMNS: [&str; 2] = ["bound", "optimum"];

/// One row of the file. It may say which content and which rules it is about.
struct Claim {
    value: i64,
    conditions: [String; 3],
}

#[derive(Default)]
pub struct KnownBounds {
    source: String,
    by_name: HashMap<String, Vec<Claim>>,
}

impl KnownBounds {
    /// Refuses a file that is about none of the entries.
    pub fn read(path: &Path, entries: &[Entry]) -> Result<Self, Error> {
        let parse = |text: String| Self::parse(&text, path.display().to_string());
        let known = read_text(path).and_then(parse).map_err(|error| error.in_file(path.display()))?;
        if entries.iter().all(|entry| known.claims(entry).is_empty()) {
            return Err(Error::input("it has no bound for any of these instances").in_file(path.display()));
        }
        Ok(known)
    }

    fn parse(text: &str, source: String) -> Result<Self, Error> {
        let sheet = Sheet::parse(text, "instance")?;
        let column = BOUND_COLUMNS.into_iter().find(|name| sheet.has_column(name));
        let column = column.ok_or_else(|| Error::input("it has no column named bound or optimum").at(1))?;
        let mut by_name: HashMap<String, Vec<Claim>> = HashMap::new();
        for row in sheet.rows().filter(|row| !row.cell(column).is_empty()) {
            let text = row.cell(column);
            let not_whole = || Error::input(format!("the {column} {text} is no whole number")).at(row.number);
            let value = whole_number(text).ok_or_else(not_whole)?;
            let conditions = ["checksum", "rules", "transport"].map(|name| row.cell(name).to_ascii_lowercase());
            by_name.entry(row.cell("instance").to_owned()).or_default().push(Claim { value, conditions });
        }
        Ok(Self { source, by_name })
    }

    /// The lowest, if there are several.
    pub fn of(&self, subject: &Subject) -> Option<UncheckedBound> {
        let [rules, transport] = subject.rules.names();
        let is_about_it = |claim: &&Claim| {
            let mut pairs = claim.conditions.iter().zip([subject.checksum(), rules, transport]);
            pairs.all(|(stated, own)| stated.is_empty() || stated == own)
        };
        let value = self.claims(subject.entry).iter().filter(is_about_it).map(|claim| claim.value).min()?;
        Some(UncheckedBound { value, source: self.source.clone() })
    }

    /// An instance that shares its file's name with another is found only by its path.
    fn claims(&self, entry: &Entry) -> &[Claim] {
        let mut names = vec![entry.path.display().to_string()];
        if entry.name == file_name(&entry.path) {
            names.extend([entry.name.clone(), stem(&entry.name)]);
        }
        names.iter().find_map(|name| self.by_name.get(name)).map_or(&[], Vec::as_slice)
    }
}

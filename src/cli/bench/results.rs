//! The table of results, kept whole on disk after every row.

use std::path::Path;

use super::entries::Entry;
use crate::cli::common::rule_names;
use crate::cli::output::OutputFile;
use crate::format::read_text;
use crate::problem::{Error, Rules};
use crate::report::{BenchRow, read_bench_csv, write_bench_csv};

pub struct Results {
    file: Option<OutputFile>,
    /// All rows of the file, those of other instances and rules too.
    rows: Vec<BenchRow>,
    rule_names: [&'static str; 2],
}

impl Results {
    pub fn open(path: Option<&Path>, entries: &[Entry], rules: Rules) -> Result<Self, Error> {
        let instances = entries.iter().map(|entry| ("an instance", entry.path.as_path()));
        let file = path.map(|path| OutputFile::new(path, instances)).transpose()?;
        let read = |path: &Path| {
            read_text(path).and_then(|text| read_bench_csv(&text)).map_err(|error| error.in_file(path.display()))
        };
        let rows = path.filter(|path| path.is_file()).map(read).transpose()?.unwrap_or_default();
        Ok(Self { file, rows, rule_names: rule_names(rules) })
    }

    fn position(&self, name: &str) -> Option<usize> {
        self.rows.iter().position(|row| row.instance == name && [&row.rules, &row.transport] == self.rule_names)
    }

    pub fn row(&self, entry: &Entry) -> Option<&BenchRow> {
        self.position(&entry.name).map(|position| &self.rows[position])
    }

    /// The saved row, if it holds a result for the file as it is now.
    pub fn finished(&self, entry: &Entry) -> Option<BenchRow> {
        self.row(entry).filter(|row| row.bound.is_some() && row.checksum == entry.checksum()).cloned()
    }

    pub fn record(&mut self, row: BenchRow) -> Result<(), Error> {
        match self.position(&row.instance) {
            Some(position) => self.rows[position] = row,
            None => self.rows.push(row),
        }
        self.file
            .iter()
            .filter(|file| file.is_replaceable())
            .try_for_each(|file| file.write(&write_bench_csv(&self.rows)?))
    }

    /// A pipe or a device gets the table once, at the end.
    pub fn close(&self) -> Result<(), Error> {
        self.file.iter().try_for_each(|file| file.write(&write_bench_csv(&self.rows)?))
    }
}

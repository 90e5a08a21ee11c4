//! A plan saved as a table, whose header says which columns hold the id and the line.

use super::rows::Separator;

const ID_NAMES: [&str; 10] =
    ["id", "object", "object id", "object name", "item", "part", "name", "file", "task", "job"];
const LINE_NAMES: [&str; 7] = ["line", "assembly line", "line id", "line number", "server", "machine", "assembly"];
const ORDER_NAMES: [&str; 5] = ["step", "order", "no", "seq", "sequence"];

pub struct Columns {
    separator: char,
    count: usize,
    id: usize,
    line: usize,
    order: Option<usize>,
}

/// One row's cells for the id and the line, and its step number if the table has those.
pub struct Cells {
    pub id: String,
    pub line: String,
    pub order: Option<u64>,
}

impl Columns {
    /// `None` unless the row names both columns.
    pub fn from_header(row: &str) -> Option<Self> {
        ['\t', ';', ',', ' '].into_iter().find_map(|separator| {
            let names: Vec<String> =
                split(row, separator).iter().map(|name| name.to_lowercase().replace(['_', '-'], " ")).collect();
            // The more telling name wins, since a table of objects may also number its rows under "id".
            let find = |wanted: &[&str]| {
                wanted[1..].iter().chain(&wanted[..1]).find_map(|wanted| names.iter().position(|name| name == wanted))
            };
            let line = names.iter().position(|name| LINE_NAMES.contains(&name.as_str()))?;
            Some(Self { separator, count: names.len(), id: find(&ID_NAMES)?, line, order: find(&ORDER_NAMES) })
        })
    }

    /// `None` for a row that does not fill both columns.
    pub fn cells(&self, row: &str) -> Option<Cells> {
        let cells = split(row, self.separator);
        let filled = |column: usize| cells.get(column).filter(|cell| !cell.is_empty()).cloned();
        let fits = self.separator != ' ' || cells.len() >= self.count;
        let order = self.order.and_then(filled).and_then(|cell| cell.parse().ok());
        Some(Cells { id: filled(self.id)?, line: filled(self.line)?, order }).filter(|_| fits)
    }
}

fn split(row: &str, separator: char) -> Vec<String> {
    let mut cells = Separator::whole_cells(row, separator);
    cells.retain(|cell| separator != ' ' || !cell.is_empty());
    cells
}

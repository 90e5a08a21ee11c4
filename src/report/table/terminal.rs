//! A table in aligned columns.

use std::collections::HashMap;

use super::Table;

const TERMINAL: usize = 80;
const GAP: usize = 2;
/// The first column of a fitted table gives way down to this width, and no other is wider.
const NARROWEST: usize = 20;

impl Table {
    /// With every cell whole.
    pub fn plain(&self) -> String {
        /// One long cell does not widen its column beyond this.
        const WIDEST: usize = 60;
        let rows = self.all_rows();
        self.aligned(&rows, &self.columns(), &widths(&rows, WIDEST))
    }

    /// Long names are shortened, and columns that do not fit go into further blocks.
    pub fn fitted(&self) -> String {
        let mut rows = self.all_rows();
        let spaced: Vec<usize> = widths(&rows, NARROWEST).into_iter().map(|width| GAP + width).collect();
        let blocks = self.blocks(&spaced, GAP + TERMINAL);
        let beside_the_first = |block: &Vec<usize>| block[1..].iter().map(|&column| spaced[column]).sum();
        let first_width = TERMINAL.saturating_sub(blocks.iter().map(beside_the_first).max().unwrap_or(0));
        rows[0] = shortened_apart(&rows[0], NARROWEST);
        for column in self.columns() {
            let cells: Vec<String> = rows[1..].iter().map(|row| row[column].clone()).collect();
            let width = if column == 0 { first_width.max(NARROWEST) } else { NARROWEST };
            for (row, cell) in rows[1..].iter_mut().zip(shortened_apart(&cells, width)) {
                row[column] = cell;
            }
        }
        let widths = widths(&rows, usize::MAX);
        blocks.iter().map(|block| self.aligned(&rows, block, &widths)).collect::<Vec<_>>().join("\n")
    }

    fn all_rows(&self) -> Vec<Vec<String>> {
        [&[self.flat_heading()], &self.rows[..]].concat()
    }

    fn aligned(&self, rows: &[Vec<String>], columns: &[usize], widths: &[usize]) -> String {
        let mut text = String::new();
        for row in rows {
            let padded = |&column: &usize| {
                let cell = &row[column];
                let width = widths[column];
                if self.has_words(column) { format!("{cell:<width$}") } else { format!("{cell:>width$}") }
            };
            text += columns.iter().map(padded).collect::<Vec<_>>().join(&" ".repeat(GAP)).trim_end();
            text += "\n";
        }
        text
    }
}

fn widths(rows: &[Vec<String>], most: usize) -> Vec<usize> {
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0).min(most);
    (0..rows[0].len()).map(width).collect()
}

/// Names lose their middle, since they tend to differ at their ends. Those that would then look alike stay whole.
fn shortened_apart(names: &[String], width: usize) -> Vec<String> {
    let mut originals: HashMap<String, Option<&String>> = HashMap::new();
    for name in names {
        let original = originals.entry(without_middle(name, width)).or_insert(Some(name));
        if *original != Some(name) {
            *original = None;
        }
    }
    let shown = |name: &String| {
        let short = without_middle(name, width);
        if originals[&short].is_some() { short } else { name.clone() }
    };
    names.iter().map(shown).collect()
}

fn without_middle(name: &str, width: usize) -> String {
    let length = name.chars().count();
    if length <= width {
        return name.to_owned();
    }
    let front = width / 3;
    name.chars().take(front).chain(['…']).chain(name.chars().skip(length + front + 1 - width)).collect()
}

//! Tables, for a terminal, for Markdown and for LaTeX. In each, a user's text stays text.

use super::text::printable;

const TERMINAL: usize = 80;
const GAP: usize = 2;
/// The first column of a fitted table gives way down to this width, and no other is wider.
const NARROWEST: usize = 20;

pub struct Table {
    /// The heading comes first.
    rows: Vec<Vec<String>>,
    /// How many columns are set to the left.
    words: usize,
    /// How many columns after the first stay together when the table is broken.
    group: usize,
}

impl Table {
    pub fn new(heading: &[&str], words: usize, rows: impl IntoIterator<Item = Vec<String>>) -> Self {
        let body = rows.into_iter().map(|row| row.iter().take(heading.len()).map(|cell| printable(cell)).collect());
        Self {
            rows: std::iter::once(heading.iter().map(|title| printable(title)).collect()).chain(body).collect(),
            words,
            group: 1,
        }
    }

    pub fn in_groups_of(self, group: usize) -> Self {
        Self { group, ..self }
    }

    fn widths(&self, most: usize) -> Vec<usize> {
        let width =
            |column: usize| self.rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0).min(most);
        (0..self.rows[0].len()).map(width).collect()
    }

    fn aligned(&self, columns: &[usize], widths: &[usize], shown: impl Fn(&str, usize) -> String) -> String {
        let pad = |row: &[String], column: usize| {
            let cell = shown(&row[column], widths[column]);
            let width = widths[column];
            if column < self.words { format!("{cell:<width$}") } else { format!("{cell:>width$}") }
        };
        let render = |row: &Vec<String>| {
            columns.iter().map(|&column| pad(row, column)).collect::<Vec<_>>().join(&" ".repeat(GAP))
        };
        self.rows.iter().map(|row| render(row).trim_end().to_owned() + "\n").collect()
    }

    /// Aligned columns, with every cell whole.
    #[cfg(feature = "cli")]
    pub fn plain(&self) -> String {
        /// One long cell does not widen its column beyond this.
        const WIDEST: usize = 60;
        self.aligned(&(0..self.rows[0].len()).collect::<Vec<_>>(), &self.widths(WIDEST), |cell, _| cell.to_owned())
    }

    /// Long names lose their middle, and columns that do not fit go into further blocks beside the first again.
    pub fn fitted(&self) -> String {
        let mut widths = self.widths(NARROWEST);
        let first = self.widths(TERMINAL)[0];
        let mut blocks = vec![vec![0]];
        let columns = (1..widths.len()).collect::<Vec<_>>();
        let rest =
            |widths: &[usize], columns: &[usize]| columns.iter().map(|&column| GAP + widths[column]).sum::<usize>();
        for group in columns.chunks(self.group) {
            if blocks.last().is_some_and(|block| {
                block.len() > 1 && widths[0] + rest(&widths, &block[1..]) + rest(&widths, group) > TERMINAL
            }) {
                blocks.push(vec![0]);
            }
            if let Some(block) = blocks.last_mut() {
                block.extend(group);
            }
        }
        let room = blocks.iter().map(|block| TERMINAL.saturating_sub(rest(&widths, &block[1..]))).min();
        widths[0] = first.min(room.unwrap_or(TERMINAL));
        blocks.iter().map(|block| self.aligned(block, &widths, without_middle)).collect::<Vec<_>>().join("\n")
    }

    pub fn markdown(&self) -> String {
        let escape = |character: char| {
            if "\\`*_[]<>|&~$".contains(character) { format!("\\{character}") } else { character.to_string() }
        };
        let mut rows = self.escaped(escape, " | ").map(|row| format!("| {row} |\n"));
        let rule: String =
            (0..self.rows[0].len()).map(|column| if column < self.words { "---|" } else { "--:|" }).collect();
        rows.next().into_iter().chain([format!("|{rule}\n")]).chain(rows).collect()
    }

    pub fn latex(&self) -> String {
        let escape = |character| match character {
            '&' | '%' | '$' | '#' | '_' | '{' | '}' => format!("\\{character}"),
            '\\' => "\\textbackslash{}".to_owned(),
            '~' => "\\textasciitilde{}".to_owned(),
            '^' => "\\textasciicircum{}".to_owned(),
            '<' | '>' | '|' => format!("${character}$"),
            // At the start of a row, these would belong to the line break before it.
            '[' | '*' => format!("{{{character}}}"),
            _ => character.to_string(),
        };
        let mut rows = self.escaped(escape, " & ").map(|row| format!("{row} \\\\\n"));
        let columns: String =
            (0..self.rows[0].len()).map(|column| if column < self.words { 'l' } else { 'r' }).collect();
        let heading = rows.next();
        let heading = heading.unwrap_or_default();
        let body = rows.collect::<String>();
        format!("\\begin{{tabular}}{{{columns}}}\n\\hline\n{heading}\\hline\n{body}\\hline\n\\end{{tabular}}\n")
    }

    fn escaped(&self, escape: impl Fn(char) -> String, separator: &str) -> impl Iterator<Item = String> {
        self.rows.iter().map(move |row| {
            row.iter().map(|cell| cell.chars().map(&escape).collect()).collect::<Vec<String>>().join(separator)
        })
    }
}

/// Names tend to differ at their ends.
fn without_middle(cell: &str, width: usize) -> String {
    let length = cell.chars().count();
    let front = width / 3;
    if length <= width {
        cell.to_owned()
    } else {
        cell.chars().take(front).chain(['…']).chain(cell.chars().skip(length + front + 1 - width)).collect()
    }
}

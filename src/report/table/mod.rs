//! Tables, for a terminal, Markdown, LaTeX and HTML. In each, a user's text stays text.

mod html;
mod latex;
mod markdown;
mod terminal;
mod tex;

use std::collections::HashMap;

use super::text::printable;

pub struct Table {
    heading: Vec<String>,
    rows: Vec<Vec<String>>,
    /// How many of the first columns are set to the left, and how many of the last.
    words: usize,
    closing_words: usize,
    /// How many columns say what a row is about. They are repeated when the table is broken.
    keys: usize,
    /// How many of the others stay together then.
    group: usize,
    /// A title above each such group, or none.
    banners: Vec<String>,
    /// By row and column.
    marks: HashMap<(usize, usize), Mark>,
}

/// What a page makes stand out.
#[derive(Clone, Copy)]
pub enum Mark {
    Best,
    Missed,
}

impl Table {
    /// Cells beyond the heading are left out.
    pub fn new(heading: &[&str], words: usize, rows: impl IntoIterator<Item = Vec<String>>) -> Self {
        let body = rows.into_iter().map(|row| row.iter().take(heading.len()).map(|cell| printable(cell)).collect());
        Self {
            heading: heading.iter().map(|title| printable(title)).collect(),
            rows: body.collect(),
            words,
            closing_words: 0,
            keys: 1,
            group: 1,
            banners: Vec::new(),
            marks: HashMap::new(),
        }
    }

    pub fn with_keys(self, keys: usize) -> Self {
        Self { keys, ..self }
    }

    pub fn in_groups_of(self, group: usize) -> Self {
        Self { group, ..self }
    }

    pub fn with_banners<'name>(self, banners: impl Iterator<Item = &'name str>) -> Self {
        Self { banners: banners.map(printable).collect(), ..self }
    }

    pub fn with_closing_words(self, closing_words: usize) -> Self {
        Self { closing_words, ..self }
    }

    /// Each cell is given by its row and column.
    pub fn with_marks(self, mark: Mark, cells: impl IntoIterator<Item = (usize, usize)>) -> Self {
        Self { marks: cells.into_iter().map(|cell| (cell, mark)).collect(), ..self }
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    fn has_words(&self, column: usize) -> bool {
        column < self.words || column + self.closing_words >= self.heading.len()
    }

    fn columns(&self) -> Vec<usize> {
        (0..self.heading.len()).collect()
    }

    /// `None` for a key.
    fn group_of(&self, column: usize) -> Option<usize> {
        Some(column.checked_sub(self.keys)? / self.group)
    }

    fn banner_of(&self, column: usize) -> Option<&str> {
        self.banners.get(self.group_of(column)?).map(String::as_str)
    }

    fn begins_a_group(&self, column: usize) -> bool {
        self.group > 1 && column >= self.keys && (column - self.keys).is_multiple_of(self.group)
    }

    /// For a layout with one row of headings: a banner goes before its group's first.
    fn flat_heading(&self) -> Vec<String> {
        let title = |(column, title): (usize, &String)| match self.banner_of(column) {
            Some(banner) if self.begins_a_group(column) => format!("{banner} {title}"),
            _ => title.clone(),
        };
        self.heading.iter().enumerate().map(title).collect()
    }

    /// The columns of each block, if a block has this much room. Only a group that fills a block alone is broken.
    fn blocks(&self, widths: &[usize], room: usize) -> Vec<Vec<usize>> {
        let columns = self.columns();
        let (keys, others) = columns.split_at(self.keys);
        let width = |columns: &[usize]| columns.iter().map(|&column| widths[column]).sum::<usize>();
        let mut blocks = Vec::new();
        let mut block = keys.to_vec();
        for group in others.chunks(self.group) {
            let together = if width(keys) + width(group) <= room { group.len() } else { 1 };
            for piece in group.chunks(together) {
                if block.len() > keys.len() && width(&block) + width(piece) > room {
                    blocks.push(std::mem::replace(&mut block, keys.to_vec()));
                }
                block.extend(piece);
            }
        }
        blocks.push(block);
        blocks
    }
}

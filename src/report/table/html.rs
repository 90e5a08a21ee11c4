//! A table for a page, whose script sorts it by any column.

use super::{Mark, Table};
use crate::report::escaped;

/// The characters that fit across a page, and what a cell's padding and its sorting mark take of them.
const PAGE: usize = 132;
const PADDING: usize = 3;
/// A longer name is wrapped.
const WIDEST_WORDS: usize = 40;

impl Table {
    /// Groups of columns that do not fit a page go into further blocks, each with the names of the rows.
    pub fn html(&self) -> String {
        let widths: Vec<usize> = self.columns().into_iter().map(|column| PADDING + self.width_of(column)).collect();
        let blocks = if self.group > 1 { self.blocks(&widths, PAGE) } else { vec![self.columns()] };
        let blocks: String = blocks.iter().map(|block| self.html_block(block)).collect();
        format!("<div class=\"blocks\">{blocks}</div>\n")
    }

    fn width_of(&self, column: usize) -> usize {
        let cells = self.rows.iter().map(|row| &row[column]).chain([&self.heading[column]]);
        cells.map(|cell| cell.chars().count()).max().unwrap_or(0).min(WIDEST_WORDS)
    }

    fn html_block(&self, columns: &[usize]) -> String {
        let mut text = String::from("<div class=\"scroll\"><table><thead>");
        if !self.banners.is_empty() {
            text += &format!("<tr><td colspan=\"{}\"></td>", self.keys);
            for group in columns[self.keys..].chunk_by(|&first, &second| self.group_of(first) == self.group_of(second))
            {
                let banner = escaped(self.banner_of(group[0]).unwrap_or_default());
                text += &format!("<th colspan=\"{}\" class=\"banner first\">{banner}</th>", group.len());
            }
            text += "</tr>";
        }
        text += "<tr>";
        for &column in columns {
            text +=
                &format!("<th{}><button>{}</button></th>", self.class_of(column, None), escaped(&self.heading[column]));
        }
        text += "</tr></thead><tbody>\n";
        for (position, row) in self.rows.iter().enumerate() {
            text += "<tr>";
            for &column in columns {
                let class = self.class_of(column, self.marks.get(&(position, column)));
                text += &format!("<td{class}>{}</td>", escaped(&row[column]));
            }
            text += "</tr>\n";
        }
        text + "</tbody></table></div>\n"
    }

    fn class_of(&self, column: usize, mark: Option<&Mark>) -> String {
        let mut classes = Vec::new();
        classes.extend(self.has_words(column).then_some("words"));
        classes.extend(self.begins_a_group(column).then_some("first"));
        classes.extend(mark.map(|mark| match mark {
            Mark::Best => "best",
            Mark::Missed => "missed",
        }));
        if classes.is_empty() { String::new() } else { format!(" class=\"{}\"", classes.join(" ")) }
    }
}

//! A table for a page, whose script sorts it by any column.

use super::Table;
use crate::report::escaped;

impl Table {
    pub fn html(&self) -> String {
        let mut text = String::from("<div class=\"scroll\"><table><thead>");
        if !self.banners.is_empty() {
            text += &format!("<tr><td colspan=\"{}\"></td>", self.keys);
            for banner in &self.banners {
                text += &format!("<th colspan=\"{}\" class=\"banner first\">{}</th>", self.group, escaped(banner));
            }
            text += "</tr>";
        }
        text += "<tr>";
        for (column, title) in self.heading.iter().enumerate() {
            text += &format!("<th{}><button>{}</button></th>", self.class_of(column), escaped(title));
        }
        text += "</tr></thead><tbody>\n";
        for row in &self.rows {
            text += "<tr>";
            for (column, cell) in row.iter().enumerate() {
                text += &format!("<td{}>{}</td>", self.class_of(column), escaped(cell));
            }
            text += "</tr>\n";
        }
        text + "</tbody></table></div>\n"
    }

    fn class_of(&self, column: usize) -> &'static str {
        if column < self.words {
            " class=\"words\""
        } else if self.begins_a_group(column) {
            " class=\"first\""
        } else {
            ""
        }
    }
}

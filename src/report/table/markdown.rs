//! A table with pipes.

use super::Table;

impl Table {
    pub fn markdown(&self) -> String {
        let alignment = |column: usize| if self.has_words(column) { "---|" } else { "--:|" };
        let rule: String = self.columns().into_iter().map(alignment).collect();
        let body: String = self.rows.iter().map(|cells| row(cells)).collect();
        format!("{}|{rule}\n{body}", row(&self.flat_heading()))
    }
}

fn row(cells: &[String]) -> String {
    format!("| {} |\n", cells.iter().map(|cell| escaped(cell)).collect::<Vec<_>>().join(" | "))
}

fn escaped(text: &str) -> String {
    let mut shown = String::new();
    for character in text.chars() {
        if "\\`*_[]<>|&~$".contains(character) {
            shown.push('\\');
        }
        shown.push(character);
    }
    shown
}

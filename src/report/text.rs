//! Small pieces of plain text.

use crate::solve::Solution;

pub fn status(solution: &Solution) -> &'static str {
    if solution.is_optimal() { "optimal" } else { "feasible" }
}

/// Never shows an open gap as zero.
pub fn percent(share: f64) -> String {
    if share > 0.0 && share < 0.00005 { "<0.01%".to_owned() } else { format!("{:.2}%", 100.0 * share) }
}

/// The text with control characters spelled out, so that an id cannot command a terminal or break an XML file.
pub fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_control() || matches!(character, '\u{fffe}' | '\u{ffff}') {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}

pub fn or_dash(value: Option<impl ToString>) -> String {
    value.map_or_else(|| "-".to_owned(), |value| value.to_string())
}

/// Aligned columns under a heading; the first `words` columns to the left, the others to the right.
pub fn table(heading: &[&str], words: usize, rows: impl IntoIterator<Item = Vec<String>>) -> String {
    const WIDEST: usize = 60;
    let heading: Vec<String> = heading.iter().map(|&title| title.to_owned()).collect();
    let body = rows.into_iter().map(|row| row.iter().map(|cell| printable(cell)).collect());
    let rows: Vec<Vec<String>> = std::iter::once(heading).chain(body).collect();
    let width = |column: usize| {
        rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.chars().count()).max().unwrap_or(0).min(WIDEST)
    };
    let widths: Vec<usize> = (0..rows[0].len()).map(width).collect();
    let pad = |(column, (cell, &width)): (usize, (&String, &usize))| {
        if column < words { format!("{cell:<width$}") } else { format!("{cell:>width$}") }
    };
    let render = |row: &Vec<String>| {
        row.iter().zip(&widths).enumerate().map(pad).collect::<Vec<_>>().join("  ").trim_end().to_owned() + "\n"
    };
    rows.iter().map(render).collect()
}

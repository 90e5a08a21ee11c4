//! Splitting CSV text one record at a time. Tables that were joined end to end may differ in their separator,
//! and people type a space between a separator and a quote. The `csv` crate's reader allows for neither.

pub struct Record<'text> {
    pub cells: Vec<String>,
    /// The text after it.
    pub rest: &'text str,
}

/// The first record of the text. `None` if one of its quotes is never closed.
pub fn first_record(text: &str, separator: char) -> Option<Record<'_>> {
    let mut cells = Vec::new();
    let mut rest = text.trim_start_matches('\u{feff}');
    loop {
        let mut cell = String::new();
        rest = rest.trim_start_matches([' ', '\u{a0}']);
        if let Some(quoted) = rest.strip_prefix('"') {
            rest = read_quoted(quoted, &mut cell)?;
        }
        let (plain, after) = rest.split_at(rest.find([separator, '\r', '\n']).unwrap_or(rest.len()));
        cell.push_str(plain);
        cells.push(cell);
        match after.strip_prefix(separator) {
            Some(next_cell) => rest = next_cell,
            None => return Some(Record { cells, rest: after_line_ending(after) }),
        }
    }
}

/// Returns the text after the closing quote. A doubled quote stands for one.
fn read_quoted<'text>(mut text: &'text str, cell: &mut String) -> Option<&'text str> {
    loop {
        let (inside, after) = text.split_once('"')?;
        cell.push_str(inside);
        let Some(further) = after.strip_prefix('"') else { return Some(after) };
        cell.push('"');
        text = further;
    }
}

fn after_line_ending(text: &str) -> &str {
    let text = text.strip_prefix('\r').unwrap_or(text);
    text.strip_prefix('\n').unwrap_or(text)
}

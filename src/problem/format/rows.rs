//! From text to numbered rows, and from a row to words.

use std::borrow::Cow;

use crate::problem::{Error, is_blank, limits};

/// The rows that are not blank, numbered from 1 as an editor shows them.
pub fn rows(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    let is_ending = |character| matches!(character, '\r' | '\u{85}' | '\u{2028}' | '\u{2029}');
    text.split('\n')
        .flat_map(move |row| row.trim_end_matches('\r').split(is_ending))
        .zip(1..)
        .map(|(row, number)| (number, row.trim_matches(is_blank)))
        .filter(|(_, row)| !row.is_empty())
}

/// Refuses a row that would take too much memory to split.
pub fn check_lengths(text: &str) -> Result<(), Error> {
    let words = |row: &str| {
        row.split(|mark| is_blank(mark) || mark == ',' || mark == ';').filter(|word| !word.is_empty()).count()
    };
    let is_too_long =
        |row: &str| row.len() > limits::ROW_BYTES || (row.len() > limits::ROW_WORDS && words(row) > limits::ROW_WORDS);
    let bytes = limits::ROW_BYTES;
    let most = limits::ROW_WORDS;
    match (text.len() > most).then(|| rows(text).find(|(_, row)| is_too_long(row))).flatten() {
        Some((row, _)) => Err(Error::input(format!(
            "the row is past the limit of {bytes} bytes or {most} words; are its line ends missing?"
        ))
        .at(row)),
        None => Ok(()),
    }
}

/// What separates the words of a row, besides white space.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    Blank,
    Cells(char),
}

impl Separator {
    pub const ALL: [Self; 3] = [Self::Blank, Self::Cells(';'), Self::Cells(',')];

    /// The cells as they are, without quotes and outer blanks. Empty ones are kept.
    pub fn whole_cells(row: &str, separator: char) -> Vec<String> {
        cells(row, separator).take(limits::ROW_WORDS).map(|cell| cell_words(cell).join(" ")).collect()
    }

    /// Replaces `words` with those of `row`, up to the first for which `starts_comment` holds.
    pub fn split<'text>(
        self,
        row: &'text str,
        starts_comment: impl Fn(&str) -> bool,
        words: &mut Vec<Cow<'text, str>>,
    ) -> Result<(), Error> {
        words.clear();
        let Self::Cells(separator) = self else {
            words.extend(blank_separated(row).take_while(|word| !starts_comment(word)).map(Cow::Borrowed));
            return Ok(());
        };
        let mut follows_empty_cell = false;
        for cell in cells(row, separator) {
            let cell_words = cell_words(cell);
            follows_empty_cell |= cell_words.is_empty() && !words.is_empty();
            for word in cell_words {
                if starts_comment(&word) {
                    return Ok(());
                }
                if follows_empty_cell {
                    return Err(Error::input(format!("an empty cell stands before {word}; fill it or remove it")));
                }
                words.push(word);
            }
        }
        Ok(())
    }
}

fn blank_separated(text: &str) -> impl Iterator<Item = &str> {
    text.split(is_blank).filter(|word| !word.is_empty())
}

/// Splits at the separators that stand outside quotes.
fn cells(row: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut is_quoted = false;
    row.split(move |character| {
        is_quoted ^= character == '"';
        character == separator && !is_quoted
    })
}

fn cell_words(cell: &str) -> Vec<Cow<'_, str>> {
    let cell = cell.trim_matches(is_blank);
    match cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inner) => blank_separated(inner).map(|word| word.replace("\"\"", "\"").into()).collect(),
        None => blank_separated(cell).map(Cow::Borrowed).collect(),
    }
}

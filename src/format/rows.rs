//! From text to numbered rows, and from a row to words and numbers.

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

/// What separates the words of a row, besides white space.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    Blank,
    Cells(char),
}

impl Separator {
    pub const ALL: [Self; 3] = [Self::Blank, Self::Cells(';'), Self::Cells(',')];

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

/// Whether a word was meant as a number, acceptable or not.
pub fn looks_numeric(word: &str) -> bool {
    let unsigned = word.trim_start_matches(['-', '+', '\u{2212}']);
    unsigned.starts_with(|first: char| first.is_ascii_digit())
        && unsigned.chars().all(|character| character.is_ascii_digit() || character == '.')
}

/// A whole number of any size, saturating. `what` names it with its article, as in "a time".
pub fn whole_number(word: &str, what: &str) -> Result<u64, Error> {
    // A spreadsheet may show 12 as 12.0 or 12.00, whereas 12.000 may mean twelve thousand.
    let digits = [".0", ".00"].iter().find_map(|zeros| word.strip_suffix(zeros)).unwrap_or(word);
    let digits = digits.strip_prefix('+').unwrap_or(digits);
    if !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return Ok(digits.parse().unwrap_or(u64::MAX));
    }
    Err(Error::input(if word.starts_with(['-', '\u{2212}']) && looks_numeric(word) {
        format!("{what} cannot be negative, but is {word}; use 0 or more")
    } else if word.starts_with(|first: char| first.is_ascii_digit()) && word.contains(['.', ',']) {
        format!("{word} is not a whole number; write {what} in digits alone, in a smaller unit if need be")
    } else {
        format!("{word} is not a whole number, but {what} is expected here")
    }))
}

/// A time, deadline or value.
pub fn quantity(word: &str, what: &str) -> Result<i64, Error> {
    match i64::try_from(whole_number(word, what)?) {
        Ok(number) if number <= limits::NUMBER => Ok(number),
        _ => Err(Error::input(format!("{word} is past the limit of {} for {what}; use a larger unit", limits::NUMBER))),
    }
}

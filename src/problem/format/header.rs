//! Finding an instance's header below any title, and telling instances from plans.

use super::numbers::{looks_numeric, whole_number};
use super::rows::{Separator, rows};
use crate::problem::{Error, limits};

/// How many rows, other than comments, may stand above the header.
const TITLE_ROWS: usize = 20;

pub struct Header {
    pub row: usize,
    /// The header's separator is the whole file's, so that elsewhere an id may hold a comma.
    pub separator: Separator,
    pub objects: usize,
    pub finals: usize,
    pub lines: usize,
}

pub fn is_comment(word: &str) -> bool {
    word.starts_with('#')
}

pub fn find_header(text: &str) -> Result<Header, Error> {
    for (row, content) in opening_rows(text) {
        if let Some((separator, words)) = shaped(content, |words| words.len() == 3 && all_numeric(words)) {
            return counts(row, separator, &words).map_err(|error| error.at(row));
        }
        if shaped(content, |words| words.len() >= 4 && all_numeric(&words[1..4])).is_some() {
            break;
        }
    }
    Err(no_header(text))
}

fn opening_rows(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let has_content = |row: &str| !is_comment(row) && row.contains(|character| !",;\" \t".contains(character));
    rows(text).filter(move |(_, row)| has_content(row)).take(TITLE_ROWS + 1)
}

/// The first way of splitting the row that gives words of the wanted shape.
fn shaped(row: &str, has_shape: impl Fn(&[String]) -> bool) -> Option<(Separator, Vec<String>)> {
    Separator::ALL.into_iter().find_map(|separator| {
        let mut words = Vec::new();
        separator.split(row, is_comment, &mut words).ok()?;
        let words: Vec<String> = words.into_iter().map(String::from).collect();
        has_shape(&words).then_some((separator, words))
    })
}

fn all_numeric(words: &[String]) -> bool {
    words.iter().all(|word| looks_numeric(word))
}

fn counts(row: usize, separator: Separator, words: &[String]) -> Result<Header, Error> {
    let count = |index: usize, what: &str, limit: usize| match whole_number(&words[index], "a count")? {
        count if count <= limit as u64 => Ok(count as usize),
        _ => Err(Error::input(format!("more {what} than the limit of {limit}: {}", words[index]))),
    };
    let objects = count(0, "objects", limits::OBJECTS)?;
    let finals = count(1, "finals", limits::OBJECTS)?;
    match count(2, "lines", limits::LINES)? {
        0 => Err(Error::input("at least one line is needed; the header is: objects, finals, lines")),
        lines => Ok(Header { row, separator, objects, finals, lines }),
    }
}

fn no_header(text: &str) -> Error {
    let opening: Vec<(usize, &str)> = opening_rows(text).collect();
    let is_step = |row| shaped(row, |words| words.len() == 2 && looks_numeric(&words[1])).is_some();
    let steps = opening.iter().filter(|(_, row)| is_step(row)).count();
    let numeric_row = opening.iter().find(|(_, row)| row.starts_with(|first: char| first.is_ascii_digit()));
    let needed = "the header needs three numbers: objects, finals and lines";
    match numeric_row.or(opening.first()) {
        None => Error::input(format!("the file is empty; {needed}")),
        Some(&(row, _)) if steps > 0 && steps + 1 >= opening.len() => {
            Error::input(format!("{needed}. This looks like a plan; give the instance first, then the plan")).at(row)
        }
        Some(&(row, content)) => {
            let shown: String = content.chars().take(60).collect();
            Error::input(format!("{needed}, separated by spaces, commas or semicolons; but the row is: {shown}"))
                .at(row)
        }
    }
}

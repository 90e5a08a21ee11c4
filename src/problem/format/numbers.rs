//! Whole numbers, as people type them and as spreadsheets save them.

use crate::problem::{Error, limits};

const MINUS: [char; 2] = ['-', '\u{2212}'];

/// Whether a word was meant as a number, acceptable or not.
pub fn looks_numeric(word: &str) -> bool {
    let unsigned = word.trim_start_matches('+').trim_start_matches(MINUS);
    let mantissa = scientific(unsigned).map_or(unsigned, |(mantissa, _)| mantissa);
    mantissa.starts_with(|first: char| first.is_ascii_digit())
        && (mantissa.chars().all(|character| character.is_ascii_digit() || character == '.') || digits(word).is_some())
}

/// A spreadsheet always writes the exponent's sign, which tells `1E+09` from an id such as `1e9`.
fn scientific(word: &str) -> Option<(&str, isize)> {
    let (mantissa, exponent) = word.split_once(['e', 'E'])?;
    Some((mantissa, exponent.parse::<i8>().ok().filter(|_| exponent.starts_with(['+', '-']))?.into()))
}

/// The digits of the whole number that the word stands for.
fn digits(word: &str) -> Option<String> {
    let unsigned = word.strip_prefix('+').unwrap_or(word);
    let (mantissa, exponent) =
        scientific(unsigned).map_or((unsigned, None), |(mantissa, exponent)| (mantissa, Some(exponent)));
    let (whole, fraction) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
    // 12.000 and 12,000 may mean twelve thousand.
    let is_ambiguous = exponent.is_none() && fraction.len() == 3 && whole.len() <= 3 && whole != "0";
    let point = whole.len().checked_add_signed(exponent.unwrap_or(0)).unwrap_or(0);
    let all = format!("{whole}{fraction}{}", "0".repeat(point.saturating_sub(whole.len() + fraction.len())));
    let is_whole = !whole.is_empty()
        && !mantissa.ends_with(',')
        && all.bytes().all(|byte| byte.is_ascii_digit())
        && all[point..].bytes().all(|byte| byte == b'0');
    (is_whole && !is_ambiguous).then(|| format!("0{}", &all[..point]))
}

/// A whole number of any size, saturating. `what` names it with its article, as in "a time".
pub fn whole_number(word: &str, what: &str) -> Result<u64, Error> {
    if let Some(number) = word.parse().ok().or_else(|| digits(word).map(|digits| digits.parse().unwrap_or(u64::MAX))) {
        return Ok(number);
    }
    Err(Error::input(if word.starts_with(MINUS) && looks_numeric(word) {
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

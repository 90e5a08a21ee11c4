//! How the files that belong to an instance are named after it.

use std::path::PathBuf;

use std::path::Path;

use crate::problem::Rules;
use crate::system::files::{file_name, without_gzip};

const MARK_DIGITS: usize = 8;

/// The file's name without `.gz`.
pub fn whole_name(path: impl AsRef<Path>) -> String {
    file_name(without_gzip(path.as_ref()))
}

/// The name less its extension, which begins with a letter: the `.3` of `n8_t0.3` is none.
pub fn stem(path: impl AsRef<Path>) -> String {
    let name = whole_name(path);
    match name.rsplit_once('.') {
        Some((stem, extension)) if !stem.is_empty() && extension.starts_with(char::is_alphabetic) => stem.to_owned(),
        _ => name,
    }
}

/// What keeps apart the files of two instances with one stem.
pub fn mark(checksum: &str) -> String {
    format!("-{}", &checksum[checksum.len() - MARK_DIGITS..])
}

/// The name before what could be a mark, and that mark.
pub fn split_mark(name: &str) -> Option<(&str, &str)> {
    let (before, digits) = name.rsplit_once('-')?;
    let is_mark = digits.len() == MARK_DIGITS && digits.bytes().all(|digit| digit.is_ascii_hexdigit());
    is_mark.then(|| name.split_at(before.len()))
}

/// What keeps apart the files for one instance under different rules. It is empty for the default.
pub fn rules_suffix(rules: Rules) -> String {
    let names = rules.names().into_iter().zip(Rules::default().names());
    names.filter(|(own, usual)| own != usual).map(|(own, _)| format!(".{own}")).collect()
}

/// Whether a spreadsheet may take the name for a number or a date, and save it otherwise: `007` as `7`, `1-2` as `2-Jan`.
pub fn is_value(name: &str) -> bool {
    const WORDS: [&str; 14] =
        ["", "e", "jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
    let mut words = name.split(|character: char| !character.is_alphabetic() && character != '_');
    name.contains(|character: char| character.is_ascii_digit())
        && words.all(|word| WORDS.iter().any(|known| word.eq_ignore_ascii_case(known)))
}

/// A file or folder that the user named.
pub struct Entry {
    /// Its name, or its path where two share a name.
    pub name: String,
    pub path: PathBuf,
}

//! The one error type: what went wrong, and where.

use std::fmt;

/// The broad class of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A file, an instance or an option cannot be used as given.
    Input,
    /// A plan was understood, but breaks the rules and has no score.
    InvalidPlan,
    /// A certificate or a saved bound was understood, but does not hold.
    Refuted,
}

/// A refusal. It displays as `file: row N: cause`, as far as those are known.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    file: Option<String>,
    row: Option<usize>,
    step: Option<Box<str>>,
    cause: String,
    unsaved_plan: Option<Box<str>>,
}

impl Error {
    /// An error of the kind [`ErrorKind::Input`].
    pub fn input(cause: impl Into<String>) -> Self {
        Self {
            kind: ErrorKind::Input,
            file: None,
            row: None,
            step: None,
            cause: shortened(cause.into()),
            unsaved_plan: None,
        }
    }

    pub(crate) fn invalid_plan(cause: impl Into<String>) -> Self {
        Self { kind: ErrorKind::InvalidPlan, ..Self::input(cause) }
    }

    pub(crate) fn refuted(step: &str, cause: impl Into<String>) -> Self {
        Self { kind: ErrorKind::Refuted, step: Some(step.into()), ..Self::input(cause) }
    }

    pub(crate) fn at(self, row: impl Into<Option<usize>>) -> Self {
        Self { row: row.into(), ..self }
    }

    pub(crate) fn in_file(self, file: impl fmt::Display) -> Self {
        Self { file: Some(file.to_string()), ..self }
    }

    /// Names this file, unless the error names one already.
    pub fn or_in_file(self, file: impl fmt::Display) -> Self {
        if self.file.is_some() { self } else { self.in_file(file) }
    }

    pub(crate) fn followed_by(self, advice: &str) -> Self {
        Self { cause: format!("{}; {advice}", self.cause), ..self }
    }

    pub(crate) fn with_unsaved_plan(self, text: String) -> Self {
        Self { unsaved_plan: Some(text.into()), ..self }
    }

    /// The text of the best plan that a split or a part had found when it failed.
    pub fn unsaved_plan(&self) -> Option<&str> {
        self.unsaved_plan.as_deref()
    }

    /// The class of this error.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The row at fault, counted from 1.
    pub fn row(&self) -> Option<usize> {
        self.row
    }

    /// The step of a check at which a refuted claim failed.
    pub fn step(&self) -> Option<&str> {
        self.step.as_deref()
    }

    /// What went wrong, without where.
    pub fn cause(&self) -> &str {
        &self.cause
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(file) = &self.file {
            write!(formatter, "{file}: ")?;
        }
        if let Some(row) = self.row {
            write!(formatter, "row {row}: ")?;
        }
        if let Some(step) = &self.step {
            write!(formatter, "refuted at {step}: ")?;
        }
        formatter.write_str(&self.cause)
    }
}

impl std::error::Error for Error {}

/// A cause quotes the user's words, which may be of any length.
fn shortened(cause: String) -> String {
    const LONGEST_WORD: usize = 200;
    let word = |word: &str| {
        word.char_indices().nth(LONGEST_WORD).map_or_else(|| word.to_owned(), |(end, _)| format!("{}…", &word[..end]))
    };
    if cause.len() <= LONGEST_WORD { cause } else { cause.split(' ').map(word).collect::<Vec<_>>().join(" ") }
}

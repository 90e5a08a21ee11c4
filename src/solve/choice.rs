//! Choosing engines: by name, or by one of a few fixed sets.

use std::fmt;
use std::str::FromStr;

use super::Options;
use super::portfolio::{FORMER_NAMES, PORTFOLIO, Row};
use crate::engines::{greedy, learning, milp, tree};
use crate::problem::Error;

/// A fixed set of engines, named after its main one. To choose single engines, see [`Options::only`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Engine {
    /// Every engine whose bounds the program works out for itself.
    #[default]
    Auto,
    /// The time-indexed MILP alone, with HiGHS's own bounds, which rest on its tolerances.
    Milp,
    /// The tree together with several other searches, none of which uses HiGHS. Any of them may find the proof.
    Tree,
    /// The greedy start, which every set begins with.
    Greedy,
    /// The search that learns from its dead ends.
    Learning,
}

impl Engine {
    /// All sets.
    pub const ALL: &[Self] = &[Self::Auto, Self::Milp, Self::Tree, Self::Learning, Self::Greedy];

    /// As `--engine` spells it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::Milp => milp::SOURCE.name(),
            Self::Tree => tree::SOURCE.name(),
            Self::Greedy => greedy::SOURCE.name(),
            Self::Learning => learning::SOURCE.name(),
        }
    }

    /// The names of the engines in this set.
    pub fn members(self) -> Vec<&'static str> {
        PORTFOLIO.iter().filter(|row| row.choices.contains(&self)).map(|row| row.name).collect()
    }
}

impl fmt::Display for Engine {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl FromStr for Engine {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let found = Self::ALL.iter().find(|set| set.name() == name);
        found.copied().ok_or_else(|| unknown(name, Self::ALL.iter().map(|set| set.name()).collect()))
    }
}

/// The names that [`Options::only`] takes.
pub fn engine_names() -> Vec<&'static str> {
    PORTFOLIO.iter().map(|row| row.name).chain(FORMER_NAMES.iter().map(|&(former, _)| former)).collect()
}

fn present_name(name: &str) -> &str {
    FORMER_NAMES.iter().find(|&&(former, _)| former == name).map_or(name, |(_, heir)| heir.name())
}

fn unknown(name: &str, known: Vec<&str>) -> Error {
    Error::input(format!("there is no engine {name}; choose from {}", known.join(", ")))
}

impl Options {
    pub(crate) fn check_engine_names(&self) -> Result<(), Error> {
        match self.only.iter().find(|name| !engine_names().contains(&name.as_str())) {
            Some(name) => Err(unknown(name, engine_names())),
            None => Ok(()),
        }
    }

    pub(super) fn chooses(&self, row: &Row) -> bool {
        if self.only.is_empty() { row.choices.contains(&self.engine) } else { self.asks_for(row) }
    }

    /// Whether the caller named this very engine.
    pub(super) fn asks_for(&self, row: &Row) -> bool {
        if self.only.is_empty() {
            self.engine.name() == row.name
        } else {
            self.only.iter().any(|name| present_name(name) == row.name)
        }
    }

    pub(super) fn is_only_greedy(&self) -> bool {
        !PORTFOLIO[1..].iter().any(|row| self.chooses(row))
    }

    /// Whether a bound may rest on HiGHS's tolerances: only if the caller has named the MILP.
    pub(crate) fn trusts_highs(&self) -> bool {
        PORTFOLIO.iter().any(|row| row.name == milp::SOURCE.name() && self.asks_for(row))
    }
}

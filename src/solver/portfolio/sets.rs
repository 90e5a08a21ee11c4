//! The fixed sets of engines that `--engine` names.

use std::fmt;
use std::str::FromStr;

use crate::problem::Error;
use crate::solver::milp;
use crate::solver::plans::greedy;
use crate::solver::proofs::{learning, tree};

/// A fixed set of engines, named after its main one. To choose single engines, see [`Options::only`](crate::Options::only).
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

pub fn unknown(name: &str, known: Vec<&str>) -> Error {
    Error::input(format!("there is no engine {name}; choose from {}", known.join(", ")))
}

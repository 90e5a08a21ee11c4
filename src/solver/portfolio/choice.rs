//! Choosing engines: by name, or by one of a few fixed sets.

use super::Options;
use super::sets::{Engine, unknown};
use super::table::{FORMER_NAMES, PORTFOLIO, Row};
use crate::problem::Error;
use crate::solver::milp;

impl Engine {
    /// The names of the engines in this set.
    pub fn members(self) -> Vec<&'static str> {
        PORTFOLIO.iter().filter(|row| row.choices.contains(&self)).map(|row| row.name).collect()
    }
}

/// The names that [`Options::only`] takes.
pub fn engine_names() -> Vec<&'static str> {
    PORTFOLIO.iter().map(|row| row.name).chain(FORMER_NAMES.iter().map(|&(former, _)| former)).collect()
}

fn present_name(name: &str) -> &str {
    FORMER_NAMES.iter().find(|&&(former, _)| former == name).map_or(name, |(_, heir)| heir.name())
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
